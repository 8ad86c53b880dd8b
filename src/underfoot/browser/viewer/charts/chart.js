// A chart: panels that share one axis, a legend and a cursor. It fills its element, which must have a height.
//
//   const chart = new Chart(element);
//   chart.show({ title: "Section", along: distance, panels: [{ quantity, curves: [{ name: "", along, values }] }] });
//   chart.cursor.listen((at) => ...);

import { fill, make } from "../../common/dom.js";
import { Signal } from "../../common/signal.js";
import { heading } from "../result.js";
import { spanOf } from "./axes.js";
import { nearest, stationsOf } from "./curves.js";
import { drawPanel } from "./panel.js";
import { legend, readout, stylesOf } from "./series.js";

/** @import { Quantity } from "../result.js" */
/**
 * @typedef {object} Curve NaN breaks the line
 * @property {string} name of its series, which has one style in every panel. It may be empty if there is only one
 * @property {ArrayLike<number>} along
 * @property {ArrayLike<number>} values
 * @property {boolean} [marked] drawn as points
 * @property {boolean} [faint] a thin grey line, which only leads the eye
 */
/**
 * @typedef {object} Panel
 * @property {Quantity} quantity
 * @property {Curve[]} curves
 * @property {number[]} [covers] more values for its axis to cover, so that charts can share a scale
 * @property {boolean} [repeated] its curves are in another panel too, so the cursor need not read them
 * @property {boolean} [spread] its axis may be logarithmic, and need not start at zero
 */
/** @typedef {{ from: number, to: number, label: string }} Band a stretch of the shared axis, such as a layer of soil */
/**
 * @typedef {object} Content
 * @property {string} title its accessible name
 * @property {Quantity} along what the shared axis measures
 * @property {Panel[]} panels
 * @property {boolean} [upright] profiles side by side, in place of diagrams in a stack
 * @property {boolean} [rising] the shared axis of profiles is a height, not a depth
 * @property {Band[]} [bands]
 * @property {boolean} [shaded] between the two curves of a panel, as a lone curve always is down to zero
 */

/** @type {Record<string, number>} */
const STEPS = {
  ArrowLeft: -1,
  ArrowUp: -1,
  ArrowRight: 1,
  ArrowDown: 1,
  PageUp: -10,
  PageDown: 10,
  Home: -1e9,
  End: 1e9,
};

export class Chart {
  /** Where the cursor is on the shared axis, or NaN. It may be set from outside. */
  cursor = new Signal(Number.NaN);
  /** @type {Content | undefined} */
  #content;
  /** @type {Set<string>} the series that the legend has turned off */
  #off = new Set();
  /** @type {number[]} the places at which the cursor stops */
  #stations = [];
  /** @type {ReturnType<typeof drawPanel>[]} */
  #drawn = [];
  #styles = stylesOf([]);
  #panels = make("div", { className: "chart-panels", tabIndex: 0, role: "group" });
  #legend = make("div", { className: "chart-legend" });
  #readout = make("div", { className: "chart-readout", role: "status" });

  /** @param {HTMLElement} element */
  constructor(element) {
    element.classList.add("chart");
    fill(element, this.#legend, make("div", { className: "chart-body" }, this.#panels, this.#readout));
    new ResizeObserver(() => this.#draw()).observe(this.#panels);
    this.#panels.onpointermove = (event) => this.#point(event);
    this.#panels.onpointerleave = () => this.cursor.set(Number.NaN);
    this.#panels.onblur = () => this.cursor.set(Number.NaN);
    this.#panels.onkeydown = (event) => this.#key(event);
    this.cursor.listen(() => this.#read());
  }

  /** Draws this in place of what was there. */
  show(/** @type {Content} */ content) {
    this.#content = content;
    this.#styles = stylesOf(content.panels.flatMap((panel) => panel.curves));
    const names = [...this.#styles.keys()];
    if (names.length < 2 || names.every((name) => this.#off.has(name))) this.#off.clear();
    this.#panels.ariaLabel = `${content.title}. The arrows move a cursor that reads its values.`;
    this.#panels.classList.toggle("upright", Boolean(content.upright));
    fill(this.#legend, names.length > 1 && legend(this.#styles, this.#off, () => this.#draw()));
    this.#draw();
  }

  #visible() {
    const isOn = (/** @type {Curve} */ curve) => !this.#off.has(curve.name);
    return (this.#content?.panels ?? []).map((panel) => ({ ...panel, curves: panel.curves.filter(isOn) }));
  }

  #draw() {
    const content = this.#content;
    if (!content || !this.#panels.clientWidth) return;
    const panels = this.#visible();
    this.#stations = stationsOf(panels.flatMap((panel) => panel.curves));
    const span = spanOf(content, this.#stations);
    const labelled = content.upright ? 0 : panels.length - 1;
    const areas = panels.map((_, place) =>
      make("div", { className: `chart-area${place === labelled ? " labelled" : ""}` }),
    );
    const caption = (/** @type {Panel} */ panel) =>
      make("div", { className: "chart-caption" }, heading(panel.quantity));
    fill(
      this.#panels,
      panels.flatMap((panel, place) => [caption(panel), areas[place]]),
    );
    this.#panels.style.setProperty("--panels", String(panels.length));
    const sizes = areas.map((area) => ({ width: area.clientWidth, height: area.clientHeight }));
    this.#drawn = panels.map((panel, place) =>
      drawPanel(areas[place], panel, {
        ...content,
        ...sizes[place],
        span,
        labelled: place === labelled,
        styles: this.#styles,
      }),
    );
    this.#read();
  }

  #point(/** @type {PointerEvent} */ event) {
    const under = this.#drawn.find(({ area }) => area.contains(/** @type {Node} */ (event.target)));
    if (under && this.#stations.length) this.cursor.set(this.#stations[nearest(this.#stations, under.alongAt(event))]);
  }

  #key(/** @type {KeyboardEvent} */ event) {
    if (event.key === "Escape") this.cursor.set(Number.NaN);
    if (!Object.hasOwn(STEPS, event.key) || !this.#stations.length) return;
    event.preventDefault();
    const turned = this.#content?.rising && /Up|Down/.test(event.key);
    const step = turned ? -STEPS[event.key] : STEPS[event.key];
    const from = Number.isNaN(this.cursor.value) ? -1 : nearest(this.#stations, this.cursor.value);
    this.cursor.set(this.#stations[Math.max(0, Math.min(from + step, this.#stations.length - 1))]);
  }

  #read() {
    const at = this.cursor.value;
    const first = this.#stations[0];
    const last = this.#stations[this.#stations.length - 1];
    const within = at >= first && at <= last;
    for (const panel of this.#drawn) panel.showCursor(within ? at : Number.NaN);
    fill(
      this.#readout,
      within &&
        this.#content &&
        readout({ ...this.#content, panels: this.#visible().filter((panel) => !panel.repeated) }, at, this.#styles),
    );
    // It keeps to the side that the cursor is not on.
    const early = at < (first + last) / 2;
    const sides = this.#content?.upright ? ["top", "bottom"] : ["left", "right"];
    this.#readout.dataset.side = sides[Number(early !== Boolean(this.#content?.rising))];
  }
}
