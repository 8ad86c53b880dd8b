// What moves over the contours without their being painted again: the cut, the probe and the picked member.

import { font } from "../../common/fonts.js";
import { INK, tag } from "./canvas.js";
import { placeOn } from "./cut.js";
import { isNamed } from "./members.js";
import { valueAt } from "./mesh.js";
import { reachOf, trace } from "./plan.js";

/** @import { Point, Viewport } from "../../common/viewport.js" */
/** @import { Cut } from "./cut.js" */
/** @import { Layer } from "./shown.js" */
/** @import { State } from "./state.js" */

export const HANDLE = 9; // pixels: the radius of an end of the cut
const CUT = "#b3127a";
const PICKED = "#0b57d0";
const CROSS = 9; // pixels
const TAG = 17; // pixels high

/** Strokes the path with a white edge. */
function edged(/** @type {CanvasRenderingContext2D} */ context, /** @type {string} */ colour, width = 2) {
  Object.assign(context, { strokeStyle: "white", lineWidth: width + 2.5 });
  context.stroke();
  Object.assign(context, { strokeStyle: colour, lineWidth: width });
  context.stroke();
}

export function paintCut(
  /** @type {CanvasRenderingContext2D} */ context,
  /** @type {Viewport} */ viewport,
  /** @type {Cut} */ cut,
) {
  const ends = { A: viewport.toPixels(cut.start), B: viewport.toPixels(cut.end) };
  context.beginPath();
  context.moveTo(...ends.A);
  context.lineTo(...ends.B);
  edged(context, CUT);
  Object.assign(context, { font: font(11, 700), textAlign: "center", textBaseline: "middle" });
  for (const [letter, [x, y]] of Object.entries(ends)) {
    context.beginPath();
    context.arc(x, y, HANDLE - 1, 0, 2 * Math.PI);
    edged(context, CUT, 1);
    context.fillStyle = CUT;
    context.fill();
    context.fillStyle = "white";
    context.fillText(letter, x, y + 0.5);
  }
}

function paintPicked(/** @type {CanvasRenderingContext2D} */ context, /** @type {State} */ { scene, shown, viewport }) {
  for (const member of shown.value.members.filter((each) => isNamed(each, scene.picked.value))) {
    const reach = reachOf(member, viewport) + 4;
    if (member.kind === "wall") {
      trace(context, viewport, member.shape);
      Object.assign(context, { strokeStyle: `${PICKED}80`, lineWidth: 14, lineCap: "round" });
      context.stroke();
    } else {
      trace(context, viewport, member.shape, reach);
      edged(context, PICKED, 2.5);
    }
  }
}

function paintCross(/** @type {CanvasRenderingContext2D} */ context, /** @type {Point} */ [x, y]) {
  context.beginPath();
  context.moveTo(x - CROSS, y);
  context.lineTo(x + CROSS, y);
  context.moveTo(x, y - CROSS);
  context.lineTo(x, y + CROSS);
  edged(context, INK, 1.5);
}

/**
 * @param {CanvasRenderingContext2D} context with its origin at the plot's corner
 * @param {State} state
 * @param {number} panel
 * @param {Layer | undefined} layer
 */
export function paintOverlay(context, state, panel, layer) {
  const { viewport } = state;
  const { contours } = state.shown.value;
  const probe = state.probe.value;
  const cut = contours && state.cut.value;
  paintPicked(context, state);
  if (cut) paintCut(context, viewport, cut);
  const station = cut && !Number.isNaN(state.station.value) ? placeOn(cut, state.station.value) : undefined;
  if (station) {
    context.beginPath();
    context.arc(...viewport.toPixels(station), 4, 0, 2 * Math.PI);
    edged(context, CUT);
  }
  // The panel with the probe has the pointer itself, and the readout.
  const isRead = probe?.panel === panel;
  if (probe && (probe.keyed || !isRead)) paintCross(context, viewport.toPixels(probe.place));
  const place = probe?.place ?? station;
  if (!place || isRead || !layer || !contours) return;
  const [x, y] = viewport.toPixels(place);
  const text = contours.text(valueAt(layer.field.values, layer.field.mesh.locate(place)));
  context.font = font(13, 700);
  const { width } = context.measureText(text);
  const left = x < viewport.width / 2 ? x + CROSS : x - CROSS - width;
  if (text) tag(context, text, [left, y - TAG - CROSS / 2, width, TAG], "white", INK);
}
