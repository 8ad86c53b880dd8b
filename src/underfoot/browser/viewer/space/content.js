// Everything that the 3D view shows of one case.

import { foundationOf, padOf, sheetFor, surfaceOf } from "./foundation.js";
import { chosenOf, optionsOf, paintOf, sourcesIn } from "./paint.js";
import { pilesOf } from "./piles.js";
import { Profiles } from "./profiles.js";
import { solidOf } from "./solid.js";
import { strataOf } from "./strata.js";

/** @import { Table } from "../result.js" */
/** @import { Scene } from "../scene.js" */
/** @import { Follower } from "./foundation.js" */
/** @import { Body, Box, Choices, Legend, Space } from "./space.js" */
/** @typedef {{ label: string, choices: Choices, chosen: string }} Menu */
/** @typedef {{ frame: string, pileQuantity: string, hidden: Set<string> }} Wishes what the user chose */
/**
 * @typedef {object} Content
 * @property {Space} space
 * @property {Body[]} bodies those that are switched on
 * @property {string[]} groups the switches
 * @property {import("./strata.js").Tag[]} tags
 * @property {Legend[]} legends
 * @property {Box | undefined} solidBox the whole mesh, if the solid shows
 * @property {{ quantity: Menu, piles: Menu, frame: Menu }} menus
 * @property {string} caption
 * @property {string} warning
 * @property {string[]} notes
 * @property {number} greatestMove
 */

export const BRICKS = "Edges of the bricks";
export const FAR_GROUND = "The whole mesh";
const REPORTED = "As reported";

/** A comparison has a frame for each model, and a consolidating raft one for each of some times. */
function framesOf(/** @type {Scene} */ scene, /** @type {Space} */ space, /** @type {string} */ wish) {
  const isOnFoundation = (/** @type {Table} */ table) => sheetFor(space, "", table);
  const framed = scene.tables.find(([, table]) => table.frames?.every((frame) => isOnFoundation(frame.table)))?.[1];
  const frames = framed?.frames ?? [];
  const hasOwn = scene.tables.some(([name]) => name === "raft");
  const frame = frames.find(({ label }) => label === wish) ?? (hasOwn ? undefined : frames.at(0));
  const labels = [...(hasOwn && framed ? [REPORTED] : []), ...frames.map(({ label }) => label)];
  /** @type {Choices} */
  const choices = labels.map((label) => [label, label]);
  const menu = {
    label: framed?.plot?.series === "model" ? "Model" : "Time",
    choices,
    chosen: frame?.label ?? REPORTED,
  };
  return { frame, tables: frames.map(({ table }) => table), menu };
}

/**
 * @param {Scene} scene
 * @param {Space} space
 * @param {Map<string, Table>} tables
 * @param {string} wish the quantity
 * @param {Follower} follow
 */
function pileContent(scene, space, tables, wish, follow) {
  const { piles } = space;
  if (!piles) return { bodies: [], legends: [], notes: [], menu: { label: "Piles", choices: [], chosen: "" } };
  const profiles = new Profiles(scene.result.value, piles, tables);
  const option = profiles.chosen(wish);
  const bodies = pilesOf(space, piles, profiles, option, follow);
  const { group, scale } = bodies[0];
  const bends = profiles.options.has("deflection");
  const notes = [];
  if (piles.key === "pile" && scene.case) {
    const bent =
      "The result has the size of a pile's deflection, not its sign: all of it is drawn the way its head goes.";
    notes.push(bends ? bent : "The result has no shapes of the piles, so each moves as its head does.");
  }
  if (piles.key === "inclusion" && tables.has("inclusion")) {
    notes.push("Each inclusion is drawn straight, with the settlement of a typical one, and the pad uncompressed.");
  }
  /** @type {Choices} */
  const choices = [...profiles.options.values()].map(({ name, title }) => [name, title]);
  const legends = option && scale ? [{ title: `${group}: ${option.title}`, scale }] : [];
  return { bodies, legends, notes, menu: { label: group, choices, chosen: option?.name ?? "" } };
}

function greatestMove(/** @type {Body} */ { moves }) {
  return moves?.reduce((greatest, move) => Math.max(greatest, Math.abs(move)), 0) ?? 0;
}

/**
 * @param {Scene} scene
 * @param {Space} space
 * @param {Wishes} wishes
 * @returns {Content}
 */
export function contentOf(scene, space, wishes) {
  const result = scene.result.value;
  const shownCase = scene.case;
  const isEnvelope = !shownCase;
  const { motion = null, solid: stored = null } = space.cases[scene.shownCase.value] ?? {};
  const frames = framesOf(scene, space, wishes.frame);
  // The other tables are of the state that is reported, so they are not shown with a frame.
  /** @type {[string, Table][]} */
  const listed = frames.frame ? [["raft", frames.frame.table]] : scene.tables.filter(([, table]) => !table.frames);
  const tables = new Map(listed.toReversed());
  const solid = wishes.hidden.has("Solid") ? null : stored;
  const settled = listed.find(([name, table]) => ["raft", "beam"].includes(name) && sheetFor(space, name, table));
  const options = optionsOf(result, space, settled ? listed : [], solid);
  const option = chosenOf(options, scene.quantity.value);
  const paint = option && paintOf(result, option, solid, frames.tables);

  const { bodies: built, follow } = foundationOf(space, settled, motion, paint);
  const piles = pileContent(scene, space, shownCase?.reason ? new Map() : tables, wishes.pileQuantity, follow);
  const bricks = solid && solidOf(space, solid, paint, wishes.hidden);
  const strata = strataOf(space);
  const surface = bricks && !paint?.surface ? [] : surfaceOf(space, sourcesIn(result, tables.get("ground"))[0], paint);
  const ground = bricks ? [bricks.body] : [...padOf(space, follow), ...strata.bodies];
  // With no equilibrium, only the solid knows where the foundation had got to.
  const works = bricks && shownCase?.reason ? [] : [...built, ...piles.bodies];
  const all = [...works, ...surface, ...ground];
  const bodies = all.filter(({ group }) => !wishes.hidden.has(group));
  const tags = strata.tags.filter(({ water }) => !wishes.hidden.has(water ? "Water table" : "Layers"));
  const ofSolid = bricks ? [BRICKS, FAR_GROUND, ...strata.bodies.map(({ group }) => group)] : [];
  const legends = [...(paint ? [paint] : []), ...piles.legends];
  const moved = Math.max(0, ...all.map(greatestMove));
  const notes = [
    isEnvelope && moved
      ? "The envelope is drawn with the greatest settlement at each place, which no one case has."
      : "",
    moved || shownCase?.reason ? "" : "The result has no movements to draw here.",
    frames.frame && space.piles ? "The piles' forces are known only as reported, so they are not coloured." : "",
    surface.length ? "The ground around is drawn at the level of the underside." : "",
    ...piles.notes,
    ...(bricks?.notes ?? []),
    ...space.notes,
  ];
  return {
    space,
    bodies,
    groups: [...new Set([...all.map(({ group }) => group), ...(stored ? ["Solid"] : []), ...ofSolid])],
    tags,
    legends: legends.filter(({ scale }) => bodies.some((body) => body.scale === scale)),
    solidBox: bricks?.box,
    menus: {
      quantity: {
        label: "Colour",
        choices: options.map(({ name, title }) => [name, title]),
        chosen: option?.name ?? "",
      },
      piles: piles.menu,
      frame: frames.menu,
    },
    caption: [isEnvelope ? "Envelope" : `Case: ${shownCase.name}`, frames.frame?.label].filter(Boolean).join(", "),
    warning: shownCase?.reason ? `No equilibrium. ${solid?.note ?? "The foundation is drawn as built."}` : "",
    notes: notes.filter(Boolean),
    greatestMove: moved,
  };
}
