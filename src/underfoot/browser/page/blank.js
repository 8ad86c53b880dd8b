// Projects with nothing in them but their kind. No soil value, size or load is made up.

/** @import { Table } from "./paths.js" */
/** @typedef {{ name: string, about: string, model: string, foundation: Table }} Kind */

/** @type {Record<string, Kind>} */
export const KINDS = {
  raft: { name: "Raft", about: "A slab under columns and walls", model: "layered", foundation: { type: "raft" } },
  "piled-raft": {
    name: "Piled raft",
    about: "A raft that shares its load with piles",
    model: "layered",
    foundation: { type: "raft", pile: {} },
  },
  pad: {
    name: "Pad",
    about: "A rigid footing under one column",
    model: "layered",
    foundation: { type: "raft", behaviour: "rigid" },
  },
  pads: {
    name: "Pad schedule",
    about: "A pad sized for every column",
    model: "layered",
    foundation: { type: "raft", schedule: {} },
  },
  beam: { name: "Beam", about: "A strip under a row of columns", model: "layered", foundation: { type: "beam" } },
  pile: { name: "Pile", about: "Axial and lateral load on one pile", model: "springs", foundation: { type: "pile" } },
  "pile-group": {
    name: "Pile group",
    about: "Piles under a rigid cap",
    model: "springs",
    foundation: { type: "pile-group" },
  },
  caisson: { name: "Caisson", about: "A short, stiff cylinder", model: "continuum", foundation: { type: "caisson" } },
  inclusions: {
    name: "Rigid inclusions",
    about: "A footing or slab on inclusions",
    model: "simplified",
    foundation: { type: "inclusions", pad: {}, inclusion: {} },
  },
  "reinforced-bed": {
    name: "Reinforced bed",
    about: "Fill and geogrid over soft clay",
    model: "punching",
    foundation: { type: "reinforced-bed", fill: {} },
  },
};

/**
 * A new project, for `project.open(blank("raft"), "")`.
 * @param {string} kind one of KINDS
 * @returns {Table}
 */
export function blank(kind = "raft") {
  const { foundation, model } = KINDS[kind];
  return { format: 1, ground: { layers: [{}] }, foundation: structuredClone(foundation), analysis: { model } };
}
