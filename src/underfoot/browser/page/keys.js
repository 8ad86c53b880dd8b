// Keys that are pressed with Ctrl, or with Command.

/** The key, in lower case. It is empty if another part of the page has answered it. */
export function commandOf(/** @type {KeyboardEvent} */ event) {
  const held = (event.ctrlKey || event.metaKey) && !event.altKey;
  return held && !event.defaultPrevented ? event.key.toLowerCase() : "";
}

/**
 * Answers Ctrl+Z, Ctrl+Y and Ctrl+Shift+Z.
 * @param {KeyboardEvent} event
 * @param {(way: "undo" | "redo") => void} travel
 */
export function undoByKey(event, travel) {
  const command = commandOf(event);
  if (command !== "z" && command !== "y") return;
  event.preventDefault();
  travel(command === "z" && !event.shiftKey ? "undo" : "redo");
}
