// The viewer: one for every result, on the page, in a file of its own and in a notebook.

import { fill, make } from "../common/dom.js";
import { drawTabs } from "../common/tabs.js";
import { counted } from "../common/words.js";
import { diagramsView } from "./charts/view.js";
import { checksOf } from "./checks/list.js";
import { mountPicked } from "./checks/picked.js";
import { checksView } from "./checks/view.js";
import { fieldView } from "./field/view.js";
import { caseChooser } from "./frame/cases.js";
import { whileInSight } from "./frame/waiting.js";
import { Scene } from "./scene.js";
import { spaceView } from "./space/view.js";
import { summaryView } from "./summary/view.js";
import { tablesView } from "./tables/view.js";
import { thingsNamed } from "./things.js";

/** @import { Result } from "./result.js" */
/** @import { View } from "./scene.js" */

const VIEWS = [summaryView, fieldView, spaceView, diagramsView, checksView, tablesView];
/** @type {Record<string, number>} */
const CASE_KEYS = { "[": -1, "]": 1 };

/** What went wrong comes first, then a picture, if there is one. */
function mostTelling(/** @type {Result} */ result) {
  if (result.cases.some(({ status }) => status !== "solved")) return summaryView;
  if (result.opening.plot && diagramsView.suits(result)) return diagramsView;
  if (!result.cases.length) return summaryView;
  const pictures = [fieldView, diagramsView];
  return (result.verdict?.tone === "bad" ? [checksView] : pictures).find((view) => view.suits(result)) ?? summaryView;
}

/**
 * The verdict and the count of warnings, as buttons.
 * @param {Result} result
 * @param {(part: string) => void} goTo a part of the Summary
 */
function standing({ verdict, warnings }, goTo) {
  const button = (/** @type {string} */ part, /** @type {string} */ tone, /** @type {string} */ text, title = "") =>
    make("button", { className: `viewer-${part} tone-${tone}`, title, onclick: () => goTo(part) }, text);
  return [
    verdict && button("verdict", verdict.tone, verdict.word, verdict.reason),
    button(
      "warnings",
      warnings.length ? "doubtful" : "plain",
      warnings.length ? counted(warnings.length, "warning") : "No warnings",
    ),
  ];
}

/**
 * Shows a result in the element. Setting the scene's `result` shows another in its place.
 * @param {HTMLElement} element
 * @param {Result} result
 * @param {{ titled?: boolean }} [options] `titled` is for a viewer that stands alone
 */
export function mountViewer(element, result, { titled = false } = {}) {
  const scene = new Scene(result);
  const title = make("div", { className: "viewer-title", hidden: !titled });
  const tabs = make("nav", { "aria-label": "Views" });
  const cases = caseChooser(scene);
  const status = make("div", { className: "viewer-status" });
  const failure = make("p", { className: "viewer-failure", role: "status" });
  const picked = make("aside", { className: "viewer-picked", "aria-label": "What is picked", hidden: true });
  const stage = make("div", { className: "viewer-stage" }, picked);
  /** @type {Map<View, { panel: HTMLElement, catchUp: () => void }>} */
  const mounted = new Map();
  /** @type {Map<string, View>} by task, so that a fit does not open on the tab that was last used for an analysis */
  const wishes = new Map();

  function choose(/** @type {string} */ name) {
    wishes.set(scene.result.value.opening.task, VIEWS.find((view) => view.name === name) ?? summaryView);
    show();
  }

  function goTo(/** @type {string} */ part) {
    choose(summaryView.name);
    /** @type {HTMLElement | null} */ (stage.querySelector(`.summary-${part}`))?.focus();
  }

  function mount(/** @type {View} */ view) {
    const panel = make("div", { className: "viewer-panel", role: "tabpanel", "aria-label": view.name });
    picked.before(panel);
    const own = whileInSight(scene, panel);
    mounted.set(view, { panel, catchUp: own.catchUp });
    view.mount(panel, own.scene);
  }

  function show() {
    const now = scene.result.value;
    const views = VIEWS.filter((view) => view.suits(now));
    const wanted = wishes.get(now.opening.task) ?? mostTelling(now);
    wishes.set(now.opening.task, wanted);
    const chosen = views.includes(wanted) ? wanted : mostTelling(now);
    const failing = String(checksOf(now).filter((check) => check.fails).length || "");
    const named = views.map((view) => ({ name: view.name, badge: view === checksView ? failing : "" }));
    drawTabs(tabs, named, chosen.name, choose);
    const failed = scene.case?.status === "no equilibrium" ? scene.case : undefined;
    const shown = failed && !chosen.withoutEquilibrium ? undefined : chosen;
    failure.hidden = !failed;
    failure.classList.toggle("alone", !shown);
    fill(failure, failed && [make("b", {}, `No equilibrium in “${failed.name}”. `), failed.reason]);
    for (const [view, { panel }] of mounted) panel.hidden = view !== shown;
    if (shown && !mounted.has(shown)) mount(shown);
    if (shown) mounted.get(shown)?.catchUp();
  }

  function showPicked() {
    const hadFocus = picked.contains(document.activeElement);
    picked.hidden = !thingsNamed(scene.result.value, scene.picked.value).length;
    if (hadFocus && picked.hidden) element.focus();
  }

  function draw() {
    const now = scene.result.value;
    if (titled) fill(title, make("h1", {}, now.title), make("span", {}, now.subject));
    fill(status, standing(now, goTo));
    showPicked();
    show();
  }

  element.onkeydown = (event) => {
    const isTyping = event.target instanceof HTMLInputElement && !["checkbox", "range"].includes(event.target.type);
    if (isTyping || event.metaKey || event.defaultPrevented) return;
    if (event.key === "Escape" && scene.picked.value) scene.picked.set("");
    if (!Object.hasOwn(CASE_KEYS, event.key)) return;
    event.preventDefault();
    cases.step(CASE_KEYS[event.key]);
    // The view that had the focus is hidden for a case without equilibrium.
    if (/** @type {HTMLElement} */ (event.target).offsetParent === null) element.focus();
  };
  element.classList.add("viewer");
  element.tabIndex = -1;
  fill(element, title, make("div", { className: "viewer-bar" }, tabs, cases.element, status), failure, stage);
  scene.result.listen(draw);
  scene.shownCase.listen(show);
  scene.picked.listen(showPicked);
  mountPicked(picked, whileInSight(scene, picked).scene);
  draw();
  return scene;
}
