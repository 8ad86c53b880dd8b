// The map and the list in which the holes of a site are chosen.

import { fill, make, svg } from "../../common/dom.js";
import { roundStep } from "../../common/numbers.js";
import { boundsOf } from "../../common/viewport.js";
import { drawingUnit } from "../lengths.js";
import { LINE } from "./ground-drawing.js";
import { widthOf } from "./lettering.js";
import { depthText } from "./quantities.js";

/**
 * @typedef {{ hole: string, x: number | null, y: number | null, depth: number, strata: number, spt: number,
 *   readings: number }} Hole
 */

const MAP = { width: 236, height: 150, margin: 20 }; // pixels

/** @param {Hole[]} holes @param {Set<string>} chosen @param {(name: string) => void} toggle */
function drawMap(holes, chosen, toggle) {
  // Files write zeros for a place that was not surveyed.
  const placed = holes.filter(({ x, y }) => x !== null && y !== null && (x || y));
  const { left, right, low, high } = boundsOf(placed.map(({ x, y }) => [Number(x), Number(y)]));
  if (placed.length < 2 || (left === right && low === high)) return undefined;
  const scale = Math.min((MAP.width - 3 * MAP.margin) / (right - left), (MAP.height - 2 * MAP.margin) / (high - low));
  /** @type {number[][]} */
  const named = [];
  const chosenFirst = placed.toSorted((one, other) => Number(chosen.has(other.hole)) - Number(chosen.has(one.hole)));
  const marks = chosenFirst.flatMap(({ hole, x, y }) => {
    const cx = MAP.width / 2 + (Number(x) - (left + right) / 2) * scale;
    const cy = MAP.height / 2 - (Number(y) - (low + high) / 2) * scale;
    const isChosen = chosen.has(hole);
    const mark = svg("circle", { cx, cy, r: 4.5, class: isChosen ? "chosen" : undefined }, svg("title", {}, hole));
    mark.onclick = () => toggle(hole);
    const half = widthOf(hole, "logged") / 2;
    const isNamed = named.every(
      ([across, down, own]) => Math.abs(across - cx) > half + own || Math.abs(down - cy) > LINE,
    );
    if (isNamed) named.push([cx, cy, half]);
    return isNamed ? [mark, svg("text", { x: cx, y: cy - 7, class: "middle" }, hole)] : [mark];
  });
  const { metres } = drawingUnit();
  const bar = roundStep(MAP.margin / scale / metres) * metres;
  return svg(
    "svg",
    { viewBox: `0 0 ${MAP.width} ${MAP.height}`, class: "site-map", role: "img", "aria-label": "Map of the holes" },
    marks.reverse(),
    svg("path", { d: `M6,${MAP.height - 9}v3h${bar * scale}v-3` }),
    svg("text", { x: 10 + bar * scale, y: MAP.height - 5 }, depthText(bar)),
    svg("text", { x: 5, y: 13 }, "↑ N"),
  );
}

function about(/** @type {Hole} */ { depth, strata, spt, readings }) {
  return [depthText(depth), strata && `${strata} strata`, spt && `${spt} SPT`, readings && "cone"].filter(Boolean);
}

/**
 * @param {HTMLElement} element
 * @param {Hole[]} holes
 * @param {string[]} first those that are chosen at first
 * @param {(names: string[]) => void} choose
 */
export function showHoles(element, holes, first, choose) {
  let chosen = new Set(first);
  const map = make("div");
  const show = () => {
    fill(map, drawMap(holes, chosen, toggle));
    for (const box of boxes) box.checked = chosen.has(box.value);
  };
  const take = (/** @type {string[]} */ names) => {
    chosen = new Set(names);
    show();
    choose(names);
  };
  const all = holes.map(({ hole }) => hole);
  const toggle = (/** @type {string} */ name) => take(all.filter((own) => chosen.has(own) !== (own === name)));
  const boxes = all.map((value) => make("input", { type: "checkbox", value, onchange: () => toggle(value) }));
  const rows = holes.map((hole, place) =>
    make(
      "label",
      {},
      boxes[place],
      make("b", {}, hole.hole),
      make("span", { className: "help" }, about(hole).join(", ")),
    ),
  );
  fill(
    element,
    make(
      "div",
      { className: "tools" },
      make("h3", {}, holes.length > 1 ? `${holes.length} holes` : "Hole"),
      holes.length > 1 && make("button", { id: "site-all", onclick: () => take(all) }, "All"),
      holes.length > 1 && make("button", { id: "site-none", onclick: () => take([]) }, "None"),
    ),
    map,
    make("div", { id: "holes", role: "group", "aria-label": "Holes" }, rows),
  );
  element.hidden = !holes.length;
  show();
  boxes.find((box) => box.checked)?.scrollIntoView({ block: "nearest" });
}
