// Draws a table's headings, and those of its rows that are in sight.

import { fill, make } from "../../common/dom.js";
import { helpOf } from "../forms/fields.js";
import { keyOf } from "../paths.js";
import { kindsOf } from "./kinds.js";
import { unitsOf } from "./units.js";
import { WIDEST, widthsOf } from "./widths.js";

/** @import { Column } from "./columns.js" */
/** @import { Cursor, Place } from "./cursor.js" */
/** @import { Mark } from "./faults.js" */
/** @import { Table } from "./table.js" */

export const ROWS_IN_SIGHT = 13;
const SPARE_ROWS = 8; // drawn above and below those in sight
const ROW_HEIGHT = 25; // pixels
const KIND_WIDTH = 58; // pixels
const FADED_EDGE = 34; // pixels, as in sheets.css

let grids = 0;

export class Grid {
  /** @type {Set<number>} the rows of `selection` */
  selected = new Set();
  /** @type {Mark[]} */
  marks = [];
  /** @type {Map<number, HTMLElement>} */
  #drawn = new Map();
  /** @type {number[]} that of the rows' numbers first */
  #widths = [];
  /** @type {string[]} */
  #kinds = [];
  #headings = "";
  #head = make("div", { className: "sheet-row sheet-head", role: "row", "aria-rowindex": 1 });
  #body = make("div", { className: "sheet-body", role: "rowgroup" });

  /**
   * @param {Table} table
   * @param {Cursor} cursor
   * @param {(column: Column, unit: string) => void} chooseUnit
   */
  constructor(table, cursor, chooseUnit) {
    this.table = table;
    this.cursor = cursor;
    this.chooseUnit = chooseUnit;
    grids += 1;
    this.id = `sheet-${grids}`;
    const properties = { role: "grid", tabIndex: 0, "aria-label": table.label, "aria-multiselectable": true };
    this.element = make("div", { className: "sheet-grid", ...properties }, this.#head, this.#body);
    this.element.style.setProperty("--row", `${ROW_HEIGHT}px`);
    this.element.style.setProperty("--rows", String(ROWS_IN_SIGHT));
    this.element.addEventListener("scroll", () => this.paint());
    this.frame = make("div", { className: "sheet-frame" }, this.element);
    new ResizeObserver(() => this.#markEdges()).observe(this.element);
  }

  /** Shows on which sides there are more columns. */
  #markEdges() {
    const { scrollLeft, scrollWidth, clientWidth, clientHeight, offsetWidth, offsetHeight } = this.element;
    this.frame.classList.toggle("is-scrolled", scrollLeft > 0);
    this.frame.classList.toggle("has-more", scrollLeft + clientWidth < scrollWidth - 1);
    this.frame.style.setProperty("--bar-width", `${offsetWidth - clientWidth - 1}px`);
    this.frame.style.setProperty("--bar-height", `${offsetHeight - clientHeight - 1}px`);
  }

  /** Whether the first column stays at the left. */
  get #isFrozen() {
    return ["name", "(name)"].includes(this.table.columns[0].id);
  }

  /** Draws it afresh, after the table has changed. */
  draw() {
    const { table, element } = this;
    const count = table.rows.length + 1;
    this.#widths = widthsOf(table);
    this.#kinds = kindsOf(table);
    if (this.#kinds.length) this.#widths[0] += KIND_WIDTH;
    element.style.setProperty("--columns", this.#widths.map((width) => `${width}px`).join(" "));
    element.style.setProperty("--numbers", `${this.#widths[0]}px`);
    element.style.setProperty("--width", `${this.#widths.reduce((sum, width) => sum + width)}px`);
    element.classList.toggle("is-frozen", this.#isFrozen);
    element.ariaRowCount = String(count + 1);
    element.ariaColCount = String(table.columns.length + 1);
    this.#body.style.height = `${count * ROW_HEIGHT}px`;
    const headings = JSON.stringify(table.columns.map((column) => [column.id, column.label, table.unit(column)]));
    if (headings !== this.#headings) {
      const corner = make("div", { role: "columnheader", "aria-label": "Row", title: "Select all" });
      fill(this.#head, corner, ...table.columns.map((column, place) => this.#heading(column, place)));
    }
    this.#headings = headings;
    this.#drawn.clear();
    this.#body.replaceChildren();
    this.paint();
  }

  #heading(/** @type {Column} */ column, /** @type {number} */ place) {
    const unit = this.table.unit(column);
    const options = [...new Set([...unitsOf(column), unit])].map((value) =>
      make("option", { value, selected: value === unit }, value),
    );
    const title = "The unit in which this column is read and typed. Choosing another changes no value.";
    const onchange = () => this.chooseUnit(column, list.value);
    const list = make("select", { tabIndex: -1, "aria-label": `Unit of ${column.label}`, title, onchange }, options);
    const properties = {
      role: "columnheader",
      className: column.isQuantity ? "is-number" : "",
      title: helpOf(this.table.draft, column.schema) || undefined,
      "data-column": place,
    };
    const below = options.length > 1 ? list : unit && make("span", { className: "unit" }, unit);
    return make("div", properties, make("span", {}, column.label), below);
  }

  #row(/** @type {number} */ row) {
    const { table } = this;
    const exists = row < table.rows.length;
    const cells = table.columns.map((column, place) => {
      const face = table.face(row, column);
      const usual = exists && !face ? table.defaultText(column) : "";
      const hasKey = column.role !== "name" && (exists || !table.layout.isNamed);
      const kinds = [column.isQuantity && "is-number", column.isNested && exists && "is-nested"];
      const given = table.given(row, column);
      return make("div", {
        id: `${this.id}-${row}-${place}`,
        role: "gridcell",
        className: kinds.filter(Boolean).join(" "),
        textContent: face,
        "data-column": place,
        "data-key": hasKey ? keyOf([...table.rowPath(row), ...column.keys]) : undefined,
        "data-default": usual || undefined,
        "data-given": given || undefined,
      });
    });
    const number = make(
      "div",
      { role: "rowheader", ariaLabel: exists ? null : "New row", "data-kind": this.#kinds[row] },
      exists ? String(row + 1) : "+",
    );
    const properties = { className: "sheet-row", role: "row", "aria-rowindex": row + 2, "data-row": row };
    const element = make("div", properties, number, cells);
    element.style.top = `${row * ROW_HEIGHT}px`;
    return element;
  }

  /** Brings the rows in sight up to date with the scrolling, the cursor, the selection and the faults. */
  paint() {
    const { active } = this.cursor;
    const first = Math.max(Math.floor(this.element.scrollTop / ROW_HEIGHT) - SPARE_ROWS, 0);
    const last = Math.min(first + ROWS_IN_SIGHT + 2 * SPARE_ROWS, this.table.rows.length);
    const wanted = new Set([active.row, ...Array.from({ length: last - first + 1 }, (_, number) => first + number)]);
    for (const [row, element] of this.#drawn) {
      if (wanted.has(row)) continue;
      element.remove();
      this.#drawn.delete(row);
    }
    /** @type {HTMLElement | null} */
    let below = null;
    for (const row of [...wanted].sort((one, other) => other - one)) {
      /** @type {HTMLElement} */
      const element = this.#drawn.get(row) ?? this.#body.insertBefore(this.#row(row), below);
      this.#drawn.set(row, element);
      this.#paintRow(element, row);
      below = element;
    }
    this.element.setAttribute("aria-activedescendant", `${this.id}-${active.row}-${active.column}`);
    this.#markEdges();
  }

  #paintRow(/** @type {HTMLElement} */ element, /** @type {number} */ row) {
    const { cursor } = this;
    const marks = this.marks.filter((mark) => mark.row === row);
    const [number, ...cells] = /** @type {HTMLElement[]} */ ([...element.children]);
    element.ariaSelected = String(this.selected.has(row));
    number.classList.toggle("has-fault", marks.length > 0);
    number.classList.toggle("is-wanted", marks.length > 0 && marks.every(({ isWanted }) => isWanted));
    number.title = marks.map(({ text }) => text).join("\n");
    for (const [place, cell] of cells.entries()) {
      const own = marks.filter(({ column }) => column?.id === this.table.columns[place].id);
      cell.ariaSelected = String(cursor.holds(row, place));
      cell.ariaInvalid = String(own.some(({ isWanted }) => !isWanted));
      cell.classList.toggle("is-wanted", own.length > 0 && own.every(({ isWanted }) => isWanted));
      cell.classList.toggle("is-active", row === cursor.active.row && place === cursor.active.column);
      const given = cell.dataset.given && `Given as ${cell.dataset.given}`;
      cell.title =
        own.map(({ text }) => text).join("\n") || given || (this.#widths[place + 1] === WIDEST ? cell.textContent : "");
    }
  }

  /** Scrolls so that a cell is clear of the headings and of the frozen columns. */
  scrollTo(/** @type {Place} */ { row, column }) {
    const { element } = this;
    const height = element.clientHeight - this.#head.offsetHeight;
    const top = row * ROW_HEIGHT;
    element.scrollTop = Math.min(Math.max(element.scrollTop, top + ROW_HEIGHT - height), top);
    const frozen = this.#widths[0] + (this.#isFrozen ? this.#widths[1] : 0);
    const left = this.#widths.slice(0, column + 1).reduce((sum, width) => sum + width);
    const right = left + this.#widths[column + 1] + FADED_EDGE;
    element.scrollLeft = Math.min(Math.max(element.scrollLeft, right - element.clientWidth), left - frozen);
    this.paint();
  }

  cell(/** @type {Place} */ { row, column }) {
    return /** @type {HTMLElement | undefined} */ (this.#drawn.get(row)?.children[column + 1]);
  }

  unitList(/** @type {number} */ column) {
    return this.#head.children[column + 1].querySelector("select");
  }

  /** The cell under the pointer, or the next one beyond the edge if it is outside. @returns {Place} */
  placeAt(/** @type {MouseEvent} */ { clientX, clientY }) {
    const frame = this.element.getBoundingClientRect();
    const body = this.#body.getBoundingClientRect();
    const y = Math.max(frame.top + this.#head.offsetHeight - 1, Math.min(clientY, frame.bottom + 1));
    const x = Math.max(frame.left, Math.min(clientX, frame.right + 1));
    let right = body.left;
    const place = this.#widths.findIndex((width) => {
      right += width;
      return x < right;
    });
    return { row: Math.floor((y - body.top) / ROW_HEIGHT), column: (place < 0 ? this.#widths.length : place) - 1 };
  }
}
