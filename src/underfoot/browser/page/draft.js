// A file that is being edited: a project, a study or a centrifuge plan. Every change goes through `edit`.

import { Signal } from "../common/signal.js";
import { set } from "./paths.js";

/** @import { Path, Table } from "./paths.js" */
/** @typedef {Record<string, any>} Schema a part of a JSON Schema */
/** @typedef {{ key: string, message: string }} Fault */
/**
 * @typedef {object} Change
 * @property {unknown} [by] the part of the page that made it, which need not draw itself again
 * @property {string} [run] changes in a row with the same `run`, such as the letters of a word, are undone together
 * @property {boolean} [opened] it is another file
 */

const MOST_UNDONE = 200;

export class Draft {
  /** @type {Table} */
  value = {};
  /** The file as it was opened, which holds its comments. */
  text = "";
  /** @type {Schema} */
  schema = {};
  /** Whether a file has been opened. It may be an empty one. */
  isOpen = false;
  /** How many files have been opened, which tells one from the next. */
  openings = 0;
  /** Set after every edit, undo, redo and opening. */
  changed = new Signal(/** @type {Change} */ ({}));
  /** What the server last found wrong with it. */
  faults = new Signal(/** @type {Fault[]} */ ([]));
  /** @type {((before: Table, now: Table) => void)[]} each may change the value further, in the same step of undo */
  followUps = [];
  /** @type {{ value: string, text: string }[]} */
  #past = [];
  /** @type {{ value: string, text: string }[]} */
  #future = [];

  get canUndo() {
    return this.#past.length > 0;
  }

  get canRedo() {
    return this.#future.length > 0;
  }

  /**
   * @param {Table} value
   * @param {string} text
   */
  open(value, text) {
    this.value = value;
    this.text = text;
    this.isOpen = true;
    this.openings += 1;
    this.#past = [];
    this.#future = [];
    this.changed.set({ opened: true });
  }

  /**
   * One step of undo. `alter` changes the value in place, and may replace the draft's text.
   * @param {(value: Table) => void} alter
   * @param {Change} [change]
   */
  edit(alter, change = {}) {
    const before = this.#snapshot();
    alter(this.value);
    if (JSON.stringify(this.value) === before.value) return;
    for (const followUp of this.followUps) followUp(JSON.parse(before.value), this.value);
    if (!change.run || change.run !== this.changed.value.run) this.#past.push(before);
    this.#past = this.#past.slice(-MOST_UNDONE);
    this.#future = [];
    this.changed.set(change);
  }

  /**
   * @param {Path} path
   * @param {unknown} value undefined removes the key
   * @param {Change} [change]
   */
  set(path, value, change) {
    this.edit((whole) => set(whole, path, value), change);
  }

  /**
   * Puts other keys in the place of all that it has, as one step of undo.
   * @param {Table} value
   */
  replace(value, text = this.text) {
    this.edit(() => {
      this.value = structuredClone(value);
      this.text = text;
    });
  }

  undo() {
    this.#travel(this.#past, this.#future);
  }

  redo() {
    this.#travel(this.#future, this.#past);
  }

  #snapshot() {
    return { value: JSON.stringify(this.value), text: this.text };
  }

  /**
   * @param {{ value: string, text: string }[]} from
   * @param {{ value: string, text: string }[]} to
   */
  #travel(from, to) {
    const state = from.pop();
    if (!state) return;
    to.push(this.#snapshot());
    this.value = JSON.parse(state.value);
    this.text = state.text;
    this.changed.set({});
  }
}
