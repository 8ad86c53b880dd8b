// A button that opens a small panel.

import { make } from "./dom.js";

/**
 * Escape closes it, and so does the focus when it leaves.
 * @param {string} className
 * @param {HTMLElement} summary
 * @param {HTMLElement} panel
 */
export function dropdown(className, summary, panel) {
  const details = make("details", { className }, summary, panel);
  details.addEventListener("keydown", (event) => {
    if (event.key !== "Escape") return;
    details.open = false;
    summary.focus();
  });
  details.addEventListener("focusout", ({ relatedTarget }) => {
    if (relatedTarget instanceof Node && !details.contains(relatedTarget)) details.open = false;
  });
  return details;
}
