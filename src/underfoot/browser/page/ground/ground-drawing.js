// Draws the depth scale, the layers and the foundation.

import { svg } from "../../common/dom.js";
import { ticks } from "../../common/numbers.js";
import { boundsOf } from "../../common/viewport.js";
import { drawingUnit } from "../lengths.js";
import { wrapped } from "./lettering.js";
import { PARAMETERS, valueText } from "./quantities.js";

/** @import { Shape } from "../../viewer/result.js" */
/** @import { Band, Profile } from "./profile.js" */
/** @typedef {{ height: number, y: (depth: number) => number, depth: (y: number) => number }} Scale */
/** @typedef {{ left: number, right: number }} Column in pixels */

export const HEADING = 32; // pixels above the drawing, for the columns' titles and scales
export const LINE = 13; // pixels
const TICK_SPACING = 45; // pixels
const BASE = 16; // pixels
const MOST_FACTS = 4;
const SOIL_WORDS = /made ground|\bfill\b|topsoil|peat|clay|silt(?!y|s)|sand(?!y|s)|gravel(?!l)|chalk|rock|stone/gi;

/** @type {(column: Column, top: number, bottom: number, attributes: Record<string, string | undefined>) => SVGElement} */
export const rectangle = ({ left, right }, top, bottom, attributes) =>
  svg("rect", { x: left, width: Math.max(right - left, 0), y: top, height: Math.max(bottom - top, 0), ...attributes });

/** A level line across a column. */
export function rule(/** @type {Column} */ { left, right }, /** @type {number} */ y, /** @type {string} */ kind) {
  return svg("line", { x1: left, x2: right, y1: y, y2: y, class: kind });
}

/** The part of a band that is in view: where its text starts, and how many lines it has room for. */
export function roomIn(/** @type {Scale} */ scale, /** @type {{ top: number, bottom: number }} */ band) {
  const top = Math.max(scale.y(band.top), HEADING);
  const height = Math.min(scale.y(band.bottom), scale.height) - top;
  const lines = Math.max(Math.floor((height + 1) / LINE), 0);
  const first = (/** @type {number} */ used) => top + (height - used * LINE) / 2 + LINE - 3;
  return { lines, first };
}

/** A round depth is left unnumbered where one of the `tagged` depths would cover it. */
export function drawDepths(/** @type {Scale} */ scale, /** @type {Column} */ across, /** @type {number[]} */ tagged) {
  const { metres } = drawingUnit();
  const depths = ticks(
    scale.depth(HEADING + 4) / metres,
    scale.depth(scale.height - 4) / metres,
    scale.height / TICK_SPACING,
  );
  return depths.flatMap((depth) => {
    const y = scale.y(depth * metres);
    const isClear = tagged.every((other) => Math.abs(scale.y(other) - y) > LINE);
    return [
      rule({ left: across.left - 4, right: across.right }, y, "gridline"),
      svg("text", { x: across.left - 7, y: y + 4, class: "soft end" }, isClear && String(depth)),
    ];
  });
}

/** What colours a layer: its `soil`, or else the soil in its name. */
function soilOf(/** @type {Band} */ { layer, name }) {
  const words = name.match(SOIL_WORDS) ?? [];
  const word = (words.find((own) => own === own.toUpperCase()) ?? words.at(-1) ?? "").toLowerCase();
  if (word === "fill" || word === "made ground") return "made ground";
  return typeof layer.soil === "string" ? layer.soil : word.replace("stone", "rock").replace("topsoil", "peat");
}

/** A layer's main values, such as "E 12 MPa". */
export function factsOf(/** @type {Band} */ { layer }) {
  const facts = [...PARAMETERS].map(([key, own]) => [own.symbol, valueText(own, layer[key])]);
  return facts.filter(([, text]) => text).map((fact) => fact.join(" "));
}

/**
 * @param {Scale} scale
 * @param {Column} column
 * @param {Profile} profile
 * @param {Set<unknown>} selected rows of the layers
 */
export function drawLayers(scale, column, profile, selected) {
  const bands = profile.bands.map((band) =>
    rectangle(column, scale.y(band.top), scale.y(band.bottom), {
      class: `band ${band.row % 2 ? "even" : "odd"}${band.isOpen ? " open" : ""}`,
      "data-soil": soilOf(band),
    }),
  );
  const outlines = profile.bands
    .filter(({ row }) => selected.has(row))
    .map(({ top, bottom, row }) =>
      rectangle(column, scale.y(top), scale.y(bottom), { class: "selected", "data-layer": String(row + 1) }),
    );
  const floor = scale.y(profile.bottom);
  const hasBase = profile.bands.length > 0 && !profile.bands.at(-1)?.isOpen;
  const base = [
    rectangle(column, floor, floor + BASE, { class: profile.isRigid ? "base rigid" : "base" }),
    svg(
      "text",
      { x: column.left + 6, y: floor + BASE - 4, class: profile.isRigid ? "on-base" : "soft" },
      profile.isRigid ? "Rigid base" : "Last layer continues",
    ),
  ];
  return [...bands, ...(hasBase ? base : []), rule(column, scale.y(0), "surface"), ...outlines];
}

/** Each layer's name, with as many of its main values as there is room for. */
export function drawNames(/** @type {Scale} */ scale, /** @type {Column} */ column, /** @type {Profile} */ profile) {
  const width = column.right - column.left - 8;
  return profile.bands.flatMap((band) => {
    const room = roomIn(scale, band);
    const facts = factsOf(band).slice(0, MOST_FACTS);
    const parted = facts.map((fact, place) => (place < facts.length - 1 ? `${fact},` : fact));
    const title = (band.layer.name ? `${band.row + 1}. ${band.name}` : band.name).split(/\s+/);
    const names = wrapped(title, width, Math.min(room.lines, room.lines > 3 ? 2 : 1), "name");
    // A number is never cut short.
    const values = wrapped(parted, width, Infinity, "fact").filter((line) => !line.endsWith("…"));
    const lines = [...names, ...values].slice(0, room.lines);
    return lines.map((whole, place) => {
      const line = place === lines.length - 1 ? whole.replace(/,$/, "") : whole;
      const y = room.first(lines.length) + place * LINE;
      return svg("text", { x: column.left + 6, y, class: place < names.length ? "name" : "fact" }, line);
    });
  });
}

/**
 * The foundation, stretched to the column's width. Its depths are true.
 * @param {Scale} scale
 * @param {Column} column
 * @param {Shape[]} shapes
 * @param {boolean} isSketch whether the shapes already run from 0 to 1
 */
export function drawFoundation(scale, column, shapes, isSketch) {
  const { left, right } = isSketch ? { left: 0, right: 1 } : boundsOf(shapes.flatMap(({ points }) => points));
  const full = (column.right - column.left) / (right - left || 1);
  const stretch = isSketch ? full : Math.min(full, 1.5 * (scale.y(1) - scale.y(0)));
  const x = (/** @type {number} */ own) => (column.left + column.right) / 2 + (own - (left + right) / 2) * stretch;
  return shapes.map(({ role, points }) =>
    svg("polygon", {
      class: "structure",
      "data-role": role,
      points: points.map(([across, depth]) => `${x(across).toFixed(1)},${scale.y(depth).toFixed(1)}`).join(" "),
    }),
  );
}
