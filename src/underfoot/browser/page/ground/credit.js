// A value that the user has changed is no longer credited to the site file.
//
// A source records the number that it is about, and the report calls any other number "given". But it records only
// the name of a law, and a source may record nothing. Such a source is dropped when its key is edited.

import { get, isTable } from "../paths.js";
import { listAt } from "./profile.js";

/** @import { Table } from "../paths.js" */

function withdraw(/** @type {any} */ before, /** @type {any} */ now) {
  const isSame = (/** @type {string} */ key) => JSON.stringify(get(before, [key])) === JSON.stringify(get(now, [key]));
  const sources = listAt(now, ["sources"]);
  if (!sources.length || !isSame("sources") || !(isSame("name") || isSame("bottom"))) return;
  const isOutdated = (/** @type {unknown} */ source) =>
    isTable(source) && !isSame(source.key) && (source.value === undefined || isTable(get(before, [source.key])));
  now.sources = sources.filter((source) => !isOutdated(source));
  if (!now.sources.length) delete now.sources;
}

/**
 * @param {Table} before the project before an edit
 * @param {Table} now
 */
export function withdrawCredit(before, now) {
  withdraw(before.ground, now.ground);
  const [old, layers] = [before, now].map((whole) => listAt(whole, ["ground", "layers"]));
  if (old.length !== layers.length) return;
  for (const [row, layer] of layers.entries()) withdraw(old[row], layer);
}
