// What stands under a sheet: its buttons and its menu, and the list of its faults.

import { fill, make } from "../../common/dom.js";
import { helpOf } from "../forms/fields.js";
import { COMMANDS } from "./commands.js";
import { marksOf } from "./faults.js";
import { importButton } from "./importing.js";
import { openMenu } from "./popups.js";

/** @import { Column } from "./columns.js" */
/** @import { Mark } from "./faults.js" */
/** @import { Sheet } from "./state.js" */

const MOST_FAULTS = 5; // that are listed
const HINT = "Type, or paste from a spreadsheet, with or without headings.";
const KEYS = "F2 edits a cell. Shift+F10 opens the menu. Escape and then Tab leaves the table.";

function menu(/** @type {Sheet} */ sheet, /** @type {HTMLElement} */ holder, /** @type {DOMRect} */ box) {
  const { cursor, grid, table } = sheet;
  const { column } = cursor;
  const commands = COMMANDS.map(({ label, keys, run }) => ({
    label: cursor.rows.length > 1 ? label : label.replace("rows", "row"),
    keys: keys[0],
    run: () => sheet.act(() => run(table, cursor)),
  }));
  const copyAll = () => {
    sheet.choose(() => cursor.spanColumns(0, table.columns.length - 1));
    document.execCommand("copy");
  };
  const units = grid.unitList(cursor.active.column);
  const chooseUnit = () => {
    units?.focus();
    units?.showPicker?.();
  };
  const hide = (/** @type {Column[]} */ columns) => {
    for (const { id } of columns.filter((one) => table.canHide(one))) table.view.hidden.add(id);
    sheet.refresh();
  };
  const ofColumns = [
    { label: "Choose the column's unit", disabled: !units, run: chooseUnit },
    { label: "Hide this empty column", disabled: !table.canHide(column), run: () => hide([column]) },
    {
      label: "Hide all empty columns",
      disabled: !table.columns.some((one) => table.canHide(one)),
      run: () => hide(table.columns),
    },
  ];
  openMenu(
    holder,
    box,
    [commands, [{ label: "Copy the table with its headings", run: copyAll }], ofColumns],
    grid.element,
  );
}

function columnAdder(/** @type {Sheet} */ sheet) {
  const { table } = sheet;
  const list = make("select", { "aria-label": `Add a column to ${table.label}` });
  list.onchange = () =>
    sheet.reveal(
      sheet.cursor.active.row,
      table.known.find(({ id }) => id === list.value),
    );
  let drawn = "";
  sheet.drawn.listen(() => {
    const isOffered = (/** @type {Column} */ column) =>
      column.role === "case" || (column.role === "optional" && table.useOf(column) !== "unused");
    const spare = table.known.filter((column) => !table.columns.includes(column) && isOffered(column));
    const ids = JSON.stringify(spare.map(({ id }) => id));
    const option = (/** @type {Column} */ { id, label, schema }) =>
      make("option", { value: id, title: helpOf(table.draft, schema) }, label);
    if (ids !== drawn) fill(list, make("option", { value: "" }, "Add a column…"), spare.map(option));
    drawn = ids;
    list.hidden = !spare.length;
    list.value = "";
  });
  return list;
}

/** @param {HTMLElement} holder the sheet's own element */
export function tools(/** @type {Sheet} */ sheet, holder) {
  const { cursor, grid, table } = sheet;
  grid.element.ariaDescription = `${HINT} ${KEYS}`;
  grid.element.addEventListener("contextmenu", (event) => {
    if (sheet.editor) return;
    event.preventDefault();
    const cell = event.target === grid.element ? grid.cell(cursor.active) : undefined;
    menu(sheet, holder, cell?.getBoundingClientRect() ?? new DOMRect(event.clientX, event.clientY));
  });
  const onclick = () => menu(sheet, holder, edit.getBoundingClientRect());
  const edit = make(
    "button",
    { "aria-haspopup": "menu", "aria-label": `Edit ${table.label}`, title: KEYS, onclick },
    "Edit",
  );
  const count = make("span", { className: "help" });
  sheet.drawn.listen(() => {
    const { length } = table.rows;
    count.textContent = length ? `${length.toLocaleString("en-US")} ${length === 1 ? "row" : "rows"}` : HINT;
  });
  return make("div", { className: "sheet-tools" }, edit, columnAdder(sheet), importButton(sheet), count);
}

/** Says which columns are folded away, and brings them back. */
export function foldNote(/** @type {Sheet} */ sheet) {
  const { table } = sheet;
  const folded = () => table.unused.filter((column) => !table.columns.includes(column));
  const onclick = () => {
    const isShowing = folded().length > 0;
    for (const { id } of table.unused) {
      if (isShowing) table.view.unfolded.add(id);
      else table.view.unfolded.delete(id);
    }
    sheet.refresh();
  };
  const words = make("span", { className: "help" });
  const button = make("button", { onclick });
  const element = make("div", { className: "sheet-tools sheet-folded", hidden: true }, words, button);
  sheet.drawn.listen(() => {
    const columns = folded().length ? folded() : table.unused;
    const names = new Set(columns.map(({ label }) => label.split(":")[0]));
    const count = columns.length === 1 ? "1 column" : `${columns.length} columns`;
    element.hidden = !columns.length;
    words.textContent = `${folded().length ? "Folded away: " : ""}${count} that this project does not use (${[...names].join(", ")}).`;
    button.textContent = folded().length ? "Show" : "Fold away";
  });
  return element;
}

/** The faults in the rows, each of which leads to its cell. */
export function faultList(/** @type {Sheet} */ sheet, /** @type {boolean} */ hasOwn) {
  const element = make("div", { className: "sheet-faults", "aria-live": "polite" });
  let drawn = "";
  const line = (/** @type {Mark} */ { row, column, text, isWanted }) => {
    const onclick = () => sheet.reveal(Math.max(row, 0), column);
    return make("button", { className: isWanted ? "is-wanted" : "", onclick }, text);
  };
  const update = () => {
    sheet.grid.marks = marksOf(sheet.table);
    sheet.grid.paint();
    const marks = sheet.grid.marks.filter(({ isOwn }) => hasOwn || !isOwn);
    const texts = JSON.stringify(marks.map(({ text }) => text));
    const more = marks.length > MOST_FAULTS && make("p", {}, `And ${marks.length - MOST_FAULTS} more.`);
    if (texts !== drawn) fill(element, marks.slice(0, MOST_FAULTS).map(line), more);
    drawn = texts;
  };
  return { element, update };
}
