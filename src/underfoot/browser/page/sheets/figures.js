// Reads numbers as project/reading/spreadsheet/cells.py does. One that could be read in two ways is not read.

const FIGURES = /^([-+]?[\d.,]*\d[.,]?(?:[eE][-+]?\d+)?)(-?) ?([A-Za-z°%'"].*)?$/;
const THOUSANDS_OR_DECIMAL = /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = /^[-+]?[1-9]\d{0,2}([.,])(?:\d{2,3}\1)*\d{3}(?:(?!\1)[.,]\d*)?$/;
const SPACED = /^[-+]?[1-9]\d{0,2}(?:[ \u00a0\u2009\u202f'’]\d{3})+(?!\d)/;
const LONGEST = 60; // characters

/** @typedef {"." | "," | ""} Mark the decimal mark, which is empty if nothing shows it */

/**
 * The figures of a cell with their sign, and any unit after them.
 * @param {string} cell
 * @param {boolean} [mayBePair] then "100 200" is not taken for one number
 */
export function figuresIn(cell, mayBePair = false) {
  const text = cell
    .trim()
    .replace(/^\((\d[^()]*)\)$/, (whole, inner) => (mayBePair && inner.includes(",") ? whole : `-${inner}`))
    .replace(/[−–]/g, "-")
    .replace(SPACED, (groups) => (mayBePair && groups.includes(" ") ? groups : groups.replace(/[\s'’]/g, "")))
    .replace(/\s+/g, " ");
  const parts = text.length <= LONGEST && text.match(FIGURES);
  return parts ? { figures: parts[2] + parts[1], unit: parts[3] ?? "" } : undefined;
}

/** Any number that cannot be a group of thousands shows which mark they all use. @returns {Mark} */
export function decimalMark(/** @type {string[]} */ cells) {
  /** @type {Set<Mark>} */
  const marks = new Set();
  for (const cell of cells) {
    const figures = figuresIn(cell)?.figures ?? "";
    const last = Math.max(figures.lastIndexOf("."), figures.lastIndexOf(","));
    if (last < 0 || THOUSANDS_OR_DECIMAL.test(figures)) continue;
    const isPoint = figures[last] === ".";
    if (figures.indexOf(figures[last]) === last) marks.add(isPoint ? "." : ",");
    else if (GROUPED.test(figures)) marks.add(isPoint ? "," : ".");
  }
  return marks.size === 1 ? [...marks][0] : "";
}

/** The number that some figures stand for, or NaN. */
export function numberOf(/** @type {string} */ figures, /** @type {Mark} */ mark) {
  if (!mark) return Number(figures);
  const separator = mark === "." ? "," : ".";
  if (figures.includes(separator) && !GROUPED.test(figures.replace(/e.*/i, ""))) return Number.NaN;
  return Number(figures.replaceAll(separator, "").replace(",", "."));
}
