// Reads a CSV or XLSX file into a sheet, with the server's own reader.

import { make } from "../../common/dom.js";
import { plainWords } from "../forms/fields.js";
import { keyOf } from "../paths.js";
import { ask, uploads } from "../server.js";
import { isBlank } from "./rows.js";

/** @import { Row } from "./rows.js" */
/** @import { Sheet } from "./state.js" */

/** The file's rows take the place of a row that names it. Otherwise the user says whether those there are stay. */
async function importFile(/** @type {Sheet} */ sheet, /** @type {File[]} */ chosen, options = {}) {
  const { table, cursor, grid } = sheet;
  const { draft } = table;
  const [file] = await uploads(chosen);
  if (!file) return;
  const { openings } = draft;
  sheet.say(`Reading ${file.name}…`);
  const answer = await ask("rows", { key: keyOf(table.path), ...file, ...options, project: draft.value });
  if (draft.openings !== openings) return;
  if (answer.signs) {
    const buttons = Object.entries(answer.signs).map(([signs, meaning]) =>
      make("button", { className: "signs", onclick: () => importFile(sheet, chosen, { signs }) }, String(meaning)),
    );
    sheet.say(`Programs sign their forces in different ways. Those in ${file.name} are:`, false, buttons);
    buttons[0].focus();
    return;
  }
  if (answer.refused) {
    const messages = answer.faults.map((/** @type {{ message: string }} */ { message }) => message);
    sheet.say(`Nothing was imported. ${messages.join(" ")}`, true);
    return;
  }
  sheet.commit();
  table.refresh();
  /** @type {Row[]} */
  const read = answer.rows.map((/** @type {unknown} */ value) => ({ name: "", value }));
  /** @type {string[]} */
  const warnings = (answer.warnings ?? []).map((/** @type {string} */ text) => plainWords(draft, text));
  const count = `${read.length} ${read.length === 1 ? "row" : "rows"}`;
  const put = (/** @type {number} */ first, /** @type {number} */ replaced) => {
    sheet.act(() => {
      table.change((rows) => rows.splice(first, replaced, ...read));
      cursor.span(first, 0, first + read.length - 1, table.columns.length - 1);
      sheet.say([`Imported ${count} from ${file.name}.`, ...warnings].join(" "), warnings.length > 0);
    });
    grid.element.focus();
  };
  const { length } = table.rows;
  const naming = table.rows.findIndex(({ value }) => String(value?.file).split(/[/\\]/).at(-1) === file.name);
  if (naming >= 0) put(naming, 1);
  else if (table.rows.every(isBlank)) put(0, length);
  else {
    const cancel = () => {
      sheet.say("");
      grid.element.focus();
    };
    const buttons = [
      make("button", { onclick: () => put(length, 0) }, "Add them below"),
      make("button", { onclick: () => put(0, length) }, "Replace the table"),
      make("button", { onclick: cancel }, "Cancel"),
    ];
    sheet.say(`${file.name} has ${count}.`, false, buttons);
    buttons[0].focus();
  }
}

export function importButton(/** @type {Sheet} */ sheet) {
  const chooser = make("input", { type: "file", accept: ".csv,.tsv,.txt,.xlsx,.xls", hidden: true });
  chooser.onchange = () => {
    const chosen = [...(chooser.files ?? [])];
    chooser.value = "";
    importFile(sheet, chosen);
  };
  const title = `Read ${sheet.table.label.toLowerCase()} from a CSV or XLSX file`;
  return make("span", {}, make("button", { title, onclick: () => chooser.click() }, "Import file"), chooser);
}
