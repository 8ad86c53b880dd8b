// Opens a project with the files that it names, and asks for those that are missing.

import { fill, make } from "../../common/dom.js";
import { begin, mayDiscard } from "../files.js";
import { accepted, ask, uploads } from "../server.js";
import { notice } from "../work.js";

/** @import { Answer } from "../server.js" */
/** @import { Fault } from "../draft.js" */

const OF_OTHER_TASKS = ["inputs", "g_level", "machine"]; // keys of a study, and of a centrifuge plan

const dialog = make("dialog", { id: "named", "aria-labelledby": "named-title" });
/** @type {File[]} those of the project that is being asked about */
let gathered = [];
let requests = 0;
let chooseMore = () => {};

export function isAsking() {
  return dialog.open;
}

function finish(/** @type {Answer} */ answer) {
  dialog.close();
  if (!mayDiscard()) return;
  begin(answer.project, answer.text, answer.name);
  if (answer.unused.length) notice.set(`Nothing was read from ${answer.unused.join(", ")}.`);
}

function askForFiles(/** @type {Answer} */ answer) {
  /** @type {string[]} */
  const lines = [
    ...answer.missing,
    ...answer.unread.map((/** @type {Fault} */ { key, message }) => (key ? `${key}: ${message}` : message)),
  ];
  const words = answer.missing.length
    ? "It names these files, which the page can read only if you choose them or drop them here."
    : "These faults are in the files that it names. Mend them, and choose the files again.";
  const choose = make("button", { id: "named-choose", className: "primary", onclick: chooseMore }, "Choose files");
  fill(
    dialog,
    make("h2", { id: "named-title" }, `${answer.name} needs other files`),
    make("p", {}, words),
    make("ul", {}, ...lines.map((line) => make("li", {}, line))),
    make(
      "p",
      { className: "help" },
      "Their content is copied into the project. Later changes to them will not reach it.",
    ),
    make(
      "div",
      { className: "tools" },
      make("button", { onclick: () => dialog.close() }, "Cancel"),
      make("button", { id: "named-skip", onclick: () => finish(answer) }, "Open without them"),
      choose,
    ),
  );
  if (!dialog.open) dialog.showModal();
  choose.focus();
}

/**
 * @param {File[]} chosen
 * @param {() => void} [asGround] what to do instead, if it holds only a ground
 */
export async function openProject(chosen, asGround) {
  requests += 1;
  const asked = requests;
  const files = await uploads(chosen);
  if (!files.length) return dialog.close();
  const answer = await ask("open", { files });
  if (asked !== requests) return;
  if (!accepted(answer)) return dialog.close();
  gathered = chosen;
  const keys = Object.keys(answer.project);
  if (!keys.includes("foundation") && keys.some((key) => OF_OTHER_TASKS.includes(key))) {
    notice.set(`${answer.name} is a study or a centrifuge plan, not a project. Open it on the Tasks tab.`);
  } else if (answer.missing.length || answer.unread.length) askForFiles(answer);
  else if (asGround && chosen.length === 1 && keys.join() === "ground") asGround();
  else finish(answer);
}

/** A file takes the place of an earlier one of its name. */
export function addNamedFiles(/** @type {File[]} */ files) {
  openProject([...gathered.filter((old) => files.every(({ name }) => name !== old.name)), ...files]);
}

/** @param {() => void} choose lets the user choose files for `addNamedFiles` */
export function mountAsking(choose) {
  chooseMore = choose;
  document.body.append(dialog);
}
