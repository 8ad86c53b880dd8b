// The Contours view: any field of a result in plan or in section, with the plan over it.

import { fill, make } from "../../common/dom.js";
import { hasContours } from "./choice.js";
import { timeSlider } from "./frames.js";
import { hintOf } from "./keys.js";
import { paintLegend } from "./legend.js";
import { membersOf } from "./members.js";
import { newPanel, Panels } from "./panels.js";
import { savePicture } from "./picture.js";
import { sectionPane } from "./section.js";
import { State } from "./state.js";
import { toolbar, zoomButtons } from "./toolbar.js";

/** @import { Result } from "../result.js" */
/** @import { Scene, View } from "../scene.js" */

function suits(/** @type {Result} */ result) {
  return hasContours(result) || membersOf(result).some(({ kind }) => kind === "pile" || kind === "pad");
}

function mount(/** @type {HTMLElement} */ element, /** @type {Scene} */ scene) {
  const first = newPanel();
  const state = new State(scene, first.plot);
  const panels = new Panels(state, first);
  const notes = make("div", { className: "contours-notes", role: "status" });
  const hint = make("span", { className: "help" });
  const legend = make("canvas", { role: "img" });
  const section = sectionPane(state);
  const main = make("div", { className: "contours-stack" }, panels.element, timeSlider(state), section);
  const side = make(
    "div",
    { className: "contours-side" },
    make("div", { className: "contours-legend" }, legend),
    zoomButtons(state),
  );
  const body = make("div", { className: "contours-body" }, main, side);
  const tools = toolbar(state, () => savePicture(state, panels.across, section));
  fill(
    element,
    make("div", { className: "contours" }, tools, notes, body, make("div", { className: "contours-hint" }, hint)),
  );

  const showHint = () => {
    const keyed = Boolean(state.probe.value?.keyed);
    const text = hintOf(state, keyed);
    hint.classList.toggle("keyed", keyed);
    if (text !== hint.title) Object.assign(hint, { textContent: text, title: text });
  };
  for (const signal of [state.shown, state.cut, state.probe]) signal.listen(showHint);
  state.shown.listen((shown) => {
    notes.textContent = shown.notes.join(" ");
    paintLegend(legend, shown);
  });
  const update = () => state.update();
  for (const signal of [scene.result, scene.shownCase, scene.quantity]) signal.listen(update);
  update();
}

/** @type {View} */
export const fieldView = { name: "Contours", suits, mount };
