// New things in a project. Each takes after the last of its kind, and the first of a kind gets no size or load.

import { get, isTable, set } from "../paths.js";
import {
  append,
  checkExtent,
  listGrid,
  Refusal,
  removeOutline,
  reshape,
  rewritten,
  rewrittenPair,
  setSides,
} from "./changes.js";
import { contains, distance, measured, near, plus } from "./geometry.js";
import { familyOf, OUTLINE, pilesPath, standsAt, thingsOf } from "./things.js";

/** @import { Point } from "../../common/viewport.js" */
/** @import { Path, Table } from "../paths.js" */
/** @import { Kind, Thing } from "./things.js" */

/** @type {Partial<Record<Kind, string>>} */
const FIRST_NAMES = {
  column: "C1",
  wall: "W1",
  ring: "Ring 1",
  area: "Area 1",
  surcharge: "Surcharge 1",
  pile: "P1",
  point: "Point 1",
  borehole: "BH1",
};
const PLACING = ["name", "x", "y", "start", "end", "outline"];
const NOT_INHERITED = ["rake", "direction", "multiplier", "soil_settlement", "soil_movement"];

/** Hands out names that nothing of the same sort has. */
export class Names {
  constructor(/** @type {Table} */ project, /** @type {Kind} */ kind) {
    const sort = ["pile", "point", "borehole"].includes(kind) ? kind : undefined;
    const rows = !sort && Array.isArray(project.loads) ? project.loads : [];
    const alike = thingsOf(project).things.filter((thing) => thing.kind === sort);
    const points = sort === "point" && isTable(project.points) ? Object.keys(project.points) : [];
    this.taken = new Set([...[...rows, ...alike].map((row) => row?.name), ...points].map(Names.#spelling));
    this.first = FIRST_NAMES[kind] ?? "1";
  }

  static #spelling(/** @type {unknown} */ name) {
    return typeof name === "object" ? "" : String(name).toLowerCase();
  }

  /** Takes the name if it is free, and otherwise the next that is: B3 after B2. */
  from(/** @type {string | undefined} */ wanted) {
    const isFree = (/** @type {string} */ name) => !this.taken.has(Names.#spelling(name));
    const [, stem, digits] = wanted?.match(/^(.*?)(\d{1,9})$/) ?? this.first.match(/^(.*?)(\d+)$/) ?? [];
    let name = wanted || this.first;
    for (let number = Number(digits); !isFree(name); number++) {
      name = stem + String(number).padStart(digits.length, "0");
    }
    this.taken.add(Names.#spelling(name));
    return name;
  }
}

/** The case of a load that has none to take after: the first that the project speaks of. */
export function firstCase(/** @type {Table} */ project) {
  const combination = isTable(project.combinations) ? Object.values(project.combinations)[0] : undefined;
  const named = [combination, get(project, ["design", "kinds"])].find(isTable);
  const name = get(project, ["loads", 0, "case"]) ?? Object.keys(named ?? {})[0];
  return name === undefined ? {} : { case: name };
}

/** @returns {Path} the list that holds things of a kind */
function listOf(/** @type {Table} */ project, /** @type {Kind} */ kind) {
  if (kind === "pile") return pilesPath(project);
  if (kind === "zone") return ["foundation", familyOf(project) === "beam" ? "sections" : "zones"];
  if (kind === "opening" || kind === "footing") return ["foundation", `${kind}s`];
  return kind === "borehole" ? ["ground", "boreholes"] : ["loads"];
}

/** The keys that say where a new row is. */
function placeKeys(/** @type {Point[]} */ points, /** @type {boolean} */ alongX) {
  const pairs = points.map((place) => rewrittenPair(place));
  if (pairs.length > 2) return { outline: pairs };
  if (pairs.length === 1) return alongX ? { x: pairs[0][0] } : { x: pairs[0][0], y: pairs[0][1] };
  const [start, end] = alongX ? points.map(([x]) => x).sort((one, other) => one - other) : [];
  return alongX ? { start: rewritten(start), end: rewritten(end) } : { start: pairs[0], end: pairs[1] };
}

/** @returns {Table[]} the rows that a new thing starts from, with no name or place */
function inherited(/** @type {Table} */ project, /** @type {Kind} */ kind, /** @type {Thing | undefined} */ last) {
  if (!last) return [listOf(project, kind)[0] === "loads" ? firstCase(project) : {}];
  const shape = kind === "area" || kind === "surcharge" ? ["size", "angle", "diameter"] : [];
  const dropped = [...PLACING, ...NOT_INHERITED, ...shape];
  return last.paths.map((path) =>
    Object.fromEntries(Object.entries(get(project, path)).filter(([key]) => !dropped.includes(key))),
  );
}

/** An area that is drawn beside the foundation is a surcharge on the ground. */
function isOnRaft(/** @type {Table} */ project, /** @type {Thing[]} */ things, /** @type {Point[]} */ points) {
  const outline = things.find(({ kind }) => kind === "outline");
  const { centroid } = measured(points);
  if (["pads", "beam"].includes(familyOf(project))) return false;
  if (outline?.diameter) return distance(centroid, [0, 0]) < outline.diameter / 2;
  return !outline || contains(outline.points, centroid);
}

function addPoint(/** @type {Table} */ project, /** @type {string} */ name, /** @type {Point} */ place) {
  if (!isTable(project.points ?? {})) throw new Refusal("Nothing was added, because points is not a table of names.");
  const isOnAxis = familyOf(project) === "beam" && near(place[1], 0);
  set(project, ["points", name], isOnAxis ? rewritten(place[0]) : rewrittenPair(place));
  return ["points", name];
}

/**
 * Adds things of one kind, and gives their rows. A place that already has one is passed over.
 * @param {Table} project
 * @param {Kind} drawn
 * @param {Point[][]} shapes the points of each
 * @returns {Path[]}
 */
export function add(project, drawn, shapes) {
  shapes.forEach(checkExtent);
  if (drawn === "outline") {
    removeOutline(project);
    setSides(project.foundation, shapes[0]);
    return [OUTLINE];
  }
  if (drawn === "pile") listGrid(project);
  const { things } = thingsOf(project);
  const kind = drawn === "area" && !isOnRaft(project, things, shapes[0]) ? "surcharge" : drawn;
  const alike = things.filter((thing) => thing.kind === kind && !get(project, [...thing.paths[0], "wheels"]));
  const free = shapes.filter((points) => !alike.some((thing) => standsAt(thing, kind, points)));
  if (!free.length) throw new Refusal("There is one there already.");
  const list = listOf(project, kind);
  const names = new Names(project, kind);
  const rows = inherited(project, kind, alike.at(-1));
  const alongX = familyOf(project) === "beam" && ["column", "wall", "zone"].includes(kind);
  let name = alike.at(-1)?.name;
  return free.flatMap((points) => {
    const pairs = points.map((place) => rewrittenPair(place));
    if (kind === "opening") return [append(project, list, pairs)];
    if (list[1] === "positions") return [append(project, list, pairs[0])];
    name = FIRST_NAMES[kind] && names.from(name);
    if (kind === "point") return [addPoint(project, String(name), points[0])];
    const own = { ...(name && { name }), ...placeKeys(points, alongX) };
    return rows.map((row) => append(project, list, structuredClone({ ...own, ...row })));
  });
}

/**
 * Copies things to one side, under new names, and gives the rows of the copies.
 * @param {Table} project
 * @param {Thing[]} things
 * @param {Point} shift
 * @returns {Path[]}
 */
export function duplicate(project, things, shift) {
  const copied = things.filter(({ kind }) => kind !== "outline");
  if (!copied.length) throw new Refusal("A foundation has one outline.");
  if (copied.some(({ inGrid }) => inGrid)) listGrid(project);
  const names = new Map([...new Set(copied.map(({ kind }) => kind))].map((kind) => [kind, new Names(project, kind)]));
  return copied.flatMap((thing) => {
    const points = thing.points.map((place) => plus(place, thing.alongX ? [shift[0], 0] : shift));
    const name = FIRST_NAMES[thing.kind] && names.get(thing.kind)?.from(thing.name);
    if (thing.kind === "point") return [addPoint(project, String(name), points[0])];
    const paths = thing.paths.map((path) => {
      const row = structuredClone(get(project, path));
      return append(project, path.slice(0, -1), name && isTable(row) ? { ...row, name } : row);
    });
    reshape(project, [[{ ...thing, paths, inGrid: false }, points]]);
    return paths;
  });
}
