// What the parts of the plan share: the things, the view of them, and the gesture under way.

import { make } from "../../common/dom.js";
import { figure } from "../../common/numbers.js";
import { Signal } from "../../common/signal.js";
import { Viewport } from "../../common/viewport.js";
import { tabOf } from "../homes.js";
import { drawingUnit } from "../lengths.js";
import { keyOf, put } from "../paths.js";
import { project, selection, tab } from "../work.js";
import { Refusal } from "./changes.js";
import { OUTLINE } from "./things.js";

/** @import { Point } from "../../common/viewport.js" */
/** @import { Shape } from "../../viewer/result.js" */
/** @import { Fault } from "../draft.js" */
/** @import { Path, Table } from "../paths.js" */
/** @import { Snap } from "./snapping.js" */
/** @import { Thing } from "./things.js" */

const TAB_WITHOUT_PLAN = "Ground";

export const paper = make("div", {
  className: "plan-paper",
  tabIndex: 0,
  role: "application",
  "aria-label": "Plan",
  "aria-describedby": "plan-hint",
});
export const viewport = new Viewport(paper);

export const board = {
  /** @type {Thing[]} */
  things: [],
  /** @type {string[]} the keys of rows that cannot be drawn */
  unread: [],
  /** @type {Shape[]} what the server draws and the plan cannot edit */
  fixed: [],
  /** @type {Set<Thing>} */
  selected: new Set(),
  /** @type {Map<Thing, Fault>} */
  faults: new Map(),
  /** The corner of the one selected thing that keys act on, or -1. */
  corner: -1,
  tool: "select",
  /** @type {Point[]} the corners so far of what is being drawn */
  sketch: [],
  /** @type {Map<Thing, Point[]>} where a drag has things. The project changes only when it is dropped */
  dragged: new Map(),
  /** @type {Point[] | undefined} two corners of the box that is being dragged out */
  box: undefined,
  /** @type {Snap | undefined} */
  pointer: undefined,
  /** @type {Thing | undefined} */
  hovered: undefined,
  /** Of the snap, in metres. Zero is off. */
  step: 0.5,
  /** Why the last thing asked for was not done. */
  refusal: "",
};

/** Set when something must be drawn again: "pointer" if only what follows the pointer. */
export const stale = new Signal(/** @type {"all" | "pointer"} */ ("all"));

/** A length as a number of the drawing's unit. */
export function lengthText(/** @type {number} */ length) {
  return figure(Number((length / drawingUnit().metres).toFixed(3)), 12).replaceAll(",", "");
}

export function placeText(/** @type {Point} */ place) {
  return place.map(lengthText).join(", ");
}

export function refuse(/** @type {string} */ why) {
  board.refusal = why;
  stale.set("pointer");
}

/** The selected thing, if there is just one. */
export function onlySelected() {
  return board.selected.size === 1 ? [...board.selected][0] : undefined;
}

/** Finds the things of the selected rows. A row of the outline's table is one corner. */
export function followSelection() {
  const keys = new Set(selection.value.flatMap((path) => [2, 3].map((length) => keyOf(path.slice(0, length)))));
  board.selected = new Set(board.things.filter(({ paths }) => paths.some((path) => keys.has(keyOf(path)))));
  if (board.corner >= (onlySelected()?.points.length ?? 0)) board.corner = -1;
}

/** Turns to the tab that has a row. Only a click may turn to the one that hides the plan. */
function turnTo(/** @type {Path | undefined} */ path, mayLeave = false) {
  const name = path && tabOf(String(path[0]));
  const before = tab.value;
  if (!name || name === before || (name === TAB_WITHOUT_PLAN && !mayLeave)) return;
  const showed = paper.checkVisibility();
  tab.set(name);
  // The user may have chosen the section for that tab.
  if (showed && !mayLeave && !paper.checkVisibility()) tab.set(before);
}

/**
 * Selects things, or one corner of one thing.
 * @param {Thing[]} things
 */
export function pick(things, { corner = -1, mayLeave = false } = {}) {
  const paths = things.flatMap((thing) => thing.paths);
  if (new Set(paths.map(([key]) => key)).size === 1) turnTo(paths[0], mayLeave);
  selection.set(paths[0] === OUTLINE && corner >= 0 ? [[...OUTLINE, corner]] : paths);
  board.corner = corner;
  stale.set("all");
}

/**
 * One step of undo, or nothing if it is refused. The rows that `alter` gives are then selected.
 * @param {(project: Table) => Path[] | undefined | void} alter
 * @param {string} [run] as in `Change`
 */
export function commit(alter, run) {
  const copy = structuredClone(project.value);
  try {
    const rows = alter(copy);
    project.edit(
      (value) => {
        for (const key of Object.keys(value)) if (!Object.hasOwn(copy, key)) delete value[key];
        for (const [key, part] of Object.entries(copy)) put(value, key, part);
      },
      { by: paper, run },
    );
    if (rows) turnTo(rows[0]);
    if (rows) selection.set(rows);
    return true;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    refuse(error.message);
    return false;
  }
}
