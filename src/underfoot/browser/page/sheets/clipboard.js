// Cells as the text that spreadsheets copy and paste.

const CELL = /"((?:[^"]|"")*)"(?=[\t\r\n]|$)|[^\t\r\n]*/y;
const PLAIN_NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
// A spreadsheet would take such text for a formula. An apostrophe before it prevents that, and is dropped on return.
const FORMULA = /^['"\s]*[=+\-@＝＋－＠]/;

/** The rows of cells in copied text. */
export function rowsIn(/** @type {string} */ copied) {
  const text = copied.replace(/[\ufeff\u200b]/g, "").replace(/\r\n?/g, "\n");
  /** @type {string[][]} */
  const rows = [];
  for (let place = 0; place < text.length; place += 1) {
    const row = [];
    for (; ; place += 1) {
      CELL.lastIndex = place;
      const [whole = "", quoted] = CELL.exec(text) ?? [];
      const cell = quoted?.replaceAll('""', '"') ?? whole;
      row.push((cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell).trim());
      place += whole.length;
      if (text[place] !== "\t") break;
    }
    rows.push(row);
  }
  return rows;
}

function guarded(/** @type {string} */ cell) {
  const text = FORMULA.test(cell) && !PLAIN_NUMBER.test(cell) ? `'${cell}` : cell;
  return /[\t\r\n"]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Rows of cells as text to copy. */
export function textOf(/** @type {string[][]} */ rows) {
  return rows.map((row) => `${row.map(guarded).join("\t")}\n`).join("");
}
