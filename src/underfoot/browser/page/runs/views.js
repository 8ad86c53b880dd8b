// The viewer's data, as they come from the server.

import { unpacked } from "../../viewer/result.js";

/** The result in an answer's `view`, which is in base64. */
export function decoded(/** @type {string} */ view) {
  const letters = atob(view);
  const bytes = new Uint8Array(letters.length);
  for (let place = 0; place < letters.length; place++) bytes[place] = letters.charCodeAt(place);
  return unpacked(bytes.buffer);
}

/** The result of a job, or null if the server no longer has it. */
export async function fetched(/** @type {string} */ job) {
  try {
    const response = await fetch(`jobs/${job}/view.bin`);
    return response.ok ? unpacked(await response.arrayBuffer()) : null;
  } catch {
    return null;
  }
}
