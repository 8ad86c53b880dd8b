// A sheet's keyboard.

import { COMMANDS } from "./commands.js";
import { ROWS_IN_SIGHT } from "./grid.js";

/** @import { Place } from "./cursor.js" */
/** @import { Editor } from "./editor.js" */
/** @import { Sheet } from "./state.js" */

/** @type {Map<string, number[]>} down and across */
const ARROWS = new Map(Object.entries({ ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] }));

/** A key with what is held, such as "Ctrl+Shift+D". Command counts as Ctrl. */
function chordOf(/** @type {KeyboardEvent} */ { key, ctrlKey, metaKey, altKey, shiftKey }) {
  const name = key === " " ? "Space" : key.length === 1 ? key.toUpperCase() : key.replace("Arrow", "");
  return [(ctrlKey || metaKey) && "Ctrl", altKey && "Alt", shiftKey && "Shift", name].filter(Boolean).join("+");
}

function isTyping(/** @type {KeyboardEvent} */ event) {
  const isCommand = event.metaKey || (event.ctrlKey && !event.getModifierState("AltGraph"));
  return !isCommand && ([...event.key].length === 1 || ["Dead", "Process"].includes(event.key));
}

/** Where a key leads, if it is one that moves. @returns {Place | undefined} */
function destination(/** @type {Sheet} */ { cursor, table }, /** @type {KeyboardEvent} */ event) {
  const from = event.shiftKey ? cursor.corner : cursor.active;
  const isFar = event.ctrlKey || event.metaKey;
  const [down, across] = ARROWS.get(event.key) ?? [];
  if (down !== undefined) {
    return isFar ? cursor.edge(from, down, across) : { row: from.row + down, column: from.column + across };
  }
  return {
    Home: { row: isFar ? 0 : from.row, column: 0 },
    End: { row: isFar ? table.rows.length - 1 : from.row, column: table.columns.length - 1 },
    PageUp: { row: from.row - ROWS_IN_SIGHT, column: from.column },
    PageDown: { row: from.row + ROWS_IN_SIGHT, column: from.column },
  }[event.key];
}

/** Moves along the row, and on to the next. Past either end of the table, the focus leaves it. */
function tab(/** @type {Sheet} */ sheet, /** @type {number} */ step) {
  const { row, column } = sheet.cursor.active;
  const width = sheet.table.columns.length;
  const next = row * width + column + step;
  if (!sheet.holdsTab || next < 0 || next >= (sheet.table.rows.length + 1) * width) return false;
  const began = sheet.tabbedFrom ?? column;
  sheet.go({ row: Math.floor(next / width), column: next % width });
  sheet.tabbedFrom = next % width ? began : undefined;
  return true;
}

/** After Tab along a row, Enter goes back to the column where that began. */
function enter(/** @type {Sheet} */ sheet, /** @type {number} */ step) {
  const { row, column } = sheet.cursor.active;
  sheet.go({ row: row + step, column: sheet.tabbedFrom ?? column });
}

/** @returns {boolean} whether the key was used */
function browse(/** @type {Sheet} */ sheet, /** @type {KeyboardEvent} */ event) {
  const { cursor, table } = sheet;
  const chord = chordOf(event);
  const command = COMMANDS.find(({ keys }) => keys.includes(chord));
  const place = event.altKey ? undefined : destination(sheet, event);
  const last = table.columns.length - 1;
  if (command) sheet.act(() => command.run(table, cursor));
  else if (place) sheet.go(place, event.shiftKey);
  else if (chord === "Tab" || chord === "Shift+Tab") return tab(sheet, event.shiftKey ? -1 : 1);
  else if (chord === "Enter" || chord === "Shift+Enter") enter(sheet, event.shiftKey ? -1 : 1);
  else if (["F2", "Alt+Down", "Space"].includes(chord)) sheet.edit();
  else if (chord === "Ctrl+A") sheet.choose(() => cursor.spanColumns(0, last));
  else if (chord === "Ctrl+Space") sheet.choose(() => cursor.spanColumns(cursor.left, cursor.right));
  else if (chord === "Shift+Space") sheet.choose(() => cursor.span(cursor.active.row, 0, cursor.corner.row, last));
  else {
    if (chord === "Escape") sheet.holdsTab = false;
    // The browser goes on to put the letter in the box that now has the focus.
    if (isTyping(event)) sheet.edit(true);
    return false;
  }
  return true;
}

/** @returns {boolean} whether the key was used */
function type(/** @type {Sheet} */ sheet, /** @type {Editor} */ editor, /** @type {KeyboardEvent} */ event) {
  const chord = chordOf(event);
  const isVertical = chord === "Up" || chord === "Down";
  if (chord === "Escape") sheet.giveUp();
  else if (chord === "F2") editor.replaces = !editor.replaces;
  else if (isVertical && editor.isListing) editor.step(chord === "Up" ? -1 : 1);
  else if (/^(Shift\+)?(Enter|Tab)$/.test(chord) || isVertical || (editor.replaces && /^(Left|Right)$/.test(chord))) {
    return !sheet.commit() || browse(sheet, event);
  } else {
    // Saving and running take what has been typed. Undo, here, is the box's own.
    if (chord === "Ctrl+S" || chord === "Ctrl+Enter") sheet.commit();
    if (/^Ctrl\+(Shift\+)?[YZ]$/.test(chord)) event.stopPropagation();
    return false;
  }
  return true;
}

export function answerKeys(/** @type {Sheet} */ sheet) {
  const { element } = sheet.grid;
  element.addEventListener("keydown", (event) => {
    if (event.isComposing || event.target instanceof HTMLSelectElement) return;
    if (sheet.editor ? type(sheet, sheet.editor, event) : browse(sheet, event)) event.preventDefault();
  });
  // Someone who only tabs through the form passes the table in one step.
  element.addEventListener("focusout", ({ relatedTarget }) => {
    if (relatedTarget instanceof Node && !element.contains(relatedTarget)) sheet.holdsTab = false;
  });
}
