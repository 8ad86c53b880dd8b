// The pointer and the keys.

import { drag } from "../../common/drag.js";
import { capitalised } from "../../common/words.js";

/** @import { Picture } from "./picture.js" */

const TURN = { pixel: 0.008, key: Math.PI / 24 }; // radians
const PAN_STEP = 40; // pixels
const ZOOM_STEP = 1.25;
/** @type {Record<string, number[]>} */
const ARROWS = { arrowleft: [-1, 0], arrowright: [1, 0], arrowup: [0, -1], arrowdown: [0, 1] };

export const KEYS = [
  ["Drag, or arrows", "Turn"],
  ["Shift and drag, or Shift and arrows", "Pan"],
  ["Wheel, or + and −", "Zoom"],
  ["O, T, F, S", "Oblique, top, front or side view"],
  ["0", "Fit"],
  ["X, Y, D", "Cut across x, y or depth, or end the cut"],
  ["Page Up, Page Down", "Move the cut; with Shift, faster"],
  ["R", "Flip the cut"],
  ["Click, or N and Shift N", "Pick a pile, column or pad"],
  ["Enter", "Read the value at the middle"],
];

/** Picks the next part, or the one before. */
function pickAnother(/** @type {Picture} */ { content, scene }, /** @type {number} */ step) {
  const names = [...new Set(content?.bodies.flatMap((body) => body.names ?? []))].filter(Boolean);
  const place = names.indexOf(scene.picked.value);
  scene.picked.set(names.at(place < 0 ? Math.min(step, 0) : (place + step) % names.length) ?? "");
  return capitalised(scene.picked.value);
}

/**
 * @param {Picture} picture
 * @param {boolean} shift
 * @param {(text: string) => void} tell
 * @returns {Record<string, () => unknown>}
 */
function commandsOf(picture, shift, tell) {
  const { camera, cut } = picture;
  const across = (/** @type {number} */ axis) => () => picture.cutAcross(cut.axis === axis ? -1 : axis);
  const slide = (/** @type {number} */ sense) => () =>
    picture.moveCut(cut.at + sense * picture.cutRange.step * (shift ? 10 : 1));
  return {
    "+": () => camera.zoom(ZOOM_STEP),
    "=": () => camera.zoom(ZOOM_STEP),
    "-": () => camera.zoom(1 / ZOOM_STEP),
    0: () => Object.assign(camera, { fitting: true }),
    o: () => camera.look("Oblique"),
    t: () => camera.look("Top"),
    f: () => camera.look("Front"),
    s: () => camera.look("Side"),
    x: across(0),
    y: across(1),
    d: across(2),
    pageup: slide(cut.axis === 2 ? -1 : 1),
    pagedown: slide(cut.axis === 2 ? 1 : -1),
    r: () => Object.assign(cut, { flipped: !cut.flipped }),
    n: () => tell(pickAnother(picture, shift ? -1 : 1)),

    enter: () => tell(picture.read([camera.width / 2, camera.height / 2]).text || "Nothing is at the middle."),
  };
}

/**
 * @param {Picture} picture
 * @param {(text: string) => void} tell shows a reading
 */
export function steer(picture, tell) {
  const { overlay, camera } = picture;
  /** @type {number[] | undefined} */
  let resting;
  const pixelOf = (/** @type {MouseEvent} */ event) => {
    const box = overlay.getBoundingClientRect();
    return [event.clientX - box.left, event.clientY - box.top];
  };
  const read = () => tell(resting ? picture.read(resting).text : "");
  // A reading must not outlast the picture that it was taken from.
  picture.drawn.listen(read);

  overlay.addEventListener("pointermove", (event) => {
    resting = event.buttons ? undefined : pixelOf(event);
    read();
  });
  overlay.addEventListener("pointerleave", () => {
    resting = undefined;
    read();
  });
  overlay.addEventListener("contextmenu", (event) => event.preventDefault());
  overlay.addEventListener("pointerdown", (press) =>
    drag(press, {
      move(event, across, down) {
        if (press.button || event.shiftKey) camera.pan(across, down);
        else camera.orbit(-TURN.pixel * across, TURN.pixel * down);
        picture.redraw();
      },
      click: () => press.button || picture.scene.picked.set(picture.read(pixelOf(press)).name),
    }),
  );
  const onWheel = (/** @type {WheelEvent} */ event) => {
    event.preventDefault();
    const notches = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY / 100 : Math.sign(event.deltaY);
    camera.zoom(ZOOM_STEP ** -notches, pixelOf(event));
    picture.redraw();
  };
  overlay.addEventListener("wheel", onWheel, { passive: false });
  overlay.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const key = event.key.toLowerCase();
    let told = "";
    const commands = commandsOf(picture, event.shiftKey, (text) => {
      told = text;
    });
    if (Object.hasOwn(ARROWS, key)) {
      const [across, down] = ARROWS[key];
      if (event.shiftKey) camera.pan(-PAN_STEP * across, -PAN_STEP * down);
      else camera.orbit(-TURN.key * across, TURN.key * down);
    } else if (Object.hasOwn(commands, key)) commands[key]();
    else return;
    event.preventDefault();
    if (!told) return picture.redraw();
    picture.draw();
    tell(told);
  });
}
