// Saves what is shown as a PNG, with its title, its case, its legend and the cut's diagram.

import { make } from "../../common/dom.js";
import { font } from "../../common/fonts.js";
import { saveCanvas } from "../../common/saving.js";
import { heading } from "../result.js";
import { cleared, INK, SOFT } from "./canvas.js";
import { LEGEND_WIDTH, paintLegend } from "./legend.js";
import { paintCut } from "./overlay.js";
import { GUTTER, paintPanel, sizeOf } from "./paint.js";
import { captionOf } from "./shown.js";
import { trace } from "./tracing.js";

/** @import { State } from "./state.js" */

const DENSITY = 2; // enough to print
const MARGIN = 16; // pixels
const LINE = 22; // pixels

/**
 * @param {State} state
 * @param {number} across how many panels stand in a row
 * @param {Element} pane that of the cut's diagram
 */
function pictureOf({ shown: { value: shown }, viewport, cut }, across, pane) {
  const { contours, result } = shown;
  const layers = contours?.layers ?? [undefined];
  const subject = [contours && heading(contours.quantity), `Case: ${shown.caseName}`, result.subject].filter(Boolean);
  const lines = [result.title, subject.join(" · "), ...shown.notes];
  const legend = make("canvas");
  const legendHeight = paintLegend(legend, shown, DENSITY);
  const [width, height] = sizeOf(viewport);
  const top = MARGIN + (lines.length + 0.5) * LINE;
  const section = contours && cut.value && pane.querySelector(".contours-section-body");
  const sectionHeight = section
    ? LINE + Math.max(...[section, ...section.children].map((part) => part.scrollHeight))
    : 0;
  const whole = Math.max(across * width + LEGEND_WIDTH + MARGIN, section ? section.scrollWidth : 0) + 2 * MARGIN;
  const foot = top + Math.max(Math.ceil(layers.length / across) * (height + LINE), legendHeight) + MARGIN;
  const tall = foot + (section ? sectionHeight + MARGIN : 0);
  const canvas = make("canvas");
  const context = cleared(canvas, whole, tall, DENSITY);
  context.fillStyle = "white";
  context.fillRect(0, 0, whole, tall);
  context.textBaseline = "top";
  for (const [place, line] of lines.entries()) {
    Object.assign(context, { font: place ? font(13) : font(16, 600), fillStyle: place ? SOFT : INK });
    context.fillText(line, MARGIN, MARGIN + place * LINE, whole - 2 * MARGIN);
  }
  context.drawImage(legend, whole - MARGIN - LEGEND_WIDTH, top, LEGEND_WIDTH, legendHeight);
  for (const [place, layer] of layers.entries()) {
    context.save();
    context.translate(MARGIN + (place % across) * width, top + Math.floor(place / across) * (height + LINE) + LINE);
    Object.assign(context, { font: font(12, 600), fillStyle: INK });
    context.fillText(captionOf(shown, layer).join(" · "), GUTTER.left, 4 - LINE, viewport.width);
    paintPanel(context, viewport, shown, layer);
    if (contours && cut.value) paintCut(context, viewport, cut.value);
    context.restore();
  }
  if (section && cut.value) {
    const [start, end] = [cut.value.start, cut.value.end].map((place) =>
      place.map((at) => Number(at.toFixed(3))).join(", "),
    );
    Object.assign(context, { font: font(12, 600), fillStyle: INK });
    context.fillText(`Section from A (${start}) to B (${end}), in ${result.length.unit}`, MARGIN, foot);
    context.translate(MARGIN, foot + LINE);
    trace(context, section);
  }
  return canvas;
}

export function savePicture(/** @type {State} */ state, /** @type {number} */ across, /** @type {Element} */ pane) {
  const { result, contours, caseName } = state.shown.value;
  const time = contours?.series === "time" && contours.layers[0].label;
  const words = [result.title, contours?.quantity.label ?? "plan", caseName, time].filter(Boolean).join(" ");
  saveCanvas(words, pictureOf(state, across, pane));
}
