// Underfoot's messages and help speak of a file's keys. Here they are put in the words of the page.

import { get, pathOf } from "../paths.js";
import { choiceLabel, labelOf, rowLabel } from "./labels.js";
import { isEmpty } from "./schemas.js";

/** @import { Draft, Fault, Schema } from "../draft.js" */
/** @import { Path } from "../paths.js" */

const DOTTED = /(?<![\w./-])[a-z_]+(?:\[\d+\]|\.[a-z_][a-z_0-9]*)+/g;
const HELD = /\uE000(\d+)\uE001/g; // stands for words that are finished, or are the user's own
const SETTING =
  /(?<!\w)(?:([Aa]dd|[Ss]et|[Uu]se|[Gg]ive|write) )?([a-z][a-z_0-9]+|\uE000\d+\uE001) = (true|false|\[\])?/g;
const SELF_EVIDENT = /^(analysis|design)\.\w+$/; // keys whose labels need no table's name before them
const WANTING = /^(is missing|are missing|there are none|has no |give |needs )/i;

const PREDICATE = /^(is|are|has|have|must|needs|names|takes|lies|makes?|would|does|cannot) /;
const PLURAL = /[^isu]s$/;

/** @type {[RegExp, string][]} */
const PHRASES = [
  [/^is missing\. Add it: .*/, "is missing."],
  [/^there are none\. Add one under \[\[\w+\]\]\./, "there are none yet."],
  [/^is not a known key\. Use one of: .*/, "is not a known field. Clear it."],
  [/Write format = /, "Give "],
  [/(?:with )?--g-level/, "as the g-level"],
  [/--case/, "load case"],
  [/names a file, which is not read here/, "names a file, which the page does not read"],

  [/,? (?:each )?under \[[\w.[\]]+\]\.$(?<!(?:Add|Give|Combine|add) .*)/, "."],
  [/Head each entry with .*/, "Clear it, and fill in its rows."],
  [/must be a table of keys\. Write it as .*/, "must be a group of fields. Clear it, and fill those in."],
  [/,? [Oo]r the name of a (?:CSV or XLSX )?file.*| It may be the name of a ground file instead/, "."],
  [/ See: underfoot [\w -]+/, ""],
  [/[Ww]rite a plan: underfoot new \w+/, "make a plan on the Tasks tab"],
  [/`?underfoot (fit|capacity|sweep|springs|centrifuge)`?/g, "the $1 task"],
  [/\b(Remove|remove) the key/g, "$1 it"],
  [/Write true or false/, "Choose Yes or No"],
  [/Write text in quotes/, "Give words, not a number"],
  [/ in quotes\b/g, ""],
  [/\{ (\w+) = ([\d.]+) \}/g, "$2 for $1"],
  [/(?:material = )?\{ law = (\S+) \}/g, "the law $1"],
  [/\[\[([^[\]]+)\], (?:\.\.\.|\[[^[\]]+\])(?:, \[[^[\]]+\])*\]/g, "rows of $1"],
  [/Write them in brackets/, "Put a comma and a space between them"],
  [/ in brackets\b/g, ""],
  [/\[([^[\]]+, [^[\]]+)\]/g, "($1)"],
  [/\bomitted\b/g, "left empty"],
  [/\b([Kk])ey(s?)\b/g, "field$2"],
  [/\bThis file\b/, "This project"],
  [/\.\.$/, "."],
];

/** Where a value is, such as "Layer 2 (Firm clay), Young's modulus". */
export function placeOf(/** @type {Draft} */ draft, /** @type {Path} */ path) {
  /** @type {string[]} */
  const parts = [];
  for (const [place, part] of path.entries()) {
    const here = path.slice(0, place + 1);
    if (typeof part === "number") {
      const name = get(draft.value, [...here, "name"]);
      const called = typeof name === "string" || typeof name === "number" ? ` (${name})` : "";
      parts.push(`${rowLabel(path.slice(0, place))} ${part + 1}${called}`);
    } else if (typeof path[place + 1] !== "number" && labelOf(here) !== parts.at(-1)) parts.push(labelOf(here));
  }
  const saysItsOwnPlace = path[0] === "ground" || (path[0] === "foundation" && typeof path[2] === "number");
  return parts.slice(saysItsOwnPlace && parts.length > 1 ? 1 : 0).join(", ");
}

/** @type {WeakMap<Schema, Set<string>>} */
const keysOfSchemas = new WeakMap();

function isKey(/** @type {Draft} */ { schema }, /** @type {string} */ word) {
  if (!keysOfSchemas.has(schema)) {
    const tables = [schema, ...Object.values(schema.$defs ?? {})];
    keysOfSchemas.set(schema, new Set(tables.flatMap((table) => Object.keys(table.properties ?? {}))));
  }
  return Boolean(keysOfSchemas.get(schema)?.has(word));
}

function isDottedKey(/** @type {Draft} */ draft, /** @type {string} */ key) {
  return Object.hasOwn(draft.schema.properties ?? {}, key.split(/[.[]/)[0]) && !/\.(toml|csv|xlsx|dxf)$/.test(key);
}

/** Any of Underfoot's sentences, with labels in place of keys. What is in quotes is the user's, and stays. */
export function plainWords(/** @type {Draft} */ draft, /** @type {string} */ text) {
  /** @type {string[]} */
  const held = [];
  const hold = (/** @type {string} */ words) => `\uE000${held.push(words) - 1}\uE001`;
  const label = (/** @type {string} */ word) => (isKey(draft, word) ? hold(labelOf([word])) : word);
  const place = (/** @type {string} */ key) => {
    const path = pathOf(draft.value, key);
    return hold(SELF_EVIDENT.test(key) ? labelOf(path) : placeOf(draft, path));
  };
  /** @type {(whole: string, verb: string | undefined, key: string, flag: string | undefined) => string} */
  const setting = (whole, verb, key, flag) => {
    if (!key.startsWith("\uE000") && !isKey(draft, key)) return whole;
    const value = flag === "[]" ? "none" : flag ? choiceLabel(flag) : "";
    if (!verb) return `${label(key)} set to ${value}`;
    return `${/^[A-Z]/.test(verb) ? "Set" : "set"} ${label(key)} to ${value}`;
  };
  let words = text.replace(/"[^"]*"|[\uE000\uE001]/g, hold);
  for (const [pattern, plain] of PHRASES) words = words.replace(pattern, plain);
  return words
    .replace(/(?<![\w\]])\[\[?([a-z_.]+)\]\]?/g, (whole, key) => (isDottedKey(draft, key) ? place(key) : whole))
    .replace(DOTTED, (key) => (isDottedKey(draft, key) ? place(key) : key))
    .replace(SETTING, setting)
    .replace(/`([^`]+)`/g, (_, word) =>
      isKey(draft, word) || word.includes("\uE000") ? label(word) : choiceLabel(word),
    )
    .replace(/\b(?:[a-z]+(?:_[a-z0-9]+)+|poisson)\b/g, label)
    .replace(HELD, (_, number) => held[number])
    .replace(/ law (laws?)\b/g, " $1");
}

/** A message after what it is about. One that begins with its verb makes one sentence with that. */
export function saidOf(/** @type {string} */ subject, /** @type {string} */ words) {
  if (!PREDICATE.test(words)) return `${subject}: ${words}`;
  if (!PLURAL.test(subject)) return `${subject} ${words}`;
  return `${subject} ${words
    .replace(/^is /, "are ")
    .replace(/^has /, "have ")
    .replace(/^(need|name|take|lie|make)s /, "$1 ")}`;
}

/** A fault in the words of the page. */
export function faultText(/** @type {Draft} */ draft, /** @type {Fault} */ { key, message }) {
  return key ? saidOf(placeOf(draft, pathOf(draft.value, key)), plainWords(draft, message)) : message;
}

/** A warning in the words of the page. */
export function warningText(/** @type {Draft} */ draft, /** @type {string} */ text) {
  return plainWords(draft, text);
}

/** The first key that a warning names, or "". */
export function keyIn(/** @type {Draft} */ draft, /** @type {string} */ text) {
  return text.match(DOTTED)?.find((key) => isDottedKey(draft, key)) ?? "";
}

/** What a key is for, in the words of the page. */
export function helpOf(/** @type {Draft} */ draft, /** @type {Schema} */ schema) {
  return plainWords(draft, schema.description ?? "");
}

/** Whether a fault is only that something has not been given yet, which is no mistake. */
export function isStillToGive(/** @type {Draft} */ draft, /** @type {Fault} */ { key, message }) {
  if (!key) return false;
  const value = get(draft.value, pathOf(draft.value, key));
  if (isEmpty(value)) return value === undefined || !message.includes("must be");
  return typeof value === "object" && WANTING.test(message);
}
