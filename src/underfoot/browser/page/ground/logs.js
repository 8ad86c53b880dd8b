// The logs beside the section. They are kept over a reload, and come back with a project on the same ground.

import { Signal } from "../../common/signal.js";
import { metres } from "../lengths.js";
import { get, isTable } from "../paths.js";
import { notice, project, tab } from "../work.js";
import { listAt, nameOf } from "./profile.js";
import { endsOf } from "./quantities.js";

/** @typedef {[depth: number, value: number][]} Points */
/**
 * A hole, as web/logs.py describes it.
 * @typedef {object} Log
 * @property {string} name
 * @property {boolean} used whether the proposed layers came from it
 * @property {number} drop the depth at which it starts
 * @property {number} depth
 * @property {number | null} water
 * @property {boolean} interpreted whether its strata are told from the cone, and were not logged
 * @property {{ top: number, bottom: number, text: string, soil: string }[]} strata
 * @property {[depth: number, count: number | null][]} spt a refusal has no count
 * @property {Points} cone
 * @property {Record<string, Record<string, Points>>} tests by a layer's key, and then by standing
 */
/** @typedef {{ id: string, title: string, logs: Log[] }} Site */

const KEPT = "underfoot-site";
const OWNED = "underfoot-site-of-project"; // the id of the kept project's site, since another tab may keep either
const GROUNDS = "underfoot-site-grounds"; // the id of the kept site, and the grounds beside which it has been shown
const MOST_GROUNDS = 200;
const NONE = { id: "", title: "", logs: [] };

export const site = new Signal(/** @type {Site} */ (NONE));

/** A short mark of the project's layers, whatever the order of their keys. Layers with no depth have none. */
function groundMark() {
  const layers = listAt(project.value, ["ground", "layers"]);
  if (!layers.some((layer) => get(layer, ["bottom"]) !== undefined)) return "";
  const inOrder = (/** @type {object} */ table) =>
    Object.keys(table)
      .sort()
      .map((key) => [key, get(table, [key])]);
  const text = JSON.stringify(layers, (_, value) => (isTable(value) ? inOrder(value) : value));
  return `${text.length} ${[...text].reduce((hash, letter) => (Math.imul(hash, 31) + letter.charCodeAt(0)) | 0, 0)}`;
}

/** @returns {string[]} */
function groundsOf(/** @type {string} */ id) {
  const [owner, marks] = JSON.parse(localStorage.getItem(GROUNDS) ?? "[]");
  return owner === id ? marks : [];
}

/** The kept site, if it has been shown beside the project's layers. @returns {Site} */
function siteOfGround() {
  try {
    const kept = JSON.parse(localStorage.getItem(KEPT) ?? "null");
    return kept?.id && groundsOf(kept.id).includes(groundMark()) ? kept : NONE;
  } catch {
    return NONE;
  }
}

/** How to bring back the logs of a project that was proposed from a site file, if they are not shown. */
export function adviceOnLogs() {
  const isProposed = listAt(project.value, ["ground", "layers"]).some((layer) => get(layer, ["sources"]));
  const advice = "Logs are not saved. To see them: Open site file, then “Only show the logs”.";
  return isProposed && !availableLogs().length ? advice : "";
}

function keepOwner() {
  const { id } = site.value;
  try {
    localStorage.setItem(OWNED, id);
    const mark = id && groundMark();
    const marks = () => [...groundsOf(id).filter((other) => other !== mark), mark].slice(-MOST_GROUNDS);
    if (mark) localStorage.setItem(GROUNDS, JSON.stringify([id, marks()]));
  } catch {
    // The project cannot be kept either, and the user is told of that.
  }
}

/** Shows the logs of a site file beside the open project. With none, it puts them away. */
export function showLogs(title = "", /** @type {Log[]} */ logs = []) {
  site.set(logs.length ? { id: String(Date.now()), title, logs } : NONE);
  keepOwner();
  try {
    localStorage.removeItem(KEPT);
    if (logs.length) localStorage.setItem(KEPT, JSON.stringify(site.value));
  } catch {
    if (logs.length) notice.set("These logs are too large for the browser to keep over a reload.");
  }
}

/** @returns {Log} */
function soundingLog(/** @type {unknown} */ sounding, /** @type {number} */ row) {
  const readings = listAt(sounding, ["readings"]).map((reading) => [
    metres(get(reading, [0])),
    endsOf(get(reading, [1]), "pressure")[0],
  ]);
  const cone = /** @type {Points} */ (readings.filter((reading) => reading.every(Number.isFinite)));
  const rest = { used: true, drop: 0, water: null, interpreted: false, strata: [], spt: [], tests: {} };
  return { name: nameOf(sounding, "Sounding", row), depth: cone.at(-1)?.[0] ?? 0, cone, ...rest };
}

/** Those of the site file or, with none, the project's own soundings. Each is made only when it is shown. */
export function availableLogs() {
  const kept = site.value.logs.map((log) => ({ name: log.name, used: log.used, log: () => log }));
  const own = listAt(project.value, ["ground", "soundings"]).map((sounding, row) => ({
    name: nameOf(sounding, "Sounding", row),
    used: true,
    log: () => soundingLog(sounding, row),
  }));
  return kept.length ? kept : own;
}

export function mountLogs() {
  try {
    const kept = JSON.parse(localStorage.getItem(KEPT) ?? "null");
    if (kept?.id && kept.id === localStorage.getItem(OWNED)) site.set(kept);
  } catch {
    notice.set("The logs that this browser kept could not be read.");
  }
  // The kept project is opened as the page starts, before anything that waits.
  let isStarting = true;
  queueMicrotask(() => {
    isStarting = false;
  });
  project.changed.listen(({ opened }) => {
    if (opened && !isStarting) site.set(siteOfGround());
    keepOwner();
  });
  tab.listen(keepOwner);
}
