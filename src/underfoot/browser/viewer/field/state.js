// What the parts of the Contours view share.

import { roundStep } from "../../common/numbers.js";
import { Signal } from "../../common/signal.js";
import { Viewport } from "../../common/viewport.js";
import { membersAt } from "./members.js";
import { shownOf } from "./shown.js";

/** @import { Point } from "../../common/viewport.js" */
/** @import { Scene } from "../scene.js" */
/** @import { Cut } from "./cut.js" */
/** @import { Settings } from "./shown.js" */
/** @typedef {{ place: Point, panel: number, keyed?: boolean }} Probe where values are read: by pointer, or by keys */

const MARGIN = 22; // pixels
const SLACK = 7; // pixels from a small member that count as on it

export class State {
  /** @type {Settings} */
  settings = { table: "", tint: "", models: [], time: "" };
  /** @type {Signal<Probe | undefined>} */
  probe = new Signal(/** @type {Probe | undefined} */ (undefined));
  /** @type {Signal<Cut | undefined>} */
  cut = new Signal(/** @type {Cut | undefined} */ (undefined));
  /** The distance along the cut of the diagram's cursor, or NaN. */
  station = new Signal(Number.NaN);

  /**
   * @param {Scene} scene
   * @param {HTMLElement} plot the first panel's. All are of one size, and share one viewport
   */
  constructor(scene, plot) {
    this.scene = scene;
    this.viewport = new Viewport(plot);
    this.shown = new Signal(shownOf(scene, this.settings));
    this.fit();
  }

  /** Works out afresh what is shown. The user's pan and zoom stay, unless they would show something else. */
  update(/** @type {Partial<Settings>} */ changes = {}) {
    Object.assign(this.settings, changes);
    const before = this.shown.value;
    const shown = shownOf(this.scene, this.settings);
    if (shown.contours && !shown.contours.locked) this.settings.lock = undefined;
    const { left, right, low, high } = shown.bounds;
    const old = before.bounds;
    const overlaps = left <= old.right && right >= old.left && low <= old.high && high >= old.low;
    const isElsewhere =
      !overlaps || shown.upward !== before.upward || shown.result.length.unit !== before.result.length.unit;
    if (isElsewhere) this.cut.set(undefined);
    if (isElsewhere) this.probe.set(undefined);
    this.shown.set(shown);
    if (isElsewhere || this.viewport.isFitted) this.fit();
  }

  fit() {
    this.viewport.sense = this.shown.value.upward === "y" ? -1 : 1;
    this.viewport.fit(this.shown.value.bounds, MARGIN);
  }

  /** A place in round numbers, to about that many pixels. */
  rounded(/** @type {number[]} */ place, pixels = 0.5) {
    const step = roundStep(pixels / this.viewport.scale);
    return /** @type {Point} */ (place.map((value) => Number((Math.round(value / step) * step).toFixed(9))));
  }

  membersAt(/** @type {Point} */ place) {
    return membersAt(this.shown.value.members, place, SLACK / this.viewport.scale);
  }

  /** Picks what is at a place. Picking there again takes the one beneath, such as a pile under a column. */
  pick(/** @type {Point} */ place) {
    const names = this.membersAt(place).map(({ name }) => name);
    const { picked } = this.scene;
    picked.set(names[(names.indexOf(picked.value) + 1) % names.length] ?? "");
  }

  /** Cuts right across along x (0) or y (1), through a place or else through the middle. */
  cutAlong(/** @type {number} */ axis, /** @type {Point | undefined} */ through = undefined) {
    const { bounds, contours } = this.shown.value;
    if (!contours) return;
    const { left, right, low, high } = bounds;
    const [x, y] = through ?? this.rounded([(left + right) / 2, (low + high) / 2]);
    this.cut.set(axis === 0 ? { start: [left, y], end: [right, y] } : { start: [x, low], end: [x, high] });
  }

  toggleCut() {
    if (this.cut.value) this.cut.set(undefined);
    else this.cutAlong(0);
  }
}
