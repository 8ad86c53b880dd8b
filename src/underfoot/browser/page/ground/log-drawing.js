// Draws a hole's log, its tests, and a parameter of the layers over those tests.

import { svg } from "../../common/dom.js";
import { figure, roundStep, ticks } from "../../common/numbers.js";
import { drawingUnit } from "../lengths.js";
import { HEADING, LINE, rectangle, roomIn, rule } from "./ground-drawing.js";
import { shortened, widthOf, wrapped } from "./lettering.js";
import { endsOf, PARAMETERS, unitOf } from "./quantities.js";

/** @import { Column, Scale } from "./ground-drawing.js" */
/** @import { Log, Points } from "./logs.js" */
/** @import { Profile } from "./profile.js" */
/** @import { Parameter } from "./quantities.js" */
/** @typedef {{ body: SVGElement[], head: SVGElement[] }} Drawn the head stays above the body as it is panned */

const SWATCH = 14; // pixels
const LEAST_COUNTS = 50; // blows that the scale of SPT holds
const GAP = 0.5; // m without a reading, across which no line is drawn
const LEAP = 5; // times the next value, above which one is off the scale
const RADIUS = 2.5; // pixels

function title(/** @type {Column} */ column, /** @type {string} */ text) {
  const line = shortened(text, column.right - column.left + 6, "name");
  return svg("text", { x: column.left, y: 12, class: "name" }, line);
}

/** The strip that hides what is panned under the columns' titles. */
export function drawHeading(/** @type {Column} */ across, /** @type {Column} */ ground, /** @type {string} */ words) {
  return [
    rectangle({ left: 0, right: across.right + 20 }, 0, HEADING, { class: "heading" }),
    svg("text", { x: across.left - 7, y: HEADING - 5, class: "soft end" }, drawingUnit().name),
    title(ground, words),
  ];
}

/** A scale from zero to a round value that holds `most`. */
function axis(/** @type {Scale} */ scale, /** @type {Column} */ column, /** @type {number} */ most) {
  const width = column.right - column.left;
  const step = roundStep((most || 1) / Math.max(Math.floor(width / 28), 1));
  const end = Math.ceil((most || 1) / step) * step;
  const x = (/** @type {number} */ value) => column.left + Math.min(Math.max(value / end, 0), 1) * width;
  const values = ticks(0, end, end / step);
  const lines = values.map((value) =>
    svg("line", { x1: x(value), x2: x(value), y1: HEADING, y2: scale.height, class: "gridline" }),
  );
  const isRoomy = widthOf(figure(end)) * 1.8 < (width * step) / end;
  const numbers = (isRoomy ? values.slice(1) : values.slice(-1)).map((value) =>
    svg(
      "text",
      { x: x(value), y: HEADING - 5, class: value === values.at(-1) ? "soft end" : "soft middle" },
      figure(value),
    ),
  );
  return { x, lines, numbers, end };
}

function greatest(/** @type {number[]} */ values) {
  return values.reduce((most, value) => Math.max(most, value), 0);
}

/** The greatest value that is not far above the rest, so that rock does not flatten the soil's scale. */
function usualMost(/** @type {number[]} */ values) {
  const sorted = values.filter((value) => value > 0).sort((one, other) => one - other);
  const leap = sorted.findIndex((value, place) => place >= sorted.length / 2 && value > LEAP * sorted[place - 1]);
  return sorted.at(leap > 0 ? leap - 1 : -1) ?? 0;
}

/** @type {(scale: Scale, x: (value: number) => number, points: Points, size: number) => SVGElement} */
const trace = (scale, x, points, size) => {
  const steps = points.map(([depth, value], place) => {
    const isJoined = place > 0 && depth - points[place - 1][0] < Math.max(GAP, (20 * depth) / points.length);
    return `${isJoined ? "L" : "M"}${x(value / size).toFixed(1)},${scale.y(depth).toFixed(1)}`;
  });
  return svg("path", { d: steps.join(""), class: "trace" });
};

/** @returns {Drawn} */
export function drawLog(/** @type {Scale} */ scale, /** @type {Column} */ column, /** @type {Log} */ log) {
  const swatch = { left: column.left, right: column.left + SWATCH };
  const body = log.strata.flatMap((stratum) => {
    const room = roomIn(scale, stratum);
    const lines = wrapped(stratum.text.split(/\s+/), column.right - swatch.right + 2, room.lines, "logged");
    const texts = lines.map((line, place) =>
      svg("text", { x: swatch.right + 4, y: room.first(lines.length) + place * LINE, class: "logged" }, line),
    );
    const [top, bottom] = [stratum.top, stratum.bottom].map(scale.y);
    const band = rectangle(swatch, top, bottom, { class: "band stratum", "data-soil": stratum.soil });
    return [band, rule(column, bottom, "stratum-line"), ...texts];
  });
  if (log.water !== null) {
    body.push(svg("path", { d: `M${column.left + SWATCH / 2},${scale.y(log.water)}l-5,-8h10z`, class: "struck" }));
  }
  const note = svg("text", { x: column.left, y: HEADING - 5, class: "soft" }, log.interpreted && "from the cone");
  return { body, head: [title(column, log.name), note] };
}

/** The cone's resistance, or else the SPT. Where a hole has both, the counts are written beside the trace. */
export function drawTests(/** @type {Scale} */ scale, /** @type {Column} */ column, /** @type {Log} */ log) {
  const isCone = log.cone.length > 0;
  const unit = unitOf(/** @type {Parameter} */ (PARAMETERS.get("cone_resistance")));
  const counts = log.spt.map(([, count]) => count ?? 0);
  const most = greatest(isCone ? log.cone.map(([, tip]) => tip / unit.size) : [LEAST_COUNTS, ...counts]);
  const { x, lines, numbers } = axis(scale, column, most);
  const blows = log.spt.flatMap(([depth, count]) => {
    const y = scale.y(depth);
    const end = isCone || count === null ? column.right : x(count);
    const isInside = end > column.right - 22;
    const words = count === null ? "R" : `${isCone ? "N " : ""}${count}`;
    const label = svg("text", { x: end + (isInside ? -2 : 3), y: y + 4, class: isInside ? "fact end" : "fact" }, words);
    return isCone ? [label] : [rule({ left: column.left, right: end }, y, "blows"), label];
  });
  const head = [title(column, isCone ? `qc, ${unit.name}` : "SPT N"), ...(isCone ? numbers : [])];
  return { body: [...lines, trace(scale, x, log.cone, unit.size), ...blows], head };
}

/**
 * The layers' values as a line, over the hole's: a dot if it was measured, and a ring if it was correlated.
 * @param {Scale} scale
 * @param {Column} column
 * @param {Profile} profile
 * @param {string} key
 * @param {Log} [log]
 * @returns {Drawn}
 */
export function drawParameter(scale, column, profile, key, log) {
  const parameter = /** @type {Parameter} */ (PARAMETERS.get(key));
  const { name, size } = unitOf(parameter);
  const tests = Object.entries(log?.tests[key] ?? {});
  const cone = key === "cone_resistance" && !tests.length ? (log?.cone ?? []) : [];
  const bands = profile.bands
    .map((band) => ({ ...band, ends: endsOf(band.layer[key], parameter.kind) }))
    .filter(({ ends }) => ends.every(Number.isFinite));
  const tested = [...cone, ...tests.flatMap(([, points]) => points)].map(([, value]) => value);
  const most = Math.max(greatest(tested), usualMost([...tested, ...bands.flatMap(({ ends }) => ends)]));
  const { x, lines, numbers, end } = axis(scale, column, most / size);
  const isOff = (/** @type {{ ends: number[] }} */ { ends }) => greatest(ends) / size > end * (1 + 1e-9);
  const beyond = bands.filter(isOff).map((band) => {
    const words = `${[...new Set(band.ends)].map((value) => figure(value / size, 3)).join(" to ")} ▸`;
    const y = (scale.y(band.top) + scale.y(band.bottom)) / 2 + 4;
    return svg("text", { x: column.right, y, class: "beyond end" }, words);
  });
  const marks = tests.map(([standing, points]) => {
    const circle = `m${-RADIUS},0a${RADIUS},${RADIUS} 0 1 0 ${2 * RADIUS},0a${RADIUS},${RADIUS} 0 1 0 ${-2 * RADIUS},0`;
    const circles = points.map(
      ([depth, value]) => `M${x(value / size).toFixed(1)},${scale.y(depth).toFixed(1)}${circle}`,
    );
    return svg("path", { d: circles.join(""), class: standing === "measured" ? "measured" : "correlated" });
  });
  const within = bands.filter((band) => !isOff(band));
  const steps = within.map(({ top, bottom, ends }, place) => {
    const start = within[place - 1]?.bottom === top ? "L" : "M";
    return `${start}${x(ends[0] / size)},${scale.y(top)}L${x(ends[1] / size)},${scale.y(bottom)}`;
  });
  return {
    body: [
      ...lines,
      trace(scale, x, cone, size),
      ...marks,
      ...beyond,
      svg("path", { d: steps.join(""), class: "parameter" }),
    ],
    head: [title(column, name ? `${parameter.symbol}, ${name}` : parameter.symbol), ...numbers],
  };
}
