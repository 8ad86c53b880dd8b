// Draws one panel of a chart.

import { fill, svg } from "../../common/dom.js";
import { figure } from "../../common/numbers.js";
import { heading, worded } from "../result.js";
import { linearAxis, valueAxis } from "./axes.js";
import { extent, valuesAt } from "./curves.js";
import { stroke } from "./series.js";

/** @import { Content, Curve, Panel } from "./chart.js" */
/** @import { Style } from "./series.js" */
/**
 * @typedef {Content & { width: number, height: number, span: [number, number], labelled: boolean,
 *   styles: Map<string, Style> }} Setting `labelled` is for the panel that shows the shared axis
 */
/** @typedef {ReturnType<typeof frameOf>} Frame */

const TICK_SPACE = { across: 64, down: 26 }; // pixels
const LEAST_LABELLED_BAND = 13; // pixels

/** Where things go, in pixels. */
function frameOf(
  /** @type {Panel} */ panel,
  /** @type {Setting} */ { upright, rising, labelled, width, height, span },
) {
  const left = upright && !labelled ? 18 : 60;
  const right = width - 18;
  const top = 6;
  const bottom = height - (upright ? 22 : labelled ? 36 : 6);
  const across = Math.max((right - left) / TICK_SPACE.across, 2);
  const down = Math.max((bottom - top) / TICK_SPACE.down, 2);
  const along = linearAxis(...span, Math.min(upright ? down : across, 14));
  const value = valueAxis(panel, Math.min(upright ? across : Math.max(down, 4), 10));
  const alongEnds = upright ? (rising ? [bottom, top] : [top, bottom]) : [left, right];
  const valueEnds = upright ? [left, right] : panel.quantity.downward ? [top, bottom] : [bottom, top];
  const alongPixel = (/** @type {number} */ at) => alongEnds[0] + along.share(at) * (alongEnds[1] - alongEnds[0]);
  const valuePixel = (/** @type {number} */ size) => valueEnds[0] + value.share(size) * (valueEnds[1] - valueEnds[0]);
  const point = (/** @type {number} */ at, /** @type {number} */ size) =>
    upright ? [valuePixel(size), alongPixel(at)] : [alongPixel(at), valuePixel(size)];
  return { left, right, top, bottom, along, value, alongEnds, alongPixel, valuePixel, point };
}

function rule(/** @type {Frame} */ frame, /** @type {number} */ pixel, /** @type {boolean} */ level) {
  return level ? `M${frame.left} ${pixel}H${frame.right}` : `M${pixel} ${frame.top}V${frame.bottom}`;
}

function grid(/** @type {Frame} */ frame, /** @type {Setting} */ { upright = false, labelled, along, height }) {
  const label = (/** @type {number} */ value, /** @type {number} */ pixel, /** @type {boolean} */ level) => {
    const place = level ? { x: frame.left - 6, y: pixel + 4 } : { x: pixel, y: frame.bottom + 15 };
    return svg("text", { ...place, "text-anchor": level ? "end" : "middle" }, figure(value, 8));
  };
  const middle = upright
    ? `translate(12 ${(frame.top + frame.bottom) / 2}) rotate(-90)`
    : `translate(${(frame.left + frame.right) / 2} ${height - 4})`;
  const lines = [
    ...frame.along.ticks.map((at) => rule(frame, frame.alongPixel(at), upright)),
    ...frame.value.ticks.map((size) => rule(frame, frame.valuePixel(size), !upright)),
  ];
  const valueLabels = frame.value.ticks.map((size) => label(size, frame.valuePixel(size), !upright));
  const alongLabels = frame.along.ticks.map((at) => label(at, frame.alongPixel(at), upright));
  return [
    svg("path", { class: "chart-grid", d: lines.join("") }),
    svg("path", {
      class: "chart-zero",
      d: frame.value.ticks.includes(0) ? rule(frame, frame.valuePixel(0), !upright) : "",
    }),
    svg("path", {
      class: "chart-edge",
      d: `M${frame.left} ${frame.top}H${frame.right}V${frame.bottom}H${frame.left}z`,
    }),
    svg("g", { class: "chart-values" }, valueLabels),
    labelled && svg("g", { class: "chart-places" }, alongLabels),
    labelled && svg("text", { transform: middle, "text-anchor": "middle" }, heading(along)),
  ];
}

function bands(/** @type {Frame} */ frame, /** @type {Setting} */ { bands = [], span, upright, labelled }) {
  return bands.flatMap(({ from, to, label }, place) => {
    const ends = [from, to].map((at) => frame.alongPixel(Math.max(span[0], Math.min(at, span[1]))));
    const start = Math.min(...ends);
    const size = Math.abs(ends[1] - ends[0]);
    const box = upright
      ? { x: frame.left, y: start, width: frame.right - frame.left, height: size }
      : { x: start, y: frame.top, width: size, height: frame.bottom - frame.top };
    const name = svg("text", { class: "chart-band-name", x: box.x + box.width - 4, y: box.y + 11 }, label);
    const band = svg("rect", { class: `chart-band tint-${place % 3}`, ...box }, svg("title", {}, label));
    return size > 0 ? [band, labelled && size >= LEAST_LABELLED_BAND && name] : [];
  });
}

/** The unbroken stretches of a curve, as lists of rows. */
function stretches(/** @type {Curve} */ { along, values }) {
  /** @type {number[][]} */
  const found = [[]];
  for (let row = 0; row < along.length; row++) {
    if (Number.isFinite(along[row] + values[row])) found[found.length - 1].push(row);
    else found.push([]);
  }
  return found.filter((rows) => rows.length);
}

/** The rows of a curve, as the points of a path. */
function pointsOf(/** @type {Frame} */ frame, /** @type {Curve} */ { along, values }, /** @type {number[]} */ rows) {
  return rows.map((row) =>
    frame
      .point(along[row], values[row])
      .map((pixel) => pixel.toFixed(1))
      .join(" "),
  );
}

function drawCurve(/** @type {Frame} */ frame, /** @type {Curve} */ curve, /** @type {Style | undefined} */ style) {
  const parts = stretches(curve).map((rows) => pointsOf(frame, curve, rows));
  if (style?.mark)
    return stroke(
      parts
        .flat()
        .map((point) => `M${point}${style.mark}`)
        .join(""),
      style,
    );
  // The last "h0" shows a stretch of one row as a dot.
  return stroke(parts.map((points) => `M${points.join("L")}h0`).join(""), style);
}

/** Shades between two curves that have the same rows, or between one and zero. */
function shade(/** @type {Frame} */ frame, /** @type {Curve[]} */ [curve, other]) {
  const base = other ?? { ...curve, values: new Float64Array(curve.values.length) };
  const both = { ...curve, values: Array.from(curve.values, (value, row) => value + base.values[row]) };
  const areas = stretches(both).map((rows) => [
    ...pointsOf(frame, curve, rows),
    ...pointsOf(frame, base, rows).reverse(),
  ]);
  return svg("path", { class: "chart-shade", d: areas.map((points) => `M${points.join("L")}z`).join("") });
}

/**
 * Draws the panel in its area, and adds its range to the caption before that.
 * @param {HTMLElement} area
 * @param {Panel} panel
 * @param {Setting} setting
 */
export function drawPanel(area, panel, setting) {
  const { upright = false, width, height, span, styles } = setting;
  const frame = frameOf(panel, setting);
  const isLone = panel.curves.length === 1 && !panel.curves[0].marked && (setting.shaded || styles.size === 1);
  const shaded = isLone ? frame.value.ticks.includes(0) : setting.shaded && panel.curves.length === 2;
  const curves = [
    shaded && shade(frame, panel.curves),
    ...panel.curves.map((curve) => drawCurve(frame, curve, styles.get(curve.name))),
  ];
  const cursor = svg("g", { class: "chart-cursor" });
  fill(area, svg("svg", { width, height }, bands(frame, setting), grid(frame, setting), curves, cursor));
  const ends = extent(panel.curves.map((curve) => curve.values)).filter(Number.isFinite);
  const range = [...new Set(ends.map((end) => worded(end, panel.quantity)))].join(" to ");
  area.previousElementSibling?.setAttribute("data-range", range + (frame.value.logarithmic ? ", logarithmic" : ""));

  function alongAt(/** @type {PointerEvent} */ event) {
    const box = area.getBoundingClientRect();
    const pixel = upright ? event.clientY - box.top : event.clientX - box.left;
    const [first, last] = frame.alongEnds;
    return span[0] + ((pixel - first) / (last - first)) * (span[1] - span[0]);
  }

  function showCursor(/** @type {number} */ at) {
    if (Number.isNaN(at)) return fill(cursor);
    const dots = panel.curves.flatMap((curve) =>
      valuesAt(curve, at).map(({ value }) => {
        const [cx, cy] = frame.point(at, value);
        return svg("circle", { cx, cy, r: 3.5, fill: styles.get(curve.name)?.colour });
      }),
    );
    fill(cursor, svg("path", { d: rule(frame, frame.alongPixel(at), upright) }), dots);
  }

  return { area, alongAt, showCursor };
}
