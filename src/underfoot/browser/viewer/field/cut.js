// A field along a straight line. It is linear in each triangle, so its values at their edges describe it exactly.

/** @import { Point } from "../../common/viewport.js" */
/** @import { Field } from "./fields.js" */
/** @typedef {{ start: Point, end: Point }} Cut */
/** @typedef {{ at: number, value: number }} Station `at` is the distance from the start */
/** @typedef {{ from: Station, to: Station, side: number }} Piece the part of the cut in one triangle */

const TOUCHING = 1e-8; // of a unit of length. It is well above the rounding of a place on a national grid

export function lengthOf(/** @type {Cut} */ { start, end }) {
  return Math.hypot(end[0] - start[0], end[1] - start[1]);
}

/** @returns {Point} the place at a distance along the cut */
export function placeOn(/** @type {Cut} */ cut, /** @type {number} */ at) {
  const { start, end } = cut;
  const share = at / (lengthOf(cut) || 1);
  return [start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])];
}

/** @returns {Cut} */
export function shifted(/** @type {Cut} */ { start, end }, /** @type {number[]} */ [across, up]) {
  return { start: [start[0] + across, start[1] + up], end: [end[0] + across, end[1] + up] };
}

/** @returns {Station} */
function between(/** @type {Station} */ one, /** @type {Station} */ other, /** @type {number} */ share) {
  return { at: one.at + share * (other.at - one.at), value: one.value + share * (other.value - one.value) };
}

/** In order, on the endless line through the cut. Along an edge there are two, and that on the left is first. */
function piecesOf(/** @type {Field} */ { mesh, values }, /** @type {Cut} */ cut) {
  const { start, end } = cut;
  const cosine = (end[0] - start[0]) / lengthOf(cut);
  const sine = (end[1] - start[1]) / lengthOf(cut);
  const seen = (/** @type {number} */ node) => {
    const x = mesh.x[node] - start[0];
    const y = mesh.y[node] - start[1];
    const off = y * cosine - x * sine;
    return { at: x * cosine + y * sine, value: values[node], off: Math.abs(off) < TOUCHING ? 0 : off };
  };
  /** @type {Piece[]} */
  const pieces = [];
  for (const first of mesh.along(start, end)) {
    const corners = [seen(mesh.triangles[first]), seen(mesh.triangles[first + 1]), seen(mesh.triangles[first + 2])];
    const left = corners.filter(({ off }) => off > 0);
    const right = corners.filter(({ off }) => off < 0);
    if (left.length === 3 || right.length === 3) continue;
    const crossings = left.flatMap((one) => right.map((other) => between(one, other, one.off / (one.off - other.off))));
    const ends = [...corners.filter(({ off }) => !off), ...crossings].sort((one, other) => one.at - other.at);
    if (ends.length === 2) pieces.push({ from: ends[0], to: ends[1], side: left.length ? 0 : 1 });
  }
  return pieces.sort((one, other) => one.from.at - other.from.at || one.side - other.side);
}

/**
 * The diagram along a cut, from one end to the other. NaN breaks it, and a jump has two values at one distance.
 * `covered` is the length that lies on the mesh.
 * @param {Field} field
 * @param {Cut} cut
 */
export function sliced(field, cut) {
  const length = lengthOf(cut);
  /** @type {Station[]} */
  const stations = [{ at: 0, value: Number.NaN }];
  let reached = 0;
  let covered = 0;
  let integral = 0;
  for (const { from, to } of length ? piecesOf(field, cut) : []) {
    const isJoined = from.at < reached + TOUCHING;
    const start = isJoined ? reached : from.at;
    const end = Math.min(to.at, length);
    if (end < start + TOUCHING) continue;
    const valueAt = (/** @type {number} */ at) => between(from, to, (at - from.at) / (to.at - from.at)).value;
    const first = from.at > start - TOUCHING ? from.value : valueAt(start);
    const last = end === to.at ? to.value : valueAt(end);
    if (!isJoined) stations.push({ at: reached, value: Number.NaN });
    if (first !== stations[stations.length - 1].value) stations.push({ at: start, value: first });
    stations.push({ at: end, value: last });
    covered += end - start;
    integral += ((first + last) / 2) * (end - start);
    reached = end;
  }
  if (reached < length - TOUCHING) stations.push({ at: length, value: Number.NaN });
  return { along: stations.map(({ at }) => at), values: stations.map(({ value }) => value), covered, integral };
}
