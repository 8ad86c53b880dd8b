// Undo, redo, save and run, by button and by key.

import { byId } from "../common/dom.js";
import { travel } from "./frame.js";
import { commandOf, undoByKey } from "./keys.js";
import { project } from "./work.js";

/** @type {Record<string, string>} */
const BUTTONS = { s: "save", enter: "run" };

export function mountShortcuts() {
  byId("undo").onclick = () => travel("undo");
  byId("redo").onclick = () => travel("redo");
  window.addEventListener("keydown", (event) => {
    if (!project.isOpen || document.querySelector("dialog:modal")) return;
    // A box that is not part of a form, such as a search, keeps the browser's own undo.
    const typing = event.target instanceof Element && event.target.matches("input:read-write, textarea");
    if (!typing) undoByKey(event, travel);
    const command = commandOf(event);
    if (!Object.hasOwn(BUTTONS, command)) return;
    event.preventDefault();
    byId(BUTTONS[command]).click();
  });
}
