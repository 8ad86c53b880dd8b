// The Summary view: what page one of the report says, the chosen case, the drawings and the basis.

import { fill, make } from "../../common/dom.js";
import { counted } from "../../common/words.js";
import { actionsOf } from "../frame/cases.js";
import { caseTitle, folded, listing } from "../parts.js";
import { drawingFigure } from "./drawing.js";

/** @import { Listing, Result } from "../result.js" */
/** @import { Scene, View } from "../scene.js" */

const MOST_DRAWINGS = 4; // that are drawn without being asked for

function bullets(/** @type {string[]} */ texts) {
  return make(
    "ul",
    {},
    texts.map((text) => make("li", {}, text)),
  );
}

function verdictOf(/** @type {Result} */ { verdict }) {
  const properties = { className: `summary-verdict tone-${verdict?.tone}`, tabIndex: -1 };
  return verdict && make("p", properties, make("b", {}, verdict.word), make("span", {}, verdict.reason));
}

function warningsOf(/** @type {Result} */ { warnings }) {
  const title = make("h2", {}, counted(warnings.length, "warning"));
  return (
    warnings.length > 0 && make("section", { className: "summary-warnings", tabIndex: -1 }, title, bullets(warnings))
  );
}

function drawingsOf(/** @type {Result} */ result, /** @type {Set<string>} */ opened) {
  const drawings = Object.values(result.drawings).filter(({ shapes }) => shapes.length);
  const draw = (/** @type {typeof drawings} */ some) =>
    make(
      "div",
      { className: "summary-drawings" },
      some.map((drawing) => drawingFigure(drawing, result.length)),
    );
  const rest = drawings.slice(MOST_DRAWINGS);
  const more =
    rest.length > 0 && folded(`${counted(rest.length, "more drawing")}`, () => draw(rest), opened, "drawings");
  return drawings.length ? [make("h2", {}, "Drawings"), draw(drawings.slice(0, MOST_DRAWINGS)), more] : [];
}

function basisOf(/** @type {Result} */ { assumptions, method, inputs }, /** @type {Set<string>} */ opened) {
  return [
    make("h2", {}, "Assumptions"),
    bullets(assumptions),
    ...(method.length ? [make("h2", {}, "Method"), bullets(method)] : []),
    inputs.length > 0 && folded("The input and the parameters", () => inputs.map(listing), opened, "inputs"),
  ];
}

function mount(/** @type {HTMLElement} */ element, /** @type {Scene} */ scene) {
  const whole = make("div", { className: "summary-whole" });
  const ofCase = make("section", { className: "summary-case" });
  /** @type {Set<string>} */
  const opened = new Set();

  function drawCase() {
    const result = scene.result.value;
    const shown = scene.case;
    const actions = shown && actionsOf(result, shown.name);
    /** @type {Listing[]} */
    const listings = shown?.listings ?? result.extremes;
    ofCase.hidden = !listings.length;
    fill(
      ofCase,
      make("h2", {}, caseTitle(scene)),
      actions && make("p", { className: "help" }, actions),
      listings.map(listing),
    );
  }

  function draw() {
    const result = scene.result.value;
    const remarks = result.remarks.map((text) => make("p", { className: "help" }, text));
    const headlines = result.headlines.map(listing);
    // What a design leaves out belongs under its checks, which come first.
    const leading = headlines.splice(
      0,
      result.tables.design ? 1 + Number("not_checked" in result.tables) : headlines.length,
    );
    fill(
      whole,
      verdictOf(result),
      warningsOf(result),
      leading,
      remarks,
      headlines,
      drawingsOf(result, opened),
      basisOf(result, opened),
    );
    drawCase();
  }

  fill(element, make("div", { className: "summary" }, whole, ofCase));
  scene.result.listen(draw);
  scene.shownCase.listen(drawCase);
  draw();
}

/** @type {View} */
export const summaryView = { name: "Summary", suits: () => true, mount, withoutEquilibrium: true };
