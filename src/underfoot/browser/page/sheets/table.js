// What a sheet shows: its rows, its columns and their units. Every change to the rows goes through `change`.

import { choiceLabel, choicesOf, labelOf, useOf } from "../forms/fields.js";
import { familyOf, get, keyOf } from "../paths.js";
import { cellFace, cellText, cellValue } from "./cells.js";
import { columnsOf, layoutOf } from "./columns.js";
import { headingUnit } from "./heading-units.js";
import { kindOf } from "./kinds.js";
import { blankRow, isBlank, putValue, rowsOf, valueIn, wholeOf } from "./rows.js";

/** @import { Draft, Schema } from "../draft.js" */
/** @import { Path } from "../paths.js" */
/** @import { Column } from "./columns.js" */
/** @import { Mark } from "./figures.js" */
/** @import { Row } from "./rows.js" */

const FEWEST_COLUMNS = 4; // of a table that has no usual ones

/** What the user has made of a table's view. It outlasts the sheet, until another file is opened. */
class View {
  /** @type {Map<string, Column>} columns that were added, or have held a value */
  kept = new Map();
  /** @type {Set<string>} */
  hidden = new Set();
  /** @type {Set<string>} columns that show, though the project does not use them */
  unfolded = new Set();
  /** @type {Map<string, string[]>} JavaScript sorts names such as "101", so the order of each set of names is kept */
  orders = new Map();
}

/** @type {WeakMap<Draft, Map<string, View>>} */
const views = new WeakMap();

function viewOf(/** @type {Draft} */ draft, /** @type {Path} */ path) {
  const own = views.get(draft) ?? new Map();
  views.set(draft, own);
  const key = `${draft.openings} ${keyOf(path)}`;
  if (!own.has(key)) own.set(key, new View());
  return /** @type {View} */ (own.get(key));
}

export class Table {
  /** @type {Row[]} */
  rows = [];
  /** @type {Column[]} every column that it may have */
  known = [];
  /** @type {Column[]} those that show */
  columns = [];
  /** @type {Column[]} those that hold values which the project does not use, as a site file gives for piles */
  unused = [];
  /** @type {Set<string>} those that hold a value */
  filled = new Set();
  /** @type {Map<string, string>} by the stored unit, that of the heading over the cell that holds these rows */
  outerUnits = new Map();
  view = new View();
  /** @type {WeakMap<Column, { word: string, label: string }[]>} */
  #words = new WeakMap();

  /**
   * @param {Draft} draft
   * @param {Path} path
   * @param {Schema} schema
   * @param {boolean} [staysWhenEmpty] its key is itself a row of another table
   */
  constructor(draft, path, schema, staysWhenEmpty = false) {
    this.draft = draft;
    this.path = path;
    this.schema = schema;
    this.staysWhenEmpty = staysWhenEmpty;
    this.layout = layoutOf(draft, schema);
    this.label = labelOf(path);
    this.family = familyOf(path);
  }

  /** Reads the draft again. */
  refresh() {
    const view = viewOf(this.draft, this.path);
    this.view = view;
    this.rows = rowsOf(get(this.draft.value, this.path), this.layout);
    const order = this.layout.isNamed && view.orders.get(JSON.stringify(this.rows.map(({ name }) => name)));
    if (order) this.rows.sort((one, other) => order.indexOf(one.name) - order.indexOf(other.name));
    const values = this.rows.map(({ value }) => value);
    this.known = columnsOf(this.draft, this.path, this.layout, values);
    const strays = [...view.kept.values()].filter(({ id }) => !this.known.some((column) => column.id === id));
    this.known.push(...strays.filter(({ role }) => role === "stray"));
    this.filled.clear();
    for (const column of this.known) {
      const held = this.rows.map((row) => valueIn(row, column, this.layout)).filter((value) => value !== undefined);
      if (!held.length) continue;
      this.filled.add(column.id);
      this.show(column);
    }
    const usual = this.known.filter((column) => this.#isUsual(column));
    const first = usual.length ? usual : this.known.filter(({ role }) => role === "optional").slice(0, FEWEST_COLUMNS);
    const wanted = this.known.filter((column) => first.includes(column) || view.kept.has(column.id));
    this.unused = wanted.filter((column) => this.#isUnused(column));
    const folded = this.unused.filter(({ id }) => !view.unfolded.has(id));
    this.columns = wanted.filter((column) => !view.hidden.has(column.id) && !folded.includes(column));
    if (!this.columns.length) this.columns = wanted;
  }

  #isUnused(/** @type {Column} */ column) {
    const mayFold = this.family === "ground.layers" && column.role === "optional" && this.filled.has(column.id);
    return mayFold && this.useOf(column) === "unused";
  }

  #isWall(/** @type {Row | undefined} */ row) {
    return this.family === "loads" && kindOf(row?.value) === "wall";
  }

  #isUsual(/** @type {Column} */ column) {
    if (column.id === "line_load" && this.rows.some((row) => this.#isWall(row))) return true;
    if (column.role !== "optional") return ["name", "needed", "case"].includes(column.role);
    return this.layout.row === "table" && !this.layout.isNamed && this.useOf(column) === "main";
  }

  /** Whether a column has become usual since the draft was last read. */
  lacksUsual() {
    const isAbsent = (/** @type {Column} */ column) =>
      !this.columns.includes(column) && !this.view.hidden.has(column.id);
    return this.known.some((column) => isAbsent(column) && this.#isUsual(column));
  }

  useOf(/** @type {Column} */ column) {
    return useOf(this.draft, [...this.path, 0, ...column.keys]);
  }

  show(/** @type {Column} */ column) {
    this.view.hidden.delete(column.id);
    this.view.kept.set(column.id, column);
  }

  canHide(/** @type {Column} */ { id, role }) {
    return !this.filled.has(id) && !["name", "needed"].includes(role) && this.columns.length > 1;
  }

  /** The unit in a column's heading. */
  unit(/** @type {Column} */ column) {
    return headingUnit(this, column);
  }

  value(/** @type {number} */ row, /** @type {Column} */ column) {
    return valueIn(this.rows[row], column, this.layout);
  }

  text(/** @type {number} */ row, /** @type {Column} */ column) {
    return cellText(this.value(row, column), column, this.unit(column));
  }

  face(/** @type {number} */ row, /** @type {Column} */ column) {
    const value = this.value(row, column);
    const choice = this.#wordsOf(column).find(({ word }) => word === value);
    const face = choice?.label ?? cellFace(value, column, this.unit(column));
    return face && column.id === "vertical" && this.#isWall(this.rows[row]) ? `${face} in all` : face;
  }

  /** What a cell holds, if it shows that rounded or in another unit. */
  given(/** @type {number} */ row, /** @type {Column} */ column) {
    const value = this.value(row, column);
    if (!column.isQuantity || column.isNested || value === undefined) return "";
    return cellFace(value, column, this.unit(column)) === this.text(row, column) ? "" : cellText(value, column, "");
  }

  defaultText(/** @type {Column} */ column) {
    const choice = this.#wordsOf(column).find(({ word }) => word === column.schema.default);
    return choice?.label ?? cellFace(column.schema.default, column, this.unit(column));
  }

  /** The words of a column that a list calls something else. Finding them for every row would be slow. */
  #wordsOf(/** @type {Column} */ column) {
    const isWords = !column.isQuantity && column.role !== "name";
    const all = () => (isWords ? (this.choices(this.rows.length, column)?.words ?? []) : []);
    const words = this.#words.get(column) ?? all().filter(({ word, label }) => word !== label);
    this.#words.set(column, words);
    return words;
  }

  /** @returns {Path} */
  rowPath(/** @type {number} */ row) {
    return [...this.path, this.layout.isNamed ? (this.rows[row]?.name ?? row) : row];
  }

  /** The row that a path leads into, or -1. */
  rowAt(/** @type {Path} */ path) {
    if (!this.path.every((part, place) => part === path[place])) return -1;
    const own = path[this.path.length];
    if (this.layout.isNamed) return this.rows.findIndex(({ name }) => name === own);
    return typeof own === "number" && own < this.rows.length ? own : -1;
  }

  /** The words that a cell offers, each with what a list calls it. */
  choices(/** @type {number} */ row, /** @type {Column} */ column) {
    if (column.isNested || (column.role === "name" && this.layout.row === "table")) return undefined;
    const isName = column.role === "name";
    const path = isName ? this.path : [...this.rowPath(row), ...column.keys];
    const found = choicesOf(this.draft, path, isName ? this.schema : column.schema);
    if (!found?.choices.length || column.role === "case") return undefined;
    const words = found.choices.map((word) => ({ word, label: found.names ? word : choiceLabel(word) }));
    return { words, open: found.open };
  }

  /**
   * Puts text in a cell of rows that are being changed. Text that the cell already shows changes nothing.
   * @param {Row[]} rows
   * @param {number} row
   * @param {Column} column
   * @param {string} text
   * @param {string} [unit]
   * @param {Mark} [mark]
   */
  write(rows, row, column, text, unit = this.unit(column), mark = undefined) {
    while (rows.length <= row) rows.push(blankRow(this.layout));
    if (text === cellText(valueIn(rows[row], column, this.layout), column, unit)) return;
    this.view.unfolded.add(column.id);
    const choice = this.#wordsOf(column).find(({ label }) => label === text);
    putValue(rows[row], column, this.layout, cellValue(choice?.word ?? text, column, unit, mark));
  }

  /** Takes out the rows at the end that hold nothing, from `first` on. */
  trim(/** @type {Row[]} */ rows, /** @type {number} */ first) {
    while (rows.length > first && isBlank(rows.at(-1))) rows.pop();
  }

  /**
   * One step of undo. `alter` works on a copy, so if it throws a `Refusal` nothing has changed.
   * @param {(rows: Row[]) => void} alter
   */
  change(alter) {
    const rows = structuredClone(this.rows);
    alter(rows);
    const whole = wholeOf(rows, this.layout);
    if (!rows.length && !this.rows.length) return;
    const names = rows.map(({ name }) => name);
    if (this.layout.isNamed) this.view.orders.set(JSON.stringify(Object.keys(whole)), names);
    this.draft.set(this.path, rows.length || this.staysWhenEmpty ? whole : undefined, { by: this });
    this.refresh();
  }
}
