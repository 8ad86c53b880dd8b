// The options of the tasks. The browser keeps them over a reload.

import { Signal } from "../../common/signal.js";
import { Draft } from "../draft.js";
import { get, isTable } from "../paths.js";
import { TASKS } from "./catalogue.js";

const STORE = "underfoot-tasks";

/** What the command line takes as options, by task. */
const settings = new Map(TASKS.map(({ name }) => [name, new Draft()]));

/** The files of their own that two of the tasks have. */
export const study = new Draft();
export const plan = new Draft();

/** The table that was handed over for a plan's measurements. */
export const measured = new Signal(/** @type {{ name: string, content: string } | null} */ (null));

const DRAFTS = new Map([...settings, ["study file", study], ["plan file", plan]]);

export function settingsOf(/** @type {string} */ task) {
  return settings.get(task) ?? new Draft();
}

/** All that a task's form edits, besides the project. Its own file, if it has one, is the last. */
export function draftsOf(/** @type {string} */ task) {
  const own = { sweep: [study], plan: [plan] }[task] ?? [];
  return [settingsOf(task), ...own];
}

/** The options of a task, as the server takes them. */
export function optionsOf(/** @type {string} */ task) {
  const given = settingsOf(task).value;
  if (task === "sweep") return { ...given, study: study.value };
  if (task !== "plan") return given;
  const isNamed = measured.value && measured.value.name === get(plan.value, ["measurements", "file"]);
  return { ...given, plan: plan.value, measurements: isNamed ? measured.value : undefined };
}

function keep() {
  const kept = Object.fromEntries([...DRAFTS].map(([name, { value, text }]) => [name, { value, text }]));
  try {
    localStorage.setItem(STORE, JSON.stringify(kept));
  } catch {
    // The project fills the browser's store, and the page has said so.
  }
}

function kept() {
  try {
    return JSON.parse(localStorage.getItem(STORE) ?? "{}");
  } catch {
    return {};
  }
}

export function keepOptions() {
  const stored = kept();
  for (const [name, draft] of DRAFTS) {
    const own = get(stored, [name]);
    if (isTable(own?.value)) draft.open(own.value, String(own.text ?? ""));
    draft.changed.listen(() => {
      keep();
      // Only a run judges them, so what it found no longer holds.
      if (draft.faults.value.length) draft.faults.set([]);
    });
  }
}
