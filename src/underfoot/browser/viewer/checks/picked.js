// The panel beside any view, with all that the result says of the column, wall, pad or pile that is picked.

import { chooser, fill, make } from "../../common/dom.js";
import { capitalised, counted } from "../../common/words.js";
import { Chart } from "../charts/chart.js";
import { contentOf, groupsOf } from "../charts/content.js";
import { caseTitle, folded, listing } from "../parts.js";
import { heading, quantityOf, worded } from "../result.js";
import { fullName, pileShares, rowsOf, thingsNamed } from "../things.js";
import { checksOf, keyOf, texts } from "./list.js";
import { gauge, verdictText, working } from "./working.js";

/** @import { Result, Table, Thing } from "../result.js" */
/** @import { Scene } from "../scene.js" */
/** @typedef {{ opened: Set<string>, profile: string }} Choices what the user chose, which outlasts the pick */

const IN_THE_CHECKS = ["checks", "design"]; // tables
const DOWN_ONE_PILE = ["axial", "lateral"]; // tables
const MOST_ACROSS = 2; // rows that are turned to stand side by side
const UNNAMED_MEMBERS = / and \d+ more\b/;

/** @returns {Table} */
function only(/** @type {Table} */ table, /** @type {number[]} */ rows) {
  const columns = Object.entries(table.columns).map(([name, values]) => [
    name,
    Array.isArray(values) ? rows.map((row) => values[row]) : Float64Array.from(rows, (row) => values[row]),
  ]);
  return { ...table, length: rows.length, columns: Object.fromEntries(columns) };
}

function rowsListing(/** @type {Result} */ result, /** @type {Table} */ table) {
  const lines = Object.entries(table.columns).map(([name, values]) => {
    const quantity = quantityOf(result, table, name);
    // Beside a design's utilisations, that of a raft's pile needs another name.
    const isShare = name.endsWith("utilisation") && (table.columns.capacity || table.columns.min_capacity);
    return [
      isShare ? "Load / capacity" : heading(quantity),
      ...Array.from({ length: table.length }, (_, row) => worded(values[row], quantity)),
    ];
  });
  const filled = lines.filter((line) => line.slice(1).some(Boolean));
  const { title, note } = table;
  if (table.length <= MOST_ACROSS) return listing({ title, note, header: filled[0].map(() => ""), rows: filled });
  const [header, ...rows] = filled[0].map((_, row) => filled.map((line) => line[row]));
  return listing({ title, note, header, rows });
}

/** One pile's values against its depth. */
function profile(/** @type {Result} */ result, /** @type {Table} */ rows, /** @type {Choices} */ choices) {
  const plot = {
    kind: /** @type {const} */ ("profile"),
    fields: [],
    along: "depth",
    mesh: "",
    series: "",
    spread: false,
    marked: [],
  };
  const table = { ...rows, plot };
  const groups = groupsOf(result, table);
  const area = make("div", { className: "picked-profile" });
  const chart = new Chart(area);
  const first = groups.find(({ name }) => name === choices.profile) ?? groups[0];
  const choose = (/** @type {string} */ name) => {
    choices.profile = name;
    chart.show(
      contentOf(
        result,
        table,
        groups.filter((group) => group.name === name),
      ),
    );
  };
  if (!first) return [];
  chart.show(contentOf(result, table, [first]));
  const names = groups.map(({ name, quantity }) => /** @type {[string, string]} */ ([name, heading(quantity)]));
  return [make("h3", {}, chooser("Down the pile", names, first.name, choose)), area];
}

/**
 * @param {Result} result
 * @param {Thing} thing
 * @param {[name: string, table: Table][]} tables
 * @param {Choices} choices
 */
function tablesOf(result, thing, tables, choices) {
  const naming = tables
    .map(([name, table]) => only(table, IN_THE_CHECKS.includes(name) ? [] : rowsOf(thing, name, table)))
    .filter((table) => table.length);
  const profiles = naming.filter(
    (table) =>
      table.columns.depth instanceof Float64Array && table.keys.concat(table.plot?.along ?? []).includes("depth"),
  );
  // A table that is drawn in the report repeats some piles of the table that has them all.
  const whole = profiles.find((table) => !table.plot) ?? profiles[0];
  const rest = naming.filter((table) => !profiles.includes(table)).map((table) => rowsListing(result, table));
  const drawn = thing.name ? [whole] : tables.filter(([name]) => DOWN_ONE_PILE.includes(name)).map(([, own]) => own);
  const charts = drawn.flatMap((table) => (table ? profile(result, table, choices) : []));
  return [...rest.slice(0, 1), ...charts, ...rest.slice(1)];
}

function checksAt(/** @type {Result} */ result, /** @type {Thing} */ thing, /** @type {Choices} */ { opened }) {
  const table = result.tables.checks;
  if (!table) return [];
  const rows = new Set(rowsOf(thing, "checks", table));
  const own = checksOf(result).filter(({ row }) => rows.has(row));
  const items = own.map((check) => {
    const isPlain = [thing.name, fullName(thing), `the ${fullName(thing)}`].includes(check.place);
    const name = make("span", {}, check.check, !isPlain && make("small", {}, check.place));
    const title = [name, check.fails && make("b", { className: "fails" }, verdictText(check)), gauge(check)];
    return folded(title, () => working(result, check), opened, keyOf(check));
  });
  // Results of earlier releases do not list the members of their groups.
  const vague =
    !("check_members" in result.tables) &&
    texts(table, "place").some((place, row) => UNNAMED_MEMBERS.test(place) && !rows.has(row));
  const caution = "Some checks are of groups too large to name every member. This may be one: see the tab Checks.";
  return [
    make(
      "h3",
      { className: "picked-part" },
      own.length ? `${counted(own.length, "check")}, each in its worst combination` : "No check names it",
    ),
    ...items,
    vague && make("p", { className: "help" }, caution),
  ];
}

/** What a pile's own checks do not tell of it. */
function cautionsOn(/** @type {Result} */ result, /** @type {Thing} */ thing) {
  if (thing.kind !== "pile" && thing.kind !== "caisson") return [];
  const load = pileShares(result).get(thing.name);
  const named = new Set(result.things.flatMap(({ mentions }) => mentions.map(([, , text]) => text)));
  const ofWhole = checksOf(result).filter(({ fails, place }) => fails && !named.has(place));
  const failing = [...new Set(ofWhole.map(({ check }) => check))].join("; ");
  const missing = texts(result.tables.not_checked, "check").join("; ");
  return [
    load &&
      make(
        "p",
        {},
        "It carries up to ",
        make("b", {}, `${load.text} of its capacity`),
        `, in ${load.case}. That capacity has no partial factor.`,
      ),
    failing && make("p", { className: "fails" }, `Not met by the foundation as a whole: ${failing}.`),
    missing && make("p", { className: "unconfirmed" }, `Not checked in this design: ${missing}.`),
  ];
}

export function mountPicked(/** @type {HTMLElement} */ element, /** @type {Scene} */ scene) {
  /** @type {Choices} */
  const choices = { opened: new Set(), profile: "axial_force" };
  const close = make(
    "button",
    { className: "picked-close", "aria-label": "Close", title: "Close: Escape", onclick: () => scene.picked.set("") },
    "×",
  );
  const body = make("div");

  function section(/** @type {Thing} */ thing) {
    const result = scene.result.value;
    const shared = Object.entries(result.tables);
    const own = scene.tables.slice(0, scene.tables.length - shared.length);
    const part = (/** @type {string} */ title, /** @type {[string, Table][]} */ tables) => {
      const parts = tablesOf(result, thing, tables, choices);
      return parts.length ? [make("h3", { className: "picked-part" }, title), ...parts] : [];
    };
    const title = make("h2", {}, capitalised(fullName(thing)));
    return make(
      "section",
      {},
      title,
      cautionsOn(result, thing),
      checksAt(result, thing, choices),
      part(caseTitle(scene), own),
      part("For all cases", shared),
    );
  }

  function draw() {
    const hadFocus = body.contains(document.activeElement);
    fill(body, thingsNamed(scene.result.value, scene.picked.value).map(section));
    if (hadFocus) close.focus({ preventScroll: true });
  }

  fill(element, close, body);
  for (const signal of [scene.result, scene.shownCase, scene.picked]) signal.listen(draw);
}
