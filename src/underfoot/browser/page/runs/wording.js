import { make } from "../../common/dom.js";

/** @type {Record<string, string>} */
const MARKS = { good: "✓ ", bad: "✕ ", doubtful: "! " };

/**
 * @param {number} count
 * @param {string} noun
 */
export function counted(count, noun) {
  return `${count || "No"} ${noun}${count === 1 ? "" : "s"}`;
}

/** The verdict of the report's first page. */
export function verdictBadge(/** @type {import("./latest.js").Outline} */ { verdict }) {
  if (!verdict) return null;
  const { word, reason, tone } = verdict;
  // With no design, the report's word would hide that a limit of the analysis is not met.
  const text = word === "No design asked for" && tone === "doubtful" ? "A limit is not met" : word;
  return make("span", { className: `verdict-badge ${tone}`, title: reason }, `${MARKS[tone] ?? ""}${text}`);
}
