// The foundation's depths, and a sketch of it that serves until the server has drawn it.

import { spelling } from "../forms/schemas.js";
import { metres } from "../lengths.js";
import { get, isTable } from "../paths.js";
import { listAt, nameOf } from "./profile.js";
import { partsOf, sizeOf } from "./quantities.js";

/** @import { Path, Table } from "../paths.js" */
/** @import { Shape } from "../../viewer/result.js" */
/** @typedef {{ name: string, paths: Path[], rows: number[] }} Tip piles whose lengths are dragged together */

const FOUNDED = ["beam", "raft", "inclusions", "reinforced-bed"];
const USUAL_THICKNESS = 0.4; // m, of a slab that has none yet
const MOST_TIPS = 6;

/** A length of the foundation, in metres. */
function lengthAt(/** @type {Table} */ whole, /** @type {Path} */ ...path) {
  return metres(get(whole, ["foundation", ...path]) ?? 0);
}

function typeOf(/** @type {Table} */ whole) {
  return spelling(get(whole, ["foundation", "type"]));
}

/** The depth of the underside. It is NaN for a foundation that has none, as a pile. */
export function undersideOf(/** @type {Table} */ whole) {
  return FOUNDED.includes(typeOf(whole)) ? lengthAt(whole, "depth") : Number.NaN;
}

/** The depth from which the length of a pile or an inclusion counts. */
export function headOf(/** @type {Table} */ whole) {
  if (!FOUNDED.includes(typeOf(whole))) return 0;
  return undersideOf(whole) + (typeOf(whole) === "inclusions" ? lengthAt(whole, "pad", "thickness") : 0);
}

/** Whether some part is founded at a depth of its own, so that its piles do not start at `headOf`. */
export function isStepped(/** @type {Table} */ whole) {
  const parts = ["zones", "footings"].flatMap((key) => listAt(whole, ["foundation", key]));
  return parts.some((part) => get(part, ["depth"]) !== undefined);
}

/** The depth that a metre of pile gains. Of piles at several rakes, the steepest counts. */
export function descentOf(/** @type {Table} */ whole, /** @type {number[]} */ rows) {
  const descents = rows.map((row) => {
    const { number, unit } = partsOf(get(whole, ["foundation", "piles", row, "rake"]) ?? 0);
    return Math.cos((number * sizeOf(unit, "angle") * Math.PI) / 180);
  });
  return descents.length ? descents.reduce((one, other) => Math.max(one, other)) : 1;
}

/**
 * Piles of one length and rake go together, but those that are selected go apart from the rest.
 * @param {Table} whole
 * @param {Set<unknown>} selected rows of foundation.piles
 * @returns {Tip[]}
 */
export function tipsOf(whole, selected) {
  const type = typeOf(whole);
  const only = (/** @type {string} */ name, /** @type {Path} */ ...path) => [
    { name, paths: [["foundation", ...path]], rows: [] },
  ];
  if (type === "pile" || type === "caisson") return only(`the ${type}`, "length");
  if (type === "inclusions") return only("the inclusions", "inclusion", "length");
  if (type !== "raft" && type !== "pile-group") return [];
  const common = type === "raft" ? ["pile", "length"] : ["length"];
  const piles = listAt(whole, ["foundation", "piles"]);
  if (!piles.length) return only("the piles", ...common);
  /** @type {Map<string, number[]>} */
  const groups = new Map();
  for (const [row, pile] of piles.entries()) {
    if (!isTable(pile)) continue;
    const isCommon = pile.length === undefined && !selected.has(row);
    const length = metres(pile.length ?? get(whole, ["foundation", ...common]));
    const key = isCommon ? "" : `${selected.has(row)} ${length} ${descentOf(whole, [row])}`;
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(row);
  }
  const tips = [...groups].map(([key, rows]) => ({
    name: rows.length > 1 ? `${rows.length} piles` : nameOf(piles[rows[0]], "pile", rows[0]),
    paths: key ? rows.map((row) => ["foundation", "piles", row, "length"]) : [["foundation", ...common]],
    rows,
  }));
  return tips.length > MOST_TIPS ? tips.filter(({ rows }) => selected.has(rows[0])).slice(0, MOST_TIPS) : tips;
}

/** The length that a tip's piles have, as it is written. A pile with none of its own has the common one. */
export function lengthOf(/** @type {Table} */ whole, /** @type {Tip} */ { paths }) {
  const common = typeOf(whole) === "raft" ? ["foundation", "pile", "length"] : ["foundation", "length"];
  return get(whole, paths[0]) ?? (paths[0][1] === "piles" ? get(whole, common) : undefined);
}

export function tipDepth(/** @type {Table} */ whole, /** @type {Tip} */ tip) {
  return headOf(whole) + metres(lengthOf(whole, tip)) * descentOf(whole, tip.rows);
}

/** Shapes whose first coordinate runs from 0 to 1. @returns {Shape[]} */
export function sketchOf(/** @type {Table} */ whole, /** @type {Tip[]} */ tips) {
  /** @type {(role: string, left: number, right: number, top: number, bottom: number) => Shape} */
  const box = (role, left, right, top, bottom) => {
    const points = [
      [left, top],
      [right, top],
      [right, bottom],
      [left, bottom],
    ];
    return { role, label: "", points };
  };
  const type = typeOf(whole);
  const isSingle = type === "pile" || type === "caisson";
  const underside = type === "pile-group" ? 0 : undersideOf(whole);
  const bed = lengthAt(whole, "pad", "thickness") || lengthAt(whole, "fill", "thickness");
  const half = isSingle ? 0.1 : 0.025;
  const piles = tips.flatMap((tip, place) => {
    const places = tips.length > 1 || isSingle ? [(place + 0.5) / tips.length] : [0.15, 0.5, 0.85];
    return places.map((x) => box("foundation", x - half, x + half, headOf(whole), tipDepth(whole, tip)));
  });
  const thickness = lengthAt(whole, "thickness") || USUAL_THICKNESS;
  const shapes = [
    ...(bed ? [box("pad", 0, 1, underside, underside + bed)] : []),
    ...piles,
    box("foundation", 0, 1, underside - thickness, underside),
  ];
  return shapes.filter(({ points }) => points.flat().every(Number.isFinite));
}
