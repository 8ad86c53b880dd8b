// The fields and blocks of one table. A part is made once, and then stays in the document, so that it keeps the focus.

import { fill, make } from "../../common/dom.js";
import { get, isWithin, keyOf, set } from "../paths.js";
import { sheet } from "../sheets/sheet.js";
import { notice } from "../work.js";
import { controlOf } from "./controls.js";
import { field, messages, unusedMark } from "./field.js";
import { labelOf } from "./labels.js";
import { purposeOf } from "./purposes.js";
import { resolved, shapeOf } from "./schemas.js";
import { allFields, useOf } from "./uses.js";

/** @import { Draft, Schema } from "../draft.js" */
/** @import { Path, Table } from "../paths.js" */
/** @import { Part } from "./controls.js" */
/**
 * @typedef {object} Form
 * @property {Draft} draft
 * @property {Set<string>} opened keys that have been asked for, or have held a value, and so stay in view
 * @property {(path: Path) => void} goTo
 */
/** @typedef {{ name: string, path: Path, schema: Schema, shape: string, required: boolean }} Entry */

const STRAY = { description: "Underfoot does not know this. Empty it to remove it." };

/** Makes these the children of an element, without moving any that it has already. */
export function arrange(/** @type {Element} */ parent, /** @type {(Element | false)[]} */ wanted) {
  const children = wanted.filter((child) => child !== false);
  for (const child of [...parent.children]) if (!children.includes(child)) child.remove();
  for (const [place, child] of children.entries()) {
    if (parent.children[place] !== child) parent.insertBefore(child, parent.children[place] ?? null);
  }
}

/** The list that chooses among kinds of table. What the new kind lacks is set aside, and the user is told. */
function kindField(/** @type {Draft} */ draft, /** @type {Path} */ path, /** @type {Schema} */ schema) {
  const kinds = schema.oneOf.map((/** @type {Schema} */ kind) => resolved(draft, kind)?.properties.type.default);
  /** @type {Table} */
  let aside = {};
  return field(draft, [...path, "type"], { enum: kinds }, (type) => {
    const keys = resolved(draft, schema, { type })?.properties ?? { type };
    const held = get(draft.value, path) ?? {};
    const entries = Object.entries({ type, ...aside, ...held });
    const lost = Object.keys(held).filter((name) => !Object.hasOwn(keys, name));
    const kept = Object.fromEntries(entries.filter(([name]) => Object.hasOwn(keys, name)));
    aside = Object.fromEntries(entries.filter(([name]) => !Object.hasOwn(keys, name)));
    draft.set(path, type ? { ...kept, type } : undefined);
    const labels = lost.map((name) => labelOf([...path, name])).join(", ");
    notice.set(labels && `Taken out, since this kind has no place for them: ${labels}. Undo brings them back.`);
  });
}

/** A heading, with a table's fields or a sheet under it. @returns {Part} */
function block(/** @type {Form} */ form, /** @type {Entry} */ { path, schema, shape, required }) {
  const { draft } = form;
  const key = keyOf(path);
  const body = shape === "table" ? group(form, path, schema) : { element: sheet(draft, path, schema), update() {} };
  const said = messages(draft, path, () => draft.faults.value.filter((fault) => fault.key === key));
  const mark = unusedMark(draft, path);
  const help = make("p", { className: "help" });
  const onclick = () => {
    draft.edit((whole) => set(whole, path, undefined));
    for (const own of form.opened) if (isWithin(own, key)) form.opened.delete(own);
    form.goTo(useOf(draft, path) === "main" ? path : path.slice(0, -1));
  };
  const remove = make("button", { className: "quiet", "aria-label": `Remove ${labelOf(path)}`, onclick }, "Remove");
  const heading = make(path.length > 1 ? "h3" : "h2", {}, labelOf(path), mark.element);
  const top = make("div", { className: "block-top" }, heading, help, remove);
  const className = path.length > 1 ? "block" : "card";
  const element = make("section", { className, "data-block": key }, top, said.element, body.element);
  const update = () => {
    const value = get(draft.value, path);
    const isEssential = required || (useOf(draft, path) === "main" && !["design", "structure"].includes(key));
    remove.hidden = isEssential || value === undefined;
    help.textContent = purposeOf(draft, path, schema);
    for (const part of [body, said, mark]) part.update();
  };
  return { element, update };
}

/**
 * @param {Draft} draft
 * @param {Path} path
 * @param {Schema} schema
 * @param {string[]} [names]
 * @returns {Entry[]}
 */
function entriesOf(draft, path, schema, names) {
  const value = get(draft.value, path) ?? {};
  const { properties = {}, required = [] } = resolved(draft, schema, value) ?? {};
  const all = names ?? new Set([...(schema.oneOf ? ["type"] : []), ...Object.keys(properties), ...Object.keys(value)]);
  return [...all].map((name) => {
    const own = get(properties, [name]) ?? STRAY;
    const isKind = Boolean(schema.oneOf) && name === "type";
    const shape = isKind ? "kind" : shapeOf(own, get(value, [name]));
    return { name, path: [...path, name], schema: own, shape, required: isKind || required.includes(name) };
  });
}

/** @returns {"main" | "more" | "unused"} */
function standingOf(/** @type {Form} */ { draft, opened }, /** @type {Entry} */ { name, path, required }) {
  const key = keyOf(path);
  const isFaulted = draft.faults.value.some((fault) => isWithin(fault.key, key));
  const use = useOf(draft, path);
  const focused = document.activeElement?.closest("[data-key]")?.getAttribute("data-key") ?? "";
  // Where values came from is a record for the report, and shows when it is asked for.
  if ((get(draft.value, path) !== undefined && name !== "sources") || isFaulted) opened.add(key);
  else if (use === "unused" && !isWithin(focused, key)) opened.delete(key);
  return opened.has(key) || required ? "main" : use;
}

function isField(/** @type {Entry} */ { shape }) {
  return shape === "field" || shape === "kind";
}

/**
 * @param {Form} form
 * @param {Path} path
 * @param {Schema} schema
 * @param {string[]} [names] at the top of a file, the keys to show
 * @returns {Part}
 */
export function group(form, path, schema, names) {
  const { draft } = form;
  const element = make("div");
  const fields = make("div", { className: "fields" });
  const more = make("button", { className: "quiet more" });
  const front = names
    ? make("section", { className: "card" }, make("h2", {}, "General"), fields)
    : make("div", {}, fields);
  const offers = make("div", { className: "tools offers" });
  /** @type {Map<string, Part>} */
  let parts = new Map();
  let unfolded = false;
  let drawnOffers = "";

  /** A part is made again only if what it shows has become something else. */
  const identity = (/** @type {Entry} */ entry) => {
    if (entry.shape === "kind") return "kind";
    const maker = entry.shape === "field" && controlOf(draft, entry.path, entry.schema).name;
    return JSON.stringify([entry.name, entry.shape, entry.schema, maker, entry.shape === "sheet" && allFields.value]);
  };
  const partOf = (/** @type {Entry} */ entry) => {
    if (entry.shape === "kind") return kindField(draft, path, schema);
    return entry.shape === "field" ? field(draft, entry.path, entry.schema) : block(form, entry);
  };
  const offer = (/** @type {Entry} */ entry) => {
    const properties = { title: purposeOf(draft, entry.path, entry.schema), onclick: () => form.goTo(entry.path) };
    return make("button", { "data-add": keyOf(entry.path), ...properties }, `+ ${labelOf(entry.path)}`);
  };

  const update = () => {
    const entries = entriesOf(draft, path, schema, names);
    const standings = new Map(entries.map((entry) => [entry, standingOf(form, entry)]));
    const spare = entries.filter((entry) => standings.get(entry) === "more");
    const folded = spare.filter(isField);
    const isOpen = unfolded || allFields.value;
    const seen = entries.filter((entry) => standings.get(entry) === "main" || (isOpen && folded.includes(entry)));
    parts = new Map(seen.map((entry) => [identity(entry), parts.get(identity(entry)) ?? partOf(entry)]));
    const made = [...parts.values()].map((part) => part.element);
    const boxes = made.filter((_, place) => isField(seen[place]));
    const first = made.indexOf(boxes[0]);
    more.textContent = unfolded ? "Fewer settings" : `More settings (${folded.length})`;
    more.ariaExpanded = String(unfolded);
    const isOffered = (/** @type {Entry} */ entry) =>
      entry.name !== "sources" || allFields.value || get(draft.value, entry.path);
    const addable = spare.filter((entry) => !isField(entry) && isOffered(entry));
    if (addable.map(({ name }) => name).join() !== drawnOffers) fill(offers, addable.map(offer));
    drawnOffers = addable.map(({ name }) => name).join();
    arrange(fields, boxes);
    arrange(front, [...front.querySelectorAll(":scope > h2"), fields, folded.length > 0 && !allFields.value && more]);
    const blocks = made.filter((own) => !boxes.includes(own));
    const place = names ? Math.max(first, 0) : 0;
    const hasFront = boxes.length + folded.length > 0;
    arrange(element, [
      ...blocks.slice(0, place),
      hasFront && front,
      ...blocks.slice(place),
      addable.length > 0 && offers,
    ]);
    for (const part of parts.values()) part.update();
  };
  more.onclick = () => {
    unfolded = !unfolded;
    update();
  };
  return { element, update };
}
