// Keeps the plan in step with the project, its faults and the selection.

import { fill, svg } from "../../common/dom.js";
import { boundsOf } from "../../common/viewport.js";
import { keyOf } from "../paths.js";
import { checked, project, selection } from "../work.js";
import { mountBackdrop, paintBackdrop } from "./backdrop.js";
import { board, followSelection, paper, stale, viewport } from "./board.js";
import { extent, fit, isInView, reveal } from "./commands.js";
import { parts, showControls, suitControls } from "./controls.js";
import { distance, middleOf } from "./geometry.js";
import { mountImporting } from "./importing.js";
import { listenToKeys } from "./keys.js";
import { drawing, overlay } from "./painting.js";
import { listenToPointer } from "./pointer.js";
import { familyOf, OUTLINE, thingsOf } from "./things.js";
import { useTool } from "./tools.js";

/** @import { Change } from "../draft.js" */
/** @import { Thing } from "./things.js" */

const ALWAYS_OURS = ["opening", "zone", "surcharge", "pressure", "point", "borehole"];
const SAME_PLACE = 1e-3; // m
const LEAST_FILL = 0.25; // of the view. A plan that has shrunk below it is fitted again

const layers = { drawing: svg("g"), overlay: svg("g", { class: "overlay" }) };
/** @type {Set<string>} */
const waiting = new Set();

function paint() {
  if (waiting.has("all")) paintBackdrop();
  if (viewport.width && waiting.has("all")) fill(layers.drawing, drawing());
  if (viewport.width) fill(layers.overlay, overlay());
  waiting.clear();
  showControls();
}

function askToPaint(/** @type {string} */ part) {
  if (!waiting.size) requestAnimationFrame(paint);
  waiting.add(part);
}

/** The keys at which a thing's faults are reported. */
function faultKeys(/** @type {Thing} */ { kind, inGrid, paths }) {
  if (inGrid) return ["foundation.grid", "foundation.spacing"];
  return kind === "outline" ? [keyOf(OUTLINE), "foundation.length", "foundation.width"] : paths.map(keyOf);
}

function followFaults() {
  // Each fault is found under its own key, and under every key that holds that.
  const byKey = new Map(
    project.faults.value.flatMap((fault) =>
      [...fault.key.matchAll(/[.[]|$/g)].map(({ index }) => [fault.key.slice(0, index), fault]),
    ),
  );
  board.faults = new Map();
  for (const thing of board.things) {
    const fault = faultKeys(thing)
      .map((key) => byKey.get(key))
      .find(Boolean);
    if (fault) board.faults.set(thing, fault);
  }
  stale.set("all");
}

/** Follows a change made elsewhere with the view, if the whole plan showed before and now would not show well. */
function keepInView(/** @type {() => void} */ change) {
  const before = extent();
  change();
  const after = extent();
  const { left, right, low, high } = boundsOf(after);
  const share = viewport.scale * Math.max((right - left) / viewport.width, (high - low) / viewport.height);
  const hasChanged = JSON.stringify(boundsOf(before)) !== JSON.stringify(boundsOf(after));
  const showedAll = !viewport.width || before.every(isInView);
  if (hasChanged && showedAll && (!after.every(isInView) || share < LEAST_FILL)) fit();
}

function readProject() {
  Object.assign(board, thingsOf(project.value), { hovered: undefined, dragged: new Map() });
}

function followProject(/** @type {Change} */ { by, opened }) {
  if (opened) {
    board.fixed = [];
    useTool("select");
  }
  if (opened || by === paper) readProject();
  else keepInView(readProject);
  if (opened) fit();
  suitControls();
  followSelection();
  followFaults();
}

/** Of the server's plan, what is not among the things: a structure, or the whole of another kind of foundation. */
function followShapes() {
  const shapes = checked.value.shapes.plan?.shapes ?? [];
  const isOurs = (/** @type {(typeof shapes)[number]} */ { role, points }) =>
    ALWAYS_OURS.includes(role) ||
    board.things.some(
      (thing) =>
        (role === "foundation") === ["outline", "footing"].includes(thing.kind) &&
        distance(middleOf(thing.points), middleOf(points)) < SAME_PLACE,
    );
  keepInView(() => {
    if (familyOf(project.value) === "other") board.fixed = shapes;
    else board.fixed = project.value.structure ? shapes.filter((shape) => !isOurs(shape)) : [];
  });
  stale.set("all");
}

/** The plan, in which the foundation and its loads are drawn. It also answers the button #open-plan. */
export function mountPlan(/** @type {HTMLElement} */ element) {
  paper.append(svg("svg", { "aria-hidden": "true" }, layers.drawing, layers.overlay));
  fill(element, parts);
  stale.listen(askToPaint);
  viewport.moved.listen(() => stale.set("all"));
  project.changed.listen(followProject);
  project.faults.listen(followFaults);
  checked.listen(followShapes);
  selection.listen((paths) => {
    const isCorner = paths.length === 1 && keyOf(paths[0].slice(0, 2)) === keyOf(OUTLINE) && paths[0].length > 2;
    board.corner = isCorner ? Number(paths[0][2]) : -1;
    followSelection();
    reveal();
    stale.set("all");
  });
  mountBackdrop();
  mountImporting();
  listenToPointer();
  listenToKeys(element);
  followProject({ opened: true });
}
