// The page's talk with the server.

import { notice } from "./work.js";

/** @import { Fault } from "./draft.js" */
/** @typedef {Record<string, any>} Answer a refusal has `refused` and `faults` */

const MEGABYTES = 20;
const SILENT = "Underfoot does not answer. Start it again with: underfoot serve. Your work is kept.";

/**
 * @param {string} action
 * @param {object} [request]
 * @returns {Promise<Answer>}
 */
export async function ask(action, request = {}) {
  try {
    const response = await fetch(`api/${action}`, { method: "POST", body: JSON.stringify(request) });
    return await response.json();
  } catch {
    return { refused: true, faults: [{ key: "", message: SILENT }] };
  }
}

/** Whether the request was met. If not, the user is told why. */
export function accepted(/** @type {Answer} */ answer) {
  const faults = /** @type {Fault[]} */ (answer.refused ? answer.faults : []);
  notice.set(faults.map(({ key, message }) => (key ? `${key}: ${message}` : message)).join("\n"));
  return !answer.refused;
}

/**
 * Files as they travel, with their content in base64. There are none if they are too large, and the user is told.
 * @param {Iterable<File>} chosen
 * @returns {Promise<{ name: string, content: string }[]>}
 */
export async function uploads(chosen) {
  const files = [...chosen];
  if (files.reduce((sum, file) => sum + file.size, 0) > MEGABYTES * 1e6) {
    notice.set(`${files.map((file) => file.name).join(" with ")} is above the limit of ${MEGABYTES} MB.`);
    return [];
  }
  return Promise.all(files.map(async (file) => ({ name: file.name, content: await base64(file) })));
}

/** @returns {Promise<string>} */
function base64(/** @type {File} */ file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split(",")[1] ?? "");
    reader.onerror = reject;
    reader.readAsDataURL(file);
  });
}

/** The schemas, examples and models, which never change while the server runs. */
export const start = await ask("start");
