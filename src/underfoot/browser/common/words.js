// Small turns of wording.

/** As in "1 case" and "2 cases". */
export function counted(/** @type {number} */ count, /** @type {string} */ noun) {
  return `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
}

export function capitalised(/** @type {string} */ text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
