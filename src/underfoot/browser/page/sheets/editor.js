// The box in which one cell is typed, with its list of choices.

import { fill, make } from "../../common/dom.js";
import { showBeside } from "./popups.js";

/** @typedef {{ words: { word: string, label: string }[], open: boolean }} Choices */

function plain(/** @type {string} */ text) {
  return text.toLowerCase().replace(/[\s_-]/g, "");
}

export class Editor {
  #listening = new AbortController();
  #list = make("div", { className: "sheet-popup", role: "listbox", popover: "manual" });
  /** @type {Choices["words"]} */
  #offered = [];
  #picked = -1;

  /**
   * @param {HTMLElement} cell
   * @param {{ text: string, label: string, replaces: boolean, choices?: Choices }} start
   *   `replaces` says that it was opened by typing, so that the arrows leave it
   * @param {() => void} commit
   */
  constructor(cell, { text, label, replaces, choices }, commit) {
    this.replaces = replaces;
    this.choices = choices;
    this.commit = commit;
    this.box = make("input", { value: text, ariaLabel: label, autocomplete: "off", spellcheck: false });
    this.box.addEventListener("input", () => this.#offer(this.box.value));
    cell.append(this.box);
    this.box.focus({ preventScroll: true });
    const options = { signal: this.#listening.signal, capture: true };
    // A press on a button or a drawing may not move the focus. Nor is leaving for another window the end of typing.
    const pressed = (/** @type {Event} */ { target }) => target instanceof Node && cell.contains(target);
    window.addEventListener("pointerdown", (event) => pressed(event) || commit(), options);
    window.addEventListener("pagehide", commit, options);
    this.box.addEventListener("blur", () => document.activeElement === this.box || commit(), options);
    if (!choices) return;
    this.#list.id = `${cell.id}-choices`;
    this.#list.ariaLabel = label;
    this.#list.onmousedown = (event) => event.preventDefault();
    Object.assign(this.box, { role: "combobox", ariaAutoComplete: "list" });
    this.box.setAttribute("aria-controls", this.#list.id);
    cell.append(this.#list);
    this.#offer("");
    this.#pick(this.#offered.findIndex(({ word, label }) => text === word || text === label));
  }

  /** What was typed, or picked from the list. */
  get text() {
    return this.#offered[this.#picked]?.word ?? this.box.value.trim();
  }

  get isListing() {
    return this.#offered.length > 0;
  }

  /** Where only the list's words are allowed, the first letters pick one. */
  #offer(/** @type {string} */ typed) {
    if (!this.choices) return;
    const wanted = plain(typed);
    const spellings = (/** @type {Choices["words"][0]} */ { word, label }) => [plain(word), plain(label)];
    this.#offered = this.choices.words.filter((one) => spellings(one).some((text) => text.includes(wanted)));
    const option = (/** @type {{ label: string }} */ { label }, /** @type {number} */ place) => {
      const onclick = () => {
        this.#picked = place;
        this.commit();
      };
      return make("div", { role: "option", id: `${this.#list.id}-${place}`, onclick }, label);
    };
    fill(this.#list, this.#offered.map(option));
    this.#list.hidden = !this.isListing;
    this.box.ariaExpanded = String(this.isListing);
    showBeside(this.#list, this.box.getBoundingClientRect());
    const matches = [
      this.#offered.findIndex(({ word }) => word === typed),
      this.#offered.findIndex((one) => spellings(one).includes(wanted)),
      this.#offered.findIndex((one) => spellings(one).some((text) => text.startsWith(wanted))),
    ];
    this.#pick(wanted && !this.choices.open ? (matches.find((place) => place >= 0) ?? -1) : -1);
  }

  #pick(/** @type {number} */ picked) {
    this.#picked = picked;
    for (const [place, option] of [...this.#list.children].entries()) option.ariaSelected = String(place === picked);
    const option = this.#list.children[picked];
    option?.scrollIntoView({ block: "nearest" });
    this.box.setAttribute("aria-activedescendant", option?.id ?? "");
  }

  /** Moves up or down the list. */
  step(/** @type {number} */ down) {
    this.#pick(Math.max(0, Math.min(this.#picked + down, this.#offered.length - 1)));
  }

  /** @param {HTMLElement} home takes the focus, if the box still has it */
  close(home) {
    this.#listening.abort();
    if (document.activeElement === this.box) home.focus({ preventScroll: true });
    this.box.remove();
    this.#list.remove();
  }
}
