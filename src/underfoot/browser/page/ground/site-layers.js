// The proposed layers: as a table that says where each value came from, and drawn beside a log.

import { fill, make, svg } from "../../common/dom.js";
import { choiceLabel, labelOf } from "../forms/fields.js";
import { get, isTable } from "../paths.js";
import { project } from "../work.js";
import { HEADING, rule } from "./ground-drawing.js";
import { columnsOf, drawPicture, KEY_TO_MARKS, parametersIn, readingAt } from "./picture.js";
import { listAt, profileOf } from "./profile.js";
import { depthText, PARAMETERS, valueText } from "./quantities.js";
import { showLists } from "./tools.js";

/** @import { Table } from "../paths.js" */
/** @import { Log } from "./logs.js" */

const NOT_VALUES = ["name", "bottom", "sources", "soil", "free_draining"];
const MARKS = new Map(Object.entries({ measured: "●", correlated: "○", assumed: "△" }));
const WIDENING = 1.2; // of the log's columns, since there is no foundation to draw
const MARGIN = 8; // pixels
const FOOT = 20; // pixels

/** @returns {string} */
function worded(/** @type {string} */ key, /** @type {any} */ value, kind = "Layer") {
  if (isTable(value)) {
    const { law, ...others } = value;
    const own = key === "p_y" ? "LateralLaw" : "AxialLaw";
    const rest = Object.entries(others).map(
      ([name, one]) => `${name.replaceAll("_", " ")} = ${worded(name, one, own)}`,
    );
    return [choiceLabel(String(law)), ...rest].join(", ");
  }
  const parameter = kind === "Layer" ? PARAMETERS.get(key) : undefined;
  const isBare = [value].flat().every((end) => typeof end === "number");
  const unit = isBare ? get(project.schema, ["$defs", kind, "properties", key, "x-unit"]) : "";
  return (parameter && valueText(parameter, value)) || `${[value].flat().join(" to ")} ${unit ?? ""}`.trim();
}

/** A value that its source does not record was changed since, and is the user's. */
function valueRow(/** @type {Table} */ holder, /** @type {string} */ key, /** @type {string} */ text) {
  const present = JSON.stringify(get(holder, [key, "law"]) ?? holder[key]);
  const source = listAt(holder, ["sources"]).find(
    (own) => own.key === key && (own.value === undefined || JSON.stringify(own.value) === present),
  );
  const standing = String(source?.standing ?? "given");
  return make(
    "tr",
    {},
    make("th", { scope: "row" }, labelOf(["ground", "layers", key])),
    make("td", {}, text),
    make("td", { "data-standing": standing }, `${MARKS.get(standing) ?? ""} ${standing}`),
    make("td", { className: "basis" }, String(source?.basis ?? "")),
  );
}

export function layersTable(/** @type {Table} */ ground) {
  const profile = profileOf({ ground });
  const groups = profile.bands.map(({ row, name, top, bottom, layer }) => {
    const heading = `${row + 1}. ${name}`;
    const depths = make("span", { className: "unit" }, ` ${depthText(top)} to ${depthText(bottom)}`);
    const keys = Object.keys(layer).filter((key) => !NOT_VALUES.includes(key));
    return make(
      "tbody",
      {},
      make("tr", { className: "layer" }, make("th", { colSpan: 4, scope: "rowgroup" }, heading, depths)),
      keys.map((key) => valueRow(layer, key, worded(key, layer[key]))),
    );
  });
  const headings = ["Property", "Value", "Standing", "Basis"].map((text) => make("th", { scope: "col" }, text));
  const water = Number.isFinite(profile.water) && valueRow(ground, "water_depth", depthText(profile.water));
  return make("table", {}, make("thead", {}, make("tr", {}, headings)), make("tbody", {}, water), groups);
}

/** The layers beside a log, drawn to fit. */
export function layersPicture() {
  const picture = svg("svg", { class: "ground-picture", role: "img", "aria-label": "The layers beside the log" });
  const sheet = make("div", { className: "section-sheet" }, picture);
  const lists = make("div", { className: "tools section-bar" });
  const reading = make("span");
  const foot = make("div", { className: "section-foot" }, reading, make("span", { className: "legend" }, KEY_TO_MARKS));
  const state = { ground: {}, logs: /** @type {Log[]} */ ([]), log: "", parameter: "" };
  const draw = () => {
    const profile = profileOf({ ground: state.ground });
    const log = state.logs.find(({ name }) => name === state.log) ?? state.logs[0];
    const parameters = parametersIn(profile, log);
    const [parameter = ""] = parameters.find(([key]) => key === state.parameter) ?? parameters[0] ?? [];
    const choosing = (/** @type {"log" | "parameter"} */ key) => (/** @type {string} */ value) => {
      state[key] = value;
      draw();
    };
    showLists(lists, [
      { label: "Log", choices: state.logs.map(({ name }) => [name, name]), chosen: log?.name, choose: choosing("log") },
      {
        label: "Plot",
        choices: parameters.map(([key, { label }]) => [key, label]),
        chosen: parameter,
        choose: choosing("parameter"),
      },
    ]);
    const height = sheet.clientHeight;
    if (height <= HEADING + MARGIN + FOOT) return;
    const top = Math.min(log?.drop ?? 0, 0);
    const size = (height - HEADING - MARGIN - FOOT) / (Math.max(profile.bottom, log?.depth ?? 0, 1) - top);
    /** @type {import("./ground-drawing.js").Scale} */
    const scale = {
      height,
      y: (depth) => HEADING + MARGIN + (depth - top) * size,
      depth: (y) => top + (y - HEADING - MARGIN) / size,
    };
    const subject = { profile, log, parameter, selected: new Set() };
    const columns = columnsOf(sheet.clientWidth, subject, WIDENING);
    const { body, head } = drawPicture(scale, columns, subject, { title: "Proposed", namesEnd: columns.ground.right });
    fill(picture, body, Number.isFinite(profile.water) && rule(columns.ground, scale.y(profile.water), "wet"), head);
    sheet.onpointermove = ({ offsetX, offsetY }) => {
      reading.textContent = readingAt(columns, subject, offsetX, scale.depth(offsetY));
      sheet.title = reading.textContent;
    };
  };
  new ResizeObserver(draw).observe(sheet);
  const show = (/** @type {Table} */ ground, /** @type {Log[]} */ logs) => {
    Object.assign(state, { ground, logs });
    reading.textContent = "";
    draw();
  };
  return { element: make("div", { className: "site-picture" }, lists, sheet, foot), show };
}
