// The box, list or tick boxes in which one key's value is given.

import { fill, make } from "../../common/dom.js";
import { get, keyOf } from "../paths.js";
import { read, shown } from "../values.js";
import { choicesOf } from "./choices.js";
import { choiceLabel, labelOf } from "./labels.js";
import { unitIn } from "./lists.js";
import { toShow, toStore } from "./quantities.js";

/** @import { Draft, Schema } from "../draft.js" */
/** @import { Path } from "../paths.js" */
/**
 * A piece of a form. `update` brings it into line with the draft, and leaves the focus and the caret alone.
 * @typedef {{ element: HTMLElement, extra?: HTMLElement, update: () => void }} Part
 */
/** @typedef {{ draft: Draft, path: Path, schema: Schema, store: (value: unknown, typed?: boolean) => void }} Key */

const MOST_LINES = 8;

let lists = 0;

function same(/** @type {unknown} */ one, /** @type {unknown} */ other) {
  return JSON.stringify(one) === JSON.stringify(other);
}

/** Whether a key holds any number of values, and not one or a pair. */
function isList(/** @type {Schema} */ schema) {
  return [schema.type].flat()[0] === "array" && !schema["x-columns"] && !schema.items?.anyOf;
}

/**
 * A box keeps its letters for as long as they still mean what the draft holds.
 * @param {Key} key
 * @param {HTMLInputElement | HTMLTextAreaElement} box
 * @param {(text: string) => unknown} fromText
 * @param {(value: any) => string} toText
 * @returns {Part}
 */
function typed({ draft, path, store }, box, fromText, toText) {
  box.oninput = () => store(fromText(box.value), true);
  const update = () => {
    const value = get(draft.value, path);
    if (!same(fromText(box.value), value)) box.value = toText(value);
  };
  return { element: box, update };
}

/** @returns {Part} */
function textBox(/** @type {Key} */ key) {
  const { draft, path, schema } = key;
  const box = make("input", { autocomplete: "off", spellcheck: false });
  const several = [schema.type].flat().includes("array");
  // Only a comma with a space after it parts two values, so that "1,200" is left for the server to judge.
  const fromText = (/** @type {string} */ text) => {
    if (!several || text.includes("[")) return read(text, schema);
    const items = text.replace(/^\s*\((.*)\)\s*$/, "$1").split(/;|,(?:\s|$)/);
    const one = { type: "x-unit" in schema ? ["number", "string"] : ["string", "integer"] };
    const values = items.filter((item) => item.trim()).map((item) => read(item.trim(), one));
    return values.length > 1 || (values.length && isList(schema)) ? values : read(items[0], schema);
  };
  const toText = (/** @type {unknown} */ value) => {
    const bare = Array.isArray(value) ? value.map((item) => shown(item)).join(", ") : "";
    return bare && same(fromText(bare), value) ? bare : shown(value);
  };
  const part = typed(
    key,
    box,
    (text) => toStore(key, fromText(text)),
    (value) => toText(toShow(key, value)),
  );
  // Once a list is finished, it shows the unit that each of its numbers has taken.
  box.onchange = () => {
    const value = get(draft.value, path);
    if (Array.isArray(value) && box.value.split(/;|, /).some(unitIn)) box.value = toText(toShow(key, value));
  };
  lists += 1;
  const extra = choicesOf(draft, path, schema) && make("datalist", { id: `choices-${lists}` });
  if (extra) box.setAttribute("list", extra.id);
  const update = () => {
    part.update();
    box.placeholder = shown(toShow(key, schema.default));
    const words = choicesOf(draft, path, schema)?.choices ?? [];
    if (extra) fill(extra, ...words.map((value) => make("option", { value })));
  };
  return { element: box, extra, update };
}

/** Sentences, one to a line. @returns {Part} */
function lines(/** @type {Key} */ key) {
  const box = make("textarea");
  const fromText = (/** @type {string} */ text) =>
    text.trim() ? text.split("\n").filter((line) => line.trim()) : undefined;
  const toText = (/** @type {unknown} */ value) => [value].flat().map((line) => shown(line));
  const part = typed(key, box, fromText, (value) => toText(value).join("\n"));
  const update = () => {
    part.update();
    box.rows = Math.min(2 * box.value.split("\n").length, MOST_LINES);
  };
  return { element: box, update };
}

/** The choices, and then whatever else the key holds, each with its label. */
function offered(/** @type {Key} */ { draft, path, schema }, /** @type {string[]} */ held) {
  const { choices = [], names = false } = choicesOf(draft, path, schema) ?? {};
  const words = [...new Set([...choices, ...held])].filter(Boolean);
  return words.map((word) => [word, names || !choices.includes(word) ? word : choiceLabel(word)]);
}

/** @returns {Part} */
function list(/** @type {Key} */ key) {
  const { draft, path, schema, store } = key;
  const box = make("select", { onchange: () => store(read(box.value, schema)) });
  const usual = schema.default === undefined ? "" : `Default: ${choiceLabel(shown(schema.default))}`;
  let drawn = "";
  const update = () => {
    const held = shown(get(draft.value, path));
    const options = [["", usual], ...offered(key, [held])];
    if (JSON.stringify(options) !== drawn)
      fill(box, ...options.map(([value, text]) => make("option", { value }, text)));
    drawn = JSON.stringify(options);
    box.value = held;
    box.classList.toggle("empty", !held);
  };
  return { element: box, update };
}

/** @returns {Part} */
function ticks(/** @type {Key} */ key) {
  const { draft, path, store } = key;
  const element = make("div", { className: "ticks", role: "group" });
  const held = () => [get(draft.value, path) ?? []].flat().map((word) => shown(word));
  const tick = (/** @type {string[]} */ [value, text]) => {
    const onchange = () => {
      const chosen = box.checked ? [...held(), value] : held().filter((word) => word !== value);
      store(chosen.length ? chosen : undefined);
    };
    const box = make("input", { type: "checkbox", value, onchange });
    return make("label", {}, box, text);
  };
  let drawn = "";
  const update = () => {
    const options = offered(key, held());
    if (JSON.stringify(options) !== drawn) {
      fill(element, options.length ? options.map(tick) : make("span", { className: "unit" }, "None to choose from"));
    }
    drawn = JSON.stringify(options);
    for (const box of element.querySelectorAll("input")) box.checked = held().includes(box.value);
  };
  return { element, update };
}

/** What makes the control that suits a key. It may change with the project. */
export function controlOf(/** @type {Draft} */ draft, /** @type {Path} */ path, /** @type {Schema} */ schema) {
  const choices = schema.additionalProperties ? undefined : choicesOf(draft, path, schema);
  if (choices && !choices.open) return isList(schema) ? ticks : list;
  return path.at(-1) === "remarks" ? lines : textBox;
}

/** @returns {Part} */
export function control(/** @type {Key} */ key) {
  const part = controlOf(key.draft, key.path, key.schema)(key);
  part.element.dataset.key = keyOf(key.path);
  part.element.ariaLabel = labelOf(key.path);
  return part;
}
