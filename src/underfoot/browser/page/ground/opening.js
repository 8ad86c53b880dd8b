/** Answers the buttons #open and #open-site. */
export function mountOpening() {}
