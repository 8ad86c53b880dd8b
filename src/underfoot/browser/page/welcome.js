// The ways to start: on the welcome screen, and in the list at the top of the page.

import { byId, fill, make } from "../common/dom.js";
import { blank, KINDS } from "./blank.js";
import { begin, mayDiscard } from "./files.js";
import { choiceLabel } from "./forms/labels.js";
import { accepted, ask, start } from "./server.js";
import { project } from "./work.js";

const BLANK = "blank:";
/** @type {Record<string, string>} */
const EXAMPLES = {
  footing: "A pad under one column",
  pads: "Pads sized for six columns",
  beam: "A strip under a row of columns",
  raft: "A slab under columns and walls",
  "piled-raft": "A raft on three bored piles",
  basement: "A raft below the water table",
  tank: "A tank on clay that consolidates",
  frame: "A building, solved with its raft",
  wall: "A shear wall with openings",
  tower: "A tall structure that may lean",
  pile: "A driven tube in sand and clay",
  "pile-group": "A pier on six piles",
  caisson: "A bridge caisson in clay",
  inclusions: "A footing on rigid inclusions",
  "reinforced-bed": "Fill and geogrid over soft clay",
};
const FILES = [
  ["open", "Open a project", "One that you saved before"],
  ["open-site", "From a site file", "Boreholes or soundings propose the layers"],
  ["open-plan", "From a DXF plan", "The outline, columns, walls and piles"],
  ["open-result", "A stored result", "A result.json, to look at in the viewer"],
];

function beginBlank(/** @type {string} */ kind) {
  if (mayDiscard()) begin(blank(kind), "", `${kind}.toml`);
}

async function beginExample(/** @type {string} */ kind) {
  if (!mayDiscard()) return;
  const answer = await ask("example", { kind });
  if (accepted(answer)) begin(answer.project, answer.text, `${kind}.toml`);
}

/**
 * @param {string} name
 * @param {string | undefined} about
 * @param {Record<string, unknown>} properties
 */
function tile(name, about, properties) {
  return make("button", properties, make("strong", {}, name), make("span", { className: "help" }, about));
}

/** @param {string[]} examples */
function mountList(examples) {
  const list = /** @type {HTMLSelectElement} */ (byId("examples"));
  const blanks = Object.entries(KINDS).map(([kind, { name }]) => make("option", { value: BLANK + kind }, name));
  const worked = examples.map((kind) => make("option", { value: kind }, choiceLabel(kind)));
  list.append(make("optgroup", { label: "Blank" }, blanks), make("optgroup", { label: "Example" }, worked));
  list.onchange = () => {
    const chosen = list.value;
    list.value = "";
    if (chosen.startsWith(BLANK)) beginBlank(chosen.slice(BLANK.length));
    else if (chosen) beginExample(chosen);
  };
  // On a closed list an arrow would choose at once, and replace the project.
  list.onkeydown = (event) => {
    if (!event.key.startsWith("Arrow") || event.altKey || !list.showPicker) return;
    event.preventDefault();
    list.showPicker();
  };
}

export function mountWelcome() {
  /** @type {string[]} */
  const examples = [...new Set([...Object.keys(EXAMPLES), ...start.examples])].filter((kind) =>
    start.examples.includes(kind),
  );
  mountList(examples);
  fill(
    byId("blanks"),
    Object.entries(KINDS).map(([kind, { name, about }]) =>
      tile(name, about, { "data-blank": kind, onclick: () => beginBlank(kind) }),
    ),
  );
  fill(
    byId("from-files"),
    FILES.map(([id, name, about]) => tile(name, about, { onclick: () => byId(id).click() })),
  );
  fill(
    byId("cards"),
    examples.map((kind) => tile(choiceLabel(kind), EXAMPLES[kind], { onclick: () => beginExample(kind) })),
  );
  byId("welcome").hidden = project.isOpen;
}
