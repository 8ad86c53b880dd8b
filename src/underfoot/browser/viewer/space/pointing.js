// What lies under a pixel, and where a named part is.

import { capitalised } from "../../common/words.js";
import { worded } from "../result.js";
import { AXES, inProject } from "./region.js";
import { dot, plus } from "./space.js";

/** @import { Camera } from "./camera.js" */
/** @import { Piece } from "./stage.js" */
/** @import { Body, Box, Space, Vector } from "./space.js" */
/** @typedef {{ body: Body, name: string, place: Vector, value: number, nearness: number }} Hit `place` is as built */

const ROUNDING = 1e-9; // of the unit that is shown

function isWithin(/** @type {Box} */ [least, greatest], /** @type {Vector} */ place) {
  return place.every((value, axis) => value >= least[axis] && value <= greatest[axis]);
}

/**
 * Each node's distance along a direction, as it is drawn, beyond a start.
 * @param {Piece} piece
 * @param {Vector} direction
 * @param {number} start
 * @param {number} factor
 */
function projected({ faces: { places, moves } }, [x, y, z], start, factor) {
  const distances = new Float32Array(places.length / 3);
  for (let node = 0, first = 0; node < distances.length; node++, first += 3) {
    const moved = x * moves[first] + y * moves[first + 1] + z * moves[first + 2];
    distances[node] = x * places[first] + y * places[first + 1] + z * places[first + 2] + factor * moved - start;
  }
  return distances;
}

/**
 * @param {Piece} piece
 * @param {Camera} camera
 * @param {number[]} pixel
 * @param {number} factor
 * @returns {Generator<Hit>}
 */
function* hitsOn(piece, camera, pixel, factor) {
  const { body, faces } = piece;
  const [right, up, toward] = camera.axes;
  const x = projected(piece, right, dot(camera.target, right) + (pixel[0] - camera.width / 2) / camera.scale, factor);
  const y = projected(piece, up, dot(camera.target, up) - (pixel[1] - camera.height / 2) / camera.scale, factor);
  const { triangles } = faces;
  for (let first = 0; first < triangles.length; first += 3) {
    const one = triangles[first];
    const two = triangles[first + 1];
    const three = triangles[first + 2];
    if (x[one] > 0 === x[two] > 0 && x[one] > 0 === x[three] > 0) continue;
    if (y[one] > 0 === y[two] > 0 && y[one] > 0 === y[three] > 0) continue;
    const nodes = [one, two, three];
    const areas = nodes.map(
      (_, at) => x[nodes[(at + 1) % 3]] * y[nodes[(at + 2) % 3]] - x[nodes[(at + 2) % 3]] * y[nodes[(at + 1) % 3]],
    );
    const weights = areas.map((area) => area / (areas[0] + areas[1] + areas[2]));
    if (!weights.every((weight) => weight >= 0 && weight <= 1)) continue;
    const mixed = (/** @type {Float32Array} */ numbers, stride = 1, offset = 0) =>
      dot(
        weights,
        nodes.map((node) => numbers[stride * node + offset]),
      );
    const place = [0, 1, 2].map((axis) => mixed(faces.places, 3, axis));
    const move = [0, 1, 2].map((axis) => mixed(faces.moves, 3, axis));
    const name = body.names?.[body.parts?.[faces.cells[first / 3]] ?? 0] ?? "";
    yield { body, name, place, value: mixed(faces.values), nearness: dot(plus(place, move, factor), toward) };
  }
}

/**
 * What is opaque comes before what is translucent, as it is drawn, and a value before none.
 * @param {Piece[]} pieces
 * @param {Box} box
 * @param {Camera} camera
 * @param {number[]} pixel
 * @param {number} factor
 */
export function hitAt(pieces, box, camera, pixel, factor) {
  const rank = (/** @type {Hit} */ { body }) => (body.opacity ? Number(Boolean(body.quantity)) : 2);
  const nearness = (/** @type {Hit} */ hit) => hit.nearness - (hit.body.behind ? 1 / camera.scale : 0);
  const hits = pieces.flatMap((piece) => [...hitsOn(piece, camera, pixel, factor)]);
  const shown = hits.filter(({ place }) => isWithin(box, place));
  return shown.sort((one, other) => rank(other) - rank(one) || nearness(other) - nearness(one)).at(0);
}

/**
 * @param {Hit} hit
 * @param {Space} space
 * @param {string} unit of length
 */
export function reading({ body, name, place, value }, space, unit) {
  const { quantity } = body;
  const shown = quantity && worded(Math.abs(value) < ROUNDING ? 0 : value, quantity);
  const where = place.map(
    (own, axis) => `${AXES[axis]} ${(Number(inProject(space, axis, own).toFixed(2)) + 0).toFixed(2)}`,
  );
  const amount = shown && `${quantity.label}: ${shown} ${quantity.unit}`.trim();
  return [capitalised(name) || body.noun, amount, `${where.join(", ")} ${unit}`].filter(Boolean).join(" · ");
}

/**
 * The middle of the part of that name, as built, and its move. A bare name, as in "C1", will do.
 * @param {Body[]} bodies
 * @param {string} picked
 */
export function partNamed(bodies, picked) {
  const isPicked = (/** @type {string} */ name) => name === picked || name.slice(name.indexOf(" ") + 1) === picked;
  const body = picked ? bodies.find(({ names }) => names?.some(isPicked)) : undefined;
  if (!body?.names) return undefined;
  const { names, parts, sides } = body;
  const own = names.map(isPicked);
  const nodes = body.cells.filter((_, corner) => own[parts?.[Math.floor(corner / (2 * sides))] ?? 0]);
  const mean = (/** @type {Float32Array | undefined} */ vectors) =>
    [0, 1, 2].map((axis) => nodes.reduce((sum, node) => sum + (vectors?.[3 * node + axis] ?? 0), 0) / nodes.length);
  return { name: names[own.indexOf(true)], place: mean(body.places), move: mean(body.moves) };
}
