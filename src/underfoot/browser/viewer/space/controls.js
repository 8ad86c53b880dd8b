// The bars above and below the picture. Their controls are changed in place, so that they keep the focus.

import { chooser, fill, make } from "../../common/dom.js";
import { dropdown } from "../../common/menus.js";
import { figure } from "../../common/numbers.js";
import { saveCanvas } from "../../common/saving.js";
import { bandsOf } from "../colours.js";
import { VIEWS } from "./camera.js";
import { FAR_GROUND } from "./content.js";
import { FACTORS } from "./picture.js";
import { AXES } from "./region.js";
import { KEYS } from "./steering.js";

/** @import { Content, Menu } from "./content.js" */
/** @import { Picture } from "./picture.js" */

/**
 * Runs `show` with a part of the content, whenever that part has changed.
 * @template Part
 * @param {Picture} picture
 * @param {(content: Content) => Part} partOf
 * @param {(part: Part) => void} show
 */
function following(picture, partOf, show) {
  let before = "";
  picture.drawn.listen(() => {
    if (!picture.content) return;
    const part = partOf(picture.content);
    if (JSON.stringify(part) !== before) show(part);
    before = JSON.stringify(part);
  });
}

/**
 * @param {Picture} picture
 * @param {(content: Content) => Menu} menuOf
 * @param {(value: string) => void} choose
 */
function menu(picture, menuOf, choose) {
  const label = Object.assign(chooser("", [], "", choose), { hidden: true });
  const [words, list] = label.children;
  following(picture, menuOf, ({ label: text, choices, chosen }) => {
    label.hidden = !choices.length;
    words.textContent = text;
    list.ariaLabel = text;
    fill(
      list,
      choices.map(([value, title]) => make("option", { value, selected: value === chosen }, title)),
    );
  });
  return label;
}

function panelButton(/** @type {string} */ title, /** @type {HTMLElement} */ panel) {
  return dropdown("space-menu", make("summary", { className: "button" }, title), panel);
}

function switches(/** @type {Picture} */ picture) {
  const panel = make("div", { tabIndex: -1 });
  const { hidden } = picture.wishes;
  const toggle = (/** @type {string} */ group) => {
    const onchange = () => {
      if (!hidden.delete(group)) hidden.add(group);
      if (group === FAR_GROUND) picture.camera.fitting = true;
      picture.rebuild();
    };
    return make(
      "label",
      {},
      make("input", { type: "checkbox", name: group, checked: !hidden.has(group), onchange }),
      group,
    );
  };
  const show = (/** @type {string[]} */ groups) => {
    const focused = panel.querySelector("input:focus")?.getAttribute("name");
    fill(panel, groups.map(toggle));
    [...panel.querySelectorAll("input")].find(({ name }) => name === focused)?.focus();
  };
  following(picture, ({ groups }) => groups, show);
  return panelButton("Show", panel);
}

export function upperBar(/** @type {Picture} */ picture) {
  const wish = (/** @type {"frame" | "pileQuantity"} */ key) => (/** @type {string} */ value) => {
    picture.wishes[key] = value;
    picture.rebuild();
  };
  const views = /** @type {(keyof typeof VIEWS)[]} */ (Object.keys(VIEWS)).map((view) => {
    const onclick = () => {
      picture.camera.look(view);
      picture.redraw();
    };
    const button = make("button", { type: "button", onclick }, view);
    const isShown = () => VIEWS[view][0] === picture.camera.turn && VIEWS[view][1] === picture.camera.tilt;
    following(picture, isShown, (shown) => button.setAttribute("aria-pressed", String(shown)));
    return button;
  });

  const save = () => saveCanvas(`${picture.scene.result.value.title} 3D`, picture.flattened());
  const keys = KEYS.flatMap(([key, does]) => [make("dt", {}, key), make("dd", {}, does)]);
  return make(
    "div",
    { className: "tools space-bar" },
    menu(
      picture,
      ({ menus }) => menus.quantity,
      (name) => picture.scene.quantity.set(name),
    ),
    menu(picture, ({ menus }) => menus.piles, wish("pileQuantity")),
    menu(picture, ({ menus }) => menus.frame, wish("frame")),
    make(
      "div",
      { className: "tools space-end" },
      make("div", { className: "space-views", role: "group", "aria-label": "View from" }, views),
      switches(picture),
      panelButton("Keys", make("dl", { tabIndex: -1 }, keys)),
      make("button", { type: "button", onclick: save }, "Save PNG"),
    ),
  );
}

function exaggeration(/** @type {Picture} */ picture) {
  const oninput = () => {
    picture.factor = { value: FACTORS[slider.valueAsNumber], chosen: true };
    picture.redraw();
  };
  const slider = make("input", { type: "range", max: FACTORS.length - 1, "aria-label": "Exaggeration", oninput });
  const stated = make("span", { className: "space-factor" });
  following(
    picture,
    () => picture.factor.value,
    (factor) => {
      slider.value = String(FACTORS.indexOf(factor));
      stated.textContent = `× ${figure(factor)}`;
      slider.ariaValueText = stated.textContent;
    },
  );
  return make("label", { className: "chooser" }, "Movements", slider, stated);
}

function cutting(/** @type {Picture} */ picture) {
  /** @type {Menu["choices"]} */
  const choices = ["None", ...AXES].map((name, place) => [String(place - 1), name]);
  const axisOf = () => ({ label: "Cut", choices, chosen: String(picture.cut.axis) });
  const slider = make("input", { type: "range", "aria-label": "Move the cut" });
  const typed = make("input", { type: "number", step: "any", "aria-label": "Place of the cut" });
  slider.oninput = () => picture.moveCut(slider.valueAsNumber);
  typed.onchange = () => {
    picture.moveCut(typed.valueAsNumber);
    typed.value = String(picture.cut.at);
  };
  const onclick = () => {
    picture.cut.flipped = !picture.cut.flipped;
    picture.redraw();
  };
  const flip = make("button", { type: "button", onclick }, "Flip");
  const unit = make("span", { className: "unit" });
  const rest = make("div", { className: "tools", hidden: true }, slider, typed, unit, flip);
  const stateOf = () => ({ ...picture.cut, ...picture.cutRange, length: picture.scene.result.value.length.unit });
  following(picture, stateOf, ({ axis, at, flipped, least, greatest, step, length }) => {
    rest.hidden = axis < 0;
    Object.assign(slider, { min: least, max: greatest, step, value: at });
    typed.value = String(at);
    unit.textContent = length;
    flip.ariaPressed = String(flipped);
  });
  return make(
    "div",
    { className: "tools" },
    menu(picture, axisOf, (axis) => picture.cutAcross(Number(axis))),
    rest,
  );
}

export function lowerBar(/** @type {Picture} */ picture) {
  return make("div", { className: "tools space-bar space-lower" }, exaggeration(picture), cutting(picture));
}

/** What is left out or drawn by convention. It also puts the picture's own words where a screen reader finds them. */
export function notesOf(/** @type {Picture} */ picture) {
  const notes = make("p", { className: "help space-notes" });
  following(
    picture,
    (content) => content.notes.join(" "),
    (text) => fill(notes, text),
  );
  const described = (/** @type {Content} */ { legends, tags, warning }) => [
    picture.caption,
    warning,
    ...legends.map(({ title, scale }) => {
      const levels = bandsOf(scale)
        .flatMap(({ from, to }) => [from, to])
        .filter(Number.isFinite);
      return `${title}, from ${figure(levels[0], 6)} to ${figure(levels[levels.length - 1], 6)}`;
    }),
    ...tags.map(({ text }) => text),
  ];
  following(picture, described, (lines) => {
    picture.overlay.setAttribute("aria-description", lines.filter(Boolean).join(". "));
  });
  return notes;
}
