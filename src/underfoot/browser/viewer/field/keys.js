// What the keys do on a panel: all that the pointer does.

import { roundStep } from "../../common/numbers.js";
import { lengthOf, shifted } from "./cut.js";

/** @import { Point } from "../../common/viewport.js" */
/** @import { State } from "./state.js" */

const STEP = 6; // pixels, at least
const INSIDE = 12; // pixels from the edge of the plot, within which the probe is kept
/** @type {Record<string, Point>} in pixels */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/** The line of help beneath the panels. */
export function hintOf(/** @type {State} */ { cut, shown }, /** @type {boolean} */ keyed) {
  const { contours, members } = shown.value;
  const cutting = contours && cut.value;
  const hints = keyed
    ? [
        "Arrows: probe",
        "Shift+arrows: pan",
        "+ −: zoom",
        "F: fit",
        members.length && "N, P: next, previous member",
        members.length && "Enter: its checks",
        contours && "X, Y: cut here",
        cutting && "A, B: that end here",
        cutting && "Comma, full stop: move the cut",
        cutting && "C: close it",
      ]
    : [
        cutting ? "Drag to draw a cut, or drag its line or ends (Shift for square)" : "Drag to pan",
        cutting && "Right-drag to pan",
        "Scroll to zoom",
        members.length && "Click a member for its checks",
      ];
  return hints.filter(Boolean).join(" · ");
}

/**
 * @param {HTMLElement} plot
 * @param {State} state
 * @param {number} panel
 */
export function followKeys(plot, state, panel) {
  const { viewport } = state;
  const here = () => state.probe.value?.place ?? state.rounded(viewport.centre, STEP);
  const step = () => roundStep(STEP / viewport.scale);
  let visited = -1;

  function probeAt(/** @type {Point} */ place) {
    const [x, y] = viewport.toPixels(place);
    const back = (/** @type {number} */ at, /** @type {number} */ size) =>
      Math.max(INSIDE, Math.min(at, size - INSIDE)) - at;
    const [across, down] = [back(x, viewport.width), back(y, viewport.height)];
    if (across || down) viewport.pan(across, down);
    state.probe.set({ place, panel, keyed: true });
  }

  function visit(/** @type {number} */ onward) {
    const { members } = state.shown.value;
    if (!members.length) return;
    visited = visited + onward < 0 ? members.length - 1 : (visited + onward) % members.length;
    probeAt(members[visited].centre);
  }

  /** The member that was stepped to is picked, even where another stands on it. */
  function pick() {
    const member = state.shown.value.members[visited];
    const { picked } = state.scene;
    if (member?.centre === here() && picked.value !== member.name) picked.set(member.name);
    else state.pick(here());
  }

  function moveCut(/** @type {number} */ leftward) {
    const cut = state.cut.value;
    if (!cut) return;
    const share = (leftward * step()) / (lengthOf(cut) || 1);
    state.cut.set(shifted(cut, [share * (cut.start[1] - cut.end[1]), share * (cut.end[0] - cut.start[0])]));
  }

  const putEnd = (/** @type {string} */ end) => state.cut.value && state.cut.set({ ...state.cut.value, [end]: here() });
  /** @type {Record<string, () => void>} */
  const actions = {
    f: () => state.fit(),
    n: () => visit(1),
    p: () => visit(-1),
    enter: pick,
    " ": pick,
    c: () => state.toggleCut(),
    x: () => state.cutAlong(0, here()),
    y: () => state.cutAlong(1, here()),
    a: () => putEnd("start"),
    b: () => putEnd("end"),
    ",": () => moveCut(-1),
    ".": () => moveCut(1),
  };

  plot.onkeydown = (event) => {
    if (event.metaKey || event.ctrlKey || event.altKey) return;
    const key = event.key.toLowerCase();
    if (Object.hasOwn(ARROWS, event.key) && !event.shiftKey) {
      const [across, down] = ARROWS[event.key];
      const [x, y] = here();
      probeAt([x + across * step(), y + viewport.sense * down * step()]);
    } else if (Object.hasOwn(actions, key)) actions[key]();
    else if (!viewport.key(event)) return;
    event.preventDefault();
  };
  plot.onfocus = () => plot.matches(":focus-visible") && state.probe.set({ place: here(), panel, keyed: true });
  plot.onblur = () => state.probe.value?.keyed && state.probe.set(undefined);
}
