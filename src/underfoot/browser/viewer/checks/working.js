// The working of one check.

import { make } from "../../common/dom.js";
import { actionsOf } from "../frame/cases.js";
import { listing } from "../parts.js";
import { worded } from "../result.js";
import { texts } from "./list.js";

/** @import { Result } from "../result.js" */
/** @import { Check } from "./list.js" */

const RATIO = { label: "Utilisation", kind: "ratio", unit: "", downward: false };
const UNCONFIRMED = "Not confirmed";

export function utilisationText(/** @type {Check} */ { utilisation }) {
  return worded(utilisation, RATIO);
}

export function verdictText(/** @type {Check} */ { fails, verdict }) {
  return verdict ?? (fails ? "FAILS" : "passes");
}

/** The utilisation, over a bar that is full at 1. */
export function gauge(/** @type {Check} */ check) {
  const element = make("span", { className: `gauge${check.fails ? " fails" : ""}` }, utilisationText(check));
  element.style.setProperty("--used", `${100 * Math.min(check.utilisation || 0, 1)}%`);
  element.hidden = Number.isNaN(check.utilisation);
  return element;
}

function stepsOf(/** @type {Result} */ { tables: { working } }, /** @type {Check} */ { check, place }) {
  const places = texts(working, "place");
  const rows = texts(working, "check").flatMap((own, row) => (own === check && places[row] === place ? [row] : []));
  return rows.map((row) => ["step", "formula", "numbers", "value"].map((name) => texts(working, name)[row]));
}

function clauseOf(/** @type {Result} */ { tables: { clauses } }, /** @type {Check} */ { clause }) {
  // One clause may be cited for several things, each with its own source.
  const rows = texts(clauses, "clause").flatMap((own, row) => (own === clause ? [row] : []));
  const sources = rows.map((row) => {
    const source = texts(clauses, "confirmed_against")[row];
    const standing =
      source === UNCONFIRMED
        ? make("b", { className: "unconfirmed" }, `${UNCONFIRMED}: check it against your own copy.`)
        : `Confirmed only at second hand, against: ${source}.`;
    return make("span", {}, `${texts(clauses, "meaning")[row]}. `, standing);
  });
  return make("p", { className: "working-clause" }, make("b", {}, clause), sources);
}

function conclusion(/** @type {Check} */ check) {
  const term = (/** @type {string} */ value) => (value.includes("/") ? `(${value})` : value);
  const { demand, resistance, utilisation, fails } = check;
  const sum = Number.isNaN(utilisation)
    ? demand && `${demand} against a limit of ${resistance}: `
    : `Utilisation = ${term(demand)} / ${term(resistance)} = ${utilisationText(check)}: `;
  return make("p", { className: `working-end tone-${fails ? "bad" : "good"}` }, sum, make("b", {}, verdictText(check)));
}

/** How it ends, its combination and its clause, what it starts from, and its steps with the numbers put in. */
export function working(/** @type {Result} */ result, /** @type {Check} */ check) {
  const steps = stepsOf(result, check);
  const given = steps
    .filter(([, , numbers]) => !numbers)
    .map(([label, symbol, , value]) => [label, `${symbol} = ${value}`.replaceAll(" ", "\u00a0")]);
  const derived = steps
    .filter(([, , numbers]) => numbers)
    .map(([label, formula, numbers, value]) =>
      make(
        "li",
        {},
        make("span", {}, label),
        make("div", {}, formula),
        make("div", {}, `= ${numbers} `, make("b", {}, `= ${value}`)),
      ),
    );
  const actions = actionsOf(result, check.combination);
  return make(
    "div",
    { className: "working" },
    conclusion(check),
    make("p", {}, make("b", {}, `In ${check.combination}`), actions && `: ${actions}`),
    check.clause && clauseOf(result, check),
    given.length > 0 && listing({ title: "Given", header: ["", ""], rows: given, note: "" }),
    derived.length > 0 && [make("h3", {}, "Steps"), make("ol", {}, derived)],
  );
}
