// A plan, a section or a log of the result, as a still figure. summary.css has the look of each role.

import { make, svg } from "../../common/dom.js";
import { figure, ticks } from "../../common/numbers.js";
import { boundsOf } from "../../common/viewport.js";
import { capitalised } from "../../common/words.js";

/** @import { Drawing, Result, Shape } from "../result.js" */
/** @typedef {ReturnType<typeof sheetOf>} Sheet */

const WIDTH = 460; // of the figure, in pixels before it is fitted to the page
const TALLEST = 320;
const MARGIN = { left: 50, right: 24, top: 20, bottom: 34, names: 190 };
const LETTER = 6; // pixels
const LINE = 12;
const STRATA = ["layer", "rigid base"];
const UNKEYED = [...STRATA, "label", "foundation", "surface", "cut", "member", "hole", "blows", "scale"];
const UNLABELLED = [...STRATA, "spring zone", "cone resistance"];

/** Where the drawing goes. Holes stand side by side, not to scale. */
function sheetOf(/** @type {Drawing} */ { view, shapes }) {
  const bounds = boundsOf(shapes.flatMap(({ points }) => points));
  const named = shapes.some(({ role }) => STRATA.includes(role));
  const room = WIDTH - MARGIN.left - (named ? MARGIN.names : MARGIN.right);
  const sides = [bounds.right - bounds.left || 1, bounds.high - bounds.low || 1];
  const scale = Math.min(room / sides[0], TALLEST / sides[1]);
  const toScale = view === "plan" || view === "section";
  const [across, down] = toScale ? [scale, scale] : [Math.min(room / sides[0], 90), TALLEST / sides[1]];
  const x = (/** @type {number} */ at) => MARGIN.left + (at - bounds.left) * across;
  const y = (/** @type {number} */ at) => MARGIN.top + (view === "plan" ? bounds.high - at : at - bounds.low) * down;
  return { bounds, toScale, x, y, right: x(bounds.right), bottom: MARGIN.top + sides[1] * down };
}

function axes(/** @type {Sheet} */ sheet, /** @type {Drawing} */ { view }, /** @type {string} */ unit) {
  const { bounds, x, y, right, bottom } = sheet;
  const text = (/** @type {Record<string, string | number>} */ place, /** @type {string} */ words) =>
    svg("text", { class: "tick", "text-anchor": "middle", ...place }, words);
  const down = ticks(bounds.low, bounds.high, Math.max((bottom - MARGIN.top) / 34, 1));
  const longest = figure(bounds.right, 3).length;
  const across = sheet.toScale
    ? ticks(bounds.left, bounds.right, Math.max((right - MARGIN.left) / (24 + 8 * longest), 1))
    : [];
  const marks = [
    ...down.map((at) => `M${MARGIN.left - 8} ${y(at)}h4`),
    ...across.map((at) => `M${x(at)} ${bottom + 4}v4`),
  ];
  return [
    svg("path", { class: "tick", d: marks.join("") }),
    ...down.map((at) => text({ x: MARGIN.left - 10, y: y(at) + 3, "text-anchor": "end" }, figure(at, 8))),
    ...across.map((at) => text({ x: x(at), y: bottom + 19 }, figure(at, 8))),
    text({ x: 0, y: 9, "text-anchor": "start" }, `${view === "plan" ? "y" : "Depth"} (${unit})`),
    sheet.toScale && text({ x: (MARGIN.left + right) / 2, y: bottom + 31 }, `x (${unit})`),
  ];
}

/** Breaks text into lines of about so many letters. */
function wrapped(/** @type {string} */ text, /** @type {number} */ letters) {
  return text.match(new RegExp(`\\S.{0,${Math.floor(letters)}}(?=\\s|$)|\\S+`, "g")) ?? [];
}

/** The names of the layers, beside the section, each at its depth or just below the one before. */
function layerNames(/** @type {Sheet} */ { y, right }, /** @type {Shape[]} */ shapes) {
  let next = MARGIN.top;
  const names = shapes.map(({ points, label }) => {
    const furthest = Math.max(...points.map(([at]) => at));
    const depths = points.filter(([at]) => at === furthest).map(([, depth]) => y(depth));
    const middle = (Math.min(...depths) + Math.max(...depths)) / 2;
    const lines = wrapped(label, (WIDTH - right - 16) / LETTER);
    const top = Math.max(middle - ((lines.length - 1) * LINE) / 2, next);
    next = top + lines.length * LINE + 3;
    const leader = svg("path", { class: "tick", d: `M${right} ${middle}L${right + 12} ${top}` });
    return svg(
      "g",
      {},
      leader,
      lines.map((line, place) => svg("text", { x: right + 15, y: top + 3 + place * LINE }, line)),
    );
  });
  return { names, bottom: next };
}

/** A label that would cover an earlier one is left out, and counted. */
function labels(/** @type {Sheet} */ { x, y }, /** @type {Shape[]} */ shapes) {
  /** @type {{ left: number, right: number, level: number }[]} */
  const taken = [];
  const texts = shapes.flatMap(({ role, points, label }) => {
    const words = label.replaceAll("\n", ", ");
    const box = boundsOf(points.map(([across, down]) => [x(across), y(down)]));
    const width = words.length * LETTER;
    const isMark = points.length === 1 && role !== "hole";
    const left = Math.min(isMark ? box.left + 4 : (box.left + box.right - width) / 2, WIDTH - width);
    const middle = role === "blows" ? box.low + 3 : points.length === 2 ? (box.low + box.high) / 2 - 4 : box.low - 4;
    const isFree = (/** @type {number} */ level) =>
      !taken.some(
        (other) => Math.abs(other.level - level) < LINE - 2 && other.left < left + width && left < other.right,
      );
    const level = (role === "blows" ? [middle] : [middle, middle + LINE + 4]).find(isFree);
    if (level === undefined) return [];
    taken.push({ left, right: left + width, level });
    return [svg("text", { x: left, y: level }, words)];
  });
  return { texts, missing: shapes.length - texts.length };
}

/** One shape, in pixels. `tint` tells layers, and zones of springs, from their like. */
function outline(/** @type {string} */ role, /** @type {number[][]} */ points, /** @type {number} */ tint, label = "") {
  const kind = points.length > 2 ? "area" : points.length === 2 ? "line" : "mark";
  const ending = { area: "z", line: "", mark: role === "point" ? "m-4 0h8m-4-4v8" : "h0" }[kind];
  const path = svg(
    "path",
    { class: kind, "data-role": role, d: `M${points.join("L")}${ending}` },
    label && svg("title", {}, label),
  );
  path.style.setProperty("--tint", String(tint));
  return path;
}

export function drawingFigure(/** @type {Drawing} */ drawing, /** @type {Result["length"]} */ { unit }) {
  const sheet = sheetOf(drawing);
  const shapes = drawing.shapes.filter(({ points }) => points.length);
  const strata = shapes.filter(({ role }) => STRATA.includes(role));
  const zones = new Set(shapes.filter(({ role }) => role === "spring zone").map(({ label }) => label));
  const moduli = [...zones].sort((one, other) => Number.parseFloat(one) - Number.parseFloat(other));
  const tintOf = (/** @type {Shape} */ shape) =>
    shape.role === "spring zone" ? moduli.indexOf(shape.label) / moduli.length : Math.max(strata.indexOf(shape), 0) % 2;
  const drawn = shapes.filter(({ role }) => role !== "label" && role !== "hole");
  const paths = drawn.map((shape) => {
    const pixels = shape.points.map(([across, down]) => [sheet.x(across), sheet.y(down)]);
    return outline(shape.role, pixels, tintOf(shape), shape.label);
  });
  const layers = layerNames(sheet, strata);
  const named = shapes.filter(
    ({ role, label, points }) =>
      label && !UNLABELLED.includes(role) && !(drawing.view === "holes" && points.length > 2),
  );
  // The names of columns and piles have the first call on the room.
  const { texts, missing } = labels(
    sheet,
    named.sort((one, other) => Number(other.role === "label") - Number(one.role === "label")),
  );
  const keyed = new Map(
    drawn
      .filter(({ role }) => !UNKEYED.includes(role))
      .map((shape) => [shape.role === "spring zone" ? shape.label : shape.role, shape]),
  );
  const key = [...keyed].map(([name, shape]) => {
    const sample = [
      [[7, 5]],
      [
        [1, 5],
        [13, 5],
      ],
      [
        [1, 1],
        [13, 1],
        [13, 9],
        [1, 9],
      ],
    ][Math.min(shape.points.length, 3) - 1];
    return make(
      "span",
      {},
      svg("svg", { width: 14, height: 10 }, outline(shape.role, sample, tintOf(shape))),
      capitalised(name),
    );
  });
  const viewBox = `0 0 ${WIDTH} ${Math.max(sheet.bottom + MARGIN.bottom, layers.bottom)}`;
  return make(
    "figure",
    { className: "drawing" },
    make(
      "figcaption",
      {},
      drawing.title,
      missing > 0 && make("span", { className: "unit" }, ` (no room for ${missing} of the labels)`),
    ),
    svg(
      "svg",
      { viewBox, role: "img", "aria-label": drawing.title },
      paths,
      axes(sheet, drawing, unit),
      layers.names,
      texts,
    ),
    make("div", { className: "drawing-key" }, key),
  );
}
