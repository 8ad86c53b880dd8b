// Which tab holds each part of a project.

import { useOf } from "./forms/uses.js";
import { pathOf } from "./paths.js";
import { project } from "./work.js";

/** @type {Record<string, string[]>} */
const HOMES = {
  Ground: ["ground"],
  Foundation: ["foundation", "drawing"],
  Structure: ["structure"],
  Loads: ["loads", "combinations", "water_levels", "stages"],
  Analysis: ["analysis", "points", "title", "remarks", "format", "report"],
  Design: ["design"],
  Tasks: ["fit", "capacity"],
  Results: [],
};
const HOME_OF_STRAYS = "Analysis";

/** The tab of a key such as "ground.layers[2].modulus". */
export function tabOf(/** @type {string} */ key) {
  const name = String(pathOf(project.value, key)[0]);
  return Object.keys(HOMES).find((home) => HOMES[home].includes(name)) ?? HOME_OF_STRAYS;
}

/** The top-level keys on a tab. */
export function keysOn(/** @type {string} */ name) {
  const known = Object.values(HOMES).flat();
  const strays = name === HOME_OF_STRAYS ? Object.keys(project.value).filter((key) => !known.includes(key)) : [];
  return [...HOMES[name], ...strays];
}

/** The tabs that this project has. */
export function tabNames() {
  const applies = (/** @type {string} */ key) => key in project.value || useOf(project, [key]) !== "unused";
  return Object.keys(HOMES).filter((name) => HOMES[name].length !== 1 || applies(HOMES[name][0]));
}
