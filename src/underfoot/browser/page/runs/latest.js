// The latest analysis of the open project, whether it followed an edit or the user asked for it.

import { Signal } from "../../common/signal.js";
import { project } from "../work.js";

/** @import { Result } from "../../viewer/result.js" */
/** @typedef {{ name: string, label: string, value: number | null, text: string, unit: string, case: string }} Figure */
/**
 * A result in one line, from web/actions/figures.py.
 * @typedef {object} Outline
 * @property {Figure[]} figures
 * @property {{ word: string, reason: string, tone: string } | null} verdict
 * @property {number} warnings
 * @property {string[]} unsolved the cases with no equilibrium
 */
/**
 * @typedef {object} Latest
 * @property {Result} result in the units that are shown: divide its lengths by `length.perMetre`
 * @property {Outline} outline
 * @property {string} input the fingerprint of the project that gave it
 * @property {boolean} current whether that is the project as it now stands. If not, it must not pass for its result
 */

/** It is null until there is one, and is set again whenever it goes out of date. */
export const latest = new Signal(/** @type {Latest | null} */ (null));

/** The fingerprint of the project as it now stands. */
export const input = new Signal(fingerprint(project.value));

/** A short text that is the same only for the same value: its length, and two 32-bit hashes. */
export function fingerprint(/** @type {unknown} */ value) {
  const text = JSON.stringify(value);
  let first = 0xdeadbeef;
  let second = 0x41c6ce57;
  for (let place = 0; place < text.length; place++) {
    const code = text.charCodeAt(place);
    first = Math.imul(first ^ code, 2654435761);
    first ^= first >>> 15;
    second = Math.imul(second ^ code, 1597334677);
    second ^= second >>> 13;
  }
  return `${text.length}:${first}:${second}`;
}

/**
 * Makes a result the latest, unless the present input has its own already.
 * @param {Result} result
 * @param {Outline} outline
 * @param {string} of the fingerprint of its project
 */
export function offer(result, outline, of) {
  if (!latest.value?.current) latest.set({ result, outline, input: of, current: of === input.value });
}

project.changed.listen(({ opened }) => {
  const now = fingerprint(project.value);
  const held = latest.value;
  const current = held?.input === now;
  // Listeners of either signal may read the other, so both are right before any is told.
  input.value = now;
  if (held && opened && !current) latest.set(null);
  else if (held && held.current !== current) latest.set({ ...held, current });
  input.set(now);
});
