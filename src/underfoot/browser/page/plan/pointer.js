// What the pointer does on the plan.

import { drag } from "../../common/drag.js";
import { boundsOf } from "../../common/viewport.js";
import { board, commit, onlySelected, paper, pick, stale, viewport } from "./board.js";
import { allowed, move } from "./changes.js";
import { addCorner } from "./commands.js";
import {
  contains,
  cornersOf,
  distance,
  edgesOf,
  measured,
  minus,
  nearestOn,
  plus,
  rectangle,
  withCorner,
  withEdge,
} from "./geometry.js";
import { snapped } from "./snapping.js";
import { currentTool, finishSketch, givePlace, onAxis } from "./tools.js";

/** @import { Point } from "../../common/viewport.js" */
/** @import { Thing } from "./things.js" */

const REACH = 6; // pixels

let isSpaceHeld = false;
let isPressed = false;

const placeOf = (/** @type {MouseEvent} */ event) => viewport.toWorld(viewport.pixelsOf(event));
const reach = () => REACH / viewport.scale;

/** The number of the edge at a place, or -1. */
function edgeAt(/** @type {Thing} */ { points, thickness = 0 }, /** @type {Point} */ place) {
  return edgesOf(points).findIndex(
    (edge) => distance(nearestOn(edge, place), place) < Math.max(reach(), thickness / 2),
  );
}

function isAt(/** @type {Thing} */ thing, /** @type {Point} */ place) {
  const { points, size, angle, diameter = 0, thickness = 0 } = thing;
  if (points.length > 1) return edgeAt(thing, place) >= 0 || (points.length > 2 && contains(points, place));
  const gap = distance(points[0], place);
  if (thing.kind === "ring") return Math.abs(gap - diameter / 2) < Math.max(reach(), thickness / 2);
  return gap < Math.max(reach(), diameter / 2) || Boolean(size && contains(rectangle(points[0], size, angle), place));
}

/** What is at a place, from the top down. Of areas, the smaller comes first, so that none can hide another. */
function thingsAt(/** @type {Point} */ place) {
  const extent = (/** @type {Thing} */ { kind, points }) =>
    kind === "outline" ? Number.MAX_VALUE : points.length > 2 ? measured(points).area : 0;
  const found = board.things.filter((thing) => isAt(thing, place)).reverse();
  return found.sort((one, other) => extent(one) - extent(other));
}

/** @returns {{ thing: Thing, corner: number, edge: number } | undefined} the corner or edge that a press would take */
function gripAt(/** @type {Point} */ place) {
  const [top] = thingsAt(place);
  for (const thing of [onlySelected(), top?.kind === "outline" ? top : undefined]) {
    if (!thing || thing.points.length < 2) continue;
    const corner = thing.points.findIndex((each) => distance(each, place) < reach());
    const isCovered = top && top.points.length < 3;
    const edge = thing.points.length > 2 && !isCovered ? edgeAt(thing, place) : -1;
    if (corner >= 0 || edge >= 0) return { thing, corner, edge };
  }
}

function endGesture() {
  Object.assign(board, { dragged: new Map(), box: undefined });
  stale.set("all");
}

/**
 * Drags things. The project is changed once, at the drop.
 * @param {PointerEvent} press
 * @param {Thing[]} things
 * @param {Point} held the place that follows the pointer, and snaps
 * @param {(thing: Thing, place: Point, event: PointerEvent) => Point[]} shape
 * @param {{ click: () => void, begin: () => void }} on
 */
function dragThings(press, things, held, shape, { click, begin }) {
  const offset = minus(held, placeOf(press));
  const before = board.things;
  const moving = new Set(things);
  drag(press, {
    click,
    cancel: endGesture,
    move(event) {
      if (board.things !== before) return; // an undo came in between
      if (!board.dragged.size) begin();
      board.pointer = snapped(plus(placeOf(event), offset), event, moving, [held]);
      const { place } = board.pointer;
      board.dragged = new Map(things.map((thing) => [thing, allowed(thing, shape(thing, place, event))]));
      stale.set("all");
    },
    drop() {
      const { dragged } = board;
      if (board.things === before) commit((project) => move(project, dragged, before));
      endGesture();
    },
  });
}

function dragBox(/** @type {PointerEvent} */ press, /** @type {() => void} */ click) {
  const start = placeOf(press);
  drag(press, {
    click,
    cancel: endGesture,
    move(event) {
      board.box = [start, placeOf(event)];
      stale.set("pointer");
    },
    drop(event) {
      const box = cornersOf(boundsOf([start, placeOf(event)]));
      const inside = board.things.filter(({ points }) => points.every((each) => contains(box, each)));
      pick([...new Set([...(press.shiftKey ? board.selected : []), ...inside])]);
      endGesture();
    },
  });
}

function pressToSelect(/** @type {PointerEvent} */ press) {
  const place = placeOf(press);
  const grip = gripAt(place);
  const found = thingsAt(place);
  const { selected } = board;
  if (grip && (!press.shiftKey || (grip.corner >= 0 && selected.has(grip.thing)))) {
    const { thing, corner, edge } = grip;
    const select = () => pick([thing], { corner });
    const held = corner >= 0 ? thing.points[corner] : nearestOn(edgesOf(thing.points)[edge], place);
    /** @type {Parameters<typeof dragThings>[3]} */
    const shape = ({ points }, to, event) =>
      corner >= 0 ? withCorner(points, corner, to, event.shiftKey) : withEdge(points, edge, to);
    return dragThings(press, [thing], held, shape, { click: select, begin: select });
  }
  if (press.shiftKey) {
    const toggled = selected.has(found[0])
      ? [...selected].filter((each) => each !== found[0])
      : [...selected, found[0]];
    return dragBox(press, () => found.length && pick(toggled));
  }
  // Another click at the same place takes what lies below, such as the pile under a column.
  const stack = found.filter(
    ({ kind, points }) => kind !== "outline" && points.length < 3 === found[0].points.length < 3,
  );
  const current = stack.findIndex((each) => selected.has(each));
  const next = stack[(selected.size === 1 ? current + 1 : 0) % stack.length] ?? found[0];
  const click = () => pick(next ? [next] : [], { mayLeave: true });
  if (!stack.length) return dragBox(press, click);
  const things = current < 0 ? [stack[0]] : [...selected];
  const { points } = stack[Math.max(current, 0)];
  const held = points.reduce((best, each) => (distance(each, place) < distance(best, place) ? each : best));
  const shift = (/** @type {Thing} */ thing, /** @type {Point} */ to) =>
    thing.points.map((each) => plus(each, minus(to, held)));
  dragThings(press, things, held, shift, { click, begin: () => pick(things) });
}

function follow(/** @type {PointerEvent} */ event) {
  const snap = snapped(placeOf(event), event);
  board.pointer = { ...snap, place: onAxis(snap.place) };
  stale.set("pointer");
  return board.pointer.place;
}

function pressToDraw(/** @type {PointerEvent} */ press) {
  const start = follow(press);
  const isFirst = currentTool().takes !== "place" && !board.sketch.length;
  let hasBegun = false;
  drag(press, {
    click: () => givePlace(start),
    cancel: endGesture,
    move(event) {
      const place = follow(event);
      // A click that slips a little is still a click.
      hasBegun ||= isFirst && distance(place, start) > reach();
      if (hasBegun) Object.assign(board, { sketch: [start], box: [start, place] });
    },
    drop(event) {
      const place = follow(event);
      if (hasBegun) board.sketch = [start, place];
      if (hasBegun) finishSketch();
      else givePlace(place);
      endGesture();
    },
  });
}

function hover(/** @type {PointerEvent} */ event) {
  if (isPressed) return;
  const place = placeOf(event);
  if (currentTool().takes !== "nothing") {
    paper.style.cursor = "crosshair";
    follow(event);
    return;
  }
  const grip = gripAt(place);
  board.hovered = grip?.thing ?? thingsAt(place)[0];
  board.pointer = { place, guides: [] };
  paper.style.cursor = grip ? "crosshair" : board.hovered && board.hovered.kind !== "outline" ? "move" : "";
  stale.set("pointer");
}

export function listenToPointer() {
  paper.addEventListener("pointerdown", (press) => {
    press.preventDefault();
    paper.focus({ preventScroll: true });
    board.refusal = "";
    isPressed = true;
    if (press.button !== 0 || isSpaceHeld) drag(press, { move: (_, across, down) => viewport.pan(across, down) });
    else if (currentTool().takes === "nothing") pressToSelect(press);
    else pressToDraw(press);
  });
  paper.addEventListener("dblclick", (event) => {
    const grip = currentTool().takes === "nothing" && gripAt(placeOf(event));
    if (!grip || grip.corner >= 0) return;
    const { place } = snapped(placeOf(event), event);
    addCorner(grip.thing, grip.edge, nearestOn(edgesOf(grip.thing.points)[grip.edge], place));
  });
  paper.addEventListener("pointermove", hover);
  paper.addEventListener("pointerleave", () => {
    Object.assign(board, { pointer: undefined, hovered: undefined });
    stale.set("pointer");
  });
  paper.addEventListener("contextmenu", (event) => event.preventDefault());
  for (const type of ["pointerup", "pointercancel"]) window.addEventListener(type, () => (isPressed = false));
  paper.addEventListener("keydown", (event) => (isSpaceHeld ||= event.key === " "));
  paper.addEventListener("keyup", (event) => (isSpaceHeld &&= event.key !== " "));
  paper.addEventListener("blur", () => (isSpaceHeld = false));
}

/** Whether a button is held down on the plan. */
export function isDragging() {
  return isPressed;
}
