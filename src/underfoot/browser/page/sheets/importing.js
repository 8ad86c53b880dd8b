// Reads a CSV or XLSX file, or a pasted takedown, into a sheet, with the server's own reader.

import { make } from "../../common/dom.js";
import { choiceLabel, plainWords } from "../forms/fields.js";
import { keyOf } from "../paths.js";
import { ask, uploads } from "../server.js";
import { project } from "../work.js";
import { matchedByName } from "./matching.js";
import { isBlank } from "./rows.js";

/** @import { Row } from "./rows.js" */
/** @import { Sheet } from "./state.js" */
/** @typedef {{ name: string, content: string }} Upload */

// Besides lists of tables, the server has a reader for these.
const READ_AS_ROWS = ["ground.soundings.readings", "fit.readings", "analysis.subgrade_map"];
const PASTED = "the pasted table";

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
 * @param {() => void} [otherwise] if given, only a takedown is read, and this is done with anything else
 */
async function importFile(sheet, file, signs, otherwise) {
  const { table, cursor, grid } = sheet;
  const { draft } = table;
  const { openings } = draft;
  sheet.say(`Reading ${file.name}…`);
  const request = { key: keyOf(table.path), ...file, project: draft.value, signs, only_takedown: Boolean(otherwise) };
  const answer = await ask("rows", request);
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
  if (otherwise && !answer.rows.length) return otherwise();
  /** @type {Row[]} */
  const read = answer.rows.map((/** @type {unknown} */ value) => ({ name: "", value }));
  /** @type {string[]} */
  const warnings = (answer.warnings ?? []).map((/** @type {string} */ text) => plainWords(draft, text));
  // A typed number takes the heading's unit, but one that is read does not.
  const say = (/** @type {string[]} */ notes) => {
    const bare = table.columns.filter((one) => answer.bare.includes(one.id) && table.unit(one) !== one.stored);
    const doubts = bare.map(({ label, stored }) => `${label} had no unit, and was read in ${stored}.`);
    sheet.say([...notes, ...doubts, ...warnings].join(" "), notes.length + doubts.length + warnings.length > 1);
    requestAnimationFrame(() => sheet.status.scrollIntoView({ block: "nearest" }));
  };
  const count = `${read.length} ${read.length === 1 ? "row" : "rows"}`;
  const put = (/** @type {number} */ first, /** @type {number} */ replaced) => {
    sheet.act(() => {
      table.change((rows) => rows.splice(first, replaced, ...read));
      cursor.span(first, 0, first + read.length - 1, table.columns.length - 1);
      say([`Imported ${count} from ${file.name}.`]);
    });
    grid.element.focus();
  };
  const matched = () =>
    matchedByName(
      table.rows.map(({ value }) => value),
      answer.rows,
    );
  const match = () => {
    const { loads, count: members, notes } = matched();
    sheet.act(() => {
      table.change((rows) => rows.splice(0, rows.length, ...loads.map((value) => ({ name: "", value }))));
      say([`Matched ${members} by name from ${file.name}. They keep their places and sizes.`, ...notes]);
    });
    grid.element.focus();
  };
  const { length } = table.rows;
  const naming = table.rows.findIndex(({ value }) => String(value?.file).split(/[/\\]/).at(-1) === file.name);
  if (naming >= 0) put(naming, 1);
  else if (table.rows.every(isBlank)) put(0, length);
  else {
    /** @type {[string, () => void][]} */
    const answers = [
      ["Add them below", () => put(table.rows.length, 0)],
      ["Replace the table", () => put(0, table.rows.length)],
    ];
    if (table.family === "loads" && matched().count) answers.unshift(["Match by name", match]);
    offer(sheet, `Found ${count} in ${file.name}.`, answers);
  }
}

/**
 * @param {Sheet} sheet
 * @param {string} text
 * @param {() => void} otherwise what to do if it is no takedown
 */
export async function pasteTakedown(sheet, text, otherwise) {
  const [file] = await uploads([new File([text], PASTED)]);
  if (file) importFile(sheet, file, undefined, otherwise);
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
