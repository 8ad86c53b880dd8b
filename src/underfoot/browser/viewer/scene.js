// What the views of one viewer share.

import { Signal } from "../common/signal.js";

/** @import { Result, Table } from "./result.js" */
/**
 * One tab of the viewer. It is mounted once, when first shown, and follows the scene from then on.
 * @typedef {object} View
 * @property {string} name
 * @property {(result: Result) => boolean} suits whether the result has anything for it to show
 * @property {(element: HTMLElement, scene: Scene) => void} mount
 */

export const ENVELOPE = -1;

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
