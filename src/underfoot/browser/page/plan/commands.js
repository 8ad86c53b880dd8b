// What can be done to the selection and the view.

import { boundsOf } from "../../common/viewport.js";
import { drawingUnit } from "../lengths.js";
import { selection } from "../work.js";
import { duplicate } from "./adding.js";
import { board, commit, onlySelected, pick, refuse, viewport } from "./board.js";
import { allowed, move, remove, reshape } from "./changes.js";
import { edgesOf, middleOf, plus, samePlace, withCorner } from "./geometry.js";
import { standsAt } from "./things.js";

/** @import { Point } from "../../common/viewport.js" */
/** @import { Thing } from "./things.js" */

const EMPTY_PLAN = { left: 0, right: 30, low: 0, high: 20 }; // m
const MARGIN = 40; // pixels
const COPY_OFFSET = 24; // pixels, at least
const FINEST_NUDGE = 0.01; // of the drawing's unit, with the snap off

export function nudgeStep() {
  return board.step || FINEST_NUDGE * drawingUnit().metres;
}

/** The place that typed coordinates stand for: the chosen corner, or else the first point of the selection. */
export function anchor() {
  return [...board.selected][0]?.points[Math.max(board.corner, 0)];
}

/**
 * Moves the selection, or its chosen corner.
 * @param {Point} shift
 * @param {string} [run]
 */
export function moveBy(shift, run) {
  const { corner } = board;
  /** @type {[Thing, Point[]][]} */
  const shapes = [...board.selected].map((thing) => {
    const { points } = thing;
    if (corner >= 0) return [thing, allowed(thing, withCorner(points, corner, plus(points[corner], shift)))];
    const shifted = points.map((each) => plus(each, shift));
    return [thing, allowed(thing, shifted)];
  });
  if (shapes.every(([thing, points]) => points === thing.points)) refuse("This outline stays at the origin.");
  else commit((project) => move(project, new Map(shapes), board.things), run);
}

/** Puts a corner on an edge, by default at its middle, and chooses it. */
export function addCorner(
  /** @type {Thing | undefined} */ thing,
  /** @type {number} */ edge,
  /** @type {Point | undefined} */ place = undefined,
) {
  if (!thing || thing.points.length < 3 || thing.anchored) return refuse("Only a polygon can take another corner.");
  const corner = place ?? middleOf(edgesOf(thing.points)[edge]);
  if (thing.points.some((each) => samePlace(each, corner))) return;
  commit((project) => reshape(project, [[thing, thing.points.toSpliced(edge + 1, 0, corner)]]));
  selection.set(thing.paths);
  pick([...board.selected], { corner: edge + 1 });
}

/** Removes the chosen corner of a polygon, or else the selection. */
export function removeSelected() {
  const thing = onlySelected();
  const { corner } = board;
  if (thing && thing.points.length > 2 && corner >= 0) {
    if (thing.points.length === 3 || thing.anchored) return refuse("It needs that corner.");
    commit((project) => reshape(project, [[thing, thing.points.toSpliced(corner, 1)]]));
    selection.set(thing.paths);
  } else if (board.selected.size && commit((project) => remove(project, [...board.selected]))) selection.set([]);
}

export function duplicateSelected() {
  let offset = nudgeStep() * Math.ceil(COPY_OFFSET / viewport.scale / nudgeStep());
  const isBlocked = (/** @type {Thing} */ { kind, points }) => {
    const copy = points.map((place) => plus(place, [offset, 0]));
    return board.things.some((other) => standsAt(other, kind, copy));
  };
  while ([...board.selected].some(isBlocked)) offset += nudgeStep();
  if (board.selected.size) commit((project) => duplicate(project, [...board.selected], [offset, 0]));
}

/** Selects the next thing, or the one before. */
export function stepThing(/** @type {number} */ way) {
  const { things } = board;
  const current = things.findIndex((thing) => board.selected.has(thing));
  const next = things.at((current < 0 ? Math.min(way, 0) : current + way) % things.length);
  if (next) pick([next]);
}

/** Chooses each corner of the selected thing in turn, and then the whole of it again. */
export function stepCorner(/** @type {number} */ way) {
  const thing = onlySelected();
  if (!thing || thing.points.length < 2) return;
  const choices = thing.points.length + 1;
  pick([thing], { corner: ((board.corner + 1 + way + choices) % choices) - 1 });
}

/** @returns {number[][]} places that take in all that is drawn */
export function extent() {
  const ofThings = board.things.flatMap(({ points, size = [0, 0], diameter = 0 }) => {
    const half = Math.max(diameter, ...size) / 2;
    return points.flatMap((each) => [plus(each, [-half, -half]), plus(each, [half, half])]);
  });
  return [...ofThings, ...board.sketch, ...board.fixed.flatMap(({ points }) => points)];
}

export function isInView(/** @type {ArrayLike<number>} */ place) {
  const [across, down] = viewport.toPixels(place);
  return across >= 0 && across <= viewport.width && down >= 0 && down <= viewport.height;
}

export function fit() {
  const places = extent();
  const { left, right, low, high } = boundsOf(places);
  const [x, y] = middleOf(places);
  const round = { left: x - EMPTY_PLAN.right / 2, right: x + EMPTY_PLAN.right / 2, low: y - 1, high: y + 1 };
  const isOneThing = board.things.length + board.sketch.length + board.fixed.length === 1 && places.length <= 2;
  if (!places.length) viewport.fit(EMPTY_PLAN, MARGIN);
  else viewport.fit(isOneThing && board.things[0]?.kind !== "outline" ? round : { left, right, low, high }, MARGIN);
}

/** Pans to the selection, if none of it shows. */
export function reveal() {
  const places = [...board.selected].flatMap(({ points }) => points);
  if (!places.length || !viewport.width || places.some(isInView) || isInView(middleOf(places))) return;
  const [across, down] = viewport.toPixels(anchor());
  viewport.pan(viewport.width / 2 - across, viewport.height / 2 - down);
}
