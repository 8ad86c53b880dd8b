// Writes names on a plan so that none prints over another. One that finds no room waits for a closer zoom.

import { font } from "../../common/fonts.js";
import { CELL, Room } from "../../common/room.js";
import { INK, tag } from "./canvas.js";

const LINE = 12; // pixels
const GAP = 4; // pixels

export class Lettering {
  #context;
  #width;
  #height;
  #room;

  /**
   * @param {CanvasRenderingContext2D} context
   * @param {{ width: number, height: number }} size
   */
  constructor(context, { width, height }) {
    this.#context = context;
    this.#width = width;
    this.#height = height;
    this.#room = new Room(width, height);
  }

  /** Keeps names off a square about a pixel. */
  reserve(/** @type {number[]} */ [x, y], /** @type {number} */ reach) {
    this.#room.take([x - reach, y - reach, 2 * reach, 2 * reach]);
  }

  /** Keeps names off a line. */
  reserveLine(/** @type {number[]} */ start, /** @type {number[]} */ end) {
    const length = Math.hypot(end[0] - start[0], end[1] - start[1]);
    const steps = Math.ceil(Math.min(length, this.#width + this.#height) / CELL);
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
    if (x < 0 || y < 0 || x > this.#width || y > this.#height) return false;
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
    const corner = corners.find(([across, down]) => this.#room.isFree([across, down, width, LINE]));
    if (!corner) return false;
    this.#room.take([corner[0] - CELL, corner[1], width + 2 * CELL, LINE]);
    tag(context, text, [corner[0], corner[1], width, LINE], colour);
    return true;
  }
}
