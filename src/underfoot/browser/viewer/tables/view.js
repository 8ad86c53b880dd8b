// The Tables view: any table of the result.

import { chooser, fill, make } from "../../common/dom.js";
import { counted } from "../../common/words.js";
import { distinctTables, drawTableList } from "../parts.js";
import { heading, quantityOf, worded } from "../result.js";
import { fullName, thingsIn } from "../things.js";
import { copyButton } from "./copying.js";
import { Grid } from "./grid.js";

/** @import { Result, Table } from "../result.js" */
/** @import { Scene, View } from "../scene.js" */

function columnsOf(/** @type {Result} */ result, /** @type {Table} */ table) {
  return Object.entries(table.columns).map(([name, values]) => {
    const quantity = quantityOf(result, table, name);
    const text = (/** @type {number} */ row) => worded(values[row], quantity);
    return { heading: heading(quantity), values, text, numeric: !Array.isArray(values) };
  });
}

function mount(/** @type {HTMLElement} */ element, /** @type {Scene} */ scene) {
  const list = make("nav", { className: "table-list", "aria-label": "Tables" });
  const title = make("h2");
  const frames = make("span");
  const filter = make("input", {
    type: "search",
    placeholder: "Filter",
    "aria-label": "Filter the rows",
    oninput: draw,
  });
  const count = make("span", { className: "help", role: "status" });
  const note = make("p", { className: "help" });
  const grid = new Grid(pick);
  const wanted = { table: "", frame: "" };
  /** @type {[name: string, table: Table] | undefined} */
  let shown;

  function pick(/** @type {number} */ row, /** @type {boolean} */ pressed) {
    if (!shown || !(pressed || scene.picked.value)) return;
    const [thing] = thingsIn(scene.result.value, ...shown, row);
    if (thing) scene.picked.set(fullName(thing));
  }

  function choose(/** @type {string} */ name) {
    wanted.table = name;
    filter.value = "";
    grid.reset();
    draw();
  }

  function chooseFrame(/** @type {string} */ label) {
    wanted.frame = label;
    draw();
    frames.querySelector("select")?.focus();
  }

  function draw() {
    const result = scene.result.value;
    const tables = distinctTables(scene);
    // Until one is chosen, a short table says more than the nodes of a mesh.
    shown = tables.find(([name]) => name === wanted.table) ?? tables.find(([, { plot }]) => !plot) ?? tables[0];
    const whole = shown?.[1];
    const frame = whole?.frames?.find(({ label }) => label === wanted.frame) ?? whole?.frames?.[0];
    const table = frame?.table ?? whole;
    const labels = whole?.frames?.map(({ label }) => /** @type {[string, string]} */ ([label, label])) ?? [];
    drawTableList(list, scene, tables, whole, choose);
    fill(
      frames,
      frame && chooser(result.quantities[whole?.plot?.series ?? ""].label, labels, frame.label, chooseFrame),
    );
    title.textContent = table?.title ?? "This case has no tables.";
    note.textContent = table?.note ?? "";
    grid.show(title.textContent, table ? columnsOf(result, table) : [], filter.value);
    const all = counted(table?.length ?? 0, "row");
    count.textContent = filter.value ? `${grid.order.length.toLocaleString("en-US")} of ${all}` : all;
  }

  const tools = make("div", { className: "tools" }, title, frames, count, filter, copyButton(grid, count));
  fill(
    element,
    make(
      "div",
      { className: "viewer-split" },
      list,
      make("div", { className: "viewer-main" }, tools, grid.element, note),
    ),
  );
  scene.result.listen(draw);
  scene.shownCase.listen(draw);
  draw();
}

/** @type {View} */
export const tablesView = {
  name: "Tables",
  suits: ({ cases, tables }) => [tables, ...cases.map((one) => one.tables)].some((own) => Object.keys(own).length),
  mount,
  withoutEquilibrium: true,
};
