// Analyses a small job again after each edit. It has a worker of its own, so nothing else waits for it.

import { Signal } from "../../common/signal.js";
import { ask } from "../server.js";
import { project } from "../work.js";
import { input, latest, offer } from "./latest.js";
import { decoded } from "./views.js";

/** @import { Fault } from "../draft.js" */

const PAUSE = 100; // milliseconds without a keystroke
const SLOW_IN_A_ROW = 2; // since the first may have had to load its code

/** "off" is the user's choice, and "slow" the job's doing. */
export const following = new Signal(/** @type {"on" | "off" | "slow"} */ ("on"));

/** Why the present input has no result, if it was refused. */
export const refusal = new Signal(/** @type {Fault[]} */ ([]));

let timer = 0;
let busy = false;
let overtaken = false;
let slowRuns = 0;
let filesOpened = 0;

async function analyse() {
  const wanted = following.value === "on" && !latest.value?.current && project.isOpen;
  if (busy || !wanted) return;
  const asked = input.value;
  const file = filesOpened;
  busy = true;
  overtaken = false;
  const answer = await ask("live", { project: project.value });
  busy = false;
  if (file !== filesOpened || answer.overtaken) return resume();
  const isCurrent = asked === input.value;
  if (answer.view) offer(decoded(answer.view), answer.outline, asked);
  // A value that was only half typed says nothing of the job.
  if (!isCurrent) return resume();
  if (answer.view) slowRuns = answer.slow ? slowRuns + 1 : 0;
  if (answer.stopped || slowRuns >= SLOW_IN_A_ROW) following.set("slow");
  else if (answer.refused) refusal.set(answer.faults);
}

/** Goes on to the present input, unless the user is still typing. */
function resume() {
  if (!timer) analyse();
}

function soon() {
  clearTimeout(timer);
  timer = window.setTimeout(() => {
    timer = 0;
    analyse();
  }, PAUSE);
}

export function follow() {
  project.changed.listen(({ opened }) => {
    if (opened) {
      filesOpened++;
      slowRuns = 0;
      if (following.value === "slow") following.set("on");
    }
    if (busy && !overtaken) {
      overtaken = true;
      ask("overtake");
    }
    refusal.set([]);
    soon();
  });
  following.listen(() => {
    slowRuns = 0;
    soon();
  });
  soon();
}
