// The contours of the live result under the plan, and their legend. A result that is out of date is never drawn.

import { fill, make } from "../../common/dom.js";
import { bandsOf, css } from "../../viewer/colours.js";
import { paintContours } from "../../viewer/field/backdrop.js";
import { upwardOf } from "../../viewer/field/fields.js";
import { spelling } from "../forms/schemas.js";
import { latest } from "../runs/latest.js";
import { project } from "../work.js";
import { paper, viewport } from "./board.js";

/** @import { Scale } from "../../viewer/colours.js" */
/** @import { Latest } from "../runs/latest.js" */

const USUAL = { name: "settlement", label: "Settlement" };

const canvas = make("canvas", { className: "plan-backdrop", hidden: true });
const list = make("select", { id: "plan-contours" });
const legend = make("span", { id: "plan-legend" });
let wanted = USUAL.name;
let offered = "";

export const backdropBar = make(
  "div",
  { className: "plan-footer plan-contours" },
  make("label", { for: list.id }, "Contours"),
  list,
  legend,
);

/** The contours in plan of the case whose settlement the strip gives. */
function sourceOf(/** @type {Latest} */ { result, outline }) {
  const named = outline.figures.find(({ name }) => name === "max_settlement")?.case;
  const solved = result.cases.filter(({ status }) => status === "solved");
  const shown = solved.find(({ name }) => name === named) ?? solved.at(0);
  const table = Object.values(shown?.tables ?? {}).find(
    (each) => each.plot?.kind === "contour" && !each.frames && upwardOf(each) === "y",
  );
  const quantities = table?.plot?.fields.map((name) => ({ name, ...result.quantities[name] }));
  return shown && table && quantities?.length ? { result, table, quantities, caseName: shown.name } : undefined;
}

function offer(/** @type {{ name: string, label: string }[]} */ quantities) {
  const choices = [{ name: "", label: "None" }, ...quantities];
  const names = choices.map(({ name }) => name);
  if (names.join() !== offered) {
    fill(list, ...choices.map(({ name, label }) => make("option", { value: name }, label)));
  }
  offered = names.join();
  list.value = names.includes(wanted) ? wanted : names[1];
}

/**
 * @param {Scale} scale
 * @param {string} unit
 * @param {string} caseName
 */
function legendOf(scale, unit, caseName) {
  const bands = bandsOf(scale);
  const even = bands.filter(({ to }) => Number.isFinite(to));
  const swatches = (/** @type {typeof bands} */ some) =>
    make(
      "span",
      { className: "plan-bands" },
      some.map(({ from, to, colour }) => {
        const swatch = make("i", { title: `${Number.isFinite(to) ? `${from} to ${to}` : `Over ${from}`} ${unit}` });
        swatch.style.background = css(colour);
        return swatch;
      }),
    );
  return [
    make("span", {}, String(even[0].from)),
    swatches(even),
    make("span", {}, `${even[even.length - 1].to} ${unit}`),
    ...(scale.above ? [swatches(bands.slice(-1)), make("span", {}, "over")] : []),
    make("span", { className: "plan-case", title: caseName }, `Case: ${caseName}`),
  ];
}

export function paintBackdrop() {
  const held = latest.value;
  const source = held ? sourceOf(held) : undefined;
  // The bar stays while results come and go, so that the plan does not jump.
  backdropBar.hidden = spelling(project.value.foundation?.type) !== "raft";
  offer(source?.quantities ?? [USUAL]);
  const quantity = held?.current && !backdropBar.hidden && source?.quantities.find(({ name }) => name === list.value);
  canvas.hidden = !quantity;
  paper.classList.toggle("has-backdrop", Boolean(quantity));
  if (!source || !quantity) {
    fill(legend, list.value && (held?.current ? "This result has none." : "Shown when the result is up to date."));
    return;
  }
  const { result, table, caseName } = source;
  const scale = paintContours(canvas, viewport, result, table, quantity.name, result.length.perMetre);
  fill(legend, legendOf(scale, quantity.unit, caseName));
}

export function mountBackdrop() {
  paper.prepend(canvas);
  list.onchange = () => {
    wanted = list.value;
    paintBackdrop();
  };
  latest.listen(paintBackdrop);
}
