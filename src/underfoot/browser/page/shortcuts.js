// Undo, redo, save and run, by button and by key.

import { byId } from "../common/dom.js";
import { project } from "./work.js";

/** @import { Draft } from "./draft.js" */

/** @type {Record<string, string>} */
const BUTTONS = { s: "save", enter: "run" };

/** The key that is pressed with Ctrl, or with Command, unless another part of the page has answered it. */
function commandOf(/** @type {KeyboardEvent} */ event) {
  const held = (event.ctrlKey || event.metaKey) && !event.altKey;
  return held && !event.defaultPrevented ? event.key.toLowerCase() : "";
}

/** Answers Ctrl+Z, Ctrl+Y and Ctrl+Shift+Z. */
export function undoByKey(/** @type {Draft} */ draft, /** @type {KeyboardEvent} */ event) {
  const command = commandOf(event);
  if (command !== "z" && command !== "y") return;
  event.preventDefault();
  if (command === "z" && !event.shiftKey) draft.undo();
  else draft.redo();
}

export function mountShortcuts() {
  byId("undo").onclick = () => project.undo();
  byId("redo").onclick = () => project.redo();
  window.addEventListener("keydown", (event) => {
    if (!project.isOpen || document.querySelector("dialog:modal")) return;
    // A box that is not part of a form, such as a search, keeps the browser's own undo.
    const typing = event.target instanceof Element && event.target.matches("input:read-write, textarea");
    if (!typing) undoByKey(project, event);
    const command = commandOf(event);
    if (!Object.hasOwn(BUTTONS, command)) return;
    event.preventDefault();
    byId(BUTTONS[command]).click();
  });
}
