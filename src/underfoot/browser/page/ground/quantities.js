// A layer's values as the section needs them. Only the server judges a value: one not understood here is not drawn.

import { figure } from "../../common/numbers.js";
import { labelOf } from "../forms/fields.js";
import { drawingUnit } from "../lengths.js";
import { get } from "../paths.js";
import { start } from "../server.js";
import { project } from "../work.js";

/** @typedef {{ key: string, label: string, symbol: string, kind: string, units: [si: string, us: string] }} Parameter */

const QUANTITY = /^\s*([-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)\s*([A-Za-z°%].*?)?\s*$/;
const US_PRESSURE = /^([pkt]sf|[pk]si)$/;
const OTHER_PREFIX = /^(mN|mPa)/; // not the MN and MPa that they resemble

/** @type {[key: string, symbol: string, kind: string, si: string, us: string][]} */
const TABLE = [
  ["modulus", "E", "pressure", "MPa", "ksi"],
  ["undrained_strength", "su", "pressure", "kPa", "ksf"],
  ["friction_angle", "φ′", "angle", "°", "°"],
  ["unit_weight", "γ", "unit weight", "kN/m³", "pcf"],
  ["undrained_modulus", "Eu", "pressure", "MPa", "ksi"],
  ["pressuremeter_modulus", "EM", "pressure", "MPa", "ksi"],
  ["limit_pressure", "pl*", "pressure", "kPa", "ksf"],
  ["cone_resistance", "qc", "pressure", "MPa", "ksi"],
  ["cohesion", "c′", "pressure", "kPa", "ksf"],
  ["blow_count", "N60", "number", "", ""],
];

/** @type {Map<string, Parameter>} */
export const PARAMETERS = new Map(
  TABLE.map(([key, symbol, kind, si, us]) => [
    key,
    { key, label: labelOf(["ground", "layers", key]), symbol, kind, units: [si, us] },
  ]),
);

/** One of a unit, in kPa, kN/m³ or degrees. With no kind, a unit of any of those will do. */
export function sizeOf(/** @type {string} */ unit, /** @type {string} */ kind = "") {
  if (!unit) return 1;
  const spelt = unit.normalize("NFKC").replaceAll("^", "").toLowerCase();
  const tables = Object.entries(start.sizes ?? {}).filter(([own]) => !kind || own === kind);
  const found = tables.flatMap(([, sizes]) => Object.entries(sizes)).find(([name]) => name.toLowerCase() === spelt);
  return found && !OTHER_PREFIX.test(unit) ? Number(found[1]) : Number.NaN;
}

/** A value's number, which is NaN if it has none, and its unit as it was written. */
export function partsOf(/** @type {unknown} */ value) {
  if (typeof value === "number") return { number: value, unit: "" };
  const parts = typeof value === "string" ? value.match(QUANTITY) : null;
  return { number: Number(parts?.[1]), unit: parts?.[2] ?? "" };
}

/** A layer's value at its top and at its bottom, in the unit of a bare number. */
export function endsOf(/** @type {unknown} */ value, kind = "") {
  const pair = Array.isArray(value) && value.length === 2 ? value : [value, value];
  return pair.map(partsOf).map(({ number, unit }) => number * sizeOf(unit, kind));
}

/** The unit in which the project shows a parameter, and its size. */
export function unitOf(/** @type {Parameter} */ { key, units, kind }) {
  // US practice has several units of pressure, so the layers' own is kept.
  const values = [get(project.value, ["ground", "layers"])].flat().flatMap((layer) => get(layer, [key]) ?? []);
  const own = values.map((value) => partsOf(value).unit).find((unit) => kind === "pressure" && US_PRESSURE.test(unit));
  const name = drawingUnit().name === "m" ? units[0] : (own ?? units[1]);
  return { name, size: sizeOf(name, kind) };
}

/** Such as "12 to 80 MPa". It is empty for a value that is not understood. */
export function valueText(/** @type {Parameter} */ parameter, /** @type {unknown} */ value) {
  const ends = endsOf(value, parameter.kind);
  if (!ends.every(Number.isFinite)) return "";
  const { name, size } = unitOf(parameter);
  const numbers = [...new Set(ends.map((end) => figure(end / size, 3)))].join(" to ");
  return name === "°" ? `${numbers}°` : `${numbers} ${name}`.trim();
}

/** A depth in metres, as the project shows it. */
export function depthText(/** @type {number} */ depth) {
  const { name, metres } = drawingUnit();
  return `${Number((depth / metres).toFixed(2))} ${name}`;
}
