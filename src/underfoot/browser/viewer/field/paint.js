// Paints one panel: its axes, its contours and the plan. The screen and the saved picture both use it.

import { font } from "../../common/fonts.js";
import { figure, ticks } from "../../common/numbers.js";
import { paintBands } from "./bands.js";
import { EDGE, SOFT } from "./canvas.js";
import { paintPlan } from "./plan.js";

/** @import { Viewport } from "../../common/viewport.js" */
/** @import { Layer, Shown } from "./shown.js" */

/** Around the plot, in pixels. */
export const GUTTER = { left: 46, top: 1, right: 6, bottom: 20 };
const TICK_SPACE = { across: 60, down: 44 }; // pixels
const LETTER = 6.5; // pixels
const LONGEST_LEVEL = 5; // letters of a number that is written level beside the upright axis

function paintAxes(
  /** @type {CanvasRenderingContext2D} */ context,
  /** @type {Viewport} */ viewport,
  /** @type {Shown} */ shown,
) {
  const { width, height } = viewport;
  const [left, top] = viewport.toWorld([0, 0]);
  const [right, bottom] = viewport.toWorld([width, height]);
  const room = LETTER * figure(Math.round(Math.max(Math.abs(left), Math.abs(top)))).length;
  const isLong = room > LETTER * LONGEST_LEVEL;
  const { unit } = shown.result.length;
  const acrossName = `x (${unit})`;
  Object.assign(context, { font: font(), fillStyle: SOFT, textBaseline: "middle", textAlign: "right" });
  context.fillText(acrossName, width, height + 11);
  context.beginPath();
  context.textAlign = "center";
  const end = width - context.measureText(acrossName).width - room / 2 - 2 * LETTER;
  for (const x of ticks(left, right, width / (TICK_SPACE.across + (isLong ? room : 0)))) {
    const pixel = Math.round(viewport.toPixels([x, 0])[0]) + 0.5;
    context.moveTo(pixel, 0);
    context.lineTo(pixel, height + 3);
    if (pixel < end) context.fillText(figure(x, 12), pixel, height + 11);
  }
  const upright = (/** @type {string} */ text, /** @type {number} */ x, /** @type {number} */ y) => {
    context.save();
    context.transform(0, -1, 1, 0, x, y);
    context.textAlign = "center";
    context.fillText(text, 0, 0);
    context.restore();
  };
  context.textAlign = "right";
  upright(`${shown.upward} (${unit})`, 7 - GUTTER.left, height / 2);
  const count = height / (TICK_SPACE.down + (isLong ? room : 0));
  for (const y of ticks(Math.min(top, bottom), Math.max(top, bottom), count)) {
    const pixel = Math.round(viewport.toPixels([0, y])[1]) + 0.5;
    context.moveTo(-3, pixel);
    context.lineTo(width, pixel);
    if (isLong) upright(figure(y, 12), -12, pixel);
    else if (pixel > LETTER) context.fillText(figure(y, 12), -6, pixel);
  }
  Object.assign(context, { strokeStyle: "#eceff2", lineWidth: 1 });
  context.stroke();
  context.strokeStyle = EDGE;
  context.strokeRect(-0.5, -0.5, width + 1, height + 1);
  context.textAlign = "left";
}

/** The size of a panel, with its gutters. */
export function sizeOf(/** @type {Viewport} */ { width, height }) {
  return /** @type {[number, number]} */ ([width + GUTTER.left + GUTTER.right, height + GUTTER.top + GUTTER.bottom]);
}

/**
 * Leaves the context clipped to the plot, with its origin there.
 * @param {CanvasRenderingContext2D} context with its origin at the panel's corner
 * @param {Viewport} viewport
 * @param {Shown} shown
 * @param {Layer | undefined} layer
 */
export function paintPanel(context, viewport, shown, layer) {
  context.translate(GUTTER.left, GUTTER.top);
  paintAxes(context, viewport, shown);
  context.beginPath();
  context.rect(0, 0, viewport.width, viewport.height);
  context.clip();
  if (layer && shown.contours) paintBands(context, viewport, layer.field, shown.contours.scale);
  paintPlan(context, viewport, shown, layer);
}
