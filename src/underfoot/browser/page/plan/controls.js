// The toolbar above the plan, and the lines below it.

import { fill, make, svg } from "../../common/dom.js";
import { capitalised } from "../../common/words.js";
import { faultText } from "../forms/messages.js";
import { drawingUnit, metres } from "../lengths.js";
import { project } from "../work.js";
import { backdropBar } from "./backdrop.js";
import { board, onlySelected, paper, placeText, stale, viewport } from "./board.js";
import { anchor, duplicateSelected, fit, removeSelected } from "./commands.js";
import { gridPanel, suitGridPanel } from "./grid.js";
import { entry } from "./keys.js";
import { familyOf } from "./things.js";
import { currentTool, offeredTools, useTool } from "./tools.js";

/** @import { Thing } from "./things.js" */

const STEPS = {
  m: { choices: ["0.01 m", "0.05 m", "0.1 m", "0.25 m", "0.5 m", "1 m"], usual: "0.5 m" },
  ft: { choices: ["1 in", "3 in", "6 in", "1 ft", "2 ft", "5 ft"], usual: "1 ft" },
};
const ZOOM = 1.5;
/** @type {Record<string, string>} where a kind's own name is not its label */
const NOUNS = { area: "area load", springs: "zone of springs", ring: "ring wall" };

/** A button that hands the keyboard back to the plan. */
function button(/** @type {string} */ label, /** @type {string} */ title, /** @type {() => void} */ act) {
  const onclick = () => {
    act();
    paper.focus();
  };
  return make("button", { title, onclick, "aria-label": label.length > 1 ? undefined : title }, label);
}

const toolbar = make("div", { className: "plan-tools", role: "group", "aria-label": "Drawing tools" });
const hint = make("p", { id: "plan-hint", "aria-live": "polite" });
const coordinates = make("span", { id: "plan-pointer" });
const unread = make("p", { className: "plan-unread" });
const entryLabel = make("label", { for: entry.id });
const steps = make("select", { id: "plan-snap", title: "Hold Alt to suspend snapping", onchange: takeStep });
const onSelection = [
  button("Duplicate", "Duplicate the selection (D)", duplicateSelected),
  button("Delete", "Delete the selection (Delete)", removeSelected),
];
const zoom = make(
  "div",
  { className: "plan-zoom" },
  button("+", "Zoom in (+)", () => viewport.zoom(ZOOM)),
  button("−", "Zoom out (-)", () => viewport.zoom(1 / ZOOM)),
  button("Fit", "Show the whole plan (F)", fit),
);
const footer = make(
  "div",
  { className: "plan-footer" },
  entryLabel,
  entry,
  make("label", { for: steps.id }, "Snap"),
  steps,
  onSelection,
  coordinates,
);

export const parts = [
  toolbar,
  make("div", { className: "plan-view" }, paper, gridPanel, zoom, unread),
  backdropBar,
  hint,
  footer,
];

function takeStep() {
  board.step = metres(steps.value);
  stale.set("all");
}

/** Offers the tools and the steps that suit the project. */
export function suitControls() {
  const tools = offeredTools();
  const { name } = drawingUnit();
  board.tool = currentTool().name;
  suitGridPanel();
  toolbar.hidden = tools.length === 1;
  if (toolbar.textContent !== tools.map(({ label, key }) => label + key).join("")) {
    const buttons = tools.map((tool) => {
      const made = button(tool.label, `${tool.label} (${tool.key})`, () => useTool(tool.name));
      made.prepend(svg("svg", { viewBox: "0 0 16 16", "aria-hidden": "true" }, svg("path", { d: tool.icon })));
      made.append(make("kbd", { "aria-hidden": true }, tool.key));
      made.dataset.tool = tool.name;
      made.ariaKeyShortcuts = tool.key;
      return made;
    });
    fill(toolbar, buttons);
  }
  if (steps.dataset.unit === name) return;
  const { choices, usual } = STEPS[name === "ft" ? "ft" : "m"];
  const options = choices.map((value) => make("option", { value, selected: value === usual }, value));
  fill(steps, make("option", { value: "0" }, "No grid"), options);
  steps.dataset.unit = name;
  entryLabel.textContent = `x, y (${name})`;
  takeStep();
}

function described(/** @type {Thing} */ { kind, name, paths }) {
  const noun = kind === "pile" && familyOf(project.value) === "inclusions" ? "inclusion" : (NOUNS[kind] ?? kind);
  const rows = paths.length > 1 ? ` (${paths.length} loads)` : "";
  return `${capitalised(noun)}${name && ` ${name}`}${rows}`;
}

function hintText() {
  const thing = onlySelected();
  if (familyOf(project.value) === "other") return "This foundation is set in the form. Its plan follows.";
  if (board.sketch.length && currentTool().takes === "polygon") {
    return "Give the next corner. Enter finishes (two make a rectangle). Backspace takes one back.";
  }
  if (board.tool !== "select" || !board.selected.size) return currentTool().hint;
  if (!thing) return `${board.selected.size} selected. Drag them, use the arrows, or type @dx, dy.`;
  if (thing.held === "disc") return "A circular raft. Its diameter is set in the form.";
  if (board.corner >= 0) {
    const alone = thing.points.length === 4 && !thing.anchored ? " Shift-drag moves it alone." : "";
    return `${described(thing)}, corner ${board.corner + 1}: drag it, use the arrows, or type x, y.${alone}`;
  }
  if (thing.points.length === 1) return `${described(thing)}: drag it, use the arrows, or type x, y.`;
  if (thing.points.length === 2) return `${described(thing)}: drag it or one of its ends. K chooses an end.`;
  if (thing.anchored) return `${described(thing)}: drag a side that is away from the origin. K chooses a corner.`;
  return `${described(thing)}: drag a corner or an edge. Double-click adds a corner. K chooses one.`;
}

export function showControls() {
  const subject = board.pointer ? board.hovered : onlySelected();
  const fault = board.tool === "select" && subject && board.faults.get(subject);
  const trouble = board.refusal || (fault ? faultText(project, fault) : "");
  const words = trouble || hintText();
  const from = board.sketch.at(-1) ?? anchor();
  if (hint.textContent !== words) Object.assign(hint, { textContent: words, title: words });
  hint.classList.toggle("trouble", Boolean(trouble));
  for (const each of toolbar.querySelectorAll("button")) each.ariaPressed = String(each.dataset.tool === board.tool);
  for (const each of onSelection) each.disabled = !board.selected.size;
  gridPanel.hidden = board.tool !== "grid";
  entry.placeholder = from && board.tool === "select" ? placeText(from) : "x, y or @dx, dy";
  coordinates.textContent = board.pointer ? `${placeText(board.pointer.place)} ${drawingUnit().name}` : "";
  unread.hidden = !board.unread.length;
  unread.textContent = `Not drawn: ${board.unread.length} whose place is missing or cannot be read.`;
  unread.title = board.unread.join(", ");
}
