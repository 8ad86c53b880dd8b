// A long table that can be sorted and filtered. Only the rows in sight are drawn.

import { fill, make } from "../../common/dom.js";

/**
 * @typedef {object} GridColumn
 * @property {string} heading
 * @property {ArrayLike<number | string>} values by which it is sorted
 * @property {(row: number) => string} text
 * @property {boolean} numeric
 * @property {(row: number) => Node} [draw] in place of the text
 * @property {number} [width] in pixels, in place of what its text needs
 */

const ROW = 25; // pixels, as in the style sheet
const SPARE_ROWS = 4;
const LETTER = 7.2; // pixels
const WIDTHS = { padding: 20, least: 56, most: 420, heading: 150 };
const MEASURED_ROWS = 400;
const collator = new Intl.Collator("en", { numeric: true });

function widthOf(/** @type {GridColumn} */ { heading, values, text, width }) {
  if (width) return width;
  const step = Math.ceil(values.length / MEASURED_ROWS);
  // A heading takes up to three lines, and no word of it is broken.
  let letters = Math.max(
    Math.min(heading.length / 2 + 3, WIDTHS.heading / LETTER),
    ...heading.split(" ").map((word) => word.length + 2),
  );
  for (let row = 0; row < values.length; row += step) letters = Math.max(letters, text(row).length + 1);
  return Math.min(Math.max(letters * LETTER + WIDTHS.padding, WIDTHS.least), WIDTHS.most);
}

/** Values that do not apply go last, in either direction. */
function comparer(/** @type {GridColumn} */ { values }, /** @type {number} */ sense) {
  const isBlank = (/** @type {number | string} */ value) => value === "" || Number.isNaN(value);
  return (/** @type {number} */ first, /** @type {number} */ second) => {
    const one = values[first];
    const other = values[second];
    if (isBlank(one) || isBlank(other)) return Number(isBlank(one)) - Number(isBlank(other));
    return sense * (typeof one === "number" ? one - Number(other) : collator.compare(one, String(other)));
  };
}

export class Grid {
  /** @type {GridColumn[]} */
  columns = [];
  /** @type {number[]} the rows that pass the filter, in the order shown */
  order = [];
  /** The row that is chosen, or -1. */
  chosen = -1;
  /** @type {number[]} */
  #passing = [];
  #sorting = { heading: "", sense: 0 };
  #head = make("tr", { "aria-rowindex": 1 });
  #body = make("tbody");
  #table = make("table", {}, make("thead", {}, this.#head), this.#body);
  #room = make("div", {}, this.#table);
  #spoken = make("div", { className: "unseen", role: "status" });
  element = make("div", { className: "grid", tabIndex: 0, role: "group" }, this.#room, this.#spoken);

  /** @param {(row: number, pressed: boolean) => void} choose `pressed` is for a click or Enter, and not for an arrow */
  constructor(choose) {
    this.choose = choose;
    this.element.onscroll = () => this.#drawRows();
    this.element.onkeydown = (event) => this.#key(event);
    new ResizeObserver(() => this.#drawRows()).observe(this.element);
  }

  /**
   * The sorting is kept if its column is still there.
   * @param {string} title
   * @param {GridColumn[]} columns
   * @param {string} filter words that a row must all hold
   * @param {(row: number) => boolean} [wanted]
   */
  show(title, columns, filter, wanted = () => true) {
    const words = filter.toLowerCase().split(/\s+/).filter(Boolean);
    const matches = (/** @type {number} */ row) => {
      const text = columns
        .map((column) => column.text(row))
        .join("\n")
        .toLowerCase();
      return words.every((word) => text.includes(word));
    };
    const rows = Array.from({ length: columns[0]?.values.length ?? 0 }, (_, row) => row);
    this.#passing = rows.filter((row) => wanted(row) && (!words.length || matches(row)));
    this.columns = columns;
    this.element.ariaLabel = title;
    this.#table.ariaRowCount = String(this.#passing.length + 1);
    const widths = columns.map(widthOf);
    const headings = columns.map(({ heading, numeric }, place) => {
      const button = make("button", { onclick: () => this.#sortBy(heading), title: `Sort by: ${heading}` }, heading);
      const cell = make("th", { className: numeric ? "number" : "words", scope: "col" }, button);
      cell.style.width = `${widths[place]}px`;
      return cell;
    });
    fill(this.#head, headings);
    this.#table.style.width = `${widths.reduce((sum, width) => sum + width, 0)}px`;
    this.#sort();
  }

  /** Forgets the sorting, the chosen row and the place, for another table. */
  reset() {
    this.#sorting = { heading: "", sense: 0 };
    this.chosen = -1;
    this.element.scrollTo(0, 0);
  }

  /** Marks a row as the chosen one. */
  mark(/** @type {number} */ row) {
    this.chosen = row;
    this.#drawRows();
  }

  /** Up, then down, then as it was. */
  #sortBy(/** @type {string} */ heading) {
    const before = this.#sorting.heading === heading ? this.#sorting.sense : 0;
    this.#sorting = { heading, sense: before === 0 ? 1 : before === 1 ? -1 : 0 };
    this.element.scrollTop = 0;
    this.#sort();
  }

  #sort() {
    const { heading, sense } = this.#sorting;
    const by = sense ? this.columns.findIndex((column) => column.heading === heading) : -1;
    this.order = by < 0 ? this.#passing : [...this.#passing].sort(comparer(this.columns[by], sense));
    for (const [place, cell] of [...this.#head.cells].entries()) {
      cell.ariaSort = place !== by ? null : sense > 0 ? "ascending" : "descending";
    }
    this.#drawRows();
  }

  #drawRows() {
    this.#room.style.height = `${this.#head.offsetHeight + this.order.length * ROW}px`;
    const first = Math.max(Math.floor(this.element.scrollTop / ROW) - SPARE_ROWS, 0);
    const last = first + Math.ceil(this.element.clientHeight / ROW) + 2 * SPARE_ROWS;
    const gap = make("tr", { "aria-hidden": true });
    gap.style.height = `${first * ROW}px`;
    fill(
      this.#body,
      gap,
      this.order.slice(first, last).map((row, place) => this.#row(row, first + place)),
    );
  }

  #row(/** @type {number} */ row, /** @type {number} */ place) {
    const cells = this.columns.map(({ text, draw, numeric }) => {
      const title = text(row);
      return make(
        "td",
        { className: title === "FAILS" || title === "unproven" ? "fails" : numeric ? "number" : "words", title },
        draw?.(row) ?? title,
      );
    });
    const state = { "aria-rowindex": place + 2, "aria-current": row === this.chosen };
    return make(
      "tr",
      { ...state, onclick: () => getSelection()?.isCollapsed !== false && this.#pick(row, true) },
      cells,
    );
  }

  #pick(/** @type {number} */ row, /** @type {boolean} */ pressed) {
    this.mark(row);
    this.#spoken.textContent = this.columns.map(({ heading, text }) => `${heading} ${text(row)}`).join(", ");
    this.choose(row, pressed);
  }

  #key(/** @type {KeyboardEvent} */ event) {
    if (event.target !== this.element || !this.order.length) return;
    const at = this.order.indexOf(this.chosen);
    const room = this.element.clientHeight - this.#head.offsetHeight;
    const page = Math.max(Math.floor(room / ROW), 1);
    /** @type {Record<string, number>} */
    const moves = {
      Enter: 0,
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: page,
      PageUp: -page,
      Home: -Infinity,
      End: Infinity,
    };
    if (!Object.hasOwn(moves, event.key)) return;
    event.preventDefault();
    const place = Math.max(0, Math.min(at + moves[event.key], this.order.length - 1));
    this.element.scrollTop = Math.min(Math.max(this.element.scrollTop, (place + 1) * ROW - room), place * ROW);
    this.#pick(this.order[place], event.key === "Enter");
  }
}
