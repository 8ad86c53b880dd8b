// Places names where they cover neither each other nor a mark. One that has no room is left out until zoomed in.

import { svg } from "../../common/dom.js";
import { textWidth } from "../../common/fonts.js";
import { Room } from "../../common/room.js";

/** @import { Point } from "../../common/viewport.js" */

const HEIGHT = 11; // pixels
const GAP = 4;
const LONGEST = 28; // letters

export class Lettering {
  #room;

  constructor(/** @type {number} */ width, /** @type {number} */ height) {
    this.#room = new Room(width, height);
  }

  /** Keeps names off a box, given by its middle and its size in pixels. */
  reserve(/** @type {Point} */ [across, down], /** @type {Point} */ [width, height]) {
    this.#room.take([across - width / 2, down - height / 2, width, height]);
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
    const width = textWidth(text) * 1.1; // which allows for bold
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
      if (!this.#room.isFree([across + right - width / 2, down + lower - HEIGHT / 2, width, HEIGHT])) continue;
      this.reserve([across + right, down + lower], [width, HEIGHT]);
      return svg("text", { x: across + right, y: down + lower, class: className }, text);
    }
  }
}
