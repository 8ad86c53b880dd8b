// Reads a CSV or XLSX file into a sheet, with the server's own reader.

import { make } from "../../common/dom.js";
import { choiceLabel, plainWords } from "../forms/fields.js";
import { keyOf } from "../paths.js";
import { ask, uploads } from "../server.js";
import { project } from "../work.js";
import { isBlank } from "./rows.js";

/** @import { Row } from "./rows.js" */
/** @import { Sheet } from "./state.js" */
/** @typedef {{ name: string, content: string }} Upload */

// Besides lists of tables, the server has a reader for these.
const READ_AS_ROWS = ["ground.soundings.readings", "fit.readings", "analysis.subgrade_map"];

/**
 * Asks the user to choose, under the table.
 * @param {Sheet} sheet
 * @param {string} question
 * @param {[string, () => void][]} answers
 */
function offer(sheet, question, answers) {
  const cancel = () => {
    sheet.say("");
    sheet.grid.element.focus();
  };
  const buttons = answers.map(([label, onclick]) => make("button", { onclick }, label));
  sheet.say(question, false, [...buttons, make("button", { onclick: cancel }, "Cancel")]);
  buttons[0].focus();
}

/**
 * The file's rows take the place of a row that names it. Otherwise the user says whether those there are stay.
 * @param {Sheet} sheet
 * @param {Upload} file
 * @param {string} [signs] what a takedown's signs mean, once the user has said
 */
async function importFile(sheet, file, signs) {
  const { table, cursor, grid } = sheet;
  const { draft } = table;
  const { openings } = draft;
  sheet.say(`Reading ${file.name}…`);
  const answer = await ask("rows", { key: keyOf(table.path), ...file, project: draft.value, signs });
  if (draft.openings !== openings || !grid.element.isConnected) return;
  if (answer.signs && !signs) {
    const meanings = Object.entries(answer.signs);
    const question = `What do the signs in ${file.name} mean?`;
    offer(
      sheet,
      question,
      meanings.map(([name, meaning]) => [`${choiceLabel(name)}: ${meaning}`, () => importFile(sheet, file, name)]),
    );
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
    offer(sheet, `${file.name} has ${count}.`, [
      ["Add them below", () => put(length, 0)],
      ["Replace the table", () => put(0, length)],
    ]);
  }
}

/** There is none for a table that the server cannot read. */
export function importButton(/** @type {Sheet} */ sheet) {
  const { draft, layout, family } = sheet.table;
  if (draft !== project || !(READ_AS_ROWS.includes(family) || (layout.row === "table" && !layout.isNamed)))
    return false;
  const chooser = make("input", { type: "file", accept: ".csv,.tsv,.txt,.xlsx,.xls", hidden: true });
  chooser.onchange = async () => {
    const chosen = [...(chooser.files ?? [])];
    chooser.value = "";
    const [file] = await uploads(chosen);
    if (file) importFile(sheet, file);
  };
  const title = "Read the rows of a CSV or XLSX file";
  return make("span", {}, make("button", { title, onclick: () => chooser.click() }, "Import file"), chooser);
}
