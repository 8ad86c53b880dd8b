// The plan over the contours: its shapes, the extremes and the names.

import { INK, ORANGE, SOFT } from "./canvas.js";
import { Lettering } from "./lettering.js";
import { stackedWith } from "./members.js";

/** @import { Viewport } from "../../common/viewport.js" */
/** @import { Shape } from "../result.js" */
/** @import { Member } from "./members.js" */
/** @import { Layer, Shown } from "./shown.js" */
/** @import { Mark } from "./tints.js" */
/** @typedef {{ line: string, width: number, fill?: string, dashes?: number[] }} Style */

const LEAST_REACH = { plain: 2.5, tinted: 5 }; // pixels, so that a small member can be seen, and its colour told
const HARD_USED = 0.8; // a utilisation, above which a pile must show round what stands on it
const RING = 5; // pixels of it that show
const FAILING_TEXT = "#b3261e";
const MARK = 6; // pixels
const EXTREME_TEXT = "#8a3a00";
const CONCRETE = "#e6e9ec";

/** @type {Record<string, Style>} by role, from the bottom up */
const STYLES = {
  surcharge: { line: ORANGE, width: 1, dashes: [2, 3] },
  foundation: { line: INK, width: 1.25 },
  opening: { line: INK, width: 1.25 },
  zone: { line: INK, width: 1, dashes: [6, 4] },
  pressure: { line: SOFT, width: 1, dashes: [2, 3] },
  rake: { line: "#1f6aa5", width: 3 },
  "bearing pile": { line: INK, width: 1, fill: "#ffffff70" },
  wall: { line: INK, width: 3 },
  column: { line: INK, width: 1, fill: INK },
  point: { line: INK, width: 1, fill: "white" },
};
const ROLES = Object.keys(STYLES);
const NAMED = ["point", "surcharge", "pressure", "zone"]; // roles whose labels are written, besides the members'
const CIRCLE_SIDES = 24; // of the polygon that stands for a round pile

function middleOf(/** @type {number[][]} */ points) {
  return [0, 1].map((axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length);
}

/**
 * Makes a shape the context's path. One that would be too small to see is drawn larger.
 * @param {CanvasRenderingContext2D} context
 * @param {Viewport} viewport
 * @param {Shape} shape
 * @param {number} least its reach, in pixels
 */
export function trace(context, viewport, { points }, least = LEAST_REACH.plain) {
  const pixels = points.map((point) => viewport.toPixels(point));
  const [x, y] = middleOf(pixels);
  const reach = Math.max(...pixels.map((pixel) => Math.max(Math.abs(pixel[0] - x), Math.abs(pixel[1] - y))));
  context.beginPath();
  const isOnCircle = (/** @type {number[]} */ pixel) =>
    Math.abs(Math.hypot(pixel[0] - x, pixel[1] - y) / reach - 1) < 1e-4;
  const isRound = !reach || (points.length === CIRCLE_SIDES && pixels.every(isOnCircle));
  if (isRound) return context.arc(x, y, Math.max(reach, least), 0, 2 * Math.PI);
  const growth = points.length > 2 ? Math.max(least / reach, 1) : 1;
  for (const pixel of pixels) context.lineTo(x + growth * (pixel[0] - x), y + growth * (pixel[1] - y));
  if (points.length > 2) context.closePath();
}

/** Half of a member's size as it is drawn, in pixels. */
export function reachOf(/** @type {Member} */ member, /** @type {Viewport} */ viewport) {
  return member.kind === "wall" ? LEAST_REACH.tinted : Math.max(member.reach * viewport.scale, LEAST_REACH.tinted);
}

/** The same for a member with its colour. A pile that is hard used is drawn wider than the column or wall on it. */
function tintedReach(/** @type {Member} */ member, /** @type {Viewport} */ viewport, /** @type {Shown} */ shown) {
  const own = reachOf(member, viewport);
  if (member.kind !== "pile" || (shown.tint?.marks.get(member)?.used ?? 0) <= HARD_USED) return own;
  const over = stackedWith(shown.members, member);
  return Math.max(own, ...over.map((other) => Math.SQRT2 * reachOf(other, viewport) + RING));
}

/** What to write beside a member: the first of these that there is room for. */
function labelsOf(/** @type {Member} */ { label }, /** @type {Mark | undefined} */ mark) {
  if (!mark) return [label];
  const plain = `${label}: ${mark.text}`;
  if ((mark.used ?? 0) > 1) return mark.used === Infinity ? [plain] : [`${plain} FAILS`, plain];
  return mark.load ? [`${plain}, ${mark.load.text} of capacity`, `${label}: ${mark.load.text}`] : [plain];
}

function stroke(/** @type {CanvasRenderingContext2D} */ context, /** @type {Style} */ { line, width, dashes = [] }) {
  context.setLineDash(dashes);
  Object.assign(context, { strokeStyle: line, lineWidth: width, lineCap: dashes.length ? "butt" : "square" });
  context.stroke();
}

function paintShapes(
  /** @type {CanvasRenderingContext2D} */ context,
  /** @type {Viewport} */ viewport,
  /** @type {Shown} */ shown,
) {
  const tinted = new Map(
    [...(shown.tint?.marks ?? [])].map(([member, { colour }]) => [member.shape, { member, colour }]),
  );
  const shapes = shown.shapes.filter(({ role }) => ROLES.includes(role));
  // Piles that alone are coloured must not hide under their columns.
  const height = (/** @type {Shape} */ shape) =>
    shown.tint?.scale && tinted.has(shape) ? ROLES.length : ROLES.indexOf(shape.role);
  for (const shape of shapes.sort((one, other) => height(one) - height(other))) {
    const style = STYLES[shape.role];
    const tint = tinted.get(shape);
    // A pad that was filled would hide its contours.
    const isEdged = tint && (shape.points.length === 2 || (tint.member.kind === "pad" && shown.contours));
    const bare = shown.contours ? undefined : { foundation: CONCRETE, opening: "white" }[shape.role];
    const fill = isEdged ? undefined : (tint?.colour ?? style.fill ?? bare);
    const least = tint?.member.kind === "pile" ? tintedReach(tint.member, viewport, shown) : LEAST_REACH.tinted;
    trace(context, viewport, shape, tint ? least : LEAST_REACH.plain);
    if (fill) context.fillStyle = fill;
    if (fill) context.fill();
    stroke(context, isEdged ? { line: INK, width: 6 } : style);
    if (isEdged) stroke(context, { line: tint.colour, width: 4 });
  }
  context.setLineDash([]);
}

/** A triangle that points up for the greatest value, and down for the least. */
function paintMark(
  /** @type {CanvasRenderingContext2D} */ context,
  /** @type {number[]} */ [x, y],
  /** @type {string} */ side,
) {
  const rise = side === "max" ? MARK : -MARK;
  context.beginPath();
  context.moveTo(x, y - rise);
  context.lineTo(x + MARK, y + (2 * rise) / 3);
  context.lineTo(x - MARK, y + (2 * rise) / 3);
  context.closePath();
  stroke(context, { line: "white", width: 2 });
  context.fillStyle = ORANGE;
  context.fill();
}

/**
 * Returns where they are, in pixels.
 * @param {CanvasRenderingContext2D} context
 * @param {Viewport} viewport
 * @param {Lettering} lettering
 * @param {Layer["field"]} field
 * @param {(value: number) => string} worded
 */
function paintExtremes(context, viewport, lettering, { marks, mesh, values }, worded) {
  const pixels = marks.map(({ node }) => viewport.toPixels([mesh.x[node], mesh.y[node]]));
  for (const pixel of pixels) lettering.reserve(pixel, MARK);
  for (const [place, { side, node }] of marks.entries()) {
    paintMark(context, pixels[place], side);
    const text = `${side} ${worded(values[node])}`;
    // It may have to stand clear of the column that it is under.
    [1, 2, 3, 5].some((times) => lettering.write(text, pixels[place], times * MARK, EXTREME_TEXT, 700));
  }
  return pixels;
}

/**
 * @param {CanvasRenderingContext2D} context
 * @param {Viewport} viewport
 * @param {Shown} shown
 * @param {Layer | undefined} layer
 */
export function paintPlan(context, viewport, shown, layer) {
  const { members, tint, contours } = shown;
  paintShapes(context, viewport, shown);
  const lettering = new Lettering(context, viewport);
  for (const member of members) {
    const [start, end] = member.shape.points;
    if (member.kind === "wall") lettering.reserveLine(viewport.toPixels(start), viewport.toPixels(end));
    else if (member.kind !== "pad")
      lettering.reserve(viewport.toPixels(member.centre), tintedReach(member, viewport, shown));
  }
  const pixels = layer && contours ? paintExtremes(context, viewport, lettering, layer.field, contours.text) : [];
  // The most used are named first, while there is room.
  const usedOf = (/** @type {Member} */ member) => Math.min(tint?.marks.get(member)?.used ?? 0, Number.MAX_VALUE);
  for (const member of members.toSorted((one, other) => usedOf(other) - usedOf(one))) {
    const pixel = viewport.toPixels(member.centre);
    const reach = tintedReach(member, viewport, shown);
    // Only beside a marked extreme may a name stand off, lest it be taken for another's.
    const isMarked = pixels.some(([x, y]) => Math.hypot(x - pixel[0], y - pixel[1]) < 2 * MARK);
    const beneath =
      member.kind === "column" ? stackedWith(members, member).filter((pile) => usedOf(pile) > HARD_USED) : [];
    const clear = Math.max(reach, ...beneath.map((pile) => tintedReach(pile, viewport, shown)));
    const fails = usedOf(member) > 1;
    const write = (/** @type {string} */ text, /** @type {number} */ gap) =>
      lettering.write(text, pixel, gap, fails ? FAILING_TEXT : INK, fails ? 700 : 400);
    labelsOf(member, tint?.marks.get(member)).some(
      (text) => write(text, clear) || (isMarked && write(text, clear + MARK)),
    );
  }
  for (const { role, points, label } of shown.shapes.filter(({ role }) => NAMED.includes(role))) {
    const text = (label || (role === "surcharge" ? "Surcharge" : "")).replaceAll("\n", ", ");
    if (text) lettering.write(text, viewport.toPixels(middleOf(points)), LEAST_REACH.plain, SOFT);
  }
}
