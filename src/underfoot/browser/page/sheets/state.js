// One sheet at work: keeps its table, its cursor, its drawing and the page's selection in step.

import { fill, make } from "../../common/dom.js";
import { Signal } from "../../common/signal.js";
import { isTable } from "../paths.js";
import { project, selection } from "../work.js";
import { Cursor } from "./cursor.js";
import { Editor } from "./editor.js";
import { marksOf } from "./faults.js";
import { Grid } from "./grid.js";
import { chooseUnit } from "./heading-units.js";
import { lackedLoad } from "./kinds.js";
import { blankRow, Refusal } from "./rows.js";

/** @import { Column } from "./columns.js" */
/** @import { Place } from "./cursor.js" */
/** @import { Row } from "./rows.js" */
/** @import { Table } from "./table.js" */

export class Sheet {
  /** @type {Editor | undefined} */
  editor;
  /** Once the user has moved or typed in the table, Tab goes from cell to cell, until Escape. */
  holdsTab = false;
  /** @type {number | undefined} the column in which a run of Tabs began */
  tabbedFrom;
  /** Set whenever it has been drawn afresh. */
  drawn = new Signal(undefined);
  /** What the last gesture did, or why it did nothing. */
  status = make("div", { className: "sheet-status", role: "status" });
  #isSelecting = false;

  /**
   * @param {Table} table
   * @param {boolean} isInner it is the rows of one cell of another sheet
   * @param {(row: number, column: Column) => void} openInner
   */
  constructor(table, isInner, openInner) {
    this.table = table;
    this.openInner = openInner;
    this.selects = table.draft === project && !isInner;
    this.cursor = new Cursor(table);
    this.grid = new Grid(table, this.cursor, (column, unit) => {
      chooseUnit(table, column, unit);
      this.grid.element.focus({ preventScroll: true });
      this.refresh();
    });
  }

  /**
   * @param {string} text
   * @param {boolean} [isWarning]
   * @param {HTMLElement[]} [buttons]
   */
  say(text, isWarning = false, buttons = []) {
    fill(this.status, text && make("span", {}, text), buttons);
    this.status.classList.toggle("is-warning", isWarning);
  }

  /** Reads the draft again. The cursor keeps to its column, wherever that now is. */
  refresh() {
    this.giveUp();
    const before = this.table.columns;
    this.table.refresh();
    this.#keepColumns(before);
    this.#draw();
  }

  #keepColumns(/** @type {Column[]} */ before) {
    const { active, corner, hasHeadings } = this.cursor;
    const [near, far] = [active, corner].map(({ column }) => {
      const place = this.table.columns.findIndex(({ id }) => id === before[column]?.id);
      return place < 0 ? column : place;
    });
    this.cursor.span(active.row, near, corner.row, far);
    this.cursor.hasHeadings = hasHeadings;
  }

  #draw() {
    this.grid.marks = marksOf(this.table);
    this.grid.selected = new Set(this.#selectedRows());
    this.grid.draw();
    this.#markList();
    this.drawn.set(undefined);
  }

  #markList() {
    const { active, column } = this.cursor;
    this.grid.cell(active)?.classList.toggle("has-list", Boolean(this.table.choices(active.row, column)));
  }

  #selectedRows() {
    return this.selects ? selection.value.map((path) => this.table.rowAt(path)).filter((row) => row >= 0) : [];
  }

  #select(/** @type {import("../paths.js").Path[]} */ paths) {
    if (!this.selects || JSON.stringify(paths) === JSON.stringify(selection.value)) return;
    this.#isSelecting = true;
    selection.set(paths);
    this.#isSelecting = false;
  }

  /** After a change made elsewhere, such as an undo, the selection follows its rows to where they now are. */
  followDraft(isAnotherFile = false) {
    const { table } = this;
    if (isAnotherFile) {
      this.cursor.span(0, 0);
      this.grid.element.scrollTo(0, 0);
    }
    const before = table.rows;
    const held = selection.value.map((path) => ({ path, row: before[table.rowAt(path)] }));
    this.say("");
    this.refresh();
    if (isAnotherFile || !this.selects || !held.some(({ row }) => row)) return;
    const now = table.rows.map((row) => JSON.stringify(row));
    const isShifted = before.length !== now.length;
    const paths = held.flatMap(({ path, row }) => {
      const place = table.rowAt(path);
      if (!row || now[place] === JSON.stringify(row)) return [path];
      const found = now.indexOf(JSON.stringify(row));
      if (found < 0) return isShifted || place < 0 ? [] : [path];
      return [[...table.rowPath(found), ...path.slice(table.path.length + 1)]];
    });
    if (JSON.stringify(paths) !== JSON.stringify(selection.value)) selection.set(paths);
  }

  /** Shows the rows that were selected elsewhere, and brings the cursor to them. */
  followSelection(mayScrollPage = true) {
    const { cursor, grid } = this;
    const rows = this.#selectedRows().sort((one, other) => one - other);
    grid.selected = new Set(rows);
    if (rows.length && !this.#isSelecting) {
      this.commit();
      const isRun = rows[rows.length - 1] - rows[0] === rows.length - 1;
      const lacked = this.table.family === "loads" && lackedLoad(this.table.rows[rows[0]].value);
      const place = this.table.columns.findIndex(({ id }) => id === lacked);
      cursor.span(rows[0], place < 0 ? cursor.active.column : place, isRun ? rows.at(-1) : rows[0]);
      grid.scrollTo(cursor.active);
      if (mayScrollPage) grid.cell(cursor.active)?.scrollIntoView({ block: "nearest", inline: "nearest" });
    }
    grid.paint();
  }

  /** Changes the range, and selects its rows. */
  choose(/** @type {() => void} */ alter) {
    alter();
    this.holdsTab = true;
    this.tabbedFrom = undefined;
    this.#select(this.cursor.rows.map((row) => this.table.rowPath(row)));
    this.grid.paint();
    this.#markList();
  }

  go(/** @type {Place} */ place, extending = false) {
    this.choose(() => this.cursor.go(place, extending));
    this.#bringIntoView(this.cursor.corner);
  }

  #bringIntoView(/** @type {Place} */ place) {
    this.grid.scrollTo(place);
    this.grid.cell(place)?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }

  /** Puts the focus in a cell, and shows its column if it was hidden. */
  reveal(/** @type {number} */ row, /** @type {Column | undefined} */ column) {
    if (column) {
      this.table.show(column);
      this.table.view.unfolded.add(column.id);
    }
    this.refresh();
    this.grid.element.focus({ preventScroll: true });
    this.go({ row, column: this.table.columns.findIndex(({ id }) => id === column?.id) });
  }

  /**
   * Does something that changes the table, and may move the cursor.
   * @param {() => void} gesture
   * @returns {boolean} false if it was refused
   */
  act(gesture) {
    this.say("");
    try {
      gesture();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.say(error.message, true);
      return false;
    }
    this.#keepColumns(this.table.columns);
    this.#draw();
    this.grid.scrollTo(this.cursor.active);
    this.#select(this.cursor.rows.map((row) => this.table.rowPath(row)));
    return true;
  }

  /** Opens the active cell. @param {boolean} [replaces] what is typed takes the place of what it holds */
  edit(replaces = false) {
    const { cursor, table } = this;
    const { active, column } = cursor;
    const value = table.value(active.row, column);
    if (column.isNested && !replaces && (value === undefined || Array.isArray(value) || isTable(value))) {
      const add = (/** @type {Row[]} */ rows) => rows.push(blankRow(table.layout));
      if (active.row === table.rows.length) this.act(() => table.change(add));
      this.openInner(active.row, column);
      return;
    }
    const began = this.tabbedFrom;
    this.go(active);
    this.tabbedFrom = began;
    const cell = this.grid.cell(active);
    const unit = table.unit(column);
    const label = `${column.label}${unit && ` in ${unit}`}, row ${active.row + 1}`;
    const text = replaces ? "" : table.text(active.row, column);
    const choices = table.choices(active.row, column);
    if (cell) this.editor = new Editor(cell, { text, label, replaces, choices }, () => this.commit());
  }

  giveUp() {
    const { editor } = this;
    this.editor = undefined;
    editor?.close(this.grid.element);
  }

  /** Stores what is being typed. @returns {boolean} false if it was refused */
  commit() {
    const { cursor, table, editor } = this;
    if (!editor) return true;
    const { text } = editor;
    const { active, column } = cursor;
    this.giveUp();
    if (text === table.text(active.row, column)) return true;
    return this.act(() => {
      const before = table.columns;
      table.change((rows) => {
        table.write(rows, active.row, column, text);
        if (active.row === rows.length - 1) table.trim(rows, active.row);
      });
      this.#keepColumns(before);
    });
  }
}
