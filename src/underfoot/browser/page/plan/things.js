// What the plan shows, read from the project as it stands. The project may hold anything at any key.

import { metres } from "../lengths.js";
import { get, isTable, keyOf } from "../paths.js";
import { cornersOf, gridPlaces, measured, minus, plus, rectangle, samePlace } from "./geometry.js";

/** @import { Point } from "../../common/viewport.js" */
/** @import { Path, Table } from "../paths.js" */
/**
 * @typedef {"outline" | "footing" | "zone" | "springs" | "area" | "surcharge" | "opening" | "wall" | "ring" | "pile"
 *   | "column" | "borehole" | "point"} Kind
 */
/**
 * @typedef {object} Thing
 * @property {Kind} kind
 * @property {"corners" | "sides" | "box" | "ends" | "centre" | "pair" | "disc"} held how the project gives its place:
 *   a list of corners; length and width; x, y and size; start and end; x and y; [x, y]; or a diameter alone
 * @property {Path[]} paths its rows. A load has one for each case
 * @property {Point[]} points its centre, its two ends or its corners
 * @property {string} name
 * @property {Point} [size]
 * @property {number} [angle]
 * @property {number} [diameter]
 * @property {number} [thickness]
 * @property {boolean} [alongX] it is on a beam, and has no y of its own
 * @property {boolean} [anchored] it can only be a rectangle from the origin
 * @property {boolean} [inGrid] its path is the one that it will have once the grid is listed
 */
/** @typedef {"raft" | "footings" | "pads" | "beam" | "group" | "inclusions" | "other"} Family */

/** From the bottom of the drawing to the top. @type {Kind[]} */
// biome-ignore format: a list of words
export const KINDS = [
  "outline", "footing", "zone", "springs", "area", "surcharge", "opening", "wall", "ring", "pile", "column", "borehole",
  "point",
];
export const OUTLINE = ["foundation", "outline"];
export const MOST_PILES = 5000;
const FURTHEST = 1e8; // m

const word = (/** @type {unknown} */ value) => (typeof value === "string" ? value.trim().toLowerCase() : "");
const text = (/** @type {unknown} */ value) => (["string", "number"].includes(typeof value) ? String(value) : "");
const positive = (/** @type {unknown} */ value) =>
  metres(value) > 0 && metres(value) < FURTHEST ? metres(value) : undefined;

/** @returns {Point} */
function pair(/** @type {unknown} */ value) {
  return Array.isArray(value) && value.length === 2 ? [metres(value[0]), metres(value[1])] : [Number.NaN, Number.NaN];
}

/** @returns {Point | undefined} of one value, or two */
function sizeOf(/** @type {unknown} */ value) {
  const sides = pair(Array.isArray(value) ? value : [value, value]);
  return sides.every(positive) ? sides : undefined;
}

/** @returns {Point[]} */
function polygon(/** @type {unknown} */ value) {
  return Array.isArray(value) && value.length > 2 ? value.map(pair) : [];
}

export function isPlace(/** @type {Point} */ place) {
  return place.every((each) => Math.abs(each) < FURTHEST);
}

/** Whether a thing is of that kind, and has those points. */
export function standsAt(/** @type {Thing} */ thing, /** @type {Kind} */ kind, /** @type {Point[]} */ points) {
  const isAlike = thing.kind === kind && thing.points.length === points.length;
  return isAlike && points.every((place, number) => samePlace(place, thing.points[number]));
}

/** @returns {Family} */
export function familyOf(/** @type {Table} */ project) {
  const foundation = isTable(project.foundation) ? project.foundation : {};
  const type = word(foundation.type);
  if (type === "raft") return foundation.schedule ? "pads" : foundation.footings ? "footings" : "raft";
  if (type === "inclusions") return ["", "footing"].includes(word(foundation.cover)) ? type : "other";
  return type === "beam" ? type : type === "pile-group" ? "group" : "other";
}

/** Where the piles or the inclusions are listed. */
export function pilesPath(/** @type {Table} */ project) {
  return ["foundation", familyOf(project) === "inclusions" ? "positions" : "piles"];
}

/**
 * @param {Table} project
 * @param {Path} path
 * @param {(row: any, place: number) => Omit<Thing, "paths"> | undefined} read
 * @returns {Thing[]}
 */
function listed(project, path, read) {
  const rows = get(project, path);
  return (Array.isArray(rows) ? rows : []).flatMap((row, place) => {
    const thing = read(row ?? {}, place);
    return thing ? [{ ...thing, paths: [[...path, place]] }] : [];
  });
}

/** @returns {Thing[]} */
function outlines(/** @type {Table} */ foundation, /** @type {Family} */ family) {
  const common = /** @type {const} */ ({ kind: "outline", name: "" });
  const paths = [OUTLINE];
  const right = positive(foundation.length);
  const width = positive(foundation.width);
  const diameter = positive(foundation.diameter);
  if (!["raft", "beam", "inclusions"].includes(family)) return [];
  if (family === "raft" && foundation.outline) {
    return [{ ...common, paths, held: "corners", points: polygon(foundation.outline) }];
  }
  if (family === "raft" && diameter) return [{ ...common, paths, held: "disc", points: [[0, 0]], diameter }];
  if (!right || !width) return [];
  const low = family === "beam" ? -width / 2 : 0;
  const points = cornersOf({ left: 0, right, low, high: low + width });
  return [{ ...common, paths, held: "sides", points, anchored: family !== "raft", alongX: family === "beam" }];
}

/** @returns {Omit<Thing, "paths">} a length of a beam */
function span(/** @type {Kind} */ kind, /** @type {Table} */ row, /** @type {number | undefined} */ thickness) {
  const points = [pair([row.start, 0]), pair([row.end, 0])];
  return { kind, held: "ends", name: text(row.name), points, thickness, alongX: true };
}

/** @returns {Omit<Thing, "paths"> | undefined} nothing for a load that needs no place */
function load(/** @type {Table} */ row, /** @type {Table} */ project) {
  const family = familyOf(project);
  const name = text(row.name);
  const spread = row.surcharge !== undefined ? "surcharge" : row.pressure !== undefined ? "area" : undefined;
  const thickness = positive(row.thickness);
  if (row.outline !== undefined) return { kind: spread ?? "area", held: "corners", name, points: polygon(row.outline) };
  if (row.start !== undefined || row.end !== undefined) {
    if (family === "beam") return span(spread ?? "wall", row, spread ? positive(project.foundation.width) : thickness);
    return { kind: "wall", held: "ends", name, points: [pair(row.start), pair(row.end)], thickness };
  }
  const needsNoPlace = spread === "area" || row.wheels || family === "group" || family === "inclusions";
  if (row.x === undefined && row.y === undefined && needsNoPlace) return undefined;
  const alongX = family === "beam" && spread !== "surcharge";
  const centre = pair([row.x, row.y ?? (alongX ? 0 : undefined)]);
  const size = sizeOf(row.size);
  const diameter = positive(row.diameter);
  const angle = Number.parseFloat(text(row.angle)) * (/rad/i.test(text(row.angle)) ? 180 / Math.PI : 1) || 0;
  if (spread && size && !angle && !alongX) return { kind: spread, held: "box", name, points: rectangle(centre, size) };
  const isRing = diameter && (row.line_load !== undefined || row.thickness !== undefined);
  const kind = spread ?? (isRing ? "ring" : "column");
  return { kind, held: "centre", name, points: [centre], size, angle, diameter, thickness, alongX };
}

/** Rows of one kind at one place are one thing. */
function together(/** @type {Thing[]} */ loads) {
  /** @type {Map<string, Thing>} */
  const things = new Map();
  for (const thing of loads) {
    const place = thing.points.flat().map((each) => Math.round(each * 1e4));
    const extent = thing.kind === "column" || thing.kind === "wall" ? [] : [thing.size, thing.diameter];
    const key = [thing.kind, thing.held, place, extent].join();
    const first = things.get(key);
    if (first) first.paths.push(...thing.paths);
    else things.set(key, thing);
    if (first) first.name ||= thing.name;
  }
  return [...things.values()];
}

/** @returns {Point[]} the middles of the pile grids, as project/geometry/raft_piles.py takes them */
function gridCentres(/** @type {Family} */ family, /** @type {Thing[]} */ bodies) {
  if (family === "group") return [[0, 0]];
  if (!bodies.every(isDrawn)) return [];
  if (family === "footings") return bodies.filter(({ kind }) => kind === "footing").map(({ points }) => points[0]);
  const outline = bodies.find(({ kind }) => kind === "outline");
  if (!outline) return [];
  const whole = measured(outline.points);
  const holes = bodies.filter(({ kind }) => kind === "opening").map(({ points }) => measured(points));
  const gross = outline.diameter ? (Math.PI * outline.diameter ** 2) / 4 : whole.area;
  const net = holes.reduce((rest, { area }) => rest - area, gross);
  let centre = whole.centroid;
  for (const { area, centroid } of holes) {
    const [x, y] = minus(whole.centroid, centroid);
    centre = plus(centre, [(x * area) / net, (y * area) / net]);
  }
  return [centre];
}

/** @returns {Thing[]} */
function piles(/** @type {Table} */ project, /** @type {Thing[]} */ bodies) {
  const { foundation } = project;
  const family = familyOf(project);
  const usual = (family === "group" ? foundation : (foundation.pile ?? foundation.inclusion)) ?? {};
  const prefix = family === "group" || family === "inclusions" ? "" : "P";
  /** @returns {Omit<Thing, "paths">} */
  const pile = (/** @type {any} */ row, /** @type {number} */ place) => {
    const width = positive(row.diameter ?? usual.diameter);
    const section = word(row.shape ?? usual.shape) === "square" ? { size: sizeOf(width) } : { diameter: width };
    const name = text(row.name) || `${prefix}${place + 1}`;
    if (family === "inclusions") return { kind: "pile", held: "pair", name, points: [pair(row)], ...section };
    return { kind: "pile", held: "centre", name, points: [pair([row.x, row.y])], ...section };
  };
  const path = pilesPath(project);
  if (get(project, path) !== undefined && get(project, path)?.length !== 0) return listed(project, path, pile);
  const counts = pair(foundation.grid);
  const spacing = counts[0] * counts[1] === 1 ? pair([0, 0]) : sizeOf(foundation.spacing);
  const isSound = counts.every((count) => Number.isInteger(count) && count > 0) && counts[0] * counts[1] <= MOST_PILES;
  if (!isSound || !spacing) return [];
  const half = pair(spacing.map((each, axis) => (each * (counts[axis] - 1)) / 2));
  const places = gridCentres(family, bodies).flatMap((centre) => gridPlaces(minus(centre, half), counts, spacing));
  return places.map((at, place) => ({ ...pile({}, place), points: [at], paths: [[...path, place]], inGrid: true }));
}

/** @returns {Thing[]} */
function reportPoints(/** @type {Table} */ project) {
  const onBeam = familyOf(project) === "beam";
  return Object.entries(isTable(project.points) ? project.points : {}).map(([name, place]) => {
    const points = [pair(onBeam && !Array.isArray(place) ? [place, 0] : place)];
    return { kind: "point", held: "pair", name, points, paths: [["points", name]] };
  });
}

function isDrawn(/** @type {Thing} */ { points }) {
  return points.length > 0 && points.every(isPlace);
}

/** The things in the order of drawing, and the keys of the rows whose places cannot be read. */
export function thingsOf(/** @type {Table} */ project) {
  const family = familyOf(project);
  if (family === "other") return { things: [], unread: [] };
  /** @returns {(row: Table) => Omit<Thing, "paths">} */
  const part = (/** @type {Kind} */ kind) => (row) => {
    const thickness = typeof row.thickness === "number" ? `${row.thickness} m` : text(row.thickness);
    const name = thickness && `${thickness} thick`;
    if (family === "beam") return { ...span(kind, row, positive(row.width ?? project.foundation.width)), name };
    return { kind, held: "corners", name, points: polygon(kind === "opening" ? row : row.outline) };
  };
  /** @returns {(row: Table) => Omit<Thing, "paths">} */
  const spot = (/** @type {Kind} */ kind) => (row) => {
    return { kind, held: "centre", name: text(row.name), points: [pair([row.x, row.y])], size: sizeOf(row.size) };
  };
  const bodies = [
    ...outlines(project.foundation, family),
    ...listed(project, ["foundation", "footings"], spot("footing")),
    ...listed(project, ["foundation", "openings"], part("opening")),
  ];
  const loads = listed(project, ["loads"], (row) => load(row, project));
  const all = [
    ...bodies,
    ...listed(project, ["foundation", family === "beam" ? "sections" : "zones"], part("zone")),
    ...listed(project, ["analysis", "subgrade_zones"], part("springs")),
    ...together(loads.filter(isDrawn)),
    ...loads.filter((thing) => !isDrawn(thing)),
    ...piles(project, bodies),
    ...listed(project, ["ground", "boreholes"], spot("borehole")),
    ...reportPoints(project),
  ];
  // Under a frame, the footing with no place is the usual one, which the server draws.
  const unread = all.filter((thing) => !isDrawn(thing) && !(thing.kind === "footing" && project.structure));
  return {
    things: all.filter(isDrawn).sort((one, other) => KINDS.indexOf(one.kind) - KINDS.indexOf(other.kind)),
    unread: unread.map(({ paths }) => keyOf(paths[0])),
  };
}
