// Lists and menus that float over the page, so that a sheet's scrolling does not cut them off.

import { make } from "../../common/dom.js";

/** @typedef {{ label: string, keys?: string, disabled?: boolean, run: () => void }} Item */

/** Shows a popover under a box, or over it if there is no room below. */
export function showBeside(/** @type {HTMLElement} */ popup, /** @type {DOMRect} */ box) {
  if (!popup.matches(":popover-open")) popup.showPopover();
  const { offsetWidth: width, offsetHeight: height } = popup;
  popup.style.left = `${Math.max(Math.min(box.left, innerWidth - width), 0)}px`;
  popup.style.top = `${box.bottom + height <= innerHeight ? box.bottom : Math.max(box.top - height, 0)}px`;
}

/**
 * @param {HTMLElement} holder
 * @param {DOMRect} box what it opens beside
 * @param {Item[][]} groups
 * @param {HTMLElement} home takes the focus when it closes
 */
export function openMenu(holder, box, groups, home) {
  const close = () => home.focus({ preventScroll: true });
  const button = (/** @type {Item} */ { label, keys, disabled, run }) => {
    const onclick = () => {
      close();
      run();
    };
    const hint = keys && make("kbd", { "aria-hidden": true }, keys);
    return make("button", { role: "menuitem", tabIndex: -1, disabled, onclick }, label, hint);
  };
  const parts = groups.map((items) => make("div", { role: "group" }, items.map(button)));
  const menu = make("div", { className: "sheet-popup", role: "menu", popover: "manual", tabIndex: -1 }, parts);
  const buttons = [...menu.querySelectorAll("button")].filter(({ disabled }) => !disabled);
  menu.onkeydown = (event) => {
    const place = buttons.indexOf(/** @type {HTMLButtonElement} */ (event.target));
    const next = { ArrowDown: (place + 1) % buttons.length, ArrowUp: place - 1, Home: 0, End: -1 }[event.key];
    if (next !== undefined) buttons.at(next)?.focus();
    else if (event.key === "Escape" || event.key === "Tab") close();
    else return;
    event.preventDefault();
  };
  menu.onmousedown = (event) => event.preventDefault();
  menu.addEventListener("focusout", ({ relatedTarget }) => {
    if (!menu.contains(/** @type {Node | null} */ (relatedTarget))) menu.remove();
  });
  holder.append(menu);
  showBeside(menu, box);
  buttons[0]?.focus();
}
