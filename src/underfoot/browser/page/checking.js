// Has the server check the project, a moment after each change. An answer about an older project is dropped.

import { ask } from "./server.js";
import { checked, checking, project } from "./work.js";

const PAUSE = 150; // milliseconds

let timer = 0;
let changes = 0;
let isAsking = false;

async function check() {
  if (isAsking) return;
  isAsking = true;
  const asked = changes;
  const { faults = [], warnings = [], shapes = {} } = await ask("check", { project: project.value, images: false });
  isAsking = false;
  if (asked !== changes) {
    checkSoon(0);
    return;
  }
  // Each listener finds all three as they now are.
  checking.value = false;
  checked.value = { warnings, shapes };
  project.faults.set(faults);
  checked.set(checked.value);
  checking.set(false);
}

function checkSoon(/** @type {number} */ pause) {
  clearTimeout(timer);
  timer = setTimeout(check, pause);
}

export function mountChecking() {
  project.changed.listen(({ opened }) => {
    changes += 1;
    checking.set(true);
    if (opened) {
      project.faults.set([]);
      checked.set({ warnings: [], shapes: {} });
    }
    checkSoon(opened ? 0 : PAUSE);
  });
}
