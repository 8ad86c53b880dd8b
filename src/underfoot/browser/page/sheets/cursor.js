// The active cell, and the range that runs from it to its far corner.

/** @import { Table } from "./table.js" */
/** @typedef {{ row: number, column: number }} Place */

function within(/** @type {number} */ value, /** @type {number} */ most) {
  return Math.max(0, Math.min(value, most));
}

export class Cursor {
  /** @type {Place} */
  active = { row: 0, column: 0 };
  /** @type {Place} */
  corner = { row: 0, column: 0 };
  /** Whole columns were chosen, so a copy has their headings. */
  hasHeadings = false;

  /** @param {Table} table */
  constructor(table) {
    this.table = table;
  }

  get top() {
    return Math.min(this.active.row, this.corner.row);
  }

  get bottom() {
    return Math.max(this.active.row, this.corner.row);
  }

  get left() {
    return Math.min(this.active.column, this.corner.column);
  }

  get right() {
    return Math.max(this.active.column, this.corner.column);
  }

  /** The rows of the range, without the empty one at the end. */
  get rows() {
    const length = Math.min(this.bottom + 1, this.table.rows.length) - this.top;
    return Array.from({ length }, (_, number) => this.top + number);
  }

  get columns() {
    return this.table.columns.slice(this.left, this.right + 1);
  }

  /** That of the active cell. */
  get column() {
    return this.table.columns[this.active.column];
  }

  holds(/** @type {number} */ row, /** @type {number} */ column) {
    return row >= this.top && row <= this.bottom && column >= this.left && column <= this.right;
  }

  /**
   * @param {number} row
   * @param {number} column
   */
  span(row, column, farRow = row, farColumn = column) {
    const { rows, columns } = this.table;
    this.active = { row: within(row, rows.length), column: within(column, columns.length - 1) };
    this.corner = { row: within(farRow, rows.length), column: within(farColumn, columns.length - 1) };
    this.hasHeadings = false;
  }

  /** Moves the active cell or, if the range is being extended, its far corner. */
  go(/** @type {Place} */ { row, column }, extending = false) {
    if (extending) this.span(this.active.row, this.active.column, row, column);
    else this.span(row, column);
  }

  spanColumns(/** @type {number} */ first, /** @type {number} */ last) {
    this.span(0, first, this.table.rows.length - 1, last);
    this.hasHeadings = true;
  }

  /**
   * Where Ctrl and an arrow lead: to the end of a run of filled cells, or else to the next filled cell.
   * @param {Place} from
   * @param {number} down
   * @param {number} across
   */
  edge(from, down, across) {
    const { rows, columns } = this.table;
    const step = (/** @type {Place} */ { row, column }) => ({ row: row + down, column: column + across });
    const exists = (/** @type {Place} */ { row, column }) =>
      row >= 0 && (across !== 0 || row < rows.length) && column >= 0 && column < columns.length;
    const isFilled = (/** @type {Place} */ place) =>
      exists(place) && this.table.value(place.row, columns[place.column]) !== undefined;
    const isRun = isFilled(from) && isFilled(step(from));
    let place = from;
    while (isRun ? isFilled(step(place)) : exists(step(place)) && (place === from || !isFilled(place))) {
      place = step(place);
    }
    return place;
  }
}
