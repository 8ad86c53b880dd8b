// The runs that the user asked for. They go on in the server, and are found again after a reload.

import { Signal } from "../../common/signal.js";
import { accepted, ask } from "../server.js";
import { notice, project, tab } from "../work.js";
import { fingerprint, input, offer } from "./latest.js";
import { fetched } from "./views.js";

/** @import { Result } from "../../viewer/result.js" */
/** @import { Answer } from "../server.js" */
/**
 * @typedef {object} Run
 * @property {string} job
 * @property {string} task
 * @property {string} input the fingerprint of its project. It is empty for a task that has none
 * @property {string} options the fingerprint of its options
 * @property {Answer} state what the server last said of it
 * @property {Result} [result]
 */

const POLLING = 150; // milliseconds
const RETRIES = 10; // before a silent server is given up
const UNSETTLED = ["running", "unknown"];
const STORE = "underfoot-runs";

/** From the first to the last. It is set again whenever one moves on. */
export const runs = new Signal(/** @type {Run[]} */ ([]));

/** The task whose result the Results tab shows. "run" is the project's own analysis. */
export const chosenTask = new Signal("run");

/** A run that has just been refused. */
export const refused = new Signal(/** @type {Run | null} */ (null));

/** Whether reports have every case, and long tables whole. */
export const fullReport = new Signal(false);

/** Whether there is anything of it to show. */
export function hasFiles(/** @type {Run} */ run) {
  return Boolean(run.state.files);
}

/** The last run of a task that gave anything. */
export function lastOf(/** @type {string} */ task) {
  return runs.value.findLast((run) => run.task === task && hasFiles(run));
}

export function running() {
  return runs.value.findLast((run) => run.state.status === "running");
}

function keep() {
  if (!project.isOpen) return;
  const useful = runs.value.filter((run) => run === lastOf(run.task) || UNSETTLED.includes(run.state.status));
  const kept = useful.map(({ job, task, input, options, state }) => {
    return { job, task, input, options, wasRunning: state.status === "running" };
  });
  try {
    localStorage.setItem(STORE, JSON.stringify({ of: input.value, kept, chosen: chosenTask.value }));
  } catch {
    // The project fills the browser's store, and the page has said so.
  }
}

/** @returns {Promise<Answer>} */
async function stateOf(/** @type {string} */ job) {
  for (let tries = 0; tries < RETRIES; tries++) {
    try {
      const response = await fetch(`jobs/${job}/state`);
      return response.ok ? await response.json() : { status: "lost" };
    } catch {
      await pause();
    }
  }
  return { status: "lost" };
}

function pause() {
  return new Promise((resume) => setTimeout(resume, POLLING));
}

/**
 * @param {Run} run
 * @param {boolean} awaited the user is waiting for it, and is told how it ends
 */
async function watch(run, awaited) {
  const isKept = () => runs.value.includes(run);
  do {
    const state = await stateOf(run.job);
    const isNew = state.files && !hasFiles(run);
    if (isNew && state.files.includes("view.bin")) run.result = (await fetched(run.job)) ?? undefined;
    if (!isKept()) return;
    // A run that is stopped while its report is written keeps the result that it has shown.
    run.state = run.result ? { files: ["view.bin"], outline: run.state.outline, ...state } : state;
    if (isNew) arrived(run, awaited);
    runs.set(runs.value);
    if (state.status === "running") await pause();
  } while (run.state.status === "running");
  if (awaited && run === runs.value.at(-1)) ended(run);
}

/**
 * @param {Run} run
 * @param {boolean} awaited
 */
function arrived(run, awaited) {
  if (run.task === "run" && run.result) offer(run.result, run.state.outline, run.input);
  // Only the last of a task can be shown, and a result may be large.
  for (const other of runs.value.slice(0, runs.value.indexOf(run))) {
    if (other.task === run.task) other.result = undefined;
  }
  if (!awaited) return;
  chosenTask.set(run.task);
  // Someone who has gone on editing is not pulled away from it.
  if (!run.input || run.input === input.value) tab.set("Results");
}

function ended(/** @type {Run} */ run) {
  if (run.state.status === "cancelled") notice.set("The run was cancelled.");
  else if (run.state.status === "lost") notice.set("The run was lost, because Underfoot has stopped.");
  else if (run.state.refused) refused.set(run);
}

/**
 * Starts a run, which cancels any that is going on.
 * @param {string} task
 * @param {object} [options]
 * @param {boolean} [usesProject]
 */
export async function begin(task, options = {}, usesProject = true) {
  const run = { task, input: usesProject ? input.value : "", options: fingerprint(options) };
  const request = { text: project.text, project: project.value, task, options, full: fullReport.value };
  const answer = await ask("run", request);
  if (!accepted(answer)) return;
  const started = { ...run, job: answer.job, state: { status: "running", progress: 0, step: "Starting" } };
  runs.set([...runs.value.filter(({ job }) => answer.kept.includes(job)), started]);
  await watch(started, true);
}

export async function cancel() {
  const run = running();
  if (run) await ask("cancel", { job: run.job });
}

/** Takes up the runs of the project that is now open: those from before a reload, or none. */
function resume() {
  if (!project.isOpen) return;
  /** @type {{ of?: string, kept?: (Run & { wasRunning: boolean })[], chosen?: string }} */
  let stored = {};
  try {
    stored = JSON.parse(localStorage.getItem(STORE) ?? "{}") ?? {};
  } catch {
    // Nothing can be taken up.
  }
  const kept = stored.of === input.value && Array.isArray(stored.kept) ? stored.kept : [];
  if (kept.length && runs.value.length) return;
  cancel();
  const resumed = kept.map((run) => ({ ...run, state: { status: run.wasRunning ? "running" : "unknown" } }));
  runs.set(resumed);
  chosenTask.set((kept.length && stored.chosen) || "run");
  for (const run of resumed) watch(run, run.wasRunning);
}

export function keepRuns() {
  resume();
  project.changed.listen(({ opened }) => (opened ? resume() : keep()));
  runs.listen(keep);
  chosenTask.listen(keep);
}
