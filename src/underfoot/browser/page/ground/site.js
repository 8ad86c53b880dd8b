// The dialog that proposes layers from site files.

import { fill, make } from "../../common/dom.js";
import { download } from "../../common/saving.js";
import { blank } from "../blank.js";
import { begin } from "../files.js";
import { labelOf, warningText } from "../forms/fields.js";
import { spelling } from "../forms/schemas.js";
import { get, isTable } from "../paths.js";
import { ask, uploads } from "../server.js";
import { notice, project, selection, tab } from "../work.js";
import { showLogs } from "./logs.js";
import { showColumns } from "./site-columns.js";
import { showHoles } from "./site-holes.js";
import { showKinds } from "./site-kinds.js";
import { layersPicture, layersTable } from "./site-layers.js";

/** @import { Table } from "../paths.js" */
/** @import { Answer } from "../server.js" */
/** @import { Log } from "./logs.js" */

const MOST_WARNINGS = 200;
const RENEWED = ["layers", "water_depth", "sources", "remarks"];
/** @type {[RegExp, string][]} what the command line would be told to do */
const REWORDINGS = [
  [/Name those under the building with --hole, once for each/, "Tick those under the building"],
  [/ Name a column by its heading.*/, ""],
  [/--column: | with --hole/, ""],
  [/--column( "[^"]*")?((,| or| and)? --column "[^"]*")*/g, "“Name the columns”"],
  [/ in ground\.toml/, ""],
];

/** What is asked of the server: the `files`, and the user's choice of `hole`, `columns` and `boreholes`. */
let request = /** @type {Table} */ ({});
/** The server's answer to that request, or nothing while it is awaited. */
let proposed = /** @type {Answer} */ ({});
let questions = 0;

const button = (/** @type {string} */ id, /** @type {string} */ text, /** @type {() => unknown} */ onclick) =>
  make("button", { id: `site-${id}`, onclick }, text);
const title = make("h2", { id: "site-title" });
const status = make("p", { id: "site-status", role: "status" });
const holes = make("div", { className: "site-holes" });
const picture = layersPicture();
const table = make("div", { id: "site-layers", tabIndex: 0, role: "region", "aria-label": "Proposed layers" });
const warnings = make("ul", { className: "warnings", tabIndex: 0, "aria-label": "Warnings" });
const panes = {
  layers: make("div", { className: "site-body" }, holes, picture.element, make("div", {}, table, warnings)),
  columns: make("div", { id: "site-columns" }),
  kinds: make("div", { id: "site-kinds" }),
};
const vary = make("input", { id: "site-vary", type: "checkbox", onchange: () => propose({ boreholes: vary.checked }) });
const varying = make("label", { title: "For a beam or a raft without piles" }, vary, "Vary the layers between holes");
const buttons = {
  columns: button("name-columns", "Name the columns", () => showPane("columns")),
  ground: button("ground", "Save ground file", () => download("ground.toml", proposed.proposal)),
  report: button("report", "Save report", () => save("report", "site-report.html")),
  data: button("data", "Save data", () => save("data", "site.json")),
  back: button("back", "Back", () => showPane("layers")),
  close: button("close", "Close", () => dialog.close()),
  logs: button("logs", "Only show the logs", () => finish(proposed)),
  use: button("use", "Use these layers", () => (project.isOpen ? use(project.value) : showPane("kinds"))),
};
const dialog = make("dialog", { id: "site", "aria-labelledby": "site-title" });

function reworded(/** @type {string} */ text) {
  return REWORDINGS.reduce((words, [old, plain]) => words.replace(old, plain), text);
}

function say(/** @type {string} */ words, isFault = false) {
  status.textContent = words;
  status.classList.toggle("fault", isFault);
}

function hold(/** @type {Answer} */ answer) {
  proposed = answer;
  for (const own of [buttons.use, buttons.ground]) own.disabled = !proposed.proposal;
  for (const own of [buttons.logs, buttons.report, buttons.data]) own.disabled = !proposed.logs?.length;
}

function showPane(/** @type {keyof typeof panes} */ shown) {
  for (const [name, pane] of Object.entries(panes)) pane.hidden = name !== shown;
  for (const [name, own] of Object.entries(buttons)) own.hidden = shown !== "layers" && name !== "close";
  buttons.back.hidden = shown === "layers";
  buttons.columns.hidden ||= !panes.columns.childElementCount;
  buttons.logs.hidden ||= !project.isOpen;
  varying.hidden = shown !== "layers" || !proposed.may_vary;
  if (shown !== "layers") panes[shown].querySelector(/** @type {"button"} */ ("select, button"))?.focus();
}

/** The answer, unless the user has since asked something else or closed the dialog. */
async function question(/** @type {Table} */ more, /** @type {string} */ doing) {
  questions += 1;
  const asked = questions;
  dialog.ariaBusy = "true";
  say(doing);
  const answer = await ask("site", { ...request, ...more });
  if (asked !== questions || !dialog.open) return undefined;
  dialog.ariaBusy = "false";
  /** @type {string[]} */
  const faults = (answer.faults ?? []).map((/** @type {Table} */ { key, message }) =>
    key ? `${key}: ${message}` : message,
  );
  say(reworded(faults.join(" ")), faults.length > 0);
  return answer;
}

/** What the ground must hold for a project's foundation, as `underfoot new` chooses it. */
function needsOf(/** @type {Table} */ whole) {
  const type = spelling(get(whole, ["foundation", "type"]));
  return { pressuremeter: type === "inclusions", cone: type !== "caisson" };
}

function whatIsReplaced() {
  const { ground } = project.value;
  if (!project.isOpen) return "";
  const lost = Object.keys(isTable(ground) ? ground : {}).filter((key) => !RENEWED.includes(key));
  const also = lost.map((key) => `“${labelOf(["ground", key])}”`).join(", ");
  return `They will replace the whole of the project's ground${also && `, including ${also}`}.`;
}

function show(/** @type {Answer} */ answer) {
  hold(answer);
  const logs = (answer.logs ?? []).filter((/** @type {Log} */ { name }) => answer.chosen.includes(name));
  picture.show(answer.ground ?? {}, logs);
  fill(table, answer.ground && layersTable(answer.ground));
  const line = (/** @type {string} */ className) => (/** @type {string} */ text) =>
    make("li", { className }, warningText(project, reworded(text)));
  const lines = [...(answer.warnings ?? []).map(line("warning")), ...(answer.assumptions ?? []).map(line("assumed"))];
  const left = lines.length - MOST_WARNINGS;
  fill(warnings, lines.slice(0, MOST_WARNINGS), left > 0 && make("li", {}, `And ${left} more, which “Save data” has.`));
  showPane("layers");
}

async function propose(/** @type {Table} */ choices) {
  request = { ...request, ...choices };
  hold({});
  if (request.hole?.length === 0) {
    questions += 1;
    dialog.ariaBusy = "false";
    show({});
    say("Tick the holes under the building.");
    return;
  }
  const answer = await question(needsOf(project.value), "Reading…");
  if (!answer) return;
  const isAfresh = !request.hole;
  if (answer.sample && !panes.columns.childElementCount) {
    showColumns(panes.columns, answer.sample, (columns) => propose({ columns, hole: undefined }));
  }
  if (isAfresh) showHoles(holes, answer.holes ?? [], answer.chosen ?? [], (hole) => propose({ hole }));
  show(answer);
  if (answer.refused && answer.sample && isAfresh) showPane("columns");
  if (answer.refused) return;
  const count = answer.ground?.layers.length;
  say(
    count ? `${count} ${count > 1 ? "layers" : "layer"}. ${whatIsReplaced()}` : "No layers can be proposed from this.",
  );
}

function finish(/** @type {Answer} */ answer) {
  dialog.close();
  showLogs(answer.title, answer.logs);
  selection.set([]);
  tab.set("Ground");
}

/** @param {Table} whole @param {string} [name] that of a new project */
async function use(whole, name) {
  const text = name ? "" : project.text;
  const answer = await question({ ...needsOf(whole), project: whole, text }, "Putting the layers in…");
  if (!answer?.project) return;
  if (name) begin(whole, "", name);
  project.replace(answer.project, answer.text);
  finish(answer);
}

async function useExample(/** @type {string} */ example) {
  const answer = await question({ example }, "Suiting the example to this ground…");
  if (!answer?.project) return;
  begin(answer.project, answer.text, `${example}.toml`);
  notice.set(answer.suiting.map((/** @type {string} */ text) => warningText(project, text)).join("\n"));
  finish(answer);
}

async function save(/** @type {string} */ what, /** @type {string} */ name) {
  const answer = await question({ download: what }, `Writing ${name}…`);
  if (answer?.text) download(name, answer.text);
}

export async function openSite(/** @type {File[]} */ chosen) {
  const files = await uploads(chosen);
  if (!files.length) return dialog.close();
  notice.set("");
  request = { files, boreholes: false };
  vary.checked = false;
  title.textContent = files.map(({ name }) => name).join(", ");
  fill(holes);
  fill(panes.columns);
  if (!dialog.open) dialog.showModal();
  show({});
  await propose({});
}

export function mountSite() {
  const { columns, ground, report, data, back, close, logs } = buttons;
  buttons.use.className = "primary";
  close.autofocus = true;
  showKinds(panes.kinds, (kind) => use(blank(kind), `${kind}.toml`), useExample);
  const decisions = make("div", { className: "tools" }, varying, back, close, logs, buttons.use);
  fill(
    dialog,
    make("div", { className: "site-head" }, title, status),
    Object.values(panes),
    make("div", { className: "site-foot tools" }, columns, ground, report, data, decisions),
  );
  document.body.append(dialog);
}
