// Draws the depths that can be dragged, and answers the pointer and the keys on them.

import { svg } from "../../common/dom.js";
import { drag } from "../../common/drag.js";
import { roundStep } from "../../common/numbers.js";
import { drawingUnit } from "../lengths.js";
import { project } from "../work.js";
import { rectangle, rule } from "./ground-drawing.js";
import { fineStep } from "./handles.js";
import { widthOf } from "./lettering.js";
import { depthText } from "./quantities.js";

/** @import { Column, Scale } from "./ground-drawing.js" */
/** @import { Handle } from "./handles.js" */
/** @import { Log } from "./logs.js" */

export const BY_SECTION = "section";
const TAG = { height: 16, padding: 9 }; // pixels
const PULL = 5; // pixels within which a depth of the log takes a slider
const COARSEST = 3; // pixels between round depths, at least
const FINEST = 0.01; // of the drawing's unit
const SAME = 1e-4; // m
const BOLD_STEPS = 10;
/** @type {Record<string, number>} */
const SENSES = { ArrowUp: -1, ArrowLeft: -1, PageUp: -1, ArrowDown: 1, ArrowRight: 1, PageDown: 1 };

let gestures = 0;

/** The depths at which a log changes. */
function marksOf(/** @type {Log | undefined} */ log) {
  const depths = log ? [...log.strata.flatMap(({ top, bottom }) => [top, bottom]), log.water ?? 0] : [];
  return [0, ...depths].sort((one, other) => one - other);
}

/** A depth of the log if one is near, and otherwise a round one. With `isFree`, neither. */
export function snapped(
  /** @type {Scale} */ scale,
  /** @type {number} */ depth,
  /** @type {Log | undefined} */ log,
  isFree = false,
) {
  const { metres } = drawingUnit();
  const pixel = scale.depth(1) - scale.depth(0);
  const [nearest] = marksOf(log).sort((one, other) => Math.abs(one - depth) - Math.abs(other - depth));
  if (!isFree && Math.abs(nearest - depth) <= PULL * pixel) return nearest;
  const step = metres * (isFree ? FINEST : Math.max(roundStep((COARSEST * pixel) / metres), FINEST));
  return Math.round(depth / step) * step;
}

function moveTo(/** @type {Handle} */ handle, /** @type {number} */ depth, /** @type {string} */ run) {
  const allowed = Math.min(Math.max(depth, handle.least), handle.most);
  project.edit((whole) => handle.write(whole, allowed), { by: BY_SECTION, run });
}

/**
 * The project follows the drag, as one step of undo.
 * @param {PointerEvent} press
 * @param {Handle} handle
 * @param {Scale} scale
 * @param {Log | undefined} log
 * @param {() => void} drop
 */
export function dragSlider(press, handle, scale, log, drop) {
  gestures += 1;
  const run = `drag ${gestures}`;
  const start = scale.y(handle.depth);
  drag(press, {
    move: (event) => {
      const y = start + event.clientY - press.clientY;
      moveTo(handle, snapped(scale, scale.depth(y), log, event.altKey), run);
    },
    drop,
    cancel: () => project.changed.value.run === run && project.undo(),
  });
}

/** The arrows step, ten times as far with Shift. Page Up and Page Down go to the log's next boundary. */
export function keySlider(
  /** @type {KeyboardEvent} */ event,
  /** @type {Handle} */ handle,
  /** @type {Log | undefined} */ log,
) {
  if (!Object.hasOwn(SENSES, event.key) || event.ctrlKey || event.metaKey || event.altKey) return false;
  event.preventDefault();
  const sense = SENSES[event.key];
  const isPage = event.key.startsWith("Page");
  const step = fineStep() * (event.shiftKey || isPage ? BOLD_STEPS : 1);
  const round = sense * (Math.floor((sense * handle.depth + SAME) / step) + 1) * step;
  const ahead = log?.strata.length ? marksOf(log).filter((mark) => sense * (mark - handle.depth) > SAME) : [];
  if (!event.repeat) gestures += 1;
  moveTo(handle, (isPage ? ahead.at(sense > 0 ? 0 : -1) : undefined) ?? round, `keys ${gestures}`);
  return true;
}

/**
 * @param {Scale} scale
 * @param {Handle[]} handles
 * @param {{ ground: Column, foundation: Column, end: number }} places `end` is where the guide across the logs stops
 */
export function drawSliders(scale, handles, { ground, foundation, end }) {
  const { metres } = drawingUnit();
  const inUnit = (/** @type {number} */ depth) => Number((depth / metres).toFixed(4));
  /** @type {(Column & { y: number })[]} */
  const taken = [];
  const drawn = [...handles].reverse().map(({ id, kind, label, text, depth, least, most }) => {
    const isFoundation = kind === "tip" || kind === "underside";
    // The water table is faint where it would strike out the layers' names.
    const line = isFoundation ? foundation : { ...ground, left: kind === "water" ? foundation.left : ground.left };
    const level = scale.y(depth);
    const y = level + (isFoundation ? 1 : -TAG.height / 2);
    const width = widthOf(text) + TAG.padding;
    const isClear = (/** @type {number} */ left) =>
      taken.every((own) => Math.abs(own.y - y) >= TAG.height || own.left >= left + width || own.right <= left);
    const amid = (line.left + line.right - width) / 2;
    const inGround = [kind === "water" ? ground.right - width : amid, foundation.left - width];
    const places = kind === "layer" ? [Math.max(ground.left - width, 1)] : inGround;
    const left = places.find(isClear) ?? places[0];
    // A tag that would cover another shows only when its line is pointed at, or has the focus.
    const crowded = isClear(left) ? "" : " crowded";
    if (!crowded) taken.push({ left, right: left + width, y });
    const state = { "aria-valuenow": inUnit(depth), "aria-valuemin": inUnit(least), "aria-valuemax": inUnit(most) };
    const names = { "aria-label": label, "aria-valuetext": `${depthText(depth)} deep`, "aria-orientation": "vertical" };
    return svg(
      "g",
      { role: "slider", tabindex: 0, class: `slider ${kind}${crowded}`, "data-slider": id, ...state, ...names },
      rule({ left: line.right, right: end }, level, "guide"),
      kind === "water" && rule(ground, level, "wet"),
      rule(line, level, "level"),
      rule(line, level, "grip"),
      rectangle({ left, right: left + width }, y, y + TAG.height, { class: "tag", rx: "4" }),
      svg("text", { x: left + width / 2, y: y + TAG.height - 4, class: "middle" }, text),
    );
  });
  return drawn.reverse();
}
