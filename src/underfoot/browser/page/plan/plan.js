/** The plan, in which the foundation and its loads are drawn. It also answers the button #open-plan. */
export function mountPlan(/** @type {HTMLElement} */ _element) {}
