// The legend. It is painted, so that the saved picture has the same one.

import { font } from "../../common/fonts.js";
import { figure } from "../../common/numbers.js";
import { bandsOf, css } from "../colours.js";
import { heading } from "../result.js";
import { cleared, INK, SOFT, wrapped } from "./canvas.js";
import { rangeOf } from "./fields.js";
import { USED } from "./tints.js";

/** @import { Scale } from "../colours.js" */
/** @import { Contours, Shown } from "./shown.js" */

export const LEGEND_WIDTH = 148; // pixels
const BAR = 20; // pixels wide
const BAND = 17; // pixels high
const LINE = 14; // pixels
const GAP = 12; // pixels

function notesOn(/** @type {Contours} */ { scale, locked, series, scaled, text }) {
  const [least, greatest] = rangeOf(scaled.map(({ field }) => field));
  const peak = `The colours stop short of the peak of ${text(greatest)}. Such peaks, as at a stiff edge, cover under 3% of the area and depend on the mesh.`;
  return [
    series && `One scale for every ${series}${series === "model" ? " shown" : ""}.`,
    locked && "The scale is locked.",
    scale.above && (locked ? `Values go above it, to ${text(greatest)}.` : peak),
    scale.below && `Values go below it, to ${text(least)}.`,
  ].filter((note) => typeof note === "string" && note !== "");
}

/** Writes downwards, and keeps what it wrote for those who cannot see it. */
class Column {
  top = 2;
  /** @type {string[]} */
  words = [];

  constructor(/** @type {CanvasRenderingContext2D} */ context) {
    this.context = Object.assign(context, { textBaseline: "middle", textAlign: "left", lineWidth: 0.5 });
    context.strokeStyle = INK;
  }

  paragraph(/** @type {string} */ text, isTitle = false) {
    Object.assign(this.context, { font: isTitle ? font(12, 600) : font(), fillStyle: isTitle ? INK : SOFT });
    for (const line of wrapped(this.context, text, LEGEND_WIDTH)) {
      this.context.fillText(line, 0, this.top + LINE / 2, LEGEND_WIDTH);
      this.top += LINE;
    }
    this.top += GAP / 2;
    this.words.push(text);
  }

  /** A band with no end comes to a point. */
  bar(/** @type {Scale} */ scale) {
    const bands = bandsOf(scale).reverse();
    this.top += GAP / 2;
    for (const [place, { from, to, colour }] of bands.entries()) {
      const inset = (/** @type {number} */ level) => (Number.isFinite(level) ? 0 : BAR / 2);
      const bottom = this.top + BAND;
      this.context.beginPath();
      this.context.moveTo(1 + inset(to), this.top);
      this.context.lineTo(1 + BAR - inset(to), this.top);
      this.context.lineTo(1 + BAR - inset(from), bottom);
      this.context.lineTo(1 + inset(from), bottom);
      this.context.closePath();
      this.#fill(css(colour));
      if (place === 0 && Number.isFinite(to)) this.#label(figure(to, 8), this.top);
      if (Number.isFinite(from)) this.#label(figure(from, 8), bottom);
      this.top = bottom;
    }
    this.top += GAP;
  }

  swatch(/** @type {{ colour: string, text: string }} */ { colour, text }) {
    this.context.beginPath();
    this.context.rect(5, this.top, 12, 12);
    this.#fill(colour);
    this.#label(text, this.top + 6);
    this.top += BAND;
  }

  #fill(/** @type {string} */ colour) {
    this.context.fillStyle = colour;
    this.context.fill();
    this.context.stroke();
  }

  #label(/** @type {string} */ text, /** @type {number} */ middle) {
    Object.assign(this.context, { font: font(11.5), fillStyle: INK });
    this.context.fillText(text, BAR + 8, middle);
    this.words.push(text);
  }
}

function written(/** @type {CanvasRenderingContext2D} */ context, /** @type {Shown} */ { contours, tint, ownCase }) {
  const column = new Column(context);
  if (contours) {
    column.paragraph(heading(contours.quantity), true);
    column.bar(contours.scale);
    for (const note of notesOn(contours)) column.paragraph(String(note));
    column.top += GAP / 2;
  }
  if (tint) column.paragraph(tint.title, true);
  if (tint?.scale) {
    column.paragraph(ownCase);
    column.bar(tint.scale);
  } else if (tint) for (const band of USED.toReversed()) column.swatch(band);
  if (tint?.notes?.length) column.paragraph(tint.notes.join(" "));
  return column;
}

/** Paints the legend on a canvas that it makes as tall as it needs. Returns that height. */
export function paintLegend(
  /** @type {HTMLCanvasElement} */ canvas,
  /** @type {Shown} */ shown,
  density = window.devicePixelRatio,
) {
  const { top, words } = written(cleared(canvas, 1, 1), shown);
  written(cleared(canvas, LEGEND_WIDTH, top, density), shown);
  canvas.ariaLabel = `Legend. ${words.join("; ")}`;
  return top;
}
