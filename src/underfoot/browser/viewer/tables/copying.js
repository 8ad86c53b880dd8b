// Copies a grid's rows for a spreadsheet.

import { make } from "../../common/dom.js";
import { counted } from "../../common/words.js";

/** @import { Grid } from "./grid.js" */

const FIGURES = { single: 7, double: 12 };
const FORMULA = /^[\s"]*[=+\-@]/;
const MEASURE = /^-\d[\d.]*(?: [\p{L}·²³/%]+)?$/u; // such as "-12.5 kN", which can run nothing
const LIKE_A_DATE = /^\d+\/\d+$/; // a slope

/** Text that a spreadsheet keeps in one cell, and takes neither for a formula nor for a date. */
function inert(/** @type {string} */ text) {
  const line = text.replace(/[\p{Cc}\u2028\u2029]/gu, " ");
  const safe = (FORMULA.test(line) && !MEASURE.test(line)) || LIKE_A_DATE.test(line) ? `'${line}` : line;
  return safe.startsWith('"') ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** The headings, and the rows as they are sorted and filtered, with more figures than are shown. */
function tabbed(/** @type {Grid} */ { columns, order }) {
  const cell = (/** @type {ArrayLike<number | string>} */ values, /** @type {number} */ row) => {
    const value = values[row];
    if (typeof value === "string") return inert(value);
    const figures = values instanceof Float32Array ? FIGURES.single : FIGURES.double;
    return Number.isNaN(value) ? "" : String(Number(value.toPrecision(figures)));
  };
  const rows = order.map((row) => columns.map(({ values }) => cell(values, row)));
  return [columns.map(({ heading }) => inert(heading)), ...rows].map((cells) => `${cells.join("\t")}\n`).join("");
}

/** A notebook's frame may not use the clipboard, except through the older command. */
async function copied(/** @type {string} */ text) {
  const give = (/** @type {ClipboardEvent} */ event) => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
  };
  document.addEventListener("copy", give);
  const done = document.execCommand("copy");
  document.removeEventListener("copy", give);
  if (!done) await navigator.clipboard.writeText(text);
}

/**
 * A button that copies the grid, as Ctrl+C does there when no text is selected.
 * @param {Grid} grid
 * @param {HTMLElement} status is told how it went
 */
export function copyButton(grid, status) {
  const copy = () =>
    copied(tabbed(grid)).then(
      () => status.replaceChildren(`Copied ${counted(grid.order.length, "row")}`),
      () => status.replaceChildren("The browser does not allow copying here."),
    );
  grid.element.addEventListener("keydown", (event) => {
    if (!(event.ctrlKey || event.metaKey) || event.key !== "c" || getSelection()?.isCollapsed === false) return;
    event.preventDefault();
    copy();
  });
  return make("button", { onclick: copy, title: "Copy these rows, to paste into a spreadsheet" }, "Copy");
}
