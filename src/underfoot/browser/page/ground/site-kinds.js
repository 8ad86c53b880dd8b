// Asks what is to stand on the ground, when no project is open.

import { fill, make } from "../../common/dom.js";
import { KINDS } from "../blank.js";
import { choiceLabel } from "../forms/fields.js";
import { start } from "../server.js";

/**
 * @param {HTMLElement} element
 * @param {(kind: string) => void} blank
 * @param {(kind: string) => void} example
 */
export function showKinds(element, blank, example) {
  const blanks = Object.entries(KINDS).map(([kind, { name, about }]) =>
    make(
      "button",
      { "data-foundation": kind, onclick: () => blank(kind) },
      make("strong", {}, name),
      make("span", { className: "help" }, about),
    ),
  );
  const examples = start.examples.map((/** @type {string} */ kind) =>
    make("button", { "data-example": kind, onclick: () => example(kind) }, choiceLabel(kind)),
  );
  fill(
    element,
    make("h3", {}, "Which kind of foundation stands on this ground?"),
    make("div", {}, blanks),
    make("h3", {}, "Or stand an example on it"),
    make("p", { className: "help" }, "Its depths and loads are suited to this ground, which takes a few trial runs."),
    make("div", {}, examples),
  );
}
