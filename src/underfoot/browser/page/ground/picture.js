// Sets the ground, a log, its tests and a parameter side by side on one scale of depth.

import { drawDepths, drawLayers, drawNames, factsOf } from "./ground-drawing.js";
import { drawHeading, drawLog, drawParameter, drawTests } from "./log-drawing.js";
import { bandAt } from "./profile.js";
import { depthText, endsOf, PARAMETERS, valueText } from "./quantities.js";

/** @import { Column, Scale } from "./ground-drawing.js" */
/** @import { Log } from "./logs.js" */
/** @import { Profile } from "./profile.js" */
/** @typedef {{ profile: Profile, log?: Log, parameter: string, selected: Set<unknown> }} Subject */
/** @typedef {{ ground: Column, log?: Column, tests?: Column, plot?: Column }} Columns */

const MARGINS = { left: 44, right: 12, between: 12 }; // pixels
const SHARES = { log: 0.17, tests: 0.12, plot: 0.18 }; // of the width
export const KEY_TO_MARKS = "━ layers  ● measured  ○ correlated";

/** @returns {Columns} */
export function columnsOf(/** @type {number} */ width, /** @type {Subject} */ { log, parameter }, widening = 1) {
  let right = width - MARGINS.right;
  const take = (/** @type {unknown} */ isWanted, /** @type {number} */ share) => {
    if (!isWanted) return undefined;
    const column = { left: right - Math.round(share * widening * width), right };
    right = column.left - MARGINS.between;
    return column;
  };
  const plot = take(parameter, SHARES.plot);
  const tests = take(log?.spt.length || log?.cone.length, SHARES.tests);
  const strata = take(log?.strata.length, SHARES.log);
  return { ground: { left: MARGINS.left, right }, log: strata, tests, plot };
}

/**
 * What lies under the foundation and the sliders, and the heading that lies over them.
 * @param {Scale} scale
 * @param {Columns} columns
 * @param {Subject} subject
 * @param {{ title: string, namesEnd: number, tagged?: number[] }} ground
 */
export function drawPicture(scale, columns, { profile, log, parameter, selected }, { title, namesEnd, tagged = [] }) {
  const last = columns.plot ?? columns.tests ?? columns.log ?? columns.ground;
  const across = { left: columns.ground.left, right: last.right };
  const beside = [
    log && columns.log && drawLog(scale, columns.log, log),
    log && columns.tests && drawTests(scale, columns.tests, log),
    columns.plot && drawParameter(scale, columns.plot, profile, parameter, log),
  ].filter((drawn) => drawn !== undefined);
  const body = [
    ...drawDepths(scale, across, tagged),
    ...drawLayers(scale, columns.ground, profile, selected),
    ...drawNames(scale, { left: columns.ground.left, right: namesEnd }, profile),
    ...beside.flatMap((drawn) => drawn.body),
  ];
  return { body, head: [...drawHeading(across, columns.ground, title), ...beside.flatMap((drawn) => drawn.head)] };
}

/** The parameters that the layers or the log have. */
export function parametersIn(/** @type {Profile} */ profile, /** @type {Log | undefined} */ log) {
  const isKnown = (/** @type {string} */ key) =>
    log?.tests[key] || profile.bands.some(({ layer }) => layer[key] !== undefined);
  return [...PARAMETERS].filter(([key]) => isKnown(key));
}

/**
 * What is at a place in the picture, in full.
 * @param {Columns} columns
 * @param {Subject} subject
 * @param {number} x
 * @param {number} depth
 */
export function readingAt(columns, { profile, log, parameter }, x, depth) {
  const band = bandAt(profile, depth);
  const plotted = PARAMETERS.get(parameter);
  if (columns.plot && x >= columns.plot.left && plotted) {
    const [top, bottom] = endsOf(band?.layer[parameter], plotted.kind);
    const value = band && valueText(plotted, top + ((bottom - top) * (depth - band.top)) / (band.bottom - band.top));
    return value ? `${plotted.label} of the layer at ${depthText(depth)}: ${value}` : "";
  }
  if (x <= columns.ground.right) {
    return band ? `${band.name}, ${depthText(band.top)} to ${depthText(band.bottom)}. ${factsOf(band).join(", ")}` : "";
  }
  const stratum = log?.strata.find(({ top, bottom }) => top <= depth && depth < bottom);
  return stratum ? `${depthText(stratum.top)} to ${depthText(stratum.bottom)}: ${stratum.text}` : "";
}
