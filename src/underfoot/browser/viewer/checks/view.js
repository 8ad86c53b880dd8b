// The Checks view: every check, the worst first, beside the working of one.

import { fill, make } from "../../common/dom.js";
import { capitalised, counted } from "../../common/words.js";
import { copyButton } from "../tables/copying.js";
import { Grid } from "../tables/grid.js";
import { fullName, thingsIn } from "../things.js";
import { checksOf, keyOf, texts } from "./list.js";
import { gauge, utilisationText, verdictText, working } from "./working.js";

/** @import { Scene, View } from "../scene.js" */
/** @import { GridColumn } from "../tables/grid.js" */
/** @import { Check } from "./list.js" */

const WIDEST = 190; // pixels, for a check's name or its place
const LONG = 22; // letters
/** @type {Record<string, number>} in pixels, so that a laptop has room for the resistance */
const NARROW = { Utilisation: 98, Verdict: 84 };

/** @returns {GridColumn[]} */
function columnsOf(/** @type {Check[]} */ checks) {
  const column = (/** @type {string} */ heading, /** @type {(check: Check) => string} */ read, numeric = false) => {
    const values = checks.map(read);
    const width = values.some((value) => value.length > LONG) ? WIDEST : NARROW[heading];
    return values.some(Boolean)
      ? [{ heading, values, text: (/** @type {number} */ row) => values[row], numeric, width }]
      : [];
  };
  const values = checks.map((check) => check.utilisation);
  const draw = (/** @type {number} */ row) => gauge(checks[row]);
  const utilisation = column("Utilisation", utilisationText, true).map((own) => ({ ...own, values, draw }));
  return [
    ...column("Check", (check) => check.check),
    ...column("Place", (check) => check.place),
    ...utilisation,
    ...column("Verdict", verdictText),
    ...column(utilisation.length ? "Combination" : "Case", (check) => check.combination),
    ...column(utilisation.length ? "Demand" : "Value", (check) => check.demand, true),
    ...column(utilisation.length ? "Resistance" : "Limit", (check) => check.resistance, true),
    ...column("Clause", (check) => check.clause),
  ];
}

/** Buttons that lead to the check's case, and to the things that it names. */
function links(/** @type {Scene} */ scene, /** @type {Check} */ check) {
  const result = scene.result.value;
  const things = check.row < 0 ? [] : thingsIn(result, "checks", result.tables.checks, check.row);
  const place = result.cases.findIndex(({ name }) => name === check.combination);
  const showCase = () => scene.shownCase.set(place);
  return make(
    "div",
    { className: "tools" },
    place >= 0 && result.cases.length > 1 && make("button", { onclick: showCase }, "Choose this case"),
    things.map(fullName).map((name) => make("button", { onclick: () => scene.picked.set(name) }, capitalised(name))),
  );
}

function mount(/** @type {HTMLElement} */ element, /** @type {Scene} */ scene) {
  const filter = make("input", {
    type: "search",
    placeholder: "Filter",
    "aria-label": "Filter the checks",
    oninput: draw,
  });
  const kinds = make("select", { "aria-label": "Kind of check", onchange: draw });
  const failing = make("input", { type: "checkbox", onchange: draw });
  const count = make("span", { className: "help", role: "status" });
  const note = make("p", { className: "help" });
  const side = make("section", { className: "checks-working", "aria-label": "Working", tabIndex: 0 });
  let wanted = "";
  const grid = new Grid((row) => {
    wanted = keyOf(checksOf(scene.result.value)[row]);
    drawWorking();
    side.scrollTop = 0;
  });

  function drawWorking() {
    const result = scene.result.value;
    const checks = checksOf(result);
    grid.mark(grid.order.find((row) => keyOf(checks[row]) === wanted) ?? grid.order[0] ?? -1);
    const check = checks[grid.chosen];
    if (!check) return fill(side, make("p", { className: "help" }, "No check matches."));
    fill(
      side,
      make("h2", {}, [check.check, check.place].filter(Boolean).join(": ")),
      links(scene, check),
      working(result, check),
    );
  }

  function draw() {
    const checks = checksOf(scene.result.value);
    const passes = (/** @type {Check} */ { check, fails }) =>
      (fails || !failing.checked) && (!kinds.value || kinds.value === check);
    grid.show("Checks", columnsOf(checks), filter.value, (row) => passes(checks[row]));
    const all = counted(checks.length, "check");
    count.textContent = grid.order.length < checks.length ? `${grid.order.length} of ${all}` : all;
    drawWorking();
  }

  function drawResult() {
    const result = scene.result.value;
    const names = [...new Set(checksOf(result).map(({ check }) => check))].sort();
    const options = names.map((name) => make("option", { value: name, selected: name === kinds.value }, name));
    fill(kinds, make("option", { value: "" }, "Every check"), options);
    const missing = texts(result.tables.not_checked, "check").join("; ");
    fill(
      note,
      missing && make("b", { className: "unconfirmed" }, `Not checked: ${missing}. The Summary says why. `),
      result.tables.checks
        ? "Each check is given at each place in the combination that governs it there, whichever case is chosen."
        : "These are the checks of every case, whichever is chosen.",
    );
    draw();
  }

  const only = make("label", { className: "chooser" }, failing, "Only failures");
  const tools = make("div", { className: "tools" }, kinds, only, count, filter, copyButton(grid, count));
  fill(
    element,
    make(
      "div",
      { className: "viewer-split" },
      make("div", { className: "viewer-main" }, tools, grid.element, note),
      side,
    ),
  );
  scene.result.listen(drawResult);
  drawResult();
}

/** @type {View} */
export const checksView = {
  name: "Checks",
  suits: (result) => checksOf(result).length > 0,
  mount,
  withoutEquilibrium: true,
};
