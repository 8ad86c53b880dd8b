// The choices and the buttons above the contours.

import { fill, make } from "../../common/dom.js";
import { heading } from "../result.js";
import { seriesOf } from "./choice.js";
import { modelChooser } from "./frames.js";
import { PLAIN } from "./tints.js";

/** @import { State } from "./state.js" */

const ZOOM = 1.5;

/** Changes a list's options only if they differ, since that would close it while it is in use. */
function offer(/** @type {HTMLSelectElement} */ list, /** @type {HTMLElement[]} */ options) {
  const isSame = options.every((option, place) => option.isEqualNode(list.children[place] ?? null));
  if (!isSame || options.length !== list.children.length) fill(list, options);
}

function quantityChooser(/** @type {State} */ state) {
  const list = make("select", { ariaLabel: "Quantity" });
  const chooser = make("label", { className: "chooser" }, make("span", {}, "Quantity"), list);
  list.onchange = () => {
    const { key, name } = state.shown.value.choices[list.selectedIndex];
    state.settings.table = key;
    state.scene.quantity.set(name);
  };
  state.shown.listen(({ choices, contours, result }) => {
    const groups = [...new Set(choices.map(({ table }) => table))].map((table) => {
      const suffix = seriesOf(table) === "time" ? ", against time" : "";
      const options = choices
        .filter((choice) => choice.table === table)
        .map(({ key, name }) => make("option", { value: `${key}.${name}` }, heading(result.quantities[name]) + suffix));
      return make("optgroup", { label: table.title }, options);
    });
    offer(list, groups);
    list.value = contours ? `${contours.key}.${contours.name}` : "";
    chooser.hidden = !choices.length;
  });
  return chooser;
}

function tintChooser(/** @type {State} */ state) {
  const list = make("select", { ariaLabel: "Colour members by", onchange: () => state.update({ tint: list.value }) });
  const chooser = make("label", { className: "chooser" }, make("span", {}, "Members"), list);
  state.shown.listen(({ tints, tint }) => {
    offer(
      list,
      [[PLAIN, "Not coloured"], ...tints].map(([value, text]) => make("option", { value }, text)),
    );
    list.value = tint?.key ?? PLAIN;
    chooser.hidden = !tints.length;
  });
  return chooser;
}

function button(/** @type {string} */ text, /** @type {string} */ title, /** @type {() => void} */ onclick) {
  return make("button", { title, onclick, ariaLabel: text.length === 1 ? title : undefined }, text);
}

export function zoomButtons(/** @type {State} */ state) {
  return make(
    "div",
    { className: "tools contours-zoom" },
    button("−", "Zoom out", () => state.viewport.zoom(1 / ZOOM)),
    button("+", "Zoom in", () => state.viewport.zoom(ZOOM)),
    button("Fit", "Show all of it", () => state.fit()),
  );
}

export function toolbar(/** @type {State} */ state, /** @type {() => void} */ save) {
  const lock = button("Lock scale", "Keep these colours for other cases, and for other quantities of this kind", () => {
    const { contours } = state.shown.value;
    state.update({
      lock: contours && !contours.locked ? { scale: contours.scale, quantity: contours.quantity } : undefined,
    });
  });
  const cut = button("Section cut", "Show a diagram along a line that you drag", () => state.toggleCut());
  const update = () => {
    const { contours } = state.shown.value;
    lock.hidden = !contours;
    cut.hidden = !contours;
    lock.ariaPressed = String(Boolean(contours?.locked));
    cut.ariaPressed = String(Boolean(state.cut.value));
  };
  state.shown.listen(update);
  state.cut.listen(update);
  const picture = button("Save PNG", "Save a picture, with its title, case and legend", save);
  const tools = [quantityChooser(state), modelChooser(state), tintChooser(state), lock, cut, picture];
  return make("div", { className: "tools contours-tools" }, tools);
}
