// What the views of one viewer share.

import { Signal } from "../common/signal.js";

/** @import { Case, Result, Table } from "./result.js" */
/**
 * One tab of the viewer. It is mounted once, when first shown, and follows the scene from then on.
 * While it is hidden its listeners wait, and each is called once when it is shown again.
 * @typedef {object} View
 * @property {string} name
 * @property {(result: Result) => boolean} suits whether the result has anything for it to show
 * @property {(element: HTMLElement, scene: Scene) => void} mount
 * @property {boolean} [withoutEquilibrium] whether it can be shown for a case that has none
 */

export const ENVELOPE = -1;

/**
 * The place of the case of that name or, failing that, of the one to open on, or of the first that is solved.
 * @param {Result} result
 * @param {string | typeof ENVELOPE | undefined} wanted
 */
function placeOf({ cases, envelope, opening }, wanted) {
  if (wanted === ENVELOPE && envelope) return ENVELOPE;
  const places = [
    cases.findIndex(({ name }) => name === wanted),
    cases.findIndex(({ name }) => name === opening.case),
    cases.findIndex(({ status }) => status === "solved"),
  ];
  return places.find((place) => place >= 0) ?? 0;
}

export class Scene {
  /** The place of a case among the result's, or ENVELOPE. */
  shownCase = new Signal(0);
  /** The name of the column of the contours. Empty leaves the choice to the view. */
  quantity = new Signal("");
  /** The column, wall, pad or pile that was clicked: "C1", or surer, "pile 1" or "footing 2". See things.js. */
  picked = new Signal("");

  /** @param {Result} result */
  constructor(result) {
    /** It is set again as the project is edited. A view keeps what the user chose, where it still can. */
    this.result = new Signal(result);
    this.shownCase.value = placeOf(result, undefined);
    /** @type {string | typeof ENVELOPE | undefined} only what the user chose */
    let wanted;
    this.shownCase.listen(() => {
      wanted = this.case?.name ?? ENVELOPE;
    });
    // This is the first listener, so that no view meets the new result with the old place.
    this.result.listen((next) => {
      this.shownCase.value = placeOf(next, wanted);
    });
  }

  /** @returns {Case | undefined} the one that is shown, unless that is the envelope or there are none */
  get case() {
    return this.result.value.cases[this.shownCase.value];
  }

  /**
   * The tables of the case that is shown, then those that belong to no one case.
   * @returns {[name: string, table: Table][]}
   */
  get tables() {
    const { cases, envelope, tables } = this.result.value;
    const own = this.shownCase.value === ENVELOPE ? envelope : cases[this.shownCase.value]?.tables;
    return [...Object.entries(own ?? {}), ...Object.entries(tables)];
  }
}
