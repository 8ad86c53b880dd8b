// The values at the probe, on a card beside it.

import { fill, make } from "../../common/dom.js";
import { worded } from "../result.js";
import { denoised, numbersOf } from "./fields.js";
import { titleOf } from "./members.js";
import { valueAt } from "./mesh.js";
import { GUTTER } from "./paint.js";

/** @import { Contours, Layer, Shown } from "./shown.js" */
/** @import { Probe, State } from "./state.js" */

const CLEAR = 16; // pixels from the probe

/**
 * @param {Shown} shown
 * @param {Contours} contours
 * @param {Layer} layer
 * @param {Probe} probe
 */
function valueRows({ result }, contours, { table, field }, { place }) {
  const spot = field.mesh.locate(place);
  if (!spot) return [];
  const names = new Set([contours.name, ...(table.plot?.fields ?? [])].filter((name) => name in table.columns));
  return [...names].map((name) => {
    const quantity = result.quantities[name];
    const value = valueAt(numbersOf(table, name), spot);
    const isShown = name === contours.name;
    const text = isShown ? contours.text(value) : worded(denoised(value), quantity);
    return row(quantity.label, text, quantity.unit, isShown ? "contours-main" : "");
  });
}

function row(/** @type {string} */ label, text = "", unit = "", className = "") {
  const cells = [make("th", {}, label), make("td", {}, text), make("td", { className: "unit" }, unit)];
  return make("tr", { className }, cells);
}

/**
 * @param {HTMLElement} card its parent holds the panels
 * @param {State} state
 * @param {HTMLElement | undefined} plot that which the probe is in
 */
export function showReadout(card, state, plot) {
  const probe = state.probe.value;
  card.hidden = !probe || !plot;
  if (!probe || !plot || !card.parentElement) return;
  const shown = state.shown.value;
  const { contours, result, tint, upward } = shown;
  const layer = contours?.layers[probe.panel];
  const length = { label: "", kind: "length", unit: result.length.unit, downward: false };
  const [x, y] = probe.place.map((value) => `${worded(value, length)} ${length.unit}`);
  const members = state.membersAt(probe.place).flatMap((member) => {
    const title = titleOf(member);
    const mark = tint?.marks.get(member);
    if (!tint || !mark) return row(title);
    const own = row(`${title}: ${(mark.check || tint.quantity.label).toLowerCase()}`, mark.text, tint.quantity.unit);
    return mark.load ? [own, row(`${title}: load in ${mark.load.case}`, mark.load.text, "of capacity")] : own;
  });
  // A screen reader is told of each step of the keys, but not of each move of the pointer.
  card.ariaLive = probe.keyed ? "polite" : "off";
  fill(
    card,
    make("div", { className: "unit" }, [`x ${x}, ${upward} ${y}`, layer?.label].filter(Boolean).join(" · ")),
    make("table", {}, contours && layer && valueRows(shown, contours, layer, probe), members),
  );
  const room = card.parentElement.getBoundingClientRect();
  const box = plot.getBoundingClientRect();
  const [across, down] = state.viewport.toPixels(probe.place);
  const beside = (/** @type {number} */ at, /** @type {number} */ size, /** @type {number} */ limit) =>
    Math.min(at + CLEAR + size > limit ? at - CLEAR - size : at + CLEAR, limit - size);
  // The keys move the probe in small steps, so the card waits in the far corner and leaves the way clear.
  const far = across > box.width / 2 ? 0 : box.width - card.offsetWidth;
  // It keeps to its own panel, where it can, so as not to hide the other models.
  const inPanel = Math.max(probe.keyed ? far : beside(across, card.offsetWidth, box.width), -GUTTER.left);
  const left = Math.min(box.left - room.left + inPanel, room.width - card.offsetWidth);
  const corner = down > box.height / 2 ? 0 : box.height - card.offsetHeight;
  const offset = box.top - room.top;
  const top = Math.max(probe.keyed ? offset + corner : beside(offset + down, card.offsetHeight, room.height), 0);
  card.style.translate = `${Math.round(Math.max(left, 0))}px ${Math.round(top)}px`;
}
