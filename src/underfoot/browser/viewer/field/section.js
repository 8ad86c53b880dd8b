// The diagram along the cut, with its ends to type and its totals.

import { fill, make } from "../../common/dom.js";
import { toLine } from "../../common/lines.js";
import { Chart } from "../charts/chart.js";
import { extent } from "../charts/curves.js";
import { worded } from "../result.js";
import { eachFrame } from "./canvas.js";
import { lengthOf, sliced } from "./cut.js";
import { denoised } from "./fields.js";

/** @import { Point } from "../../common/viewport.js" */
/** @import { Quantity } from "../result.js" */
/** @import { Contours } from "./shown.js" */
/** @import { State } from "./state.js" */
/** @typedef {ReturnType<typeof sliced> & { name: string }} Slice */

const NEAR = 6; // pixels from the cut, within which the probe moves the diagram's cursor
const DECIMALS = 4; // of a typed end
const ALMOST_EVEN = 2; // the ratio of the greatest movement to the least
const DIRECTED = ["moment per length", "force per length", "steel per width"];
/** @type {Record<string, string>} */
const TIMES_A_LENGTH = { "kPa m": "kN/m", "ksf ft": "kip/ft" };

function integralUnit(/** @type {string} */ unit, /** @type {string} */ length) {
  if (unit.endsWith(`/${length}`)) return unit.slice(0, -length.length - 1);
  return TIMES_A_LENGTH[`${unit} ${length}`] ?? (unit ? `${unit}·${length}` : length);
}

/** What a reader of the diagram might wrongly take for granted. */
function cautions(/** @type {Contours} */ { name, quantity }) {
  const axis = /_(x|y|xy)$/.exec(name)?.[1];
  const component = axis ? `This is still the ${axis} component: it is` : "This quantity is";
  return [
    DIRECTED.includes(quantity.kind) && `${component} not turned to the direction of the cut.`,
    /^(max|min)_/.test(name) && "The values may come from different cases, so their integral is only a bound.",
  ].filter(Boolean);
}

/**
 * @param {Slice[]} slices
 * @param {Contours} contours
 * @param {Quantity} distance
 */
function totals(slices, { quantity, text }, distance) {
  const unit = (/** @type {string} */ words) => make("span", { className: "unit" }, words);
  const header = [
    ["Least", quantity.unit],
    ["Greatest", quantity.unit],
    ["Mean", quantity.unit],
    ["Integral", integralUnit(quantity.unit, distance.unit)],
  ].map(([label, own]) => make("th", { scope: "col" }, label, " ", unit(own)));
  const rows = slices.map(({ name, along, values, covered, integral }) => {
    const label = slices.length > 1 && make("th", { scope: "row" }, name);
    if (!covered) return make("tr", {}, label, make("td", { colSpan: header.length }, "The cut misses the contours."));
    const [least, greatest] = extent([values]);
    const where = (/** @type {string} */ word, /** @type {number} */ length) =>
      unit(`${word} ${worded(length, distance)} ${distance.unit}`);
    const total = denoised(integral, covered * Math.max(-least, greatest));
    return make(
      "tr",
      {},
      label,
      [least, greatest].map((value) => make("td", {}, text(value), " ", where("at", along[values.indexOf(value)]))),
      make("td", {}, text(total / covered)),
      make("td", {}, worded(total, { ...quantity, kind: "number" }), " ", where("over", covered)),
    );
  });
  return make("table", {}, make("tr", {}, slices.length > 1 && make("td"), header), rows);
}

/**
 * The box for one coordinate of one end.
 * @param {State} state
 * @param {"start" | "end"} end
 * @param {number} axis
 */
function endBox(state, end, axis) {
  const input = make("input", { type: "number", step: "any" });
  const name = make("span");
  const show = () => {
    const letter = end === "start" ? "A" : "B";
    const coordinate = axis ? state.shown.value.upward : "x";
    name.textContent = axis ? coordinate : `${letter}: x`;
    input.ariaLabel = `${coordinate} of end ${letter} (${state.shown.value.result.length.unit})`;
    const value = state.cut.value?.[end][axis] ?? 0;
    // What is being typed is left as it is.
    if (input.valueAsNumber !== value) input.valueAsNumber = Number(value.toFixed(DECIMALS));
    input.ariaInvalid = null;
  };
  input.oninput = () => {
    const cut = state.cut.value;
    input.ariaInvalid = "true";
    if (!cut || !(Math.abs(input.valueAsNumber) < Number.MAX_SAFE_INTEGER)) return;
    state.cut.set({ ...cut, [end]: /** @type {Point} */ (cut[end].with(axis, input.valueAsNumber)) });
  };
  input.onblur = show;
  state.cut.listen(show);
  return make("label", { className: "chooser" }, name, input);
}

/** The diagram's cursor and the probe on the plan follow each other. */
function tieCursor(/** @type {State} */ state, /** @type {Chart} */ chart) {
  chart.cursor.listen((at) => state.station.set(at));
  state.probe.listen((probe) => {
    const cut = state.cut.value;
    const foot = cut && probe && toLine(probe.place, cut.start, cut.end);
    const at = foot && foot.distance * state.viewport.scale <= NEAR ? foot.share * lengthOf(cut) : Number.NaN;
    if (!Object.is(at, chart.cursor.value)) chart.cursor.set(at);
  });
}

export function sectionPane(/** @type {State} */ state) {
  const diagram = make("div", { className: "contours-diagram" });
  const summary = make("div", { className: "contours-totals", tabIndex: 0, role: "group", ariaLabel: "Along the cut" });
  const unit = make("span", { className: "unit" });
  const square = [0, 1].map((axis) => make("button", { onclick: () => state.cutAlong(axis) }));
  const boxes = /** @type {const} */ (["start", "end"]).flatMap((end) =>
    [0, 1].map((axis) => endBox(state, end, axis)),
  );
  const tools = make("div", { className: "tools" }, make("b", {}, "Section A–B"), boxes, unit, square);
  const body = make("div", { className: "contours-section-body" }, diagram, summary);
  const pane = make("section", { className: "contours-section", ariaLabel: "Section cut", hidden: true }, tools, body);
  const chart = new Chart(diagram);

  const draw = eachFrame(() => {
    const { contours, result, upward } = state.shown.value;
    const cut = state.cut.value;
    if (!cut || !contours) return;
    const all = contours.scaled.map(({ label, field }) => ({ name: label, ...sliced(field, cut) }));
    const curves = all.filter(({ name }) => contours.layers.some(({ label }) => label === name));
    const along = { label: "Distance from A", kind: "length", unit: result.length.unit, downward: false };
    unit.textContent = along.unit;
    square[0].textContent = "Along x";
    square[1].textContent = `Along ${upward}`;
    const warnings = cautions(contours).map((words) => make("p", { className: "contours-caution" }, words));
    fill(summary, warnings, totals(curves, contours, along));
    const [least, greatest] = extent(all.map(({ values }) => values));
    const panel = {
      quantity: contours.quantity,
      curves,
      // Every time is drawn against one axis.
      covers: contours.series === "time" ? [least, greatest] : [],
      // From zero, a raft that settles almost evenly would show no shape.
      spread: contours.quantity.kind === "movement" && greatest < ALMOST_EVEN * least,
    };
    chart.show({ title: "Section from A to B", along, panels: [panel] });
  });
  const update = () => {
    pane.hidden = !(state.cut.value && state.shown.value.contours);
    draw();
  };
  state.cut.listen(update);
  state.shown.listen(update);
  tieCursor(state, chart);
  return pane;
}
