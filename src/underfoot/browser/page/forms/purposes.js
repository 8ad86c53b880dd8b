// What each card is for. The schema's own descriptions are written for the reference to a file's keys.

import { familyOf, get } from "../paths.js";
import { project } from "../work.js";
import { helpOf } from "./messages.js";
import { resolved, spelling } from "./schemas.js";

/** @import { Draft, Schema } from "../draft.js" */
/** @import { Path } from "../paths.js" */

// By the key or, after a colon, by its kind.
const PURPOSES = {
  ground: "The soil and the water under the site, which decide how far the foundation moves and what it can carry.",
  "ground.layers": "One row for each stratum, from the surface down. A pair of values is its top and its bottom.",
  "ground.boreholes": "Where the strata are not level: the depth of each at each borehole.",
  "ground.soundings": "Cone penetration tests, for the pile laws that work from their readings.",
  "ground.drains": "Vertical drains under the whole site, to speed its consolidation.",
  foundation: "Choose the kind of foundation, and then give its size and its material.",
  "foundation:raft": "A slab that spreads columns and walls over the ground: a raft, a piled raft, or separate pads.",
  "foundation:beam": "A strip footing, a ground beam or a rail, which bends along its length. It lies along x.",
  "foundation:pile": "One vertical pile, for its settlement, bending and capacity under loads at its head.",
  "foundation:pile-group": "Piles that share a load through a rigid cap, which is clear of the ground.",
  "foundation:caisson": "A stout round shaft or well, loaded at its top. It is rigid unless it has a modulus.",
  "foundation:inclusions": "A footing, a slab or an embankment on soft ground that rigid inclusions stiffen.",
  "foundation:reinforced-bed": "A footing on a bed of fill, perhaps with geosynthetic sheets, to raise its capacity.",
  "foundation.sections": "Lengths whose section differs from the rest. An empty cell takes the usual value.",
  "foundation.pad": "The granular layer that spreads the load onto the heads of the inclusions.",
  "foundation.fill": "The granular fill that replaces the ground under the footing, and far to each side.",
  "foundation.sheets": "One row for each layer of geosynthetic in the fill.",
  "foundation.trench": "A granular trench in the clay under a strip, to raise its capacity further.",
  "foundation.slope": "Ground that falls away beside the pile, and so gives it less support. For the springs model.",
  structure: "Add what stands on the foundation, if its stiffness or its lean changes the loads.",
  "structure:frame": "Columns and beams, whose stiffness moves load between the columns as the foundation settles.",
  "structure:wall": "A shear wall along x, which stiffens the raft or the footings under it.",
  "structure:tower": "A rigid tower on a rigid base, whose weight overturns it more as it leans.",
  "structure.sections": "The sizes of the columns and beams, each with a name for the members to use.",
  "structure.nodes": "The joints of a frame that is not regular. One at a height of zero stands on the foundation.",
  "structure.members": "The columns and beams of a frame that is not regular, each between two joints.",
  "structure.openings": "Doors and windows, which soften the wall. Each is repeated in every storey.",
  "structure.loads": "Loads that reach the foundation through the structure. One with no place acts on each floor.",
  loads: "What the foundation carries: one row for each load in each load case. Downward is positive.",
  combinations: "Load cases that act together, each times its factor. Each row is analysed as a whole.",
  water_levels: "For a flood or for dewatering: the level of the water whenever a load case acts.",
  stages: "To follow the works in order: the loads that act by each stage. Each has its own result.",
  analysis: "Choose the model that stands for the ground, and how finely the problem is solved.",
  design: "Checks the foundation against a code. Without this, nothing is checked against one.",
  points: "Places where you want results, on the foundation or beside it. For a pile, depths.",
  fit: "A load test or observed settlements, and the values to adjust until the analysis matches them.",
  capacity: "The diameters and lengths to compare in a chart of a pile's capacity.",
  report: "The units of the results, and the job details that head the report.",
};
const CAGE_UNDER_RAFT =
  "The cage of a concrete pile, for the checks of its section. A raft's piles are analysed uncracked.";

/**
 * The sentence under the heading of a table or a sheet.
 * @param {Draft} draft
 * @param {Path} path
 * @param {Schema} schema
 * @returns {string}
 */
export function purposeOf(draft, path, schema) {
  if (path.at(-1) === "reinforcement" && spelling(draft.value.foundation?.type) === "raft") return CAGE_UNDER_RAFT;
  const value = get(draft.value, path);
  const kind = schema.oneOf && resolved(draft, schema, value);
  const key = kind ? `${familyOf(path)}:${spelling(value.type)}` : familyOf(path);
  return (draft === project && get(PURPOSES, [key])) || helpOf(draft, kind || schema);
}
