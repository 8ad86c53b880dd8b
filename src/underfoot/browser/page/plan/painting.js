// Draws the plan. All is in pixels, since SVG's own numbers are too coarse for survey coordinates.

import { svg } from "../../common/dom.js";
import { boundsOf } from "../../common/viewport.js";
import { board, lengthText, onlySelected, viewport } from "./board.js";
import { isInView } from "./commands.js";
import { cornersOf, distance, edgesOf, isUpright, middleOf, minus, rectangle } from "./geometry.js";
import { gridAt } from "./grid.js";
import { Lettering } from "./lettering.js";
import { ruling } from "./ruling.js";
import { currentTool } from "./tools.js";

/** @import { Point } from "../../common/viewport.js" */
/** @import { Thing } from "./things.js" */

const MARK = 3.5; // pixels: the least radius of a thing
const HANDLE = 3.5;
const SHORTEST_MEASURED = 30; // pixels
const LENGTH_OFFSET = 13;
const LEAST_NAMED = 0.6; // of the piles in view
const LARGEST_MARK = 40; // pixels of radius. Names may stand on what is larger

const pixels = (/** @type {ArrayLike<number>} */ place) => viewport.toPixels(place);
const short = (/** @type {number} */ pixel) => Math.round(pixel * 10) / 10;
const pointsOf = (/** @type {Thing} */ thing) => board.dragged.get(thing) ?? thing.points;

function trace(/** @type {ArrayLike<number>[]} */ places, closed = places.length > 2) {
  return `M${places.map((place) => pixels(place).map(short).join(" ")).join("L")}${closed ? "Z" : ""}`;
}

function circle(/** @type {Point} */ [across, down], /** @type {number} */ radius) {
  const arc = `a${short(radius)} ${short(radius)} 0 1 0`;
  return `M${short(across - radius)} ${short(down)}${arc} ${2 * short(radius)} 0${arc} ${-2 * short(radius)} 0Z`;
}

function square(/** @type {Point} */ [across, down], /** @type {number} */ half) {
  return `M${short(across - half)} ${short(down - half)}h${2 * half}v${2 * half}h${-2 * half}Z`;
}

/** In pixels, of a thing that stands at one place. */
function radiusOf(/** @type {Thing} */ { kind, size = [0, 0], diameter = 0 }) {
  const least = kind === "point" || kind === "borehole" ? MARK + 2 : MARK;
  return Math.max((Math.max(diameter, ...size) / 2) * viewport.scale, least);
}

function shapeOf(/** @type {Thing} */ thing) {
  const points = pointsOf(thing);
  const { kind, size, diameter, thickness = 0 } = thing;
  if (points.length > 2) {
    const isCrossed = kind === "opening" && points.length === 4;
    return trace(points) + (isCrossed ? trace([points[0], points[2]]) + trace([points[1], points[3]]) : "");
  }
  if (points.length === 2) {
    const [x, y] = minus(points[1], points[0]);
    const width = Math.max(thickness, MARK / viewport.scale);
    return trace(rectangle(middleOf(points), [Math.hypot(x, y), width], (Math.atan2(y, x) * 180) / Math.PI));
  }
  const at = pixels(points[0]);
  const radius = radiusOf(thing);
  if (kind === "point")
    return `M${at[0]} ${at[1] - radius}l${radius} ${radius} ${-radius} ${radius} ${-radius} ${-radius}Z`;
  if (kind === "borehole") return `M${at[0] - radius} ${at[1] - radius}h${2 * radius}l${-radius} ${2 * radius}Z`;
  if (size && radius > MARK) return trace(rectangle(points[0], size, thing.angle));
  return diameter || (kind === "pile" && !size) ? circle(at, radius) : square(at, MARK);
}

function stateOf(/** @type {Thing} */ thing) {
  return `${thing.kind}${board.faults.has(thing) ? " faulty" : ""}${board.selected.has(thing) ? " selected" : ""}`;
}

/** Piles and columns that look alike share one path, which keeps thousands of them quick. */
function bodies() {
  /** @type {Map<unknown, { class: string, d: string }>} */
  const paths = new Map();
  for (const thing of board.things) {
    const key = thing.kind === "pile" || thing.kind === "column" ? stateOf(thing) : thing;
    const path = paths.get(key) ?? { class: stateOf(thing), d: "" };
    path.d += shapeOf(thing);
    paths.set(key, path);
  }
  return [...paths.values()].map((path) => svg("path", path));
}

function fixedShapes() {
  const drawn = board.fixed.filter(({ role }) => role !== "label");
  return drawn.map(({ role, points }) => {
    const d = points.length > 1 ? trace(points) : square(pixels(points[0]), MARK - 1);
    return svg("path", { class: `fixed ${role === "foundation" ? "ground-plan" : "above"}`, d });
  });
}

function names() {
  const lettering = new Lettering(viewport.width, viewport.height);
  const isMark = (/** @type {Thing} */ thing) =>
    thing.points.length === 1 && thing.kind !== "footing" && radiusOf(thing) < LARGEST_MARK;
  for (const thing of board.things.filter(isMark)) {
    lettering.reserve(pixels(pointsOf(thing)[0]), [2 * radiusOf(thing), 2 * radiusOf(thing)]);
  }
  const rank = (/** @type {Thing} */ thing) => 2 * Number(board.selected.has(thing)) + Number(board.faults.has(thing));
  const ordered = board.things.toReversed().sort((one, other) => rank(other) - rank(one));
  const own = ordered.map((thing) => {
    const words = `${board.faults.has(thing) ? "⚠ " : ""}${thing.name}`.trim();
    const at = pixels(middleOf(pointsOf(thing)));
    if (thing.kind === "ring") at[1] -= radiusOf(thing);
    const clear = isMark(thing) ? radiusOf(thing) : ["wall", "ring"].includes(thing.kind) ? MARK : 0;
    const [x, y] = minus(thing.points[1] ?? thing.points[0], thing.points[0]).map(Math.abs);
    const axis = thing.points.length === 2 ? Number(x > y) : undefined;
    return words && lettering.write(words, at, clear, stateOf(thing), axis);
  });
  // Among crowded piles, the few names that find room cannot be told from their neighbours'.
  const isPlainPile = (/** @type {Thing} */ thing) => thing.kind === "pile" && !rank(thing);
  const inView = ordered.flatMap((thing, place) =>
    isPlainPile(thing) && isInView(thing.points[0]) ? [own[place]] : [],
  );
  const isCrowded = inView.filter(Boolean).length < LEAST_NAMED * inView.length;
  const kept = own.filter((_, place) => !(isCrowded && isPlainPile(ordered[place])));
  const labelled = board.fixed.filter(({ label }) => label);
  const others = labelled.map(({ label, points }) => lettering.write(label, pixels(middleOf(points)), 2 * MARK, ""));
  return svg("g", { class: "names" }, kept, others);
}

/** What changes only with the project, the selection, a drag or the view. */
export function drawing() {
  const [lines, numbers] = ruling();
  const [below, above] = ["ground-plan", "above"].map((name) =>
    fixedShapes().filter((path) => path.classList.contains(name)),
  );
  return [lines, svg("g", { class: "things" }, below, bodies(), above), numbers, names()];
}

/** The length of each edge that has room for it, on the outer side. */
function lengths(/** @type {Point[]} */ points, closed = true) {
  const middle = pixels(middleOf(points));
  const count = isUpright(points) && closed ? 2 : closed ? points.length : points.length - 1;
  return edgesOf(points)
    .slice(0, count)
    .map((edge) => {
      const [start, end] = edge.map(pixels);
      const span = distance(start, end);
      const [x, y] = middleOf([start, end]);
      const normal = [(start[1] - end[1]) / span, (end[0] - start[0]) / span];
      const side = normal[0] * (x - middle[0]) + normal[1] * (y - middle[1]) < -1 ? -LENGTH_OFFSET : LENGTH_OFFSET;
      const place = { x: x + 1.5 * side * normal[0], y: y + side * normal[1], class: "length" };
      return span > SHORTEST_MEASURED && svg("text", place, lengthText(distance(...edge)));
    });
}

function handles() {
  const thing = onlySelected();
  if (!thing || thing.points.length < 2 || board.tool !== "select") return [];
  const points = pointsOf(thing);
  const handle = (/** @type {Point} */ place, /** @type {number} */ corner) =>
    svg("path", {
      class: corner === board.corner ? "handle chosen" : "handle",
      d: square(pixels(place), corner === board.corner ? HANDLE + 1.5 : HANDLE),
    });
  return [...lengths(points), ...points.map(handle)];
}

function sketch() {
  const { box, pointer } = board;
  const { name, takes } = currentTool();
  const path = (/** @type {string} */ d) => svg("path", { class: "sketch", d });
  if (box && takes !== "line") {
    const corners = cornersOf(boundsOf(box));
    return [path(trace(corners)), ...(takes === "polygon" ? lengths(corners) : [])];
  }
  if (takes === "nothing") return [];
  const points = [...board.sketch, ...(pointer ? [pointer.place] : [])];
  const marks = name === "grid" && pointer ? gridAt(pointer.place) : points;
  const dots = path(marks.map((place) => circle(pixels(place), MARK)).join(""));
  return points.length > 1 ? [path(trace(points, false)), dots, ...lengths(points, false)] : [dots];
}

/** What follows the pointer. */
export function overlay() {
  const { pointer, hovered } = board;
  const guides = pointer?.guides.map((from) => svg("path", { class: "guide", d: trace([from, pointer.place]) })) ?? [];
  const isLit = hovered && hovered.kind !== "outline" && !board.dragged.size;
  return [
    isLit && svg("path", { class: "hovered", d: shapeOf(hovered) }),
    ...guides,
    pointer?.onCorner && svg("path", { class: "caught", d: square(pixels(pointer.place), 2 * MARK) }),
    ...handles(),
    ...sketch(),
  ];
}
