import { make } from "../../common/dom.js";

/**
 * A list of tables, a table of names (combinations, points) or a list of rows (an outline), as a spreadsheet.
 * It follows the draft, its faults and the selection for as long as it is in the document.
 * @param {import("../draft.js").Draft} _draft
 * @param {import("../paths.js").Path} _path
 * @param {import("../draft.js").Schema} _schema that of the key at the path
 * @returns {HTMLElement}
 */
export function sheet(_draft, _path, _schema) {
  return make("div", { className: "sheet" });
}
