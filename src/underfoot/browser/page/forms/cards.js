// The form of a project, a study or a centrifuge plan, made from its schema.

import { fill } from "../../common/dom.js";
import { Signal } from "../../common/signal.js";
import { undoByKey } from "../keys.js";
import { keyOf } from "../paths.js";
import { revealCell } from "../sheets/sheet.js";
import { checked } from "../work.js";
import { group } from "./group.js";
import { allFields } from "./uses.js";

/** @import { Draft } from "../draft.js" */
/** @import { Path } from "../paths.js" */

const FOCUSABLE = "input, select, textarea, [tabindex='0']";

const sought = new Signal(/** @type {{ draft: Draft, path: Path } | undefined} */ (undefined));

/** Shows a key in whichever form has it, and puts the focus there. */
export function goTo(/** @type {Draft} */ draft, /** @type {Path} */ path) {
  sought.set({ draft, path });
}

/** Puts the focus in a key's own box or, failing that, in the nearest thing that holds it. */
function focusOn(/** @type {HTMLElement} */ form, /** @type {Path} */ path) {
  if (revealCell(form, path)) return;
  for (let length = path.length; length > 0; length -= 1) {
    const key = CSS.escape(keyOf(path.slice(0, length)));
    const selectors = [`[data-key="${key}"]`, `[data-key^="${key}."]`, `[data-block="${key}"]`];
    const found = selectors.map((selector) => form.querySelector(selector)).find(Boolean);
    if (!(found instanceof HTMLElement)) continue;
    const inner = found.querySelector(FOCUSABLE) ?? found.querySelector("button:not([hidden])");
    const target = found.matches(`${FOCUSABLE}, [tabindex]`) ? found : inner;
    found.scrollIntoView({ block: "nearest", inline: "nearest" });
    if (target instanceof HTMLElement) target.focus();
    return;
  }
}

/**
 * Fills the element with the form of some of a draft's top-level keys, and keeps it up to date.
 * @param {HTMLElement} element
 * @param {Draft} draft
 * @param {string[]} names
 * @returns {() => void} what ends that
 */
export function mountCards(element, draft, names) {
  /** @type {Set<string>} */
  const opened = new Set();
  const cards = group({ draft, opened, goTo: (path) => goTo(draft, path) }, [], draft.schema, names);
  cards.element.className = "cards";
  cards.element.addEventListener("keydown", (event) => undoByKey(event, (way) => draft[way]()));
  fill(element, cards.element);
  cards.update();
  const endings = [
    ...[draft.changed, draft.faults, checked, allFields].map((signal) => signal.listen(cards.update)),
    sought.listen((wanted) => {
      if (wanted?.draft !== draft) return;
      for (const place of wanted.path.keys()) opened.add(keyOf(wanted.path.slice(0, place + 1)));
      cards.update();
      focusOn(element, wanted.path);
    }),
  ];
  return () => {
    for (const end of endings) end();
    cards.element.remove();
  };
}
