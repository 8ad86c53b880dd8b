// The buttons and lists above the section.

import { chooser, fill, make } from "../../common/dom.js";
import { drawingUnit, metres, written } from "../lengths.js";
import { get, isTable } from "../paths.js";
import { project, selection } from "../work.js";
import { remove, split } from "./layering.js";
import { bandAt, listAt } from "./profile.js";
import { depthText, partsOf } from "./quantities.js";

/** @import { Profile } from "./profile.js" */
/** @typedef {{ label: string, choices: [string, string][], chosen: string, choose: (value: string) => void }} List */

const THINNEST = 0.01; // m
const WATER = ["ground", "water_depth"];

/** The rows of a list that are selected. */
export function selectedIn(/** @type {string} */ key, /** @type {string} */ list) {
  return new Set(selection.value.filter((path) => path[0] === key && path[1] === list).map((path) => path[2]));
}

/**
 * @param {() => Profile} current
 * @param {(words: string) => void} say
 */
export function editingTools(current, say) {
  const splitAt = (/** @type {number} */ depth) => {
    const band = bandAt(current(), depth);
    if (!band || Math.min(depth - band.top, band.bottom - depth) < THINNEST) {
      say("To split a layer, give a depth inside it.");
      return;
    }
    if (current().undrawn.includes(band.row - 1)) {
      say("First mend the bottom of the layer above.");
      return;
    }
    let refusal = "";
    project.edit((whole) => {
      refusal = split(whole, band, depth);
    });
    if (!refusal) selection.set([["ground", "layers", band.row + 1]]);
    say(refusal || `Layer ${band.row + 1} is split at ${depthText(depth)}. No value has changed.`);
  };
  const typed = () => {
    const { number, unit } = partsOf(box.value);
    if (Number.isNaN(number)) return metres(box.value);
    return metres(`${number} ${unit || drawingUnit().name}`);
  };
  const selectedBand = () => {
    const rows = selectedIn("ground", "layers");
    return rows.size === 1 ? current().bands.find(({ row }) => rows.has(row)) : undefined;
  };
  const removeSelected = () => {
    const band = selectedBand();
    if (!band || current().bands.length < 2) return;
    const heir = band.row === project.value.ground.layers.length - 1 ? "above" : "below";
    selection.set([]);
    const fitted = () => listAt(project.value, ["fit", "parameters"]).length;
    const before = fitted();
    project.edit((whole) => remove(whole, band.row));
    const also = fitted() < before ? ", with its fitted parameters" : "";
    say(`Layer ${band.row + 1} is removed${also}. The one ${heir} takes its place.`);
  };
  const switchWater = () => {
    const isDry = get(project.value, WATER) === undefined;
    project.set(WATER, isDry ? written(0) : undefined);
    say(isDry ? "The water table is at the surface. Drag it down to its depth." : "The ground is now dry.");
  };
  const onkeydown = (/** @type {KeyboardEvent} */ event) => event.key !== "Enter" || splitAt(typed());
  const box = make("input", { id: "split-depth", "aria-label": "Depth at which to split", onkeydown });
  const splitter = make("button", { id: "split-layer", onclick: () => splitAt(typed()) }, "Split at");
  const remover = make("button", { id: "remove-layer", onclick: removeSelected }, "Remove layer");
  const water = make("button", { id: "switch-water", onclick: switchWater });
  const update = () => {
    const { ground } = project.value;
    box.placeholder = `depth, ${drawingUnit().name}`;
    splitter.disabled = !current().bands.length;
    remover.disabled = !selectedBand() || current().bands.length < 2;
    water.disabled = ground !== undefined && !isTable(ground);
    water.textContent = get(project.value, WATER) === undefined ? "Add water table" : "Remove water table";
  };
  const offer = (/** @type {number} */ depth) => {
    box.value = depthText(depth);
  };
  const elements = [make("span", { className: "joined" }, splitter, box), remover, water];
  return { elements, update, offer, splitAt, removeSelected, switchWater };
}

/** Fills an element with lists. It is left alone while they stay the same, so that an open one stays open. */
export function showLists(/** @type {HTMLElement} */ element, /** @type {List[]} */ lists) {
  const shown = lists.filter(({ choices }) => choices.length);
  const state = JSON.stringify(shown.map(({ label, choices }) => [label, choices]));
  if (element.dataset.lists !== state) {
    element.dataset.lists = state;
    fill(
      element,
      shown.map(({ label, choices, chosen, choose }) => chooser(label, choices, chosen, choose)),
    );
  }
  for (const [place, list] of [...element.querySelectorAll("select")].entries()) list.value = shown[place].chosen;
}
