// How series are told apart: their styles, the legend, and the values at the cursor.

import { make, svg } from "../../common/dom.js";
import { heading, worded } from "../result.js";
import { valuesAt } from "./curves.js";

/** @import { Quantity } from "../result.js" */
/** @import { Content, Curve } from "./chart.js" */
/** @typedef {{ colour: string, dash: string, mark: string }} Style `mark` is a path from a point, or empty for a line */

const COLOURS = ["#1f6aa5", "#d9660f", "#23744d", "#8e4ba8", "#b3261e", "#0e8f9c", "#7a5c2e", "#4a5560"];
const DASHES = ["", "7 3", "9 3 2 3"];
const MARKS = ["m-2.5 0a2.5 2.5 0 1 0 5 0a2.5 2.5 0 1 0-5 0", "m-3-3l6 6m0-6l-6 6", "m-3 2.5h6l-3-5.5z"];
const FAINT = { colour: "#b9c2ca", dash: "", mark: "" };
const MOST_VALUES = 4; // of one curve at one place

/** @returns {Map<string, Style>} by the name of the series */
export function stylesOf(/** @type {Curve[]} */ curves) {
  const marked = [...new Set(curves.filter((curve) => curve.marked).map((curve) => curve.name))];
  const names = [...new Set(curves.map((curve) => curve.name))];
  return new Map(
    names.map((name, place) => {
      if (curves.some((curve) => curve.faint && curve.name === name)) return [name, FAINT];
      const mark = marked.includes(name) ? MARKS[marked.indexOf(name) % MARKS.length] : "";
      return [name, { colour: COLOURS[place % COLOURS.length], dash: mark ? "" : DASHES[place % DASHES.length], mark }];
    }),
  );
}

/** A path in the style of a series. */
export function stroke(/** @type {string} */ path, /** @type {Style | undefined} */ style) {
  return svg("path", {
    class: "chart-curve",
    d: path,
    stroke: style?.colour,
    "stroke-dasharray": style?.dash || undefined,
  });
}

function swatch(/** @type {Style | undefined} */ style) {
  return svg(
    "svg",
    { width: 24, height: 10, "aria-hidden": "true" },
    stroke(style?.mark ? `M12 5${style.mark}` : "M0 5H24", style),
  );
}

/**
 * A button for each series, which turns it off and on. With Shift, it shows that series alone, and then all again.
 * @param {Map<string, Style>} styles
 * @param {Set<string>} off is changed
 * @param {() => void} changed
 */
export function legend(styles, off, changed) {
  const names = [...styles.keys()];
  const toggle = (/** @type {string} */ name, /** @type {boolean} */ alone) => {
    const wasAlone = names.every((other) => off.has(other) === (other !== name));
    if (alone) off.clear();
    if (alone && !wasAlone) for (const other of names) off.add(other);
    if (!off.delete(name) && !alone) off.add(name);
    for (const [place, button] of buttons.entries()) button.ariaPressed = String(!off.has(names[place]));
    changed();
  };
  const buttons = names.map((name) => {
    const onclick = (/** @type {MouseEvent} */ event) => toggle(name, event.shiftKey);
    const title = "Click to hide or show. Shift and click to show alone.";
    return make("button", { "aria-pressed": !off.has(name), onclick, title }, swatch(styles.get(name)), name);
  });
  return buttons;
}

/**
 * @param {Curve[]} curves
 * @param {Quantity} quantity
 * @param {number} at
 */
function reading(curves, quantity, at) {
  const found = curves.flatMap((curve) => valuesAt(curve, at));
  const texts = [...new Set(found.map(({ value, exact }) => (exact ? "" : "≈ ") + worded(value, quantity)))];
  return (texts.length > MOST_VALUES ? [...texts.slice(0, MOST_VALUES), "…"] : texts).join(" | ");
}

/**
 * A table of every series' values at the cursor.
 * @param {Content} content
 * @param {number} at
 * @param {Map<string, Style>} styles
 */
export function readout({ along, panels }, at, styles) {
  const rows = [...styles].flatMap(([name, style]) => {
    const texts = panels.map(({ curves, quantity }) =>
      reading(
        curves.filter((curve) => curve.name === name),
        quantity,
        at,
      ),
    );
    const cells = texts.map((text) => make("td", {}, text));
    return texts.some(Boolean) ? [make("tr", {}, make("th", {}, swatch(style), name), cells)] : [];
  });
  const place = make("th", {}, make("b", {}, `${along.label} ${worded(at, along)} ${along.unit}`.trim()));
  const headings = panels.map(({ quantity }) => make("td", { className: "unit" }, heading(quantity)));
  return make("table", {}, make("tr", {}, place, headings), rows);
}
