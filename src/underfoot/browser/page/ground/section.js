// The ground in section, beside the borehole log.

import { fill, make, svg } from "../../common/dom.js";
import { drag } from "../../common/drag.js";
import { boundsOf, Viewport } from "../../common/viewport.js";
import { checked, project, selection } from "../work.js";
import { withdrawCredit } from "./credit.js";
import { drawFoundation, HEADING } from "./ground-drawing.js";
import { adviceOnLogs, mountLogs, site } from "./logs.js";
import { columnsOf, drawPicture, KEY_TO_MARKS, readingAt } from "./picture.js";
import { bandAt } from "./profile.js";
import { depthText } from "./quantities.js";
import { Scene } from "./scene.js";
import { BY_SECTION, dragSlider, drawSliders, keySlider, snapped } from "./sliders.js";
import { editingTools, showLists } from "./tools.js";

/** @import { Scale } from "./ground-drawing.js" */

const HINT = "Drag a line, or double-click to split. Scroll to zoom.";
const SLIDER_HINT = "Drag it, with Alt for no snapping, or use the arrows.";
const NAMES_SHARE = 0.58; // of the ground's width. The foundation has the rest
const TAG_ROOM = 14; // pixels
const LEAST_DEPTH = 5; // m in view
const ZOOM = 1.5;

class Section {
  scene = new Scene();
  parts = { body: svg("g"), sliders: svg("g"), head: svg("g") };
  picture = svg("svg", { class: "ground-picture" }, Object.values(this.parts));
  sheet = make(
    "div",
    { className: "section-sheet", tabIndex: 0, role: "group", "aria-label": "Section" },
    this.picture,
  );
  viewport = new Viewport(this.sheet, true);
  lists = make("div", { className: "section-bar tools" });
  status = make("span", { id: "section-status", role: "status" });
  legend = make("span", { className: "legend" }, KEY_TO_MARKS);
  tools = editingTools(
    () => this.shown.profile,
    (words) => this.say(words),
  );
  shown = this.scene.now(() => this.draw());
  /** The scale at which the whole was last shown. Until the user leaves it, the view follows the project. */
  fitted = "";
  /** @type {Scale} */
  scale = {
    height: 0,
    y: (depth) => this.viewport.toPixels([0, depth])[1],
    depth: (y) => this.viewport.toWorld([0, y])[1],
  };

  get columns() {
    return columnsOf(this.viewport.width, this.shown);
  }

  get view() {
    return `${this.viewport.scale} ${this.viewport.centre[1]}`;
  }

  say(words = "") {
    const { undrawn, bands } = this.shown.profile;
    const rows = undrawn.map((row) => row + 1).join(", ");
    const lacking = rows && `Not drawn, since it has no bottom below the one before: layer ${rows}.`;
    const text =
      words || lacking || adviceOnLogs() || (bands.length ? HINT : "Add a layer in the table, or open a site file.");
    Object.assign(this.status, { textContent: text, title: text });
  }

  fit() {
    const { profile, log, shapes } = this.shown;
    const { low, high } = boundsOf(shapes.flatMap(({ points }) => points));
    const top = Math.min(0, low, profile.water || 0);
    const bottom = Math.max(LEAST_DEPTH, profile.bottom, high, log?.depth ?? 0, profile.water || 0);
    const { viewport } = this;
    viewport.scale = Math.max(viewport.height - HEADING - 3 * TAG_ROOM, 1) / (bottom - top);
    viewport.centre = [0, top + (viewport.height / 2 - HEADING - TAG_ROOM) / viewport.scale];
    this.fitted = this.view;
  }

  /** @param {boolean} mayFit false while a slider moves, which must not move the scale under it */
  draw(mayFit = true) {
    if (!this.sheet.clientWidth || !this.viewport.width) return;
    this.shown = this.scene.now(() => this.draw());
    if (!this.fitted || (mayFit && this.fitted === this.view)) this.fit();
    const { shown, scale, columns } = this;
    const { ground } = columns;
    scale.height = this.viewport.height;
    const namesEnd = ground.left + NAMES_SHARE * (ground.right - ground.left);
    const foundation = { left: namesEnd + 6, right: ground.right - 6 };
    const tagged = shown.profile.bands.map(({ bottom }) => bottom);
    const { body, head } = drawPicture(scale, columns, shown, { title: shown.title, namesEnd, tagged });
    const sliders = drawSliders(scale, shown.handles, { ground, foundation, end: this.viewport.width });
    fill(this.parts.body, body, drawFoundation(scale, foundation, shown.shapes, shown.isSketch));
    fill(this.parts.head, head);
    this.showSliders(sliders);
    showLists(this.lists, shown.lists);
    this.legend.hidden = !shown.log?.tests[shown.parameter];
    this.tools.update();
  }

  /** They are left alone if none has changed, or a screen reader would announce the focused one again. */
  showSliders(/** @type {SVGGElement[]} */ sliders) {
    const holder = this.parts.sliders;
    const old = holder.children;
    if (old.length === sliders.length && sliders.every((own, place) => own.isEqualNode(old[place]))) return;
    const focused = this.handleOf(document.activeElement)?.id;
    const hadFocus = holder.contains(document.activeElement);
    fill(holder, sliders);
    const heir = sliders.find(({ dataset }) => dataset.slider === focused) ?? this.sheet;
    if (hadFocus) heir.focus({ preventScroll: true });
  }

  handleOf(/** @type {EventTarget | null} */ target) {
    const id = target instanceof Element && target.closest("[data-slider]")?.getAttribute("data-slider");
    return this.shown.handles.find((handle) => handle.id === id);
  }

  depthOf(/** @type {MouseEvent} */ event) {
    return this.scale.depth(this.viewport.pixelsOf(event)[1]);
  }

  press(/** @type {PointerEvent} */ event) {
    if (event.button !== 0) return;
    // The browser would give the focus to a slider that has since been drawn again.
    event.preventDefault();
    const handle = this.handleOf(event.target);
    const slider = handle && this.picture.querySelector(`[data-slider="${handle.id}"]`);
    (slider instanceof SVGElement ? slider : this.sheet).focus({ preventScroll: true });
    if (handle) {
      if (handle.row) selection.set([handle.row]);
      dragSlider(event, handle, this.scale, this.shown.log, () => this.draw());
      return;
    }
    const click = () => {
      const band = bandAt(this.shown.profile, this.depthOf(event));
      selection.set(band ? [["ground", "layers", band.row]] : []);
      if (band) this.tools.offer(snapped(this.scale, this.depthOf(event), this.shown.log));
    };
    drag(event, { move: (_event, _across, down) => this.viewport.pan(0, down), click });
  }

  point(/** @type {PointerEvent} */ event) {
    if (event.buttons) return;
    const handle = this.handleOf(event.target);
    const { log, source } = this.shown;
    const [x, y] = this.viewport.pixelsOf(event);
    if (handle) this.say(`${handle.label}. ${SLIDER_HINT}`);
    else if (y > HEADING) this.say(readingAt(this.columns, this.shown, x, this.depthOf(event)));
    else this.say(log && source ? `${log.name} of ${source} starts at a depth of ${depthText(log.drop)}.` : "");
  }

  /** Brings the slider that has the focus into view, and selects its layer. */
  follow() {
    const handle = this.handleOf(document.activeElement);
    if (!handle) return;
    const y = this.scale.y(handle.depth);
    const within = Math.min(Math.max(y, HEADING + TAG_ROOM), this.scale.height - TAG_ROOM);
    if (Math.abs(within - y) > 1) this.viewport.pan(0, within - y);
    if (handle.row && !this.shown.selected.has(handle.row[2])) selection.set([handle.row]);
  }

  key(/** @type {KeyboardEvent} */ event) {
    const handle = this.handleOf(event.target);
    if (handle && keySlider(event, handle, this.shown.log)) this.follow();
    else if (event.key === "Delete" && handle?.kind === "water") this.tools.switchWater();
    else if (event.key === "Delete" && (!handle || handle.row)) this.tools.removeSelected();
    else if (event.key === "Home") this.showAll();
    else this.viewport.key(event);
  }

  showAll() {
    this.fitted = "";
    this.draw();
  }

  /** @param {import("../draft.js").Change} change */
  changed({ by, opened }) {
    if (opened) this.scene = new Scene();
    if (opened) this.fitted = "";
    if (by !== BY_SECTION) this.scene.groupPiles();
    this.draw(by !== BY_SECTION);
    this.say();
  }
}

function zoomButtons(/** @type {Section} */ section) {
  return make(
    "span",
    { className: "joined zoom" },
    make("button", { "aria-label": "Zoom out", onclick: () => section.viewport.zoom(1 / ZOOM) }, "−"),
    make("button", { "aria-label": "Zoom in", onclick: () => section.viewport.zoom(ZOOM) }, "+"),
    make("button", { title: "Show the whole depth (Home)", onclick: () => section.showAll() }, "Fit"),
  );
}

export function mountSection(/** @type {HTMLElement} */ element) {
  mountLogs();
  project.followUps.push(withdrawCredit);
  const section = new Section();
  const { sheet, tools } = section;
  fill(
    element,
    make("div", { className: "section-bar tools" }, tools.elements, zoomButtons(section)),
    section.lists,
    sheet,
    make("div", { className: "section-foot" }, section.status, section.legend),
  );
  sheet.onpointerdown = (event) => section.press(event);
  sheet.onpointermove = (event) => section.point(event);
  sheet.onpointerleave = () => section.say();
  sheet.onkeydown = (event) => section.key(event);
  sheet.onkeyup = (event) => event.key !== "Tab" || section.follow();
  sheet.ondblclick = (event) => {
    if (section.handleOf(document.activeElement)) return;
    tools.splitAt(snapped(section.scale, section.depthOf(event), section.shown.log));
  };
  section.viewport.moved.listen(() => {
    section.draw();
    section.say();
  });
  project.changed.listen((change) => section.changed(change));
  selection.listen(() => {
    section.scene.groupPiles();
    section.draw(false);
  });
  checked.listen(() => {
    section.scene.takeShapes();
    section.draw(project.changed.value.by !== BY_SECTION);
  });
  site.listen(() => {
    section.scene.chosen.log = "";
    section.showAll();
  });
}
