// Which parts of a drawing are taken, so that no name is written over another or over a mark.

/** @typedef {[left: number, top: number, width: number, height: number]} Box in pixels */

export const CELL = 3; // pixels

export class Room {
  #across;
  #down;
  #taken;

  constructor(/** @type {number} */ width, /** @type {number} */ height) {
    this.#across = Math.ceil(width / CELL);
    this.#down = Math.ceil(height / CELL);
    this.#taken = new Uint8Array(this.#across * this.#down);
  }

  #cells(/** @type {Box} */ [left, top, width, height]) {
    return [left, left + width, top, top + height].map((pixel) => Math.floor(pixel / CELL));
  }

  /** Whether a box is wholly in view, and no part of it is taken. */
  isFree(/** @type {Box} */ box) {
    const [first, last, top, bottom] = this.#cells(box);
    if (first < 0 || top < 0 || last >= this.#across || bottom >= this.#down) return false;
    for (let row = top; row <= bottom; row++) {
      for (let column = first; column <= last; column++) if (this.#taken[row * this.#across + column]) return false;
    }
    return true;
  }

  take(/** @type {Box} */ box) {
    const [first, last, top, bottom] = this.#cells(box);
    if (last < 0) return;
    for (let row = Math.max(top, 0); row <= Math.min(bottom, this.#down - 1); row++) {
      const start = row * this.#across;
      this.#taken.fill(1, start + Math.max(first, 0), start + Math.min(last + 1, this.#across));
    }
  }
}
