// Small pieces that several views show.

import { fill, make } from "../common/dom.js";
import { ENVELOPE } from "./scene.js";

/** @import { Child } from "../common/dom.js" */
/** @import { Listing, Table } from "./result.js" */
/** @import { Scene } from "./scene.js" */

const LONGEST_NUMBER = 18; // characters, with its unit

/** What the tables of the case that is shown are of. */
export function caseTitle(/** @type {Scene} */ scene) {
  return scene.shownCase.value === ENVELOPE ? "Envelope" : `Case: ${scene.case?.name ?? "none"}`;
}

/** A short table of text. Words line up on the left, and numbers on the right. */
export function listing(/** @type {Listing} */ { title, header, rows, note }) {
  const isWords = (/** @type {string} */ cell) => /^[\p{L}"]/u.test(cell) || cell.length > LONGEST_NUMBER;
  const sides = header.map((_, place) => (rows.some((row) => isWords(row[place])) ? "words" : "number"));
  const cell = (/** @type {string} */ text, /** @type {number} */ place) =>
    make("td", { className: text === "FAILS" ? "fails" : sides[place] }, text);
  const headings = header.map((text, place) => make("th", { className: sides[place], scope: "col" }, text));
  const table = make(
    "table",
    {},
    header.some(Boolean) && make("thead", {}, make("tr", {}, headings)),
    make(
      "tbody",
      {},
      rows.map((row) => make("tr", {}, row.map(cell))),
    ),
  );
  return make(
    "div",
    { className: "listing" },
    title && make("h3", {}, title),
    make("div", {}, table),
    note && make("p", { className: "help" }, note),
  );
}

/**
 * A part that is built when it is first opened.
 * @param {Child | Child[]} title
 * @param {() => Child | Child[]} build
 * @param {Set<string>} opened the keys of those that are open, so that they stay so when drawn again
 * @param {string} key
 */
export function folded(title, build, opened, key) {
  const body = make("div");
  const details = make("details", { open: opened.has(key) }, make("summary", {}, title), body);
  const follow = () => {
    if (details.open && !body.firstChild) fill(body, build());
    if (details.open) opened.add(key);
    else opened.delete(key);
  };
  details.ontoggle = follow;
  follow();
  return details;
}

/**
 * Fills a list of tables to choose from: those of the case, then those of no one case.
 * @param {HTMLElement} element
 * @param {Scene} scene
 * @param {[name: string, table: Table][]} tables
 * @param {Table | undefined} chosen
 * @param {(name: string) => void} choose must draw the list again
 */
export function drawTableList(element, scene, tables, chosen, choose) {
  const hadFocus = element.contains(document.activeElement);
  const buttons = tables.map(([name, table], place) => {
    const onkeydown = (/** @type {KeyboardEvent} */ event) => {
      if (event.key !== "ArrowDown" && event.key !== "ArrowUp") return;
      event.preventDefault();
      choose(tables[(place + (event.key === "ArrowDown" ? 1 : tables.length - 1)) % tables.length][0]);
    };
    const state = { "aria-current": table === chosen, tabIndex: table === chosen ? 0 : -1, "data-table": name };
    return make("button", { ...state, onclick: () => choose(name), onkeydown }, table.title);
  });
  const shared = Object.values(scene.result.value.tables);
  const own = tables.filter(([, table]) => !shared.includes(table)).length;
  const hasCases = scene.result.value.cases.length > 0;
  fill(
    element,
    own > 0 && make("h3", {}, caseTitle(scene)),
    buttons.slice(0, own),
    hasCases && own < tables.length && make("h3", {}, "For all cases"),
    buttons.slice(own),
  );
  if (hadFocus) buttons.find((button) => button.tabIndex === 0)?.focus();
}

/**
 * The tables by names that tell a case's from the result's own, which may be called the same.
 * @param {Scene} scene
 * @returns {[name: string, table: Table][]}
 */
export function distinctTables(scene) {
  const { tables } = scene;
  return tables.map(([name, table], place) => [
    tables.findIndex(([other]) => other === name) < place ? `${name} of all` : name,
    table,
  ]);
}
