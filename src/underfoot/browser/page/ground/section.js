/** The ground in section, beside the borehole log. */
export function mountSection(/** @type {HTMLElement} */ _element) {}
