// The state of the 3D view, and its two canvases. It is drawn only when something has changed and it can be seen.

import { make } from "../../common/dom.js";
import { figure, roundStep } from "../../common/numbers.js";
import { Signal } from "../../common/signal.js";
import { capitalised } from "../../common/words.js";
import { Camera } from "./camera.js";
import { BRICKS, contentOf, FAR_GROUND } from "./content.js";
import { drawOverlay } from "./overlay.js";
import { hitAt, partNamed, reading } from "./pointing.js";
import { AXES, extentOf, inProject, regionOf } from "./region.js";
import { plus, sizeOf } from "./space.js";

/** @import { Scene } from "../scene.js" */
/** @import { Content, Wishes } from "./content.js" */
/** @import { Box, Space } from "./space.js" */
/** @import { Stage } from "./stage.js" */

export const FACTORS = [0, 1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000, 10000];
const DRAWN_MOVE = { least: 0.004, usual: 0.05, most: 0.15 }; // of the foundation's size
const ANOTHER_JOB = 3; // times larger or smaller, or as many sizes away
const CUT_STEPS = 200;

export class Picture {
  camera = new Camera();
  /** @type {Wishes} */
  wishes = { frame: "", pileQuantity: "", hidden: new Set([FAR_GROUND]) };
  /** @type {import("./region.js").Cut} */
  cut = { axis: -1, at: 0, flipped: false };
  /** By which movements are exaggerated. It follows them, until the user chooses one. */
  factor = { value: 0, chosen: false };
  /** @type {Content | undefined} */
  content;
  /** @type {Box} what a fit shows, and where the cut can go */
  extent = [[], []];
  /** Set after each picture. */
  drawn = new Signal(undefined);
  overlay = make("canvas", { tabIndex: 0, role: "application", "aria-label": "3D view" });
  #stage;
  #canvas;
  #stale = true;
  #request = 0;
  /** @type {ReturnType<typeof partNamed>} */
  #picked;

  /**
   * @param {Scene} scene
   * @param {Stage} stage
   * @param {HTMLCanvasElement} canvas the stage's
   */
  constructor(scene, stage, canvas) {
    this.scene = scene;
    this.#stage = stage;
    this.#canvas = canvas;
    for (const signal of [scene.result, scene.shownCase, scene.quantity]) signal.listen(() => this.rebuild());
    scene.picked.listen((name) => {
      this.#picked = partNamed(this.content?.bodies ?? [], name);
      this.redraw();
    });
    canvas.addEventListener("webglcontextrestored", () => this.rebuild());
    // This also tells when the tab is opened again, before the old picture can be seen.
    new ResizeObserver(() => this.draw()).observe(this.overlay);
  }

  rebuild() {
    this.#stale = true;
    this.redraw();
  }

  redraw() {
    this.#request ||= requestAnimationFrame(() => this.draw());
  }

  /** The least and the greatest place of the cut, and a round step between. */
  get cutRange() {
    const { axis } = this.cut;
    const space = this.content?.space;
    if (!space || axis < 0) return { least: 0, greatest: 1, step: 1 };
    const ends = this.extent.map((side) => inProject(space, axis, side[axis]));
    const step = roundStep(Math.abs(ends[1] - ends[0]) / CUT_STEPS);
    const round = (/** @type {number} */ steps) => Number((steps * step).toPrecision(12));
    const least = round(Math.floor(Math.min(...ends) / step));
    return { least, greatest: round(Math.ceil(Math.max(...ends) / step)), step };
  }

  /** Cuts across an axis where there is most to see. -1 ends the cut. */
  cutAcross(/** @type {number} */ axis) {
    const space = this.content?.space;
    const at = space && axis >= 0 ? inProject(space, axis, space.through[axis]) : 0;
    this.cut = { axis, at: Number(at.toFixed(2)), flipped: false };
    this.redraw();
  }

  moveCut(/** @type {number} */ at) {
    const { least, greatest } = this.cutRange;
    if (Number.isFinite(at)) this.cut.at = Number(Math.max(least, Math.min(at, greatest)).toFixed(6));
    this.redraw();
  }

  /** What is under a pixel: its name, and its value and place in words. */
  read(/** @type {number[]} */ pixel) {
    if (this.#request) this.draw();
    if (!this.content) return { name: "", text: "" };
    const hit = hitAt(this.#stage.pieces, this.#region(this.content).box, this.camera, pixel, this.factor.value);
    const text = hit ? reading(hit, this.content.space, this.scene.result.value.length.unit) : "";
    return { name: hit?.name ?? "", text };
  }

  /** Both canvases on one. WebGL keeps its picture only just after drawing it. */
  flattened() {
    this.draw();
    const whole = make("canvas", { width: this.overlay.width, height: this.overlay.height });
    for (const layer of [this.#canvas, this.overlay]) whole.getContext("2d")?.drawImage(layer, 0, 0);
    return whole;
  }

  draw() {
    cancelAnimationFrame(this.#request);
    const { space } = this.scene.result.value;
    const { clientWidth: width, clientHeight: height } = this.overlay;
    const isSeen = width && height && space && typeof space === "object";
    if (isSeen && this.#stale) this.#build(space);
    this.#request = 0;
    if (!isSeen || !this.content) return;
    const { camera, content } = this;
    const factor = this.factor.value;
    Object.assign(camera, { width, height });
    if (camera.fitting) camera.fit(this.extent);
    const region = this.#region(content);
    const reach = 2 * sizeOf(this.extent) + sizeOf(space.block) + factor * content.greatestMove;
    this.#stage.show(content.bodies, region);
    this.#stage.draw(camera, { factor, reach, bricks: !this.wishes.hidden.has(BRICKS) });
    /** @type {Box} */
    const box = [
      this.extent[0].map((value, axis) => Math.max(value, region.box[0][axis])),
      this.extent[1].map((value, axis) => Math.min(value, region.box[1][axis])),
    ];
    const picked = this.#picked;
    const mark = picked && {
      text: capitalised(picked.name),
      at: camera.toPixels(plus(picked.place, picked.move, factor)),
    };
    drawOverlay(this.overlay, camera, { ...content, caption: this.caption, box, mark });
    this.drawn.set(undefined);
  }

  get caption() {
    const { axis, at } = this.cut;
    const moves = this.factor.value ? `Movements × ${figure(this.factor.value)}` : "Movements not drawn";
    const cut = axis >= 0 && `Cut at ${AXES[axis]} = ${figure(at, 12)} ${this.scene.result.value.length.unit}`;
    return [this.content?.caption, moves, cut].filter(Boolean).join(" · ");
  }

  #region(/** @type {Content} */ { space, solidBox }) {
    return regionOf(space, solidBox && this.extent, this.cut);
  }

  #build(/** @type {Space} */ space) {
    const before = this.content;
    const content = contentOf(this.scene, space, this.wishes);
    this.content = content;
    this.#stale = false;
    this.#picked = partNamed(content.bodies, this.scene.picked.value);
    this.extent = extentOf(content, !this.wishes.hidden.has(FAR_GROUND));
    const size = sizeOf(space.works);
    const offset = [...plus(before?.space.origin ?? space.origin, space.origin, -1), 0];
    const ratio = before ? size / sizeOf(before.space.works) : Infinity;
    if (Math.max(ratio, 1 / ratio, Math.hypot(...offset) / size) > ANOTHER_JOB) {
      this.camera.fitting = true;
      this.factor = { value: 0, chosen: false };
      this.cutAcross(content.solidBox ? 1 : -1);
    } else if (before && before.space !== space) {
      this.camera.shift(offset);
      this.camera.fitting = false;
      if (content.solidBox && !before.solidBox && this.cut.axis < 0) this.cutAcross(1);
    }
    // The factor stays while it serves, so that cases and edits can be compared by eye.
    const drawn = (this.factor.value * content.greatestMove) / size;
    if (this.factor.chosen || !content.greatestMove || (drawn > DRAWN_MOVE.least && drawn < DRAWN_MOVE.most)) return;
    const fitting = FACTORS.findLast((factor) => factor * content.greatestMove <= DRAWN_MOVE.usual * size);
    this.factor.value = fitting || 1;
  }
}
