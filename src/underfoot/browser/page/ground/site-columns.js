// The first rows of a table, over whose columns the user says what each holds.

import { fill, make } from "../../common/dom.js";
import { labelOf } from "../forms/fields.js";

/** @typedef {{ name: string, rows: string[][], kinds: Record<string, string> }} Sample */

const LABELS = new Map(
  Object.entries({
    hole: "Name of the hole",
    top: "Depth from",
    bottom: "Depth to",
    spt: "SPT N",
    n60: "SPT N60",
    blows_1: "SPT first increment",
    blows_2: "SPT second increment",
    blows_3: "SPT third increment",
    uscs: "USCS symbol",
    water: "Water depth",
    x: "Easting",
    y: "Northing",
  }),
);
const UNITS = new Map(
  Object.entries({
    length: "m cm mm ft in",
    pressure: "kPa MPa bar kg/cm2 psf ksf tsf psi",
    "unit weight": "kN/m3 pcf t/m3",
  }),
);

/** The two lists over one column, and what they say as `--column` would. */
function naming(/** @type {Sample} */ { kinds }, /** @type {number} */ number) {
  const keys = Object.keys(kinds).map((value) => make("option", { value }, LABELS.get(value) ?? labelOf([value])));
  const unit = make("select", { "aria-label": `Unit of column ${number}`, hidden: true });
  const onchange = () => {
    const units = UNITS.get(kinds[key.value])?.split(" ") ?? [];
    fill(unit, make("option", { value: "" }, "Unit as headed"), ...units.map((name) => make("option", {}, name)));
    unit.hidden = !units.length;
  };
  const key = make(
    "select",
    { "aria-label": `Column ${number} holds`, onchange },
    make("option", { value: "" }, "As headed"),
    keys,
  );
  const entry = () => [key.value, unit.value ? `${number} (${unit.value})` : String(number)];
  return { cell: make("th", {}, key, unit), entry };
}

/**
 * @param {HTMLElement} element
 * @param {Sample} sample
 * @param {(columns: Record<string, string>) => void} read
 */
export function showColumns(element, sample, read) {
  const count = Math.max(...sample.rows.map((row) => row.length));
  const columns = Array.from({ length: count }, (_, place) => naming(sample, place + 1));
  const rows = sample.rows.map((row) => make("tr", {}, ...row.map((cell) => make("td", {}, cell))));
  const doubt = make("span", { role: "alert" });
  const onclick = () => {
    const entries = columns.map(({ entry }) => entry()).filter(([key]) => key);
    const named = Object.fromEntries(entries);
    doubt.textContent = Object.keys(named).length < entries.length ? "Two columns are given the same name." : "";
    if (!doubt.textContent) read(named);
  };
  fill(
    element,
    make("h3", {}, `Say what the columns of ${sample.name} hold`),
    make("p", { className: "help" }, "A sounding needs a depth and a cone resistance. A log needs depths and soils."),
    make("div", {}, make("table", {}, make("tr", {}, ...columns.map(({ cell }) => cell)), rows)),
    make(
      "p",
      { className: "tools" },
      make("button", { id: "site-read", className: "primary", onclick }, "Read the table"),
      doubt,
    ),
  );
}
