// Tables that work as a spreadsheet does.

import { fill, make } from "../../common/dom.js";
import { placeOf } from "../forms/fields.js";
import { get, keyOf } from "../paths.js";
import { read, shown } from "../values.js";
import { selection } from "../work.js";
import { columnAt } from "./faults.js";
import { importButton } from "./importing.js";
import { answerKeys } from "./keys.js";
import { answerClipboard, answerPointer } from "./pointer.js";
import { isRows } from "./rows.js";
import { Sheet } from "./state.js";
import { Table } from "./table.js";
import { faultList, foldNote, tools } from "./tools.js";

/** @import { Draft, Schema } from "../draft.js" */
/** @import { Path } from "../paths.js" */
/** @import { Column } from "./columns.js" */

/** An element of its own kind is told when it enters and leaves the document. */
class SheetElement extends HTMLElement {
  /** @type {(signal: AbortSignal) => void} */
  follow = () => {};
  /** @type {(path: Path) => boolean} */
  reveal = () => false;
  #following = new AbortController();

  connectedCallback() {
    this.#following = new AbortController();
    this.follow(this.#following.signal);
  }

  disconnectedCallback() {
    this.#following.abort();
  }
}

customElements.define("underfoot-sheet", SheetElement);

/** Puts the focus in the cell at a path, if a sheet in the form has it. Its row may not have been drawn yet. */
export function revealCell(/** @type {HTMLElement} */ form, /** @type {Path} */ path) {
  return [...form.querySelectorAll(".sheet")].some(
    (element) => element instanceof SheetElement && element.reveal(path),
  );
}

/** A value that is not rows, such as the name of a file, is shown as it is written. */
function asWritten(/** @type {Sheet} */ own) {
  const { draft, path, label, layout } = own.table;
  const onchange = () => draft.set(path, read(box.value, {}));
  const box = make("input", { ariaLabel: label, onchange });
  const help = make("p", { className: "help" });
  const element = make("div", { className: "sheet-written" }, box, help);
  const importer = importButton(own);
  const update = () => {
    const value = get(draft.value, path);
    element.hidden = isRows(value, layout);
    const namesFile = importer && !element.hidden && typeof value === "string";
    const advice = namesFile ? "Choose this file to bring in its rows. " : "This is not a table of rows. ";
    fill(help, advice, "Clear the box to fill in a table yourself. ", namesFile && importer);
    box.value = element.hidden ? "" : shown(value);
    if (element.hidden) delete box.dataset.key;
    else box.dataset.key = keyOf(path);
  };
  return { element, update };
}

/**
 * The rows that one cell holds, such as a sounding's readings, in a sheet of their own.
 * @param {HTMLElement} holder
 * @param {Sheet} outer
 * @param {number} row
 * @param {Column} column
 */
function openInner(holder, { table, grid }, row, column) {
  const { draft } = table;
  const path = [...table.rowPath(row), ...column.keys];
  const inner = new Table(draft, path, column.schema, !column.keys.length);
  inner.label = placeOf(draft, path);
  inner.outerUnits.set(column.stored, table.unit(column));
  const done = make("button", { className: "primary", onclick: () => dialog.close() }, "Done");
  const top = make("div", { className: "sheet-title" }, make("h2", {}, inner.label), done);
  const dialog = make("dialog", { className: "sheet-dialog", ariaLabel: inner.label }, top, built(inner, true));
  // An undo may take the row away, and leave another at its path.
  const others = () => JSON.stringify(table.rows.map((other, place) => (place === row ? other.name : other)));
  const opened = others();
  const end = draft.changed.listen(() => others() === opened || dialog.close());
  dialog.onclose = () => {
    end();
    dialog.remove();
    grid.element.focus({ preventScroll: true });
  };
  holder.append(dialog);
  dialog.showModal();
  /** @type {HTMLElement | null} */ (dialog.querySelector("[role=grid]"))?.focus();
}

/** @returns {HTMLElement} */
function built(/** @type {Table} */ table, /** @type {boolean} */ isInner) {
  const { draft } = table;
  const element = new SheetElement();
  /** @type {Sheet} */
  const own = new Sheet(table, isInner, (row, column) => openInner(element, own, row, column));
  const written = asWritten(own);
  const faults = faultList(own, isInner);
  const buttons = tools(own, element);
  element.className = "sheet";
  element.dataset.sheet = keyOf(table.path);
  element.append(written.element, own.grid.frame, buttons, foldNote(own), own.status, faults.element);
  answerKeys(own);
  answerPointer(own);
  own.drawn.listen(() => {
    written.update();
    faults.update();
    own.grid.frame.hidden = !written.element.hidden;
    buttons.hidden = !written.element.hidden;
  });
  element.reveal = (path) => {
    const row = table.rowAt(path);
    if (row >= 0) own.reveal(row, columnAt(table, path));
    return row >= 0;
  };
  element.follow = (signal) => {
    const endings = [
      draft.changed.listen(({ by, opened }) => by === table || own.followDraft(opened)),
      // A fault may ask for a column that does not show.
      draft.faults.listen(() => (own.editor || !table.lacksUsual() ? faults.update() : own.refresh())),
      selection.listen(() => own.followSelection()),
    ];
    signal.addEventListener("abort", () => {
      for (const end of endings) end();
    });
    answerClipboard(own, signal);
    own.refresh();
    own.followSelection(false);
  };
  return element;
}

/**
 * A list of tables, a table of names (combinations, points) or a list of rows (an outline), as a spreadsheet.
 * It follows the draft, its faults and the selection for as long as it is in the document.
 * @param {Draft} draft
 * @param {Path} path
 * @param {Schema} schema that of the key at the path
 * @returns {HTMLElement}
 */
export function sheet(draft, path, schema) {
  return built(new Table(draft, path, schema), false);
}
