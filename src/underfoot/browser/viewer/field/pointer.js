// What the pointer does on a panel: reads values, picks, pans, and draws or moves the cut.

import { drag } from "../../common/drag.js";
import { toLine } from "../../common/lines.js";
import { lengthOf, placeOn, shifted } from "./cut.js";
import { HANDLE } from "./overlay.js";

/** @import { Point } from "../../common/viewport.js" */
/** @import { Cut } from "./cut.js" */
/** @import { State } from "./state.js" */
/** @typedef {"start" | "end" | "line" | "new" | "pan"} Grip */

const ON_THE_LINE = 6; // pixels
const SNAP = 4; // pixels
/** @type {Record<Grip, string>} */
const CURSORS = { start: "grab", end: "grab", line: "move", new: "crosshair", pan: "crosshair" };

/** @returns {Grip} what a drag from a place would do */
function gripAt(/** @type {State} */ state, /** @type {Point} */ place) {
  const cut = state.cut.value;
  if (!cut || !state.shown.value.contours) return "pan";
  const pixelsTo = (/** @type {Point} */ start, end = start) =>
    toLine(place, start, end).distance * state.viewport.scale;
  if (pixelsTo(cut.end) <= HANDLE + 2) return "end";
  if (pixelsTo(cut.start) <= HANDLE + 2) return "start";
  return pixelsTo(cut.start, cut.end) <= ON_THE_LINE ? "line" : "new";
}

/** Each coordinate goes to that of a column or a pile which is nearly in line, or else to a round number. */
function snapped(/** @type {State} */ state, /** @type {number[]} */ place) {
  const centres = state.shown.value.members.filter(({ kind }) => kind !== "wall").map(({ centre }) => centre);
  const snaps = state.rounded(place, 1).map((round, axis) => {
    const gap = (/** @type {Point} */ centre) => Math.abs(centre[axis] - place[axis]) * state.viewport.scale;
    const near = centres.filter((centre) => gap(centre) <= SNAP).sort((one, other) => gap(one) - gap(other));
    return near[0]?.[axis] ?? round;
  });
  return /** @type {Point} */ (snaps);
}

/** @returns {Point} the place, brought in line with another along x or y, whichever is nearer */
function squared(/** @type {number[]} */ [x, y], /** @type {number[]} */ other) {
  return Math.abs(x - other[0]) >= Math.abs(y - other[1]) ? [x, other[1]] : [other[0], y];
}

/**
 * The cut during a drag.
 * @param {State} state
 * @param {{ grip: Grip, cut: Cut, from: Point }} held as they were at the press
 * @param {Point} place
 * @param {boolean} square
 * @returns {Cut}
 */
function dragged(state, { grip, cut, from }, place, square) {
  if (grip === "line") {
    const moved = snapped(state, shifted(cut, [place[0] - from[0], place[1] - from[1]]).start);
    const start = square ? squared(moved, cut.start) : moved;
    return shifted(cut, [start[0] - cut.start[0], start[1] - cut.start[1]]);
  }
  const fixed = grip === "new" ? snapped(state, from) : cut[grip === "end" ? "start" : "end"];
  const free = square ? squared(snapped(state, place), fixed) : snapped(state, place);
  return grip === "start" ? { start: free, end: fixed } : { start: fixed, end: free };
}

/**
 * @param {HTMLElement} plot
 * @param {State} state
 * @param {number} panel
 */
export function followPointer(plot, state, panel) {
  const { viewport } = state;
  const pixelsOf = (/** @type {MouseEvent} */ event) => {
    const box = plot.getBoundingClientRect();
    return /** @type {Point} */ ([event.clientX - box.left, event.clientY - box.top]);
  };
  const placeOf = (/** @type {MouseEvent} */ event) => viewport.toWorld(pixelsOf(event));
  // The value is read at the round coordinates that are shown with it.
  const read = (/** @type {MouseEvent} */ event) => state.probe.set({ place: state.rounded(placeOf(event)), panel });

  plot.onpointermove = (event) => {
    if (event.buttons) return;
    const place = placeOf(event);
    const grip = gripAt(state, place);
    const picks = CURSORS[grip] === "crosshair" && state.membersAt(place).some(({ kind }) => kind !== "pad");
    plot.style.cursor = picks ? "pointer" : CURSORS[grip];
    const cut = state.cut.value;
    if (!cut || grip !== "line") return read(event);
    // On the cut, the plan and the diagram read the same place.
    state.probe.set({ place: placeOn(cut, toLine(place, cut.start, cut.end).share * lengthOf(cut)), panel });
  };
  plot.onpointerleave = (event) => event.pointerType !== "touch" && state.probe.set(undefined);
  plot.oncontextmenu = (event) => event.preventDefault();
  plot.onpointerdown = (press) => {
    const from = placeOf(press);
    const cut = state.cut.value;
    const grip = press.button === 0 ? gripAt(state, from) : "pan";
    drag(press, {
      move(event, across, down) {
        if (state.probe.value) state.probe.set(undefined);
        if (grip === "pan" || !cut) viewport.pan(across, down);
        else state.cut.set(dragged(state, { grip, cut, from }, placeOf(event), event.shiftKey));
      },
      click() {
        read(press);
        if (press.button === 0) state.pick(from);
      },
      cancel: () => state.cut.set(cut),
    });
  };
  // The viewport itself listens to the first panel.
  if (plot !== viewport.element) plot.onwheel = (event) => viewport.wheel(event, pixelsOf(event));
}
