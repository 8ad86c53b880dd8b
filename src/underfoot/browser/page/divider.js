// The bar between the form and the drawing.

import { byId } from "../common/dom.js";
import { drag } from "../common/drag.js";

// The form's share of the width, in per cent.
const SHARES = { least: 20, usual: 54, most: 80 };
/** @type {Record<string, number>} */
const STEPS = { ArrowLeft: -2, ArrowRight: 2, Home: -100, End: 100 };

export function mountDivider(/** @type {HTMLElement} */ divider) {
  const halves = byId("input");
  let share = SHARES.usual;
  const place = (/** @type {number} */ wanted) => {
    share = Math.min(Math.max(wanted, SHARES.least), SHARES.most);
    halves.style.setProperty("--form-width", `${share}%`);
    divider.ariaValueNow = String(Math.round(share));
  };
  divider.onpointerdown = (press) => {
    const before = share;
    press.preventDefault();
    drag(press, { move: (event) => place((100 * event.clientX) / halves.clientWidth), cancel: () => place(before) });
  };
  divider.onkeydown = (event) => {
    if (!Object.hasOwn(STEPS, event.key)) return;
    event.preventDefault();
    place(share + STEPS[event.key]);
  };
  divider.ondblclick = () => place(SHARES.usual);
  place(share);
}
