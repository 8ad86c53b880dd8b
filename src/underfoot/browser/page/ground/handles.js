// The depths that can be dragged, and how far each may go.

import { drawingUnit, written } from "../lengths.js";
import { get, set } from "../paths.js";
import { descentOf, headOf, isStepped, lengthOf, tipDepth, undersideOf } from "./foundation.js";
import { depthText } from "./quantities.js";

/** @import { Path, Table } from "../paths.js" */
/** @import { Tip } from "./foundation.js" */
/** @import { Profile } from "./profile.js" */
/**
 * @typedef {object} Handle
 * @property {string} id
 * @property {"layer" | "water" | "underside" | "tip"} kind
 * @property {string} label
 * @property {string} text what its tag says
 * @property {number} depth
 * @property {number} least
 * @property {number} most
 * @property {Path} [row] what it selects
 * @property {(whole: Table, depth: number) => void} write
 */

const FARTHEST = 1000; // m

/** What an arrow moves a depth by, in metres. It is also the least that is left between neighbours. */
export function fineStep() {
  const { name, metres } = drawingUnit();
  return name === "m" ? 0.1 : metres / 2;
}

/** @returns {Handle["write"]} */
function writing(/** @type {Path} */ path) {
  return (whole, depth) => set(whole, path, written(depth, get(whole, path)));
}

/** @returns {Handle[]} */
function boundaries(/** @type {Profile} */ { bands }) {
  return bands.map(({ row, name, top, bottom, path, isOpen }, place) => {
    const gap = path[1] === "boreholes" ? 0 : fineStep();
    const below = bands[place + 1];
    return {
      id: `layer-${row + 1}`,
      kind: "layer",
      label: `Bottom of ${name}`,
      text: isOpen ? "to set" : depthText(bottom).split(" ")[0],
      depth: bottom,
      least: top + gap,
      most: below && !below.isOpen ? below.bottom - gap : FARTHEST,
      row: ["ground", "layers", row],
      write: writing(path),
    };
  });
}

/** @returns {Handle} */
function tipHandle(/** @type {Table} */ whole, /** @type {Tip} */ tip, /** @type {number} */ floor) {
  const head = headOf(whole);
  const descent = descentOf(whole, tip.rows);
  const depth = tipDepth(whole, tip);
  return {
    id: `tip-${tip.paths[0].join("-")}`,
    kind: "tip",
    label: `Tip of ${tip.name}`,
    text: isStepped(whole) ? `Length ${depthText((depth - head) / descent)}` : `Tip ${depthText(depth)}`,
    depth,
    least: head + fineStep(),
    most: floor,
    write: (value, to) => {
      const length = lengthOf(value, tip);
      for (const path of tip.paths) set(value, path, written((to - head) / descent, get(value, path) ?? length));
    },
  };
}

/**
 * @param {Table} whole
 * @param {Profile} profile
 * @param {Tip[]} tips
 * @returns {Handle[]}
 */
export function handlesOf(whole, profile, tips) {
  const floor = profile.isRigid && profile.bottom ? profile.bottom : FARTHEST;
  const ofTips = tips.map((tip) => tipHandle(whole, tip, floor)).filter(({ depth }) => Number.isFinite(depth));
  const underside = undersideOf(whole);
  // The piles go down with the foundation.
  const reach = Math.max(fineStep(), ...ofTips.map(({ depth }) => depth - underside));
  /** @type {Handle[]} */
  const handles = [
    ...boundaries(profile),
    {
      id: "water",
      kind: "water",
      label: "Water table",
      text: `▽ ${depthText(profile.water)}`,
      depth: profile.water,
      least: -FARTHEST,
      most: FARTHEST,
      write: writing(["ground", "water_depth"]),
    },
    {
      id: "underside",
      kind: "underside",
      label: "Depth of the foundation",
      text: `Depth ${depthText(underside)}`,
      depth: underside,
      least: 0,
      most: floor - reach,
      write: writing(["foundation", "depth"]),
    },
    ...ofTips,
  ];
  // One that is already beyond its limits may stay, or come back.
  return handles
    .filter(({ depth }) => Number.isFinite(depth))
    .map((own) => ({ ...own, least: Math.min(own.least, own.depth), most: Math.max(own.most, own.depth) }));
}
