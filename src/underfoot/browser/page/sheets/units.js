// The units that a column's heading offers. A value keeps the unit that it was given in.

import { project } from "../work.js";

/** @import { Column } from "./columns.js" */

// By the unit of a bare number. The server reads many more, which can be typed after a number.
const UNITS = new Map(
  Object.entries({
    m: "m cm mm ft in",
    "m²": "m² cm² mm² ft² in²",
    "m⁴": "m⁴ cm⁴ mm⁴ ft⁴ in⁴",
    kN: "N kN MN tf lbf kip",
    "kN/m": "kN/m MN/m kN/mm lbf/ft kip/ft kip/in",
    kN·m: "kN·m MN·m lbf·ft kip·ft kip·in",
    kPa: "Pa kPa MPa GPa kN/m² MN/m² N/mm² bar psf ksf tsf psi ksi",
    "m²/kN": "m²/kN m²/MN ft²/kip",
    "kN/m³": "kN/m³ MN/m³ kPa/m MPa/m pcf kcf pci",
    "kN·m²": "kN·m² MN·m² kip·ft² kip·in²",
    "kN·m/rad": "kN·m/rad MN·m/rad kip·ft/rad",
    deg: "deg rad",
    "m²/day": "m²/s cm²/s m²/day m²/year ft²/day ft²/year",
    "m/day": "m/s cm/s m/day ft/day",
    days: "min hours days weeks months years",
    kg: "kg tonnes",
  }).map(([stored, units]) => [stored, units.split(" ")]),
);
// By the kind of quantity, as in a report.
const US_UNITS = new Map(
  Object.entries({
    length: "ft",
    movement: "in",
    area: "ft²",
    "second moment": "in⁴",
    force: "kip",
    "force per length": "kip/ft",
    moment: "kip·ft",
    pressure: "ksf",
    modulus: "ksi",
    stress: "psi",
    compressibility: "ft²/kip",
    "unit weight": "pcf",
    "subgrade modulus": "kcf",
    "bending stiffness": "kip·ft²",
    "rotational stiffness": "kip·ft/rad",
    diffusivity: "ft²/year",
    permeability: "ft/day",
  }),
);
/** @type {[RegExp, string][]} */
const SPELLINGS = [
  [/[\s·⋅*^.]|-(?=[a-z])/g, ""],
  [/^(kips|k(?=$|\/?ft$))/, "kip"],
  [/^ftk(ips?)?$/, "kipft"],
  [/^lbs?(?=$|\/|ft)/, "lbf"],
  [/^(°|degrees?)$/, "deg"],
  [/^(feet|foot|')$/, "ft"],
  [/^(inch|inches|")$/, "in"],
  [/^met(re|er)s?$/, "m"],
  [/(hour|day|week|month|year)s$/, "$1"],
  [/yr$/, "year"],
];
// These are not the MN, MPa and mm that they resemble.
const OTHER_PREFIX = /^(mN|mPa|Mm)/;
const IS_US = /lbf|kip|ft|\bin\b|[pkt]s[fi]|[pk]c[fi]/;
const QUANTITY = /^\s*([-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)\s*([A-Za-z°%].*?)?\s*$/;

function spelling(/** @type {string} */ unit) {
  return SPELLINGS.reduce((text, [odd, usual]) => text.replace(odd, usual), unit.normalize("NFKC").toLowerCase());
}

/** The units of a column's list. There are none if it holds no quantity, or several kinds. */
export function unitsOf(/** @type {Column} */ { stored }) {
  return UNITS.get(stored) ?? (stored && !stored.includes(",") ? [stored] : []);
}

/** The unit of the column's list that some text spells, if any. */
export function listedUnit(/** @type {string} */ text, /** @type {Column} */ column) {
  const units = unitsOf(column);
  if (units.includes(text)) return text;
  const spelt = spelling(text);
  return OTHER_PREFIX.test(text) ? undefined : units.find((unit) => spelling(unit) === spelt);
}

/** The figures and the unit of a stored value, if it is a quantity. A bare zero has no unit, and so suits any. */
export function quantityOf(/** @type {unknown} */ value, /** @type {Column} */ column) {
  const parts = typeof value === "string" ? value.match(QUANTITY) : typeof value === "number" && ["", String(value)];
  if (!parts) return undefined;
  const [, figures, given] = parts;
  if (given) return { figures, unit: listedUnit(given, column) ?? given };
  return { figures, unit: Number(figures) === 0 ? "" : column.stored };
}

export function isUs() {
  return String(project.value.report?.units).toUpperCase() === "US";
}

/** A quantity as the project holds it. In a US project a bare number would be doubted, so it has its unit too. */
export function withUnit(/** @type {number} */ number, /** @type {string} */ unit, /** @type {Column} */ column) {
  const isBare = unit === column.stored && !(isUs() && US_UNITS.has(column.kind) && unitsOf(column).length);
  return !unit || isBare ? number : `${number} ${unit}`;
}

/**
 * The unit with which a heading starts: that of most of its values. In a US project, only US units count.
 * @param {Column} column
 * @param {unknown[]} values
 * @param {string} [outer] that of the heading over the cell that holds these rows
 */
export function startingUnit(column, values, outer) {
  const isSuited = (/** @type {string} */ unit) => !isUs() || !US_UNITS.has(column.kind) || IS_US.test(unit);
  /** @type {Map<string, number>} */
  const counts = new Map();
  for (const value of values.flat(3)) {
    const unit = quantityOf(value, column)?.unit ?? "";
    if (unitsOf(column).includes(unit) && isSuited(unit)) counts.set(unit, (counts.get(unit) ?? 0) + 1);
  }
  const commonest = [...counts].sort((one, other) => other[1] - one[1])[0]?.[0];
  // No gauge is read in metres.
  return (
    commonest ?? outer ?? (!isUs() && column.kind === "movement" && column.stored === "m" ? "mm" : firstUnit(column))
  );
}

/** The unit of a column that has never had a value. US practice gives a thickness in inches. */
export function firstUnit(/** @type {Column} */ column) {
  if (!isUs() || !unitsOf(column).length) return column.stored;
  const isThickness = column.kind === "length" && /thickness|^wall$/.test(column.id);
  return isThickness ? "in" : (US_UNITS.get(column.kind) ?? column.stored);
}
