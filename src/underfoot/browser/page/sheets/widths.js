// Makes each column as wide as its heading and its values need. Widths are in pixels.

import { font, textWidth } from "../../common/fonts.js";

/** @import { Column } from "./columns.js" */
/** @import { Table } from "./table.js" */

export const WIDEST = 190;
const NARROWEST = 46;
const ROOMY = 84; // for words that are still to be typed, and in a table that has room
const FEW_COLUMNS = 5;
const PADDING = 14;
const ARROW = 16;
const FIGURE = 8;
const MEASURED = 5; // of a column's longest values
const FONTS = { cell: font(13), heading: font(12, 600) };

function widthOf(/** @type {string} */ text, face = FONTS.cell) {
  return textWidth(text.replace(/\d/g, "0"), face);
}

/** The width of a label on two lines, broken at its best space. */
function labelWidth(/** @type {string} */ label) {
  const breaks = [...label.matchAll(/ /g)].map(({ index }) => [label.slice(0, index), label.slice(index + 1)]);
  const ways = [[label], ...breaks].map((lines) => Math.max(...lines.map((line) => widthOf(line, FONTS.heading))));
  return Math.min(...ways);
}

function columnWidth(/** @type {Table} */ table, /** @type {Column} */ column) {
  const faces = table.filled.has(column.id) ? table.rows.map((_, row) => table.face(row, column)) : [];
  const longest = [...new Set(faces)].sort((one, other) => other.length - one.length).slice(0, MEASURED);
  const content = Math.max(...[...longest, table.defaultText(column)].map((text) => widthOf(text)));
  const unit = column.stored ? widthOf(table.unit(column)) + ARROW : 0;
  const isRoomy = table.columns.length <= FEW_COLUMNS || !(column.isQuantity || faces.length);
  const needed = Math.max(content + (column.isNested ? ARROW : 0), unit, labelWidth(column.label));
  return Math.ceil(Math.min(Math.max(needed + PADDING, isRoomy ? ROOMY : NARROWEST), WIDEST));
}

/** That of the rows' numbers, and then those of the columns. */
export function widthsOf(/** @type {Table} */ table) {
  const figures = Math.max(String(table.rows.length).length, 2);
  return [PADDING + FIGURE * figures, ...table.columns.map((column) => columnWidth(table, column))];
}
