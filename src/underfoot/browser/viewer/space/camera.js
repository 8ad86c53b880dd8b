// Where the scene is seen from. The projection is parallel, so that lengths can be compared across the picture.

import { cornersOf, dot, plus } from "./space.js";

/** @import { Box, Vector } from "./space.js" */

const QUARTER = Math.PI / 2;
/** The turn from looking along +y, and the tilt down from level. */
export const VIEWS = { Oblique: [0.5, 0.4], Top: [0, QUARTER], Front: [0, 0], Side: [QUARTER, 0] };
const MARGINS = { left: 110, right: 140, top: 34, bottom: 16 }; // pixels, for the names and the legends
const ZOOMS = { least: 0.01, most: 2000 }; // over the scale that fits

export class Camera {
  turn = VIEWS.Oblique[0];
  tilt = VIEWS.Oblique[1];
  /** @type {Vector} the place at the middle of the picture */
  target = [0, 0, 0];
  /** Pixels to a unit of length. */
  scale = 1;
  width = 1;
  height = 1;
  /** Whether it keeps the whole in view, as it does until the user moves it. */
  fitting = true;
  #fitted = 1;
  /** @type {Vector} what it turns about */
  #pivot = [0, 0, 0];

  /** The directions to the right, up, and toward the eye. */
  get axes() {
    const [sine, cosine] = [Math.sin(this.turn), Math.cos(this.turn)];
    const [rise, run] = [Math.sin(this.tilt), Math.cos(this.tilt)];
    return [
      [cosine, sine, 0],
      [-sine * rise, cosine * rise, run],
      [sine * run, -cosine * run, rise],
    ];
  }

  toPixels(/** @type {Vector} */ place) {
    const [right, up] = this.axes;
    const offset = plus(place, this.target, -1);
    return [this.width / 2 + this.scale * dot(offset, right), this.height / 2 - this.scale * dot(offset, up)];
  }

  fit(/** @type {Box} */ box) {
    const [right, up] = this.axes;
    const half = (/** @type {Vector} */ way) =>
      Math.max(...cornersOf(box).map((at) => dot(plus(at, this.#pivot, -1), way)));
    this.#pivot = box[0].map((least, axis) => (least + box[1][axis]) / 2);
    const across = Math.max(this.width - MARGINS.left - MARGINS.right, this.width / 2);
    const down = Math.max(this.height - MARGINS.top - MARGINS.bottom, this.height / 2);
    this.scale = Math.min(across / half(right), down / half(up)) / 2;
    this.#fitted = this.scale;
    this.target = this.#pivot;
    this.pan((MARGINS.left - MARGINS.right) / 2, (MARGINS.top - MARGINS.bottom) / 2);
    this.fitting = true;
  }

  look(/** @type {keyof typeof VIEWS} */ view) {
    [this.turn, this.tilt] = VIEWS[view];
    this.fitting = true;
  }

  /** Turns by angles in radians. */
  orbit(/** @type {number} */ turn, /** @type {number} */ tilt) {
    this.fitting = false;
    const before = this.toPixels(this.#pivot);
    this.turn += turn;
    this.tilt = Math.max(-QUARTER, Math.min(this.tilt + tilt, QUARTER));
    this.target = this.#pivot;
    this.pan(before[0] - this.width / 2, before[1] - this.height / 2);
  }

  /** Moves what is drawn, by pixels. */
  pan(/** @type {number} */ across, /** @type {number} */ down) {
    const [right, up] = this.axes;
    this.fitting = false;
    this.target = plus(plus(this.target, right, -across / this.scale), up, down / this.scale);
  }

  /** Zooms about a pixel, by default the middle one. */
  zoom(/** @type {number} */ factor, about = [this.width / 2, this.height / 2]) {
    const [across, down] = about;
    this.pan(this.width / 2 - across, this.height / 2 - down);
    this.scale = Math.max(ZOOMS.least * this.#fitted, Math.min(this.scale * factor, ZOOMS.most * this.#fitted));
    this.pan(across - this.width / 2, down - this.height / 2);
  }

  /** Keeps looking at the same place when the origin has moved. */
  shift(/** @type {Vector} */ offset) {
    this.target = plus(this.target, offset);
    this.#pivot = plus(this.#pivot, offset);
  }
}
