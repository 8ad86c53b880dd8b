// The Diagrams view: every table that is drawn as diagrams or profiles.

import { fill, make } from "../../common/dom.js";
import { distinctTables, drawTableList } from "../parts.js";
import { heading } from "../result.js";
import { Chart } from "./chart.js";
import { contentOf, groupsOf } from "./content.js";

/** @import { Result, Table } from "../result.js" */
/** @import { Scene, View } from "../scene.js" */
/** @import { Group, Plotted } from "./content.js" */

/** @returns {table is Plotted} */
function isPlotted(/** @type {Table} */ table) {
  return table.plot !== null && table.plot.kind !== "contour" && table.length > 0;
}

/** The table of that name in every case, and in the envelope. */
function inEveryCase(/** @type {Result} */ { cases, envelope }, /** @type {string} */ name) {
  return [...cases.map(({ tables }) => tables), envelope].flatMap((tables) => tables?.[name] ?? []);
}

function mount(/** @type {HTMLElement} */ element, /** @type {Scene} */ scene) {
  const list = make("nav", { className: "table-list", "aria-label": "Diagrams" });
  const boxes = make("fieldset", { className: "diagram-columns" });
  const title = make("h2");
  const fixed = make("input", { type: "checkbox", onchange: draw });
  const scale = make("label", { className: "chooser" }, fixed, "One scale for every case");
  const note = make("p", { className: "help" });
  const area = make("div");
  const chart = new Chart(area);
  /** @type {Map<string, string[]>} the groups that the user chose, by the name of the table */
  const choices = new Map();
  /** @type {Map<string, string>} the table that the user chose, by task */
  const wishes = new Map();

  function choose(/** @type {string} */ name) {
    wishes.set(scene.result.value.opening.task, name);
    chart.cursor.set(Number.NaN);
    draw();
  }

  /** A box to tick for each column. The last that is ticked stays so. */
  function drawBoxes(/** @type {string} */ table, /** @type {Group[]} */ groups, /** @type {Group[]} */ drawn) {
    const focused = [...boxes.querySelectorAll("input")].findIndex((box) => box.matches(":focus"));
    const inputs = groups.map((group) => make("input", { type: "checkbox", checked: drawn.includes(group), onchange }));
    function onchange() {
      const ticked = groups.filter((_, place) => inputs[place].checked).map(({ name }) => name);
      if (ticked.length) choices.set(table, ticked);
      draw();
    }
    const labels = groups.map(({ quantity }, place) => make("label", {}, inputs[place], heading(quantity)));
    fill(boxes, make("legend", {}, "Show"), labels);
    boxes.hidden = groups.length < 2;
    inputs[focused]?.focus();
  }

  function draw() {
    const result = scene.result.value;
    const tables = /** @type {[string, Plotted][]} */ (distinctTables(scene).filter(([, table]) => isPlotted(table)));
    const wanted = wishes.get(result.opening.task) ?? result.opening.plot;
    const [name, table] = tables.find(([own]) => own === wanted) ?? tables[0] ?? [];
    drawTableList(list, scene, tables, table, choose);
    title.textContent = table?.title ?? "There are no diagrams for this case.";
    note.textContent = table?.note ?? "";
    area.hidden = !table;
    const others = table ? inEveryCase(result, name) : [];
    scale.hidden = others.length < 2 || !others.includes(table);
    if (!table) return drawBoxes("", [], []);
    const groups = groupsOf(result, table);
    const chosen = groups.filter((group) => choices.get(name)?.includes(group.name));
    const drawn = chosen.length
      ? chosen
      : groups.filter((group) => group.columns.some((column) => table.plot.fields.includes(column)));
    drawBoxes(name, groups, drawn);
    chart.show(contentOf(result, table, drawn, fixed.checked && !scale.hidden ? others : []));
  }

  const main = make("div", { className: "viewer-main" }, make("div", { className: "tools" }, title, scale), area, note);
  fill(
    element,
    make("div", { className: "viewer-split" }, make("div", { className: "diagram-side" }, list, boxes), main),
  );
  scene.result.listen(draw);
  scene.shownCase.listen(draw);
  draw();
}

/** @type {View} */
export const diagramsView = {
  name: "Diagrams",
  suits: ({ cases, tables }) =>
    [tables, ...cases.map((one) => one.tables)].some((own) => Object.values(own).some(isPlotted)),
  mount,
  withoutEquilibrium: true,
};
