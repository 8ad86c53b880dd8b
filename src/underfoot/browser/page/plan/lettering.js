// Places names where they cover neither each other nor a mark. One that has no room is left out until zoomed in.

import { svg } from "../../common/dom.js";

/** @import { Point } from "../../common/viewport.js" */

const CELL = 3; // pixels
const HEIGHT = 11;
const GAP = 4;
const LONGEST = 28; // letters
const FONT = '11px system-ui, "Segoe UI", Helvetica, Arial, sans-serif';

const ruler = new OffscreenCanvas(1, 1).getContext("2d");
if (ruler) ruler.font = FONT;

export class Lettering {
  constructor(/** @type {number} */ width, /** @type {number} */ height) {
    this.columns = Math.ceil(width / CELL);
    this.rows = Math.ceil(height / CELL);
    this.taken = new Uint8Array(this.columns * this.rows);
  }

  /** @returns {number[] | undefined} the cells under a box, if it is wholly in view */
  #cells(/** @type {Point} */ [across, down], /** @type {Point} */ [width, height]) {
    const [left, right] = [across - width / 2, across + width / 2].map((each) => Math.floor(each / CELL));
    const [top, bottom] = [down - height / 2, down + height / 2].map((each) => Math.floor(each / CELL));
    if (left < 0 || top < 0 || right >= this.columns || bottom >= this.rows) return undefined;
    const cells = [];
    for (let row = top; row <= bottom; row++) {
      for (let column = left; column <= right; column++) cells.push(row * this.columns + column);
    }
    return cells;
  }

  /** Keeps names off a box, given by its middle and its size in pixels. */
  reserve(/** @type {Point} */ middle, /** @type {Point} */ size) {
    for (const cell of this.#cells(middle, size) ?? []) this.taken[cell] = 1;
  }

  /**
   * @param {string} words
   * @param {Point} at in pixels
   * @param {number} clear the radius of the mark that it names. With none, it may stand on the place itself
   * @param {string} className
   * @param {number} [axis] the only one along which it may stand off, as beside a wall
   */
  write(words, [across, down], clear, className, axis) {
    const text = words.length > LONGEST ? `${words.slice(0, LONGEST - 1)}…` : words;
    const width = (ruler?.measureText(text).width ?? 0) * 1.1; // which allows for bold
    const aside = clear + GAP + width / 2;
    const above = clear + GAP + HEIGHT / 2;
    // biome-ignore format: pairs
    const offsets = [[0, -above], [aside, 0], [0, above], [-aside, 0], [aside, -above], [-aside, above]];
    for (const [right, lower] of clear
      ? offsets
      : [
          [0, 0],
          [0, -2 * above],
          [0, 2 * above],
        ]) {
      if (axis !== undefined && [lower, right][axis]) continue;
      const cells = this.#cells([across + right, down + lower], [width, HEIGHT]);
      if (!cells || cells.some((cell) => this.taken[cell])) continue;
      for (const cell of cells) this.taken[cell] = 1;
      return svg("text", { x: across + right, y: down + lower, class: className }, text);
    }
  }
}
