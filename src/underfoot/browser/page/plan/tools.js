// The tools, which of them suit a foundation, and what a place given to one does.

import { boundsOf } from "../../common/viewport.js";
import { get } from "../paths.js";
import { project } from "../work.js";
import { add } from "./adding.js";
import { board, commit, refuse, stale } from "./board.js";
import { cornersOf, samePlace } from "./geometry.js";
import { gridAt, gridKind } from "./grid.js";
import { familyOf } from "./things.js";

/** @import { Point } from "../../common/viewport.js" */
/** @import { Family, Kind } from "./things.js" */
/**
 * @typedef {object} Tool
 * @property {Kind | "select" | "grid"} name
 * @property {string} label
 * @property {string} key
 * @property {"nothing" | "place" | "line" | "polygon"} takes
 * @property {string} hint
 * @property {string} icon a path in a box of 16 pixels
 */

const POLYGON = "drag a rectangle, or click each corner and press Enter.";
const ON_BEAM = "drag along the beam, or click both ends.";

/** @type {Tool[]} */
// biome-ignore format: a table
const TOOLS = [
  { name: "select", label: "Select", key: "V", takes: "nothing", icon: "M4 2v11l3-3 2 4 2-1-2-4h4z",
    hint: "Click to select, or drag a box. N steps through things. Scroll to zoom, and right-drag to pan." },
  { name: "outline", label: "Outline", key: "R", takes: "polygon", icon: "M2 3h7v4h5v6H2z",
    hint: `A new edge for the raft: ${POLYGON}` },
  { name: "footing", label: "Footing", key: "R", takes: "place", icon: "M2 2h12v12H2zM7 7h2v2H7z",
    hint: "Click the centre of each footing." },
  { name: "opening", label: "Opening", key: "O", takes: "polygon", icon: "M3 3h10v10H3zl10 10M13 3 3 13",
    hint: `A hole through the raft: ${POLYGON}` },
  { name: "zone", label: "Zone", key: "Z", takes: "polygon", icon: "M1 4h14v4h-3v4H4V8H1z",
    hint: `A thicker zone: ${POLYGON}` },
  { name: "column", label: "Column", key: "C", takes: "place", icon: "M5 5h6v6H5zM8 1v4m0 6v4M1 8h4m6 0h4",
    hint: "Click the centre of each column. It takes the size and loads of the last one." },
  { name: "wall", label: "Wall", key: "W", takes: "line", icon: "M1 6h14v4H1z",
    hint: "Drag along the wall's centre line, or click both ends." },
  { name: "area", label: "Area load", key: "A", takes: "polygon", icon: "M1 13h14M4 3v8M2 9l2 2 2-2m6-6v8m-2-2 2 2 2-2M4 3h8",
    hint: `On the raft or beside it: ${POLYGON}` },
  { name: "pile", label: "Pile", key: "P", takes: "place", icon: "M3 8a5 5 0 1 0 10 0A5 5 0 1 0 3 8M8 6v4M6 8h4",
    hint: "Click the centre of each one." },
  { name: "grid", label: "Grid", key: "G", takes: "place", icon: "M3 3h3v3H3zm7 0h3v3h-3zm-7 7h3v3H3zm7 0h3v3h-3z",
    hint: "Give the counts and spacings, then click where the lower left one stands." },
  { name: "point", label: "Point", key: "T", takes: "place", icon: "m8 3 5 5-5 5-5-5z",
    hint: "Click a place at which to report the settlement." },
  { name: "borehole", label: "Borehole", key: "B", takes: "place", icon: "M3 3h10L8 13z",
    hint: "Click its place. It starts with the last one's depths: correct them under Ground." },
];

/** @type {Record<Family, string[]>} */
const SUITED = {
  raft: ["outline", "opening", "zone", "column", "wall", "area", "pile", "grid", "point"],
  footings: ["footing", "column", "wall", "area", "pile", "grid", "point"],
  pads: ["column", "area", "grid", "point"],
  beam: ["zone", "column", "wall", "area", "point"],
  group: ["pile", "grid"],
  inclusions: ["pile", "grid"],
  other: [],
};

/** @type {Partial<Tool>} */
const SURCHARGE = { label: "Surcharge", hint: `A pressure on the ground: ${POLYGON}` };
/** @type {Partial<Record<Family, Record<string, Partial<Tool>>>>} */
const DIFFERENCES = {
  beam: {
    zone: { label: "Section", takes: "line", hint: `A length with another section: ${ON_BEAM}` },
    wall: { label: "Line load", hint: `A load on a length: ${ON_BEAM}` },
    area: SURCHARGE,
  },
  pads: { area: SURCHARGE },
  inclusions: { pile: { label: "Inclusion" } },
};

/** @returns {Tool[]} */
export function offeredTools() {
  const family = familyOf(project.value);
  const hasBoreholes = family !== "other" && get(project.value, ["ground", "boreholes", 0]) !== undefined;
  const names = ["select", ...SUITED[family], ...(hasBoreholes ? ["borehole"] : [])];
  const suited = TOOLS.filter(({ name }) => names.includes(name));
  return suited.map((tool) => ({ ...tool, ...DIFFERENCES[family]?.[tool.name] }));
}

export function currentTool() {
  return offeredTools().find(({ name }) => name === board.tool) ?? TOOLS[0];
}

export function useTool(/** @type {string} */ name) {
  Object.assign(board, { tool: name, sketch: [], refusal: "", hovered: undefined });
  stale.set("all");
}

/** @returns {Point} on the axis, if the tool draws on a beam */
export function onAxis(/** @type {Point} */ place) {
  const isAlongX = familyOf(project.value) === "beam" && ["column", "wall", "zone"].includes(board.tool);
  return isAlongX ? [place[0], 0] : place;
}

/** Adds what is sketched. Two corners of an area make a rectangle. */
export function finishSketch() {
  const { name, takes } = currentTool();
  const { sketch } = board;
  if (name === "select" || name === "grid" || !sketch.length) return;
  if (takes !== "place" && sketch.length < 2) return refuse("It needs a second place. Escape gives it up.");
  const points = takes === "polygon" && sketch.length === 2 ? cornersOf(boundsOf(sketch)) : sketch;
  board.sketch = [];
  // There is one outline, and a second drag would replace it.
  if (commit((value) => add(value, name, [points])) && name === "outline") useTool("select");
  stale.set("all");
}

/** Gives the tool a place, clicked or typed. */
export function givePlace(/** @type {Point} */ given) {
  const { name, takes } = currentTool();
  const { sketch } = board;
  const place = onAxis(given);
  if (name === "grid") {
    const shapes = gridAt(place).map((each) => [each]);
    if (!shapes.length) refuse("Give whole counts and positive spacings, for at most 5,000 in all.");
    else if (commit((value) => add(value, gridKind(), shapes))) useTool("select");
    return;
  }
  const isRepeat = sketch.length > 0 && [sketch[0], sketch[sketch.length - 1]].some((each) => samePlace(each, place));
  if (!isRepeat) sketch.push(place);
  const needed = takes === "place" ? 1 : 2;
  if (sketch.length >= needed && (isRepeat || takes !== "polygon")) finishSketch();
  stale.set("pointer");
}
