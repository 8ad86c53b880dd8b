// The panels: one, or one for each model. They share a viewport, a probe and a cut.

import { fill, make } from "../../common/dom.js";
import { cleared, eachFrame } from "./canvas.js";
import { followKeys } from "./keys.js";
import { paintOverlay } from "./overlay.js";
import { GUTTER, paintPanel, sizeOf } from "./paint.js";
import { followPointer } from "./pointer.js";
import { showReadout } from "./readout.js";
import { captionOf } from "./shown.js";

/** @import { State } from "./state.js" */
/** @typedef {ReturnType<typeof newPanel>} Panel */

const TRIM = { across: 96, down: 88 }; // pixels of a panel that its axes, caption and margins take

export function newPanel() {
  const caption = make("figcaption");
  const base = make("canvas");
  const overlay = make("canvas");
  const plot = make("div", { className: "contours-plot", tabIndex: 0, role: "application" }, overlay);
  const sheet = make("div", { className: "contours-sheet" }, base, plot);
  plot.style.inset = `${GUTTER.top}px ${GUTTER.right}px ${GUTTER.bottom}px ${GUTTER.left}px`;
  return { element: make("figure", {}, caption, sheet), caption, base, overlay, plot };
}

/** Clears a canvas, and shows it at its true size. */
function fresh(/** @type {HTMLCanvasElement} */ canvas, /** @type {number} */ width, /** @type {number} */ height) {
  canvas.style.width = `${width}px`;
  canvas.style.height = `${height}px`;
  return cleared(canvas, width, height);
}

export class Panels {
  element = make("div", { className: "contours-panels" });
  /** How many stand in a row. */
  across = 1;
  #card = make("div", { className: "contours-readout", role: "status", hidden: true });
  /** @type {Panel[]} */
  #panels = [];
  #state;
  #isPainted = false;

  /**
   * @param {State} state
   * @param {Panel} first that which the viewport measures
   */
  constructor(state, first) {
    this.#state = state;
    this.element.append(this.#card);
    this.#add(first);
    const soon = eachFrame(() => this.#paint());
    const repaint = () => {
      this.#isPainted = false;
      soon();
    };
    state.shown.listen(() => this.#arrange());
    for (const signal of [state.shown, state.viewport.moved]) signal.listen(repaint);
    for (const signal of [state.probe, state.cut, state.station, state.scene.picked]) signal.listen(soon);
    new ResizeObserver(() => requestAnimationFrame(() => this.#arrange())).observe(this.element);
  }

  #add(/** @type {Panel} */ panel) {
    followPointer(panel.plot, this.#state, this.#panels.length);
    followKeys(panel.plot, this.#state, this.#panels.length);
    this.#panels.push(panel);
    this.element.append(panel.element);
  }

  /** As many in a row as draws the plan largest. */
  #arrange() {
    const shown = this.#state.shown.value;
    const count = shown.contours?.layers.length ?? 1;
    while (this.#panels.length < count) this.#add(newPanel());
    for (const { element } of this.#panels.splice(count)) element.remove();
    for (const [place, { caption, plot }] of this.#panels.entries()) {
      const [subject, rest] = captionOf(shown, shown.contours?.layers[place]);
      fill(caption, make("b", {}, subject), " ", make("span", { className: "unit" }, rest));
      caption.title = `${subject} · ${rest}`;
      plot.ariaLabel = `${subject}. ${rest}. The arrows move a probe that reads the values.`;
    }
    const { left, right, low, high } = shown.bounds;
    const scales = this.#panels.map((_, place) =>
      Math.min(
        (this.element.clientWidth / (place + 1) - TRIM.across) / (right - left),
        (this.element.clientHeight / Math.ceil(count / (place + 1)) - TRIM.down) / (high - low),
      ),
    );
    this.across = Math.max(scales.indexOf(Math.max(...scales)), 0) + 1;
    this.element.style.setProperty("--across", String(this.across));
  }

  #paint() {
    const state = this.#state;
    const { viewport } = state;
    const shown = state.shown.value;
    if (!viewport.width || viewport.height <= 0) return;
    for (const [place, { base, overlay }] of this.#panels.entries()) {
      const layer = shown.contours?.layers[place];
      if (!this.#isPainted) paintPanel(fresh(base, ...sizeOf(viewport)), viewport, shown, layer);
      paintOverlay(fresh(overlay, viewport.width, viewport.height), state, place, layer);
    }
    this.#isPainted = true;
    showReadout(this.#card, state, this.#panels[state.probe.value?.panel ?? 0]?.plot);
  }
}
