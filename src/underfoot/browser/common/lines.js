/** The distance to a straight line, and how far along it the nearest place is, from 0 to 1. */
export function toLine(/** @type {number[]} */ place, /** @type {number[]} */ start, /** @type {number[]} */ end) {
  const across = end[0] - start[0];
  const up = end[1] - start[1];
  const projected = ((place[0] - start[0]) * across + (place[1] - start[1]) * up) / (across ** 2 + up ** 2 || 1);
  const share = Math.max(0, Math.min(projected, 1));
  return { share, distance: Math.hypot(start[0] + share * across - place[0], start[1] + share * up - place[1]) };
}
