// Everything between Run and the result.

import { byId } from "../../common/dom.js";
import { faultText } from "../forms/fields.js";
import { jumpTo } from "../verdict.js";
import { notice, project, tab } from "../work.js";
import { TASKS } from "./catalogue.js";
import { follow } from "./following.js";
import { begin, keepRuns, refused } from "./jobs.js";
import { input } from "./latest.js";
import { draftsOf, keepOptions, optionsOf } from "./options.js";
import { mountProgress } from "./progress.js";
import { mountResults } from "./results.js";
import { mountStored } from "./stored.js";
import { mountStrip } from "./strip.js";
import { chosenForm, mountTasks } from "./tasks.js";

function start(/** @type {string} */ task) {
  const options = optionsOf(task);
  const isAlone = TASKS.find(({ name }) => name === task)?.alone && !("scaled" in options);
  for (const draft of draftsOf(task)) draft.faults.set([]);
  begin(task, options, !isAlone);
}

/** Puts the faults of a refused run beside their fields. */
function explain(/** @type {import("./jobs.js").Run} */ run) {
  /** @type {import("../draft.js").Fault[]} */
  const faults = run.state.faults;
  if (run.state.failed) return notice.set(faults[0].message);
  if (run.state.about === "options") {
    for (const draft of draftsOf(run.task)) draft.faults.set(faults);
    chosenForm.set(run.task);
    return tab.set("Tasks");
  }
  const first = faultText(project, faults[0]);
  // They are keyed by row, and an edit since may have moved the rows.
  if (run.input !== input.value) return notice.set(`The project could not run as it then stood. ${first}`);
  project.faults.set(faults);
  if (faults[0].key) jumpTo(faults[0].key);
  notice.set(`The project cannot run until its faults are mended. ${first}`);
}

/** Answers #run and #compare, and fills #tasks, #results, #live and #progress. */
export function mountRuns() {
  byId("run").onclick = () => start("run");
  // It may take minutes, so its choices come first.
  byId("compare").onclick = () => {
    chosenForm.set("compare");
    tab.set("Tasks");
    byId("run-task").focus();
  };
  refused.listen((run) => run && explain(run));
  mountStrip(byId("live"));
  mountProgress(byId("progress"));
  mountResults(byId("results"), start);
  mountStored();
  keepOptions();
  mountTasks(byId("tasks"), start);
  keepRuns();
  follow();
}
