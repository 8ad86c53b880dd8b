// What the keyboard does on the plan, and the box in which places are typed.

import { make } from "../../common/dom.js";
import { keyOf } from "../paths.js";
import { project, selection } from "../work.js";
import { board, onlySelected, paper, pick, refuse, stale, viewport } from "./board.js";
import {
  addCorner,
  anchor,
  duplicateSelected,
  extent,
  fit,
  isInView,
  moveBy,
  nudgeStep,
  removeSelected,
  reveal,
  stepCorner,
  stepThing,
} from "./commands.js";
import { minus, plus } from "./geometry.js";
import { gridPanel } from "./grid.js";
import { isDragging } from "./pointer.js";
import { familyOf, isPlace } from "./things.js";
import { currentTool, finishSketch, givePlace, offeredTools, useTool } from "./tools.js";
import { typedPlace } from "./typed.js";

/** @import { Point } from "../../common/viewport.js" */

/** @type {Record<string, Point>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };
const LONG_NUDGE = 10; // steps

export const entry = make("input", { id: "plan-entry", autocomplete: "off", spellcheck: false });

function enter() {
  const isDrawing = currentTool().takes !== "nothing";
  if (!entry.value.trim()) {
    finishSketch();
    paper.focus();
    return;
  }
  const typed = typedPlace(entry.value, familyOf(project.value) === "beam");
  const from = board.sketch.at(-1) ?? anchor();
  if (!typed || !isPlace(typed.place)) return refuse("Type x, y such as 4, 2.5. Or @3, 0 for a step from the last.");
  if (!isDrawing && !from) return refuse("Select something to move, or choose a tool.");
  const place = typed.isStep ? plus(from ?? [0, 0], typed.place) : typed.place;
  entry.value = "";
  board.pointer = undefined;
  paper.focus();
  if (isDrawing) givePlace(place);
  else moveBy(minus(place, from));
  if (isDrawing && !extent().every(isInView)) fit();
  else reveal();
}

/** Each press gives up one more thing: the sketch, the tool, the corner, the selection. */
function giveUp() {
  if (board.sketch.length) board.sketch = [];
  else if (isDragging()) return;
  else if (board.tool !== "select") useTool("select");
  else pick(board.corner >= 0 ? [...board.selected] : []);
}

/** @returns {(() => unknown) | undefined} */
function commandOf(/** @type {KeyboardEvent} */ event) {
  const key = event.key.length === 1 ? event.key.toUpperCase() : event.key;
  const way = event.shiftKey ? -1 : 1;
  if (key === "Escape") return giveUp;
  if (event.altKey || isDragging()) return undefined;
  if (event.ctrlKey || event.metaKey) return { A: () => pick(board.things), D: duplicateSelected }[key];
  if (Object.hasOwn(ARROWS, key) && board.selected.size && !board.sketch.length) {
    const step = nudgeStep() * (event.shiftKey ? LONG_NUDGE : 1);
    const run = `nudge ${key} ${selection.value.map(keyOf)}`;
    return () => moveBy([ARROWS[key][0] * step, ARROWS[key][1] * step], run);
  }
  const tool = offeredTools().find((each) => each.key === key);
  if (tool) return () => useTool(tool.name);
  const erase = board.sketch.length ? () => board.sketch.pop() : removeSelected;
  const insert = () => addCorner(onlySelected(), Math.max(board.corner, 0));
  return {
    Enter: board.sketch.length > 1 ? finishSketch : () => entry.focus(),
    Delete: erase,
    Backspace: erase,
    Insert: insert,
    I: insert,
    D: duplicateSelected,
    F: fit,
    N: () => stepThing(way),
    K: () => stepCorner(way),
    " ": () => {}, // held to pan
  }[key];
}

function press(/** @type {KeyboardEvent} */ event) {
  const isOnButton = event.target instanceof HTMLButtonElement;
  if (event.target !== paper && !(isOnButton && /^\S$|^Escape$/.test(event.key))) return;
  if (["Shift", "Alt", "Control", "Meta", "Tab"].includes(event.key)) return;
  board.refusal = "";
  const startsPlace = /^[\d.@]$/.test(event.key) || (event.key === "-" && board.tool !== "select");
  // The letter lands in the box, since that has the focus by the time it is typed.
  if (startsPlace && (!(event.ctrlKey || event.metaKey) || event.getModifierState("AltGraph"))) return entry.focus();
  const command = commandOf(event);
  if (!command) return void viewport.key(event);
  event.preventDefault();
  command();
  if (isOnButton) paper.focus();
  stale.set("all");
}

export function listenToKeys(/** @type {HTMLElement} */ element) {
  element.addEventListener("keydown", press);
  entry.addEventListener("keydown", (event) => {
    board.refusal = "";
    if (event.key === "Enter") enter();
    if (event.key === "Escape") entry.value = "";
    if (event.key === "Escape") paper.focus();
    stale.set("pointer");
  });
  gridPanel.addEventListener("keydown", (event) => {
    if (event.key === "Enter") entry.focus();
    if (event.key === "Escape") paper.focus();
  });
}
