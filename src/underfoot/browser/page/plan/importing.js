// The dialog that takes a plan from a DXF file.

import { byId, chooser, fill, make, svg } from "../../common/dom.js";
import { boundsOf } from "../../common/viewport.js";
import { blank } from "../blank.js";
import { begin, mayDiscard } from "../files.js";
import { accepted, ask, uploads } from "../server.js";
import { project, selection, tab } from "../work.js";
import { commit } from "./board.js";
import { Refusal } from "./changes.js";
import { fit } from "./commands.js";
import { isInUs, merge, misfit } from "./merging.js";

/** @import { Answer } from "../server.js" */
/** @import { Plan } from "./merging.js" */
/** @typedef {{ name: string, role: string, lines: number[][][], shapes: number, texts: number }} Layer */

const ROLES = {
  "": "Leave out",
  outline: "Outline",
  "outline and openings": "Outline and openings",
  openings: "Openings",
  columns: "Columns",
  walls: "Walls",
  piles: "Piles",
  labels: "Names",
};
/** @type {Record<string, string>} */
const UNITS = { mm: "millimetres", cm: "centimetres", m: "metres", in: "inches", ft: "feet" };
const PICTURE_MARGIN = 0.04; // of its size
/** The reader speaks of the keys of [drawing], which here are the layers' uses. @type {[RegExp, string][]} */
const PLAIN_WORDS = [
  [/name the same layer in drawing\.openings/, 'choose "Outline and openings" for the layer'],
  [/drawing\.unit/, "the unit"],
  [/, or give a diameter/, " as circles"],
  [/^the drawing/, "The drawing"],
  [/^has /, "The drawing has "],
];

const counted = (/** @type {number} */ count, /** @type {string} */ noun) =>
  count ? `${count} ${noun}${count > 1 ? "s" : ""}` : "";
const plainly = (/** @type {string} */ text) => PLAIN_WORDS.reduce((words, pair) => words.replace(...pair), text);

function summary(/** @type {Plan} */ { foundation, loads }) {
  const walls = loads.filter(({ start }) => start).length;
  const parts = [
    foundation.outline || foundation.diameter ? "the outline" : "",
    counted(foundation.openings?.length, "opening"),
    counted(loads.length - walls, "column"),
    counted(walls, "wall"),
    counted(foundation.piles?.length, "pile"),
  ];
  const found = new Intl.ListFormat("en-GB").format(parts.filter(Boolean));
  return `Found ${found || "nothing"}.${loads.length ? " A drawing has no loads: give them under Loads." : ""}`;
}

/** It is fitted to the layers that are used, since a title block may lie far off. */
function picture(/** @type {Layer[]} */ layers) {
  const used = layers.filter(({ role, lines }) => role && lines.length);
  const { left, right, low, high } = boundsOf((used.length ? used : layers).flatMap(({ lines }) => lines.flat()));
  const margin = PICTURE_MARGIN * (Math.max(right - left, high - low) || 1);
  const viewBox = [left - margin, -high - margin, right - left + 2 * margin, high - low + 2 * margin].join(" ");
  const paths = layers.map(({ role, lines }, place) => {
    const d = lines.map((line) => `M${line.map(([x, y]) => `${x} ${-y}`).join("L")}h0`).join("");
    return svg("path", { d, class: `as-${role.split(" ")[0]}`, "data-layer": place });
  });
  return svg("svg", { viewBox, role: "img", "aria-label": "The drawing" }, paths);
}

class Importing {
  #view = make("div", { className: "dxf-picture" });
  #report = make("div", { className: "dxf-report", role: "status" });
  #toOrigin = make("input", { type: "checkbox", onchange: () => this.#read() });
  #add = make(
    "button",
    { id: "dxf-add", className: "primary", onclick: () => this.#take(false) },
    "Add to the project",
  );
  #start = make("button", { id: "dxf-start", onclick: () => this.#take(true) }, "Start a new raft");
  #dialog = make("dialog", { id: "dxf", "aria-labelledby": "dxf-title", onclose: () => this.#dialog.remove() });
  #asked = 0;

  constructor(/** @type {{ name: string, content: string }} */ file, /** @type {Answer} */ answer) {
    this.file = file;
    this.answer = answer;
    /** @type {string} */
    this.unit = answer.unit;
    /** @type {Layer[]} */
    this.layers = answer.layers;
  }

  open() {
    const choices = Object.entries(UNITS);
    const unit = chooser("Drawn in", choices, this.unit, (chosen) => {
      this.unit = chosen;
      this.#read();
    });
    const head = ["Layer", "Holds", "Use as"].map((title) => make("th", {}, title));
    const rows = this.layers.map((layer, place) => this.#row(layer, place));
    const table = make("table", {}, make("thead", {}, make("tr", {}, head)), make("tbody", {}, rows));
    const origin = make("label", { className: "chooser" }, this.#toOrigin, "Move its lower left corner to (0, 0)");
    const cancel = make("button", { onclick: () => this.#dialog.close() }, "Cancel");
    this.#add.hidden = !project.isOpen;
    this.#start.classList.toggle("primary", !project.isOpen);
    fill(
      this.#dialog,
      make("h2", { id: "dxf-title" }, `Plan from ${this.file.name}`),
      make("p", { className: "help" }, "The use of each layer is a guess. Check it, and check the size below."),
      make("div", { className: "dxf-body" }, this.#view, make("div", { className: "dxf-layers" }, table)),
      this.#report,
      make("div", { className: "tools" }, unit, origin, cancel, this.#start, this.#add),
    );
    this.#show();
    document.body.append(this.#dialog);
    this.#dialog.showModal();
  }

  #row(/** @type {Layer} */ layer, /** @type {number} */ place) {
    const onchange = () => {
      layer.role = list.value;
      this.#read();
    };
    const light = () => {
      for (const path of this.#view.querySelectorAll("path")) {
        path.classList.toggle("lit", path.dataset.layer === String(place) && row.matches(":hover, :focus-within"));
      }
    };
    const options = Object.entries(ROLES).map(([value, text]) =>
      make("option", { value, selected: value === layer.role }, text),
    );
    const list = make("select", { "aria-label": `Use of ${layer.name}`, onchange, onfocus: light }, options);
    const holds = [counted(layer.shapes, "shape"), counted(layer.texts, "text")].filter(Boolean).join(", ");
    const cells = [layer.name, holds, list].map((content) => make("td", {}, content));
    const row = make("tr", { onpointerenter: light, onpointerleave: light }, cells);
    return row;
  }

  async #read() {
    const asked = ++this.#asked;
    const roles = Object.fromEntries(this.layers.map(({ name, role }) => [name, role]));
    this.#add.disabled = true;
    this.#start.disabled = true;
    fill(this.#report, "Reading…");
    const request = { content: this.file.content, roles, unit: this.unit, to_origin: this.#toOrigin.checked };
    const answer = await ask("drawing", request);
    if (asked !== this.#asked) return;
    this.answer = answer;
    this.#show();
  }

  /** What adding the plan to the open project would do, or why it cannot be done. */
  #trial(/** @type {Plan} */ plan) {
    try {
      const why = misfit(project.value, plan);
      return { why, notes: why ? [] : merge(structuredClone(project.value), plan) };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return { why: error.message, notes: [] };
    }
  }

  #show() {
    const { stated, remarks = [], faults = [], problems = [], foundation, loads, unit } = this.answer;
    const { why, notes } =
      foundation && project.isOpen ? this.#trial({ foundation, loads, unit }) : { why: "", notes: [] };
    const line = (/** @type {string} */ text, className = "") => make("p", { className }, plainly(text));
    const troubles = [...faults.map((/** @type {Answer} */ { message }) => message), ...problems];
    const doubt = stated
      ? `The file states ${UNITS[stated] ?? stated}, and is read in ${UNITS[this.unit]}.`
      : "The file states no unit.";
    fill(this.#view, picture(this.layers));
    fill(
      this.#report,
      troubles.map((text) => line(text, "trouble")),
      foundation && line(summary({ foundation, loads, unit }), "found"),
      foundation && stated !== this.unit && line(`${doubt} Check the size.`, "doubt"),
      why && line(`It cannot be added to this project. ${why}`, "doubt"),
      notes.map((text) => line(`If added: ${text}`, "doubt")),
      remarks.map((/** @type {string} */ text) => line(text)),
    );
    this.#add.disabled = !foundation || Boolean(why);
    this.#start.disabled = !foundation;
  }

  #take(/** @type {boolean} */ afresh) {
    const { foundation, loads, unit } = this.answer;
    const fresh = { ...blank("raft"), ...(isInUs(unit) && { report: { units: "US" } }) };
    if (afresh && !mayDiscard()) return;
    if (afresh) begin(fresh, "", `${this.file.name.replace(/\.dxf$/i, "")}.toml`);
    selection.set([]);
    commit((value) => void merge(value, { foundation, loads, unit }));
    this.#dialog.close();
    tab.set("Foundation");
    fit();
  }
}

export function mountImporting() {
  const button = /** @type {HTMLButtonElement} */ (byId("open-plan"));
  const input = make("input", { id: "plan-file", type: "file", accept: ".dxf,.dwg", hidden: true });
  input.onchange = async () => {
    const [file] = await uploads(input.files ?? []);
    input.value = "";
    if (!file) return;
    document.body.style.cursor = "progress";
    const answer = await ask("drawing", { content: file.content });
    document.body.style.cursor = "";
    if (accepted(answer)) new Importing(file, answer).open();
  };
  document.body.append(input);
  button.onclick = () => input.click();
}
