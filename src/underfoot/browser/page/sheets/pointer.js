// A sheet's clicks and drags, and its clipboard.

import { drag } from "../../common/drag.js";
import { clear } from "./commands.js";
import { pasteTakedown } from "./importing.js";
import { copiedIn, copy, mayBeTakedown, paste } from "./pasting.js";

/** @import { Sheet } from "./state.js" */

const ARROW = 18; // pixels at the right of a cell that open its list

/** The row and the column that were pressed. A heading has no row, and a row's number has no column. */
function pressedPlace(/** @type {Element} */ target) {
  const [row, column] = ["row", "column"].map((name) => {
    const text = target.closest(`[data-${name}]`)?.getAttribute(`data-${name}`);
    return text ? Number(text) : undefined;
  });
  return { row, column };
}

function press(/** @type {Sheet} */ sheet, /** @type {PointerEvent} */ event) {
  const { cursor, grid, table } = sheet;
  const target = /** @type {HTMLElement} */ (event.target);
  if (!target.closest("[role=row]") || target.closest("input, select, [popover]")) return;
  const { row, column } = pressedPlace(target);
  if (event.button !== 0 && cursor.holds(row ?? cursor.top, column ?? cursor.left)) return;
  const isOnArrow =
    target.isConnected && target.matches(".is-nested, .has-list") && event.offsetX > target.offsetWidth - ARROW;
  const from = event.shiftKey ? cursor.active : { row: row ?? 0, column: column ?? 0 };
  const last = table.columns.length - 1;
  const reach = (/** @type {number} */ toRow, /** @type {number} */ toColumn) => {
    if (row === undefined) cursor.spanColumns(from.column, column === undefined ? last : toColumn);
    else if (column === undefined) cursor.span(from.row, 0, toRow, last);
    else cursor.span(from.row, from.column, toRow, toColumn);
  };
  sheet.choose(() => reach(row ?? 0, column ?? 0));
  if (event.button !== 0) return;
  drag(event, {
    move: (moved) => {
      const place = grid.placeAt(moved);
      sheet.choose(() => reach(place.row, place.column));
      if (row !== undefined)
        grid.scrollTo({ row: cursor.corner.row, column: column === undefined ? 0 : cursor.corner.column });
    },
    click: () => isOnArrow && sheet.edit(),
  });
}

export function answerPointer(/** @type {Sheet} */ sheet) {
  const { element } = sheet.grid;
  const isInBox = (/** @type {Event} */ { target }) => target instanceof Element && target.closest("input, select");
  element.addEventListener("pointerdown", (event) => press(sheet, event));
  // The cell that was pressed may have been drawn again, and then the browser would not move the focus here.
  element.addEventListener("mousedown", (event) => {
    if (isInBox(event) || event.target === element || sheet.editor) return;
    event.preventDefault();
    element.focus({ preventScroll: true });
  });
  element.addEventListener("dblclick", (event) => {
    const isOnHeading = event.target instanceof Element && event.target.closest(".sheet-head, [role=rowheader]");
    if (!sheet.editor && !isOnHeading && event.target !== element) sheet.edit();
  });
}

/** With no text to select, a browser may send the clipboard's events to the body. */
export function answerClipboard(/** @type {Sheet} */ sheet, /** @type {AbortSignal} */ signal) {
  const { cursor, table, grid } = sheet;
  const answer = (/** @type {ClipboardEvent} */ event) => {
    const data = event.clipboardData;
    if (!data || !grid.element.contains(document.activeElement)) return;
    const isBlock = event.type === "paste" && /[\t\n]/.test(data.getData("text/plain").trim());
    if (sheet.editor && !isBlock) return;
    event.preventDefault();
    sheet.giveUp();
    if (event.type === "paste") {
      const copied = copiedIn(data);
      const { top, left } = cursor;
      const asCells = () =>
        sheet.act(() => {
          const { text, isWarning } = paste(table, cursor, copied);
          sheet.say(text, isWarning);
        });
      // The cursor may move while the server reads.
      const whereItWas = () => {
        cursor.span(top, left);
        asCells();
      };
      if (mayBeTakedown(table, copied)) pasteTakedown(sheet, copied.text, whereItWas);
      else asCells();
    } else copy(table, cursor, data);
    if (event.type === "cut") sheet.act(() => clear(table, cursor));
  };
  for (const type of /** @type {const} */ (["copy", "cut", "paste"])) {
    document.addEventListener(type, answer, { signal, capture: true });
  }
}
