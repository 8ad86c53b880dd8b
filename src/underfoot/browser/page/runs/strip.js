// The governing figures under the drawing, and how the last edit changed them.

import { fill, make } from "../../common/dom.js";
import { figure } from "../../common/numbers.js";
import { counted } from "../../common/words.js";
import { faultText } from "../forms/fields.js";
import { project, tab } from "../work.js";
import { following, refusal } from "./following.js";
import { chosenTask } from "./jobs.js";
import { latest } from "./latest.js";

/** @import { Figure } from "./latest.js" */

const NOISE = 5e-4; // of a figure, below which its four digits would not show a change
/** @type {Record<string, string>} */
const MARKS = { good: "✓ ", bad: "✕ ", doubtful: "! " };

/** The verdict of the report's first page. */
function verdictBadge(/** @type {import("./latest.js").Outline} */ { verdict }) {
  if (!verdict) return null;
  const { word, reason, tone } = verdict;
  // With no design, the report's word would hide that a limit of the analysis is not met.
  const text = word === "No design asked for" && tone === "doubtful" ? "A limit is not met" : word;
  return make("span", { className: `verdict-badge ${tone}`, title: reason }, `${MARKS[tone] ?? ""}${text}`);
}

/**
 * @param {Figure} now
 * @param {Figure | undefined} before
 */
function change(now, before) {
  if (now.value === null || !before || before.value === null) return "";
  const step = now.value - before.value;
  if (now.text === before.text || Math.abs(step) < NOISE * Math.abs(now.value)) return "no change";
  return `${step > 0 ? "▲ +" : "▼ −"}${figure(Math.abs(step), now.name === "utilisation" ? 2 : 3)}`;
}

/**
 * @param {Figure} now
 * @param {Figure[]} earlier
 */
function cell(now, earlier) {
  const before = earlier.find(({ name, unit }) => name === now.name && unit === now.unit);
  const title = [now.case && `In ${now.case}.`, before && `It was ${before.text} before the last edit.`];
  return make(
    "div",
    { className: "live-figure", "data-figure": now.name, title: title.filter(Boolean).join(" ") },
    make("span", { className: "live-label" }, now.label),
    make("span", {}, make("strong", {}, now.text), " ", make("span", { className: "unit" }, now.unit)),
    make(
      "span",
      { className: "live-foot" },
      now.case && make("span", { className: "live-case" }, now.case),
      make("span", { className: "live-change" }, change(now, before)),
    ),
  );
}

/** The state in words. */
function standing() {
  const held = latest.value;
  const stale = held ? "Out of date. " : "";
  const isSlow = following.value === "slow";
  if (held?.current) return isSlow ? "Up to date. Too slow to follow." : "Up to date";
  if (isSlow) return `${stale}This job is too slow to follow edits: press Run.`;
  if (following.value === "off") return `${stale}Press Run for results.`;
  if (!refusal.value.length) return `${stale}Analysing…`;
  // The faults of the check are listed already. These are the analysis's own.
  if (project.faults.value.length) return `${stale}Results follow once the faults are mended.`;
  return `${stale}${faultText(project, refusal.value[0])}`;
}

export function mountStrip(/** @type {HTMLElement} */ element) {
  /** @type {Figure[]} */
  let earlier = [];
  let typing = /** @type {string | undefined} */ (undefined);
  const state = make("span", { className: "live-state" });
  const verdict = make("span", { className: "live-verdict" });
  const figures = make("div", { className: "live-figures" });
  const warnings = make("button", { className: "live-warnings", title: "Read them in the results" });
  const box = make("input", { type: "checkbox", id: "follow" });
  box.onchange = () => following.set(box.checked ? "on" : "off");
  warnings.onclick = () => {
    chosenTask.set("run");
    tab.set("Results");
  };

  function draw() {
    const held = latest.value;
    const outline = held?.outline;
    element.dataset.state = held ? (held.current ? "current" : "stale") : "empty";
    box.checked = following.value === "on";
    state.textContent = standing();
    state.title = state.textContent;
    // A verdict on another input is no verdict.
    warnings.hidden = !held?.current;
    warnings.textContent = outline?.warnings ? counted(outline.warnings, "warning") : "No warnings";
    fill(verdict, held?.current && verdictBadge(held.outline));
    fill(
      figures,
      outline?.figures.map((now) => cell(now, held?.current ? earlier : [])),
    );
  }

  project.changed.listen(({ opened, run }) => {
    // The letters of one value are one edit, so its change counts from before the first.
    if (opened) earlier = [];
    else if (!run || run !== typing) earlier = latest.value?.outline.figures ?? [];
    typing = run;
    draw();
  });
  for (const signal of [latest, following, refusal, project.faults]) signal.listen(draw);
  element.role = "group";
  element.ariaLabel = "Live results";
  const head = make("div", { className: "live-head" }, verdict, warnings, state);
  head.append(make("label", {}, box, "Follow edits"));
  fill(element, head, figures);
  draw();
}
