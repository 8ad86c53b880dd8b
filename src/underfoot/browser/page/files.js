// Beginning, saving and keeping the work.

import { byId } from "../common/dom.js";
import { download } from "../common/saving.js";
import { isTable } from "./paths.js";
import { accepted, ask } from "./server.js";
import { fileName, notice, project, selection, tab } from "./work.js";

/** @import { Table } from "./paths.js" */

const KEPT = "underfoot"; // the released page's name and layout, so that its work is taken up
const TOO_LARGE = "This project is too large for the browser to keep over a reload. Save it.";

/** The project as it was last opened or saved, in JSON. Empty if that is not known. */
let saved = "{}";
let isKept = true;

export function isUnsaved() {
  return JSON.stringify(project.value) !== saved;
}

/** Whether another project may take this one's place. The user is asked if work would be lost. */
export function mayDiscard() {
  return !isUnsaved() || confirm("Discard the changes that you have not saved?");
}

/**
 * Opens a project at its first tab.
 * @param {Table} value
 * @param {string} text
 * @param {string} name
 */
export function begin(value, text, name) {
  notice.set("");
  selection.set([]);
  project.open(value, text);
  fileName.set(name);
  tab.set("Ground");
}

async function save() {
  const asked = JSON.stringify(project.value);
  const name = fileName.value;
  const answer = await ask("save", { text: project.text, project: project.value });
  if (!accepted(answer)) return;
  download(name, answer.text);
  if (name === fileName.value) saved = asked;
  keep();
}

function keep() {
  if (!project.isOpen) return;
  const unsaved = isUnsaved();
  byId("file-name").textContent = `${fileName.value}${unsaved ? " (not saved)" : ""}`;
  document.title = `${unsaved ? "• " : ""}${fileName.value} – Underfoot`;
  const work = { text: project.text, project: project.value, name: fileName.value, tab: tab.value, unsaved };
  try {
    localStorage.setItem(KEPT, JSON.stringify(work));
    isKept = true;
  } catch {
    if (isKept) notice.set(TOO_LARGE);
    isKept = false;
  }
}

/** Opens what this browser kept, once every part of the page is listening. */
export function takeUpKeptWork() {
  let work;
  try {
    work = JSON.parse(localStorage.getItem(KEPT) ?? "null");
  } catch {
    notice.set("The work that this browser kept could not be read.");
  }
  if (!isTable(work?.project)) return;
  begin(work.project, String(work.text ?? ""), String(work.name ?? fileName.value));
  if (work.unsaved) saved = "";
  tab.set(String(work.tab));
}

export function mountFiles() {
  byId("save").onclick = save;
  project.changed.listen(({ opened }) => {
    if (opened) saved = JSON.stringify(project.value);
    keep();
  });
  fileName.listen(keep);
  tab.listen(keep);
  window.addEventListener("beforeunload", (event) => {
    if (!isKept && isUnsaved()) event.preventDefault();
  });
}
