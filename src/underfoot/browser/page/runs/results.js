// The Results tab: the viewer or the report of one task, and its files.

import { chooser, fill, make } from "../../common/dom.js";
import { mountViewer } from "../../viewer/viewer.js";
import { fileName, project, tab } from "../work.js";
import { TASKS, titleOf } from "./catalogue.js";
import { downloadLinks } from "./downloads.js";
import { chosenTask, lastOf, running, runs } from "./jobs.js";
import { fingerprint, input, latest } from "./latest.js";
import { cautions, isCurrent } from "./standing.js";
import { chooseStored } from "./stored.js";

/** @import { Result } from "../../viewer/result.js" */
/** @import { Run } from "./jobs.js" */

const REPORTS = ["report.html", "verification.html"];

/**
 * An element that is filled again only when `about` changes, so that it keeps its focus while a run moves on.
 * @param {HTMLElement} element
 * @param {unknown} about
 * @param {() => import("../../common/dom.js").Child[]} children
 */
function refill(element, about, children) {
  const mark = fingerprint(about ?? null);
  if (element.dataset.about === mark) return;
  element.dataset.about = mark;
  const hadFocus = element.contains(document.activeElement);
  fill(element, children());
  if (hadFocus) (element.querySelector("select") ?? element).focus();
}

/** The offer of the project that a task has yielded. */
function adoption(/** @type {Run | undefined} */ run) {
  const better = run?.state.project;
  if (!run || !better) return [];
  if (fingerprint(better) === input.value) {
    return [make("p", { className: "good" }, "The project has these values now. Undo takes them back.")];
  }
  if (run.input !== input.value) return [];
  const use = () => project.replace(better);
  const text = run.task === "fit" ? "The project still has its own values." : "The project still has all its piles.";
  const button = make("button", { id: "use-values", className: "primary", onclick: use }, "Use these values");
  return [make("p", { className: "offer" }, text, button)];
}

/** @param {Run | undefined} run */
function whyEmpty(run) {
  if (running()?.task === chosenTask.value) return run ? "The report is being written." : "It is being worked out.";
  if (run) return "The run ended before its report was written.";
  return latest.value ? "Run the project to write its report." : "There are no results yet.";
}

/**
 * @param {HTMLElement} element
 * @param {(task: string) => void} start runs a task
 */
export function mountResults(element, start) {
  const choice = make("div");
  const downloads = make("div", { id: "downloads", className: "tools" });
  const standing = make("div", { id: "standing", role: "status", tabIndex: -1 });
  const viewer = make("div", { className: "results-viewer" });
  const report = make("iframe", { title: "Calculation report", sandbox: "" });
  const reason = make("p");
  const runButton = make("button", { className: "primary", onclick: () => start(chosenTask.value) }, "Run");
  const empty = make("div", { className: "results-empty" }, reason, runButton);
  const switches = ["Viewer", "Report"].map((name) =>
    make("button", { id: `show-${name.toLowerCase()}`, onclick: () => draw(name) }, name),
  );
  /** @type {import("../../viewer/scene.js").Scene | undefined} */
  let scene;
  let wanted = "Viewer";

  /** The viewer is brought up to date only when it can be seen. */
  function show(/** @type {Result} */ result) {
    if (!scene) scene = mountViewer(viewer.appendChild(make("div")), result);
    else if (scene.result.value !== result) scene.result.set(result);
  }

  function drawBar(/** @type {Run | undefined} */ run, /** @type {boolean} */ isLatest) {
    const tasks = ["run", ...TASKS.map(({ name }) => name).filter((name) => lastOf(name) || name === chosenTask.value)];
    refill(choice, [tasks, chosenTask.value], () => {
      const titles = tasks.map((name) => /** @type {[string, string]} */ ([name, titleOf(name)]));
      return [chooser("Result", titles, chosenTask.value, (name) => chosenTask.set(name))];
    });
    const links = run?.state.status === "done" && !run.state.refused;
    const hint = isLatest && latest.value && !running() && "Run to write the report and the files.";
    refill(downloads, [links ? run.job : hint, fileName.value], () =>
      links ? ["Download", ...downloadLinks(run)] : [hint],
    );
    const isUsed = run?.state.project && fingerprint(run.state.project) === input.value;
    const said = isUsed ? [] : cautions(run, isLatest);
    const again = run && !isUsed && !isCurrent(run) && !running();
    refill(standing, [said, again, run?.job, run?.state.status, run?.state.project && input.value], () => [
      ...said.map(({ tone, text }) => {
        const button = make("button", { onclick: () => start(chosenTask.value) }, "Run again");
        return make("p", { className: tone }, text, again && tone === "doubtful" && button);
      }),
      ...adoption(run),
    ]);
  }

  function draw(name = wanted) {
    wanted = name;
    if (tab.value !== "Results") return;
    const run = lastOf(chosenTask.value);
    const result = chosenTask.value === "run" ? latest.value?.result : run?.result;
    const file = REPORTS.find((each) => run?.state.files.includes(each));
    const inViewer = wanted === "Viewer" && (Boolean(result) || !file);
    const address = file ? `jobs/${run?.job}/${file}` : "about:blank";
    if (report.getAttribute("src") !== address) report.src = address;
    switches[0].disabled = !result && Boolean(file);
    switches[0].ariaPressed = String(inViewer);
    switches[1].ariaPressed = String(!inViewer);
    viewer.hidden = !(inViewer && result);
    report.hidden = inViewer || !file;
    empty.hidden = !(viewer.hidden && report.hidden);
    reason.textContent = whyEmpty(run);
    runButton.hidden = Boolean(running());
    drawBar(run, chosenTask.value === "run" && inViewer);
    if (inViewer && result) show(result);
  }

  const switcher = make("div", { className: "results-switch", role: "group", "aria-label": "Show" }, switches);
  const stored = make("button", { id: "open-result", onclick: chooseStored }, "Open result…");
  const bar = make("div", { className: "results-bar" }, choice, switcher, downloads, stored);
  fill(element, bar, standing, viewer, report, empty);
  for (const signal of [latest, runs, chosenTask, input, fileName]) signal.listen(() => draw());
  // The viewer measures its element, which the page shows on this same signal.
  tab.listen(() => queueMicrotask(draw));
  queueMicrotask(draw);
}
