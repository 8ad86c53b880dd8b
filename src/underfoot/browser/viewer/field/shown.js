// Works out what the view shows, from the scene and from what the user chose in the view.

import { boundsOf } from "../../common/viewport.js";
import { opened } from "../colours.js";
import { heading, worded } from "../result.js";
import { ENVELOPE } from "../scene.js";
import { choicesOf, framesOf, hasContours, matching, missingFrames, seriesOf } from "./choice.js";
import { denoised, fieldOf, rangeOf, scaleOver, upwardOf } from "./fields.js";
import { membersOf } from "./members.js";
import { tintsOf } from "./tints.js";

/** @import { Scale } from "../colours.js" */
/** @import { Quantity, Result, Table } from "../result.js" */
/** @import { Scene } from "../scene.js" */
/** @import { Choice } from "./choice.js" */
/** @import { Field } from "./fields.js" */
/**
 * @typedef {object} Settings what the user chose, which outlasts a change of case or of result
 * @property {string} table its name, for a quantity that several have
 * @property {string} tint
 * @property {string[]} models
 * @property {string} time
 * @property {{ scale: Scale, quantity: Quantity }} [lock]
 */
/** @typedef {{ label: string, table: Table, field: Field }} Layer the contours of one panel */
/** @typedef {ReturnType<typeof contoursOf>} Contours */
/** @typedef {ReturnType<typeof shownOf>} Shown */

const MODELS_AT_FIRST = 4;

function contoursOf(/** @type {Result} */ result, /** @type {Choice} */ choice, /** @type {Settings} */ settings) {
  const series = seriesOf(choice.table);
  const quantity = result.quantities[choice.name];
  let frames = framesOf(choice.table);
  const labels = frames.map(({ label }) => label);
  if (series === "model") {
    const chosen = frames.filter(({ label }) => settings.models.includes(label));
    frames = chosen.length ? chosen : frames.slice(0, MODELS_AT_FIRST);
  }
  /** @type {Layer[]} all that share the scale */
  const scaled = frames.map((frame) => ({ ...frame, field: fieldOf(result, frame.table, choice.name) }));
  const now = scaled.find(({ label }) => label === settings.time) ?? scaled[scaled.length - 1];
  const fields = scaled.map(({ field }) => field);
  const [least, greatest] = rangeOf(fields);
  const { lock } = settings;
  const locked = lock?.quantity.kind === quantity.kind && lock.quantity.unit === quantity.unit;
  return {
    ...choice,
    quantity,
    series,
    labels,
    scaled,
    layers: series === "time" ? [now] : scaled,
    locked,
    scale: locked ? opened(lock.scale, least, greatest) : scaleOver(fields),
    /** A value as text, without its unit. */
    text: (/** @type {number} */ value) => worded(denoised(value, Math.max(-least, greatest)), quantity),
  };
}

/** The choice to show, and what must be said if it is not the one that was asked for. */
function resolved(/** @type {Scene} */ scene, /** @type {Choice[]} */ choices, /** @type {Settings} */ settings) {
  const result = scene.result.value;
  const match = matching(choices, scene.quantity.value, settings.table);
  const choice = match ?? choices.at(0);
  const wanted = Object.hasOwn(result.quantities, scene.quantity.value) && result.quantities[scene.quantity.value];
  const lacks = choice && wanted && !match ? `There are no contours of “${wanted.label}” here.` : "";
  const none = !choice && hasContours(result) ? "There are no contours here." : "";
  return { choice, note: missingFrames(scene) || lacks || none };
}

export function shownOf(/** @type {Scene} */ scene, /** @type {Settings} */ settings) {
  const result = scene.result.value;
  const choices = choicesOf(scene);
  const { choice, note } = resolved(scene, choices, settings);
  const contours = choice ? contoursOf(result, choice, settings) : undefined;
  const upward = contours ? upwardOf(contours.layers[0].table) : "y";
  // Contours of another layout have their own plan, and its piles are not those that were checked.
  const ownPlan = result.drawings[`${contours?.layers[0].table.plot?.mesh}_plan`];
  const shapes = upward === "y" ? ((ownPlan ?? result.drawings.plan)?.shapes ?? []) : [];
  const members = upward === "y" ? membersOf(result).filter(({ kind }) => !ownPlan || kind !== "pile") : [];
  const corners = (contours?.layers ?? []).flatMap(({ field: { mesh } }) => [
    [mesh.bounds.left, mesh.bounds.low],
    [mesh.bounds.right, mesh.bounds.high],
  ]);
  const ownCase = scene.shownCase.value === ENVELOPE ? "Envelope" : (scene.case?.name ?? "");
  const { tints, tint } = tintsOf(scene, members, settings.tint);
  const ofNoCase = choice ? Object.values(result.tables).includes(choice.table) : tint && !tint.scale;
  return {
    result,
    choices,
    contours,
    upward,
    shapes,
    members,
    tints,
    tint,
    bounds: boundsOf(contours ? corners : shapes.flatMap(({ points }) => points)),
    ownCase,
    /** The case of what is drawn. The steel and the utilisations belong to no one case. */
    caseName: ofNoCase ? "All cases" : ownCase,
    notes: [note, choice?.table.note ?? ""].filter(Boolean),
  };
}

/** What stands above a panel: its subject, and then the rest. */
export function captionOf(/** @type {Shown} */ { contours, caseName }, /** @type {Layer | undefined} */ layer) {
  if (!contours || !layer) return ["Plan", caseName];
  const { least, greatest } = layer.field;
  const range = least <= greatest ? [...new Set([least, greatest].map(contours.text))].join(" to ") : "no values";
  if (contours.series === "model") return [layer.label, `${range} ${contours.quantity.unit}`];
  const about = [contours.table.title, caseName, layer.label].filter(Boolean);
  return [`${heading(contours.quantity)}: ${range}`, about.join(" · ")];
}
