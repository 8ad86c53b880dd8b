import { fill, make } from "./dom.js";

/** @type {Record<string, number>} */
const STEPS = { ArrowLeft: -1, ArrowRight: 1 };

/**
 * Fills a list of tabs. The arrows move along it.
 * @param {HTMLElement} list
 * @param {{ name: string, badge?: string }[]} tabs
 * @param {string} chosen
 * @param {(name: string) => void} choose must draw the tabs again
 */
export function drawTabs(list, tabs, chosen, choose) {
  const hadFocus = list.contains(document.activeElement);
  const buttons = tabs.map(({ name, badge }, place) => {
    const onkeydown = (/** @type {KeyboardEvent} */ event) => {
      if (Object.hasOwn(STEPS, event.key)) choose(tabs[(place + STEPS[event.key] + tabs.length) % tabs.length].name);
    };
    const state = { "aria-selected": name === chosen, tabIndex: name === chosen ? 0 : -1 };
    return make(
      "button",
      { role: "tab", ...state, onclick: () => choose(name), onkeydown },
      name,
      badge && make("b", {}, badge),
    );
  });
  list.role = "tablist";
  fill(list, buttons);
  if (hadFocus) buttons.find((button) => button.tabIndex === 0)?.focus();
}
