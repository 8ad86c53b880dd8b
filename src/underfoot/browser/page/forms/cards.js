/**
 * Fills the element with the form of some of a draft's top-level keys, and keeps it up to date.
 * @param {HTMLElement} _element
 * @param {import("../draft.js").Draft} _draft
 * @param {string[]} _names
 * @returns {() => void} what ends that
 */
export function mountCards(_element, _draft, _names) {
  return () => {};
}
