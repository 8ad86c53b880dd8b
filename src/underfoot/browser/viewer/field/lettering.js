// Writes names on a plan so that none prints over another. One that finds no room waits for a closer zoom.

import { font, INK, tag } from "./canvas.js";

/** @typedef {[left: number, top: number, width: number, height: number]} Box */

const CELL = 3; // pixels
const LINE = 12; // pixels
const GAP = 4; // pixels

export class Lettering {
  #context;
  #across;
  #down;
  #taken;

  /**
   * @param {CanvasRenderingContext2D} context
   * @param {{ width: number, height: number }} size
   */
  constructor(context, { width, height }) {
    this.#context = context;
    this.#across = Math.ceil(width / CELL);
    this.#down = Math.ceil(height / CELL);
    this.#taken = new Uint8Array(this.#across * this.#down);
  }

  /** Keeps names off a square about a pixel. */
  reserve(/** @type {number[]} */ [x, y], /** @type {number} */ reach) {
    this.#take([x - reach, y - reach, 2 * reach, 2 * reach]);
  }

  /** Keeps names off a line. */
  reserveLine(/** @type {number[]} */ start, /** @type {number[]} */ end) {
    const length = Math.hypot(end[0] - start[0], end[1] - start[1]);
    const steps = Math.min(Math.ceil(length / CELL), this.#across + this.#down);
    for (let step = 0; step < steps; step++) {
      this.reserve(
        [0, 1].map((axis) => start[axis] + (step / steps) * (end[axis] - start[axis])),
        1,
      );
    }
  }

  /**
   * Writes beside a square about a pixel, on the first side that is free. Returns whether one was.
   * @param {string} text
   * @param {number[]} pixel
   * @param {number} reach
   */
  write(text, [x, y], reach, colour = INK, weight = 400) {
    if (x < 0 || y < 0 || x > this.#across * CELL || y > this.#down * CELL) return false;
    const context = this.#context;
    context.font = font(11, weight);
    const { width } = context.measureText(text);
    const clear = reach + GAP;
    const [left, centre, right] = [x - clear - width, x - width / 2, x + clear];
    const [above, level, below] = [y - clear - LINE, y - LINE / 2, y + clear];
    const corners = [
      [centre, above],
      [right, level],
      [centre, below],
      [left, level],
      [right, above],
      [right, below],
      [left, above],
      [left, below],
    ];
    const corner = corners.find(([across, down]) => this.#isFree([across, down, width, LINE]));
    if (!corner) return false;
    this.#take([corner[0] - CELL, corner[1], width + 2 * CELL, LINE]);
    tag(context, text, [corner[0], corner[1], width, LINE], colour);
    return true;
  }

  #cells(/** @type {Box} */ [left, top, width, height]) {
    return [left, left + width, top, top + height].map((pixel) => Math.floor(pixel / CELL));
  }

  #isFree(/** @type {Box} */ box) {
    const [first, last, top, bottom] = this.#cells(box);
    if (first < 0 || top < 0 || last >= this.#across || bottom >= this.#down) return false;
    for (let row = top; row <= bottom; row++) {
      for (let column = first; column <= last; column++) if (this.#taken[row * this.#across + column]) return false;
    }
    return true;
  }

  #take(/** @type {Box} */ box) {
    const [first, last, top, bottom] = this.#cells(box);
    if (last < 0) return;
    for (let row = Math.max(top, 0); row <= Math.min(bottom, this.#down - 1); row++) {
      const start = row * this.#across;
      this.#taken.fill(1, start + Math.max(first, 0), start + Math.min(last + 1, this.#across));
    }
  }
}
