// Says whether the project can run, and lists what stands in the way. A click on a line goes to its field.

import { fill, make } from "../common/dom.js";
import { counted } from "../common/words.js";
import { goTo } from "./forms/cards.js";
import { faultText, isStillToGive, keyIn, warningText } from "./forms/messages.js";
import { tabOf } from "./homes.js";
import { pathOf } from "./paths.js";
import { checked, checking, project, selection, tab } from "./work.js";

/** @typedef {{ key: string, text: string, kind: "fault" | "wanted" | "warning" }} Line */

const MOST_LINES = 40;
const MARKS = { fault: "✕", wanted: "○", warning: "!" };

/** Shows the tab of a key, and puts the focus in its field. */
export function jumpTo(/** @type {string} */ key) {
  const path = pathOf(project.value, key);
  const row = path.findIndex((part) => typeof part === "number");
  tab.set(tabOf(key));
  if (row > 0) selection.set([path.slice(0, row + 1)]);
  goTo(project, path);
}

/** @returns {Line[]} */
function linesOf() {
  const faults = project.faults.value.map((fault) => {
    const kind = isStillToGive(project, fault) ? "wanted" : "fault";
    return /** @type {Line} */ ({ key: fault.key, text: faultText(project, fault), kind });
  });
  const warnings = checked.value.warnings.map(
    (text) => /** @type {Line} */ ({ key: keyIn(project, text), text: warningText(project, text), kind: "warning" }),
  );
  return [...faults.sort((one, other) => one.kind.localeCompare(other.kind)), ...warnings];
}

function headingOf(/** @type {Line[]} */ lines) {
  const [faults, wanted, warnings] = Object.keys(MARKS).map((own) => lines.filter(({ kind }) => kind === own).length);
  if (faults) return `${counted(faults, "fault")} to mend${wanted ? `, and ${wanted} still to give` : ""}`;
  if (wanted) return `Still to give: ${wanted}`;
  return warnings ? `Ready to run, with ${counted(warnings, "warning")}` : "Ready to run";
}

function item(/** @type {Line} */ { key, text, kind }) {
  const words = key ? make("button", { onclick: () => jumpTo(key) }, text) : make("span", {}, text);
  return make("li", { "data-kind": kind }, make("i", { "aria-hidden": true }, MARKS[kind]), words);
}

export function mountVerdict(/** @type {HTMLElement} */ element) {
  const heading = make("strong", { role: "status" });
  const list = make("ul");
  let drawn = "";
  const show = () => {
    element.ariaBusy = String(checking.value);
    if (checking.value) heading.textContent = "Checking…";
    // While it is checked, the last list stays in its place, greyed, so that the form does not jump.
    if (checking.value && !project.changed.value.opened) return;
    const lines = checking.value ? [] : linesOf();
    if (!checking.value) heading.textContent = headingOf(lines);
    element.dataset.kind = lines[0]?.kind ?? "ready";
    if (JSON.stringify(lines) === drawn) return;
    drawn = JSON.stringify(lines);
    const left = lines.length - MOST_LINES;
    fill(list, lines.slice(0, MOST_LINES).map(item), left > 0 && make("li", {}, `And ${left} more.`));
  };
  fill(element, heading, list);
  for (const signal of [checking, checked, project.faults]) signal.listen(show);
}
