// What must be said of the result that is shown, before anyone relies on it.

import { fingerprint, input, latest } from "./latest.js";
import { optionsOf } from "./options.js";

/** @import { Run } from "./jobs.js" */
/** @import { Outline } from "./latest.js" */
/** @typedef {{ tone: "bad" | "doubtful", text: string }} Caution */

const MOST_NAMED = 4;

/** Whether the project and the options that it ran on are still the present ones. */
export function isCurrent(/** @type {Run} */ run) {
  return (!run.input || run.input === input.value) && run.options === fingerprint(optionsOf(run.task));
}

/** @returns {Caution[]} */
function failures(/** @type {Outline | undefined} */ outline) {
  const names = outline?.unsolved.map((name) => `“${name}”`) ?? [];
  if (!names.length) return [];
  const more = names.length > MOST_NAMED ? `, and ${names.length - MOST_NAMED} more` : "";
  return [{ tone: "bad", text: `There is no equilibrium in ${names.slice(0, MOST_NAMED).join(", ")}${more}.` }];
}

/**
 * @param {Run | undefined} run that of the report and the downloads
 * @param {boolean} isLatest the viewer shows the latest analysis, which may be newer than the run
 * @returns {Caution[]}
 */
export function cautions(run, isLatest) {
  const held = isLatest ? latest.value : null;
  const isOld = run && !isCurrent(run);
  const said = failures(held ? held.outline : run?.state.outline);
  if (run?.state.failures) said.push({ tone: "bad", text: `${run.state.failures} of the comparisons fail.` });
  if (held ? !held.current : isOld) {
    return [{ tone: "doubtful", text: "Out of date. The input has changed since this run." }, ...said];
  }
  if (isOld) {
    const text = "The viewer has followed your edits. The input has changed since the report and the downloads.";
    said.push({ tone: "doubtful", text });
  }
  return said;
}
