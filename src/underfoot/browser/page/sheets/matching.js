// Puts the loads of a takedown on the columns and walls that have their names.

import { get, isTable } from "../paths.js";
import { shown } from "../values.js";
import { isLoaded } from "./kinds.js";

/** @import { Table } from "../paths.js" */

const PLACE = ["x", "y", "start", "end"];
const FOOTPRINT = ["size", "diameter", "angle", "thickness"];
const MOST_NAMED = 8;

const spelt = (/** @type {unknown} */ name) => shown(name).trim().toLowerCase();
const nameOf = (/** @type {unknown} */ load) => spelt(get(load, ["name"]));
const caseOf = (/** @type {Table} */ load) => load.case ?? "default";

function only(/** @type {Table} */ load, /** @type {(key: string) => boolean} */ isWanted) {
  return Object.fromEntries(Object.entries(load).filter(([key]) => isWanted(key)));
}

function byName(/** @type {Table[]} */ loads) {
  /** @type {Map<string, Table[]>} */
  const groups = new Map();
  for (const load of loads) groups.set(nameOf(load), [...(groups.get(nameOf(load)) ?? []), load]);
  return groups;
}

function placeOf(/** @type {Table} */ load) {
  return JSON.stringify(PLACE.map((key) => load[key]));
}

function isMember(/** @type {unknown} */ load) {
  const has = (/** @type {string} */ key) => get(load, [key]) !== undefined;
  return isTable(load) && PLACE.some(has) && !["pressure", "surcharge", "wheels"].some(has);
}

/** A sentence that ends in a list, or nothing if that is empty. */
function naming(/** @type {string} */ words, /** @type {unknown[]} */ all) {
  const names = [...new Set(all.map(shown))];
  const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : "";
  return names.length ? `${words}: ${names.slice(0, MOST_NAMED).join(", ")}${more}.` : "";
}

/** A load at the place of a member, and with its footprint if it has one. */
function onMember(/** @type {Table} */ load, /** @type {Table} */ member) {
  const kept = ["name", ...PLACE, ...(FOOTPRINT.some((key) => key in member) ? FOOTPRINT : [])];
  return structuredClone({ ...only(member, (key) => kept.includes(key)), ...only(load, (key) => !kept.includes(key)) });
}

/**
 * A load that was read replaces that of its case on its member. A name that stands at two places matches nothing.
 * @param {any[]} loads those of the table
 * @param {Table[]} read
 * @returns {{ loads: unknown[], count: number, notes: string[] }} `count` is that of the members that were matched
 */
export function matchedByName(loads, read) {
  const members = byName(loads.filter(isMember));
  const isAtOnePlace = (/** @type {string} */ name) => new Set(members.get(name)?.map(placeOf)).size === 1;
  const cases = new Map(loads.filter(isLoaded).map((load) => [spelt(caseOf(load)), caseOf(load)]));
  const inCase = read.map((load) => (load.case ? { ...load, case: cases.get(spelt(load.case)) ?? load.case } : load));
  const isMatched = (/** @type {Table} */ load) => nameOf(load) !== "" && isAtOnePlace(nameOf(load));
  const fresh = byName(inCase.filter(isMatched));
  const freshFor = (/** @type {Table} */ load) => (isMember(load) && fresh.get(nameOf(load))) || [];
  const stays = (/** @type {Table} */ load) =>
    isLoaded(load) && freshFor(load).every((other) => caseOf(other) !== caseOf(load));
  const merged = loads.flatMap((load) => {
    if (!freshFor(load).length) return [load];
    const isFirst = members.get(nameOf(load))?.[0] === load;
    return [...(stays(load) ? [load] : []), ...(isFirst ? freshFor(load).map((one) => onMember(one, load)) : [])];
  });
  const others = inCase.filter((load) => !isMatched(load));
  const [met, unmet] = [true, false].map((is) =>
    loads.filter((load) => isMember(load) && freshFor(load).length > 0 === is),
  );
  const notes = [
    naming(
      "These match no one column or wall, and are added below",
      others.map(({ name }) => name ?? "no name"),
    ),
    naming("It has no load for", unmet.map(({ name }) => name).filter(Boolean)),
    naming("The matched ones also keep their loads in other cases", met.filter(stays).map(caseOf)),
  ];
  return { loads: [...merged, ...others], count: fresh.size, notes: notes.filter(Boolean) };
}
