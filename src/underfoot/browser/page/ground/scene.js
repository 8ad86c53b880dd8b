// What the section shows: the project's ground and foundation, and the user's choice of hole and parameter.

import { checked, checking, project } from "../work.js";
import { sketchOf, tipsOf } from "./foundation.js";
import { handlesOf } from "./handles.js";
import { availableLogs, site } from "./logs.js";
import { parametersIn } from "./picture.js";
import { listAt, nameOf, profileOf } from "./profile.js";
import { selectedIn } from "./tools.js";

/** @import { Shape } from "../../viewer/result.js" */
/** @import { Tip } from "./foundation.js" */
/** @import { List } from "./tools.js" */

const OF_GROUND = ["layer", "rigid base", "water table", "surface"];
const NONE = "none";

/** Everything but the ground, on which the server's drawing of the foundation does not depend. */
function aboveGround() {
  return JSON.stringify({ ...project.value, ground: undefined });
}

/** @returns {[string, string][]} */
function numbered(/** @type {string[]} */ names) {
  return names.map((name, place) => [String(place), name]);
}

export class Scene {
  /** What the user chose in each list. An empty choice, or one that has gone, gives the usual one. */
  chosen = { borehole: "", log: "", parameter: "" };
  /** @type {Tip[]} */
  #tips = [];
  #drawn = { of: "", shapes: /** @type {Shape[]} */ ([]) };

  /** Not done after the section's own edits, or a tip that passed another would take it along. */
  groupPiles() {
    this.#tips = tipsOf(project.value, selectedIn("foundation", "piles"));
  }

  /** Keeps the server's drawing of the foundation, for as long as only the ground changes. */
  takeShapes() {
    const shapes = checked.value.shapes.section?.shapes.filter(({ role }) => !OF_GROUND.includes(role));
    if (shapes && !checking.value) this.#drawn = { of: aboveGround(), shapes };
  }

  /** @param {() => void} changed called when the user chooses in one of the `lists` */
  now(changed) {
    /** @type {List[]} */
    const lists = [];
    /** @type {(label: string, key: keyof Scene["chosen"], choices: [string, string][], usual: string) => string} */
    const choice = (label, key, choices, usual) => {
      const chosen = choices.some(([value]) => value === this.chosen[key]) ? this.chosen[key] : usual;
      const choose = (/** @type {string} */ value) => {
        this.chosen[key] = value;
        if (key === "borehole") this.chosen.log = "";
        changed();
      };
      lists.push({ label, choices: choices.length > 1 ? choices : [], chosen, choose });
      return chosen;
    };
    const holes = listAt(project.value, ["ground", "boreholes"]).map((hole, row) => nameOf(hole, "Borehole", row));
    const own = /** @type {[string, string]} */ (["-1", "Their own bottoms"]);
    const hole = Number(choice("Layers at", "borehole", [...numbered(holes), own], holes.length ? "0" : "-1"));
    const profile = profileOf(project.value, hole);
    const logs = availableLogs();
    const places = [logs.findIndex(({ name }) => name === holes[hole]), logs.findIndex(({ used }) => used), 0];
    const names = numbered(logs.map(({ name, used }) => (used ? name : `${name} (not used)`)));
    const usualLog = String(places.find((place) => place >= 0));
    const log = logs[Number(choice("Log", "log", [...names, [NONE, "None"]], usualLog))]?.log();
    const parameters = parametersIn(profile, log).map(
      ([key, { label }]) => /** @type {[string, string]} */ ([key, label]),
    );
    const parameter = choice("Plot", "parameter", [...parameters, [NONE, "None"]], parameters[0]?.[0] ?? NONE);
    const isSketch = this.#drawn.of !== aboveGround();
    return {
      title: hole < 0 ? "Ground" : `Ground at ${holes[hole]}`,
      source: log ? site.value.title : "",
      profile,
      log,
      parameter: parameter === NONE ? "" : parameter,
      selected: selectedIn("ground", "layers"),
      handles: handlesOf(project.value, profile, this.#tips),
      shapes: isSketch ? sketchOf(project.value, this.#tips) : this.#drawn.shapes,
      isSketch,
      lists,
    };
  }
}
