// The settings of the grid tool.

import { fill, make } from "../../common/dom.js";
import { drawingUnit } from "../lengths.js";
import { project } from "../work.js";
import { stale } from "./board.js";
import { gridPlaces } from "./geometry.js";
import { familyOf, MOST_PILES } from "./things.js";
import { typedLength } from "./typed.js";

/** @import { Point } from "../../common/viewport.js" */

const USUAL_SPACING = { m: "6", ft: "20" };

const box = (/** @type {string} */ label, value = "") => make("input", { "aria-label": label, value });
const kinds = make("select", { "aria-label": "Grid of" });
const counts = [box("Count along x", "3"), box("Count along y", "3")];
const spacings = [box("Spacing along x"), box("Spacing along y")];
const unit = make("span", { className: "unit" });

export const gridPanel = make(
  "div",
  { className: "plan-grid", hidden: true, role: "group", "aria-label": "Grid", oninput: () => stale.set("pointer") },
  kinds,
  make("span", {}, "Count"),
  counts[0],
  "×",
  counts[1],
  make("span", {}, "Spacing"),
  spacings[0],
  "×",
  spacings[1],
  unit,
);

/** Offers what the foundation can have a grid of, in the drawing's unit. */
export function suitGridPanel() {
  const family = familyOf(project.value);
  const piles = family === "inclusions" ? "Inclusions" : "Piles";
  const choices = [
    !["group", "inclusions"].includes(family) && make("option", { value: "column" }, "Columns"),
    family !== "pads" && make("option", { value: "pile" }, piles),
  ].filter((choice) => choice !== false);
  if (choices.map(({ text }) => text).join("") !== kinds.textContent) fill(kinds, choices);
  const { name } = drawingUnit();
  if (unit.textContent === name) return;
  unit.textContent = name;
  for (const spacing of spacings) spacing.value = USUAL_SPACING[name === "ft" ? "ft" : "m"];
}

export function gridKind() {
  return kinds.value === "column" ? "column" : "pile";
}

/** The places of the grid from its lower left one, or none if its settings make no grid. */
export function gridAt(/** @type {Point} */ first) {
  const [columns, rows] = counts.map(({ value }) => Number(value));
  const [alongX, alongY] = spacings.map(({ value }) => typedLength(value));
  const areCounts = [columns, rows].every((count) => Number.isInteger(count) && count > 0);
  if (!(areCounts && columns * rows <= MOST_PILES && alongX > 0 && alongY > 0)) return [];
  return gridPlaces(first, [columns, rows], [alongX, alongY]);
}
