// Colours members by their utilisation, or piles by a column of their table.

import { extent } from "../charts/curves.js";
import { colourOf, css, PURPLES, scaleFor } from "../colours.js";
import { heading, worded } from "../result.js";
import { pileShares, worstCheckOf } from "../things.js";
import { columnsOf, namesFor } from "./choice.js";
import { denoised, numbersOf } from "./fields.js";
import { pileNames } from "./members.js";

/** @import { Scale } from "../colours.js" */
/** @import { Quantity } from "../result.js" */
/** @import { Scene } from "../scene.js" */
/** @import { Member } from "./members.js" */
/**
 * @typedef {object} Mark
 * @property {string} colour
 * @property {string} text
 * @property {number} [used] the utilisation that gives it its colour
 * @property {string} [check] that which governs
 * @property {{ text: string, case: string }} [load] a pile's share of its capacity, if that is more than any check's
 */
/**
 * @typedef {object} Tint
 * @property {string} key its value in the list of choices
 * @property {string} title
 * @property {Quantity} quantity
 * @property {Map<Member, Mark>} marks
 * @property {string[]} [notes] for the legend
 * @property {Scale} [scale] a utilisation has USED in its place
 */

export const PLAIN = "plain";
const DESIGN = "design";
const PILES = "piles."; // before the name of a column
const PILE_BANDS = 6;
const RATIO = { label: "Utilisation", kind: "ratio", unit: "", downward: false };

export const USED = [
  { most: 0.5, colour: "#ffffff", text: "Up to 0.50" },
  { most: 0.8, colour: "#58b368", text: "0.50 to 0.80" },
  { most: 1, colour: "#f6b73c", text: "0.80 to 1.00" },
  { most: Infinity, colour: "#d7261e", text: "Over 1.00: fails" },
];

/** @returns {Tint} */
function byUtilisation(/** @type {Scene} */ scene, /** @type {Member[]} */ members) {
  const result = scene.result.value;
  const shares = pileShares(result);
  /** @type {Map<Member, Mark>} */
  const marks = new Map();
  for (const member of members) {
    const { used: checked, check } = worstCheckOf(result, member.name);
    const carried = member.kind === "pile" ? shares.get(member.label) : undefined;
    const load = carried && result.tables.checks && !(checked >= carried.share) ? carried : undefined;
    // Only a check can fail a pile.
    const used = load ? Math.max(checked || 0, Math.min(load.share, 1)) : checked;
    const band = USED.find(({ most }) => used <= most);
    const text = checked === Infinity ? "fails" : worded(checked, RATIO) || "no check";
    if (band) marks.set(member, { colour: band.colour, text, used, check, load });
  }
  const notes = [
    [...marks.values()].some(({ load }) => load) && "A pile with a % is coloured by that share of its capacity.",
    result.cases.some(({ status }) => status !== "solved") && "Cases with no equilibrium are left out.",
    "not_checked" in result.tables && "Some checks were not made.",
  ].filter((note) => note !== false);
  return { key: DESIGN, title: "Utilisation in the worst check, of any case", quantity: RATIO, marks, notes };
}

/**
 * @param {Scene} scene
 * @param {Member[]} members
 * @param {string} name of the column
 * @returns {Tint | undefined}
 */
function byColumn(scene, members, name) {
  const entry = scene.tables.find(pileNames);
  if (!entry) return;
  const values = numbersOf(entry[1], name);
  const rows = new Map(pileNames(entry)?.map((label, row) => [label, row]));
  const quantity = scene.result.value.quantities[name];
  const scale = scaleFor(...extent([values]), PURPLES, PILE_BANDS);
  const marks = new Map();
  for (const member of members.filter(({ kind }) => kind === "pile")) {
    const value = denoised(values[rows.get(member.label) ?? -1]);
    if (Number.isFinite(value))
      marks.set(member, { colour: css(colourOf(scale, value)), text: worded(value, quantity) });
  }
  return { key: PILES + name, title: `Piles: ${heading(quantity)}`, quantity, marks, scale };
}

/**
 * The ways to colour the members, and the one that is nearest to that which is wanted.
 * @param {Scene} scene
 * @param {Member[]} members
 * @param {string} wanted empty leaves the choice to this
 */
export function tintsOf(scene, members, wanted) {
  const design = byUtilisation(scene, members);
  const piles = members.some(({ kind }) => kind === "pile") && scene.tables.find(pileNames)?.[1];
  const columns = piles ? columnsOf(piles) : [];
  /** @type {[key: string, text: string][]} */
  const tints = columns.map((name) => [PILES + name, `Piles: ${heading(scene.result.value.quantities[name])}`]);
  if (design.marks.size) tints.unshift([DESIGN, "Utilisation in the design"]);
  if (wanted === PLAIN) return { tints };
  const names = wanted.startsWith(PILES) ? namesFor(wanted.slice(PILES.length)) : [];
  const column = names.find((name) => columns.includes(name)) ?? (design.marks.size ? "" : columns[0]);
  if (column) return { tints, tint: byColumn(scene, members, column) };
  return { tints, tint: design.marks.size ? design : undefined };
}
