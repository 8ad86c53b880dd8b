// The chooser of the case.

import { fill, make } from "../../common/dom.js";
import { worded } from "../result.js";
import { ENVELOPE } from "../scene.js";

/** @import { Case, Result } from "../result.js" */
/** @import { Scene } from "../scene.js" */

const MANY = 20; // cases, among which their utilisations help to find one

function caption(/** @type {Result} */ result, /** @type {Case} */ { name, status, summary }) {
  if (status !== "solved") return `${name} (no equilibrium)`;
  if (result.cases.length <= MANY || summary.max_utilisation === undefined) return name;
  return `${name} (utilisation ${worded(summary.max_utilisation, result.quantities.max_utilisation)})`;
}

/** The factors and the loads of a combination, if the result lists them. */
export function actionsOf(/** @type {Result} */ result, /** @type {string} */ name) {
  const columns = /** @type {Record<string, string[] | undefined>} */ (result.tables.combinations?.columns ?? {});
  return columns.actions?.[columns.combination?.indexOf(name) ?? -1] ?? "";
}

/**
 * @param {Scene} scene
 * @returns {{ element: HTMLElement, step: (by: number) => void }}
 */
export function caseChooser(scene) {
  const list = make("select", { "aria-label": "Case", onchange: () => scene.shownCase.set(Number(list.value)) });
  const count = make("span", { className: "help" });
  const arrow = (/** @type {string} */ sign, /** @type {string} */ name, /** @type {string} */ key, by = 1) =>
    make(
      "button",
      { "aria-label": name, "aria-keyshortcuts": key, title: `${name}: ${key}`, onclick: () => step(by) },
      sign,
    );
  const arrows = [arrow("‹", "Previous case", "[", -1), arrow("›", "Next case", "]")];
  const element = make(
    "div",
    { className: "viewer-cases" },
    make("label", { className: "chooser" }, "Case", list),
    arrows,
    count,
  );

  function step(/** @type {number} */ by) {
    if (list.length > 1)
      scene.shownCase.set(Number(list.options[(list.selectedIndex + by + list.length) % list.length].value));
  }

  function follow() {
    const { cases } = scene.result.value;
    list.value = String(scene.shownCase.value);
    list.title = scene.case ? actionsOf(scene.result.value, scene.case.name) : "";
    const solved = cases.filter(({ status }) => status === "solved").length;
    count.textContent =
      cases.length < 2
        ? ""
        : `${scene.case ? scene.shownCase.value + 1 : solved < cases.length ? solved : "all"} of ${cases.length}`;
  }

  function draw() {
    const result = scene.result.value;
    const options = result.cases.map((one, place) => make("option", { value: place }, caption(result, one)));
    fill(list, options, result.envelope && make("option", { value: ENVELOPE }, "Envelope"));
    element.hidden = !list.length;
    for (const button of arrows) button.hidden = list.length < 2;
    follow();
  }

  scene.result.listen(draw);
  scene.shownCase.listen(follow);
  draw();
  return { element, step };
}
