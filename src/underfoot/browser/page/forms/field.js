// One labelled field, with its help and what is wrong with it.

import { fill, make } from "../../common/dom.js";
import { capitalised } from "../../common/words.js";
import { get, isWithin, keyOf } from "../paths.js";
import { checked, project } from "../work.js";
import { control } from "./controls.js";
import { aboutModel, labelOf } from "./labels.js";
import { faultText, helpOf, isStillToGive, keyIn, plainWords, warningText } from "./messages.js";
import { unitSign } from "./quantities.js";
import { trueUseOf } from "./uses.js";

/** @import { Draft, Fault, Schema } from "../draft.js" */
/** @import { Path } from "../paths.js" */
/** @import { Part } from "./controls.js" */

let fields = 0;

/**
 * The place for the messages about a key.
 * @param {Draft} draft
 * @param {Path} path
 * @param {() => Fault[]} faults those that belong here
 * @returns {Part}
 */
export function messages(draft, path, faults) {
  const key = keyOf(path);
  const element = make("div", { "data-faults": key });
  const ofFault = (/** @type {Fault} */ fault) => {
    const own = plainWords(draft, fault.message);
    const className = isStillToGive(draft, fault) ? "wanted" : "fault";
    // The list of what is still to give has the reason. Here it would crowd a new project's form.
    const short = className === "wanted" && own.startsWith("is missing") ? "Still to give" : own;
    const text = fault.key === key ? short.replace(/^(?=is |has |must |needs )/, "This ") : faultText(draft, fault);
    return make("p", { className }, capitalised(text));
  };
  const update = () => {
    const warnings = draft === project ? checked.value.warnings.filter((text) => keyIn(draft, text) === key) : [];
    const doubts = warnings.map((text) => make("p", { className: "doubt" }, warningText(draft, text)));
    fill(element, faults().map(ofFault), doubts);
  };
  return { element, update };
}

/** Says that the project cannot use a key. @returns {Part} */
export function unusedMark(/** @type {Draft} */ draft, /** @type {Path} */ path) {
  const title = "The chosen foundation, model and design do not use this.";
  const element = make("span", { className: "unused", title }, "not used");
  const update = () => {
    const inUnusedTable = path.length > 1 && trueUseOf(draft, path.slice(0, -1)) === "unused";
    element.hidden = inUnusedTable || trueUseOf(draft, path) !== "unused";
  };
  return { element, update };
}

/**
 * @param {Draft} draft
 * @param {Path} path
 * @param {Schema} schema
 * @param {(value: unknown) => void} [replace] in place of setting the key
 * @returns {Part}
 */
export function field(draft, path, schema, replace) {
  const key = keyOf(path);
  fields += 1;
  const id = `field-${fields}`;
  /** @type {(value: unknown, typed?: boolean) => void} */
  const store = replace ?? ((value, typed) => draft.set(path, value, { run: typed ? id : undefined }));
  const box = control({ draft, path, schema, store });
  const faults = () => draft.faults.value.filter((fault) => isWithin(fault.key, key));
  const said = messages(draft, path, faults);
  const mark = unusedMark(draft, path);
  const help = make("p", { className: "help" });
  const about = helpOf(draft, schema);
  const unit = make("span", { className: "unit" });
  box.element.id = id;
  box.element.setAttribute("aria-describedby", `${id}-notes`);
  const element = make(
    "div",
    { className: "field" },
    make("label", { for: id }, labelOf(path), unit, mark.element),
    box.element,
    box.extra,
    make("div", { id: `${id}-notes` }, said.element, help),
  );
  const update = () => {
    for (const part of [box, said, mark]) part.update();
    const wrong = faults().some((fault) => !isStillToGive(draft, fault));
    box.element.ariaInvalid = String(wrong);
    element.classList.toggle("is-wanted", !wrong && faults().length > 0);
    unit.textContent = box.element instanceof HTMLInputElement ? unitSign({ path, schema }, box.element.value) : "";
    help.textContent = key === "analysis.model" ? aboutModel(get(draft.value, path)) : about;
    help.hidden = help.textContent === `${labelOf(path)}.`;
  };
  // Letters may change and leave the value as it was, as when its unit is rubbed out.
  element.addEventListener("input", (event) => event instanceof InputEvent && update());
  return { element, update };
}
