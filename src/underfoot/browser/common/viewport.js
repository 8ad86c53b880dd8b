// Pan and zoom, for anything that is drawn to scale.

import { Signal } from "./signal.js";

/** @typedef {[x: number, y: number]} Point */
/** @typedef {{ left: number, right: number, low: number, high: number }} Bounds */

const ZOOM_STEP = 1.25;
const PAN_STEP = 40; // pixels
const SCALES = { least: 1e-3, most: 1e5 }; // pixels to a unit of length

/** @param {Iterable<ArrayLike<number>>} points */
export function boundsOf(points) {
  const bounds = { left: Infinity, right: -Infinity, low: Infinity, high: -Infinity };
  for (const point of points) {
    bounds.left = Math.min(bounds.left, point[0]);
    bounds.right = Math.max(bounds.right, point[0]);
    bounds.low = Math.min(bounds.low, point[1]);
    bounds.high = Math.max(bounds.high, point[1]);
  }
  return bounds;
}

/** Maps the world to an element's pixels. */
export class Viewport {
  /** @type {Point} the place at the middle of the element */
  centre = [0, 0];
  scale = 20;
  width = 0;
  height = 0;
  /** Set after each pan, zoom or change of size. */
  moved = new Signal(undefined);
  /** @type {{ bounds: Bounds, margin: number } | undefined} kept in view until the user pans or zooms */
  #fitted;

  /**
   * @param {HTMLElement} element
   * @param {boolean} downward whether the second coordinate is a depth
   */
  constructor(element, downward = false) {
    this.element = element;
    this.sense = downward ? 1 : -1;
    new ResizeObserver(() => this.#resize()).observe(element);
    element.addEventListener("wheel", (event) => this.wheel(event), { passive: false });
  }

  /** @returns {Point} */
  toPixels(/** @type {ArrayLike<number>} */ place) {
    return [
      this.width / 2 + (place[0] - this.centre[0]) * this.scale,
      this.height / 2 + this.sense * (place[1] - this.centre[1]) * this.scale,
    ];
  }

  /** @returns {Point} */
  toWorld(/** @type {Point} */ [across, down]) {
    return [
      this.centre[0] + (across - this.width / 2) / this.scale,
      this.centre[1] + (this.sense * (down - this.height / 2)) / this.scale,
    ];
  }

  /** @returns {Point} where in the element the pointer is */
  pixelsOf(/** @type {MouseEvent} */ event) {
    const box = this.element.getBoundingClientRect();
    return [event.clientX - box.left, event.clientY - box.top];
  }

  /** Shows the whole of the bounds, with a margin in pixels. */
  fit(/** @type {Bounds} */ bounds, margin = 36) {
    if (!Number.isFinite(bounds.left)) return;
    this.#fitted = { bounds, margin };
    const across = (this.width - 2 * margin) / (bounds.right - bounds.left || 1);
    const down = (this.height - 2 * margin) / (bounds.high - bounds.low || 1);
    this.scale = Math.max(Math.min(across, down, SCALES.most), SCALES.least);
    this.centre = [(bounds.left + bounds.right) / 2, (bounds.low + bounds.high) / 2];
    this.moved.set(undefined);
  }

  /** Whether the user has neither panned nor zoomed since the last fit. */
  get isFitted() {
    return Boolean(this.#fitted);
  }

  /** Moves what is drawn, by pixels. */
  pan(/** @type {number} */ across, /** @type {number} */ down) {
    this.#fitted = undefined;
    this.centre = this.toWorld([this.width / 2 - across, this.height / 2 - down]);
    this.moved.set(undefined);
  }

  /** Zooms about a pixel, by default the middle one. */
  zoom(/** @type {number} */ factor, /** @type {Point} */ about = [this.width / 2, this.height / 2]) {
    const held = this.toWorld(about);
    this.scale = Math.max(Math.min(this.scale * factor, SCALES.most), SCALES.least);
    const [across, down] = this.toPixels(held);
    this.pan(about[0] - across, about[1] - down);
  }

  /** Zooms for + and -, and pans for the arrows. Returns whether it was one of those. */
  key(/** @type {KeyboardEvent} */ event) {
    if (event.ctrlKey || event.metaKey) return false;
    if (event.key === "+" || event.key === "=") this.zoom(ZOOM_STEP);
    else if (event.key === "-") this.zoom(1 / ZOOM_STEP);
    else if (event.key === "ArrowLeft") this.pan(PAN_STEP, 0);
    else if (event.key === "ArrowRight") this.pan(-PAN_STEP, 0);
    else if (event.key === "ArrowUp") this.pan(0, PAN_STEP);
    else if (event.key === "ArrowDown") this.pan(0, -PAN_STEP);
    else return false;
    event.preventDefault();
    return true;
  }

  /** Zooms for the wheel. Another element that shows the same view says where in itself the pointer is. */
  wheel(/** @type {WheelEvent} */ event, about = this.pixelsOf(event)) {
    event.preventDefault();
    const notches = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY / 100 : Math.sign(event.deltaY);
    this.zoom(ZOOM_STEP ** -notches, about);
  }

  #resize() {
    if (!this.element.clientWidth) return;
    this.width = this.element.clientWidth;
    this.height = this.element.clientHeight;
    if (this.#fitted) this.fit(this.#fitted.bounds, this.#fitted.margin);
    else this.moved.set(undefined);
  }
}
