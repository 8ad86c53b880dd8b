// The viewer: one for every result, on the page, in a file of its own and in a notebook.

import { chooser, fill, make } from "../common/dom.js";
import { drawTabs } from "../common/tabs.js";
import { fieldView } from "./field/view.js";
import { ENVELOPE, Scene } from "./scene.js";
import { spaceView } from "./space/view.js";

/** @import { Result } from "./result.js" */

const VIEWS = [fieldView, spaceView];

/**
 * Shows a result in the element. Setting the scene's `result` shows another in its place.
 * @param {HTMLElement} element
 * @param {Result} result
 */
export function mountViewer(element, result) {
  const scene = new Scene(result);
  const tabs = make("nav");
  const choices = make("div", { className: "tools" });
  const stage = make("div", { className: "viewer-stage" });
  /** @type {Map<string, HTMLElement>} */
  const panels = new Map();
  let chosen = "";

  function show(name = chosen) {
    const views = VIEWS.filter((view) => view.suits(scene.result.value));
    const view = views.find((each) => each.name === name) ?? views[0];
    chosen = view?.name ?? "";
    drawTabs(tabs, views, chosen, show);
    for (const [own, panel] of panels) panel.hidden = own !== chosen;
    if (!view || panels.has(chosen)) return;
    const panel = stage.appendChild(make("div", { className: "viewer-panel", role: "tabpanel" }));
    panels.set(chosen, panel);
    view.mount(panel, scene);
  }

  function draw() {
    const { cases, envelope } = scene.result.value;
    /** @type {[string, string][]} */
    const names = cases.map(({ name }, place) => [String(place), name]);
    if (envelope) names.push([String(ENVELOPE), "Envelope"]);
    fill(
      choices,
      chooser("Case", names, String(scene.shownCase.value), (place) => scene.shownCase.set(Number(place))),
    );
    show();
  }

  element.classList.add("viewer");
  fill(element, make("div", { className: "viewer-bar" }, tabs, choices), stage);
  scene.result.listen(draw);
  draw();
  return scene;
}
