// The 3D view. three.js is fetched only when its tab is first opened.

import { fill, make } from "../../common/dom.js";
import { lowerBar, notesOf, upperBar } from "./controls.js";
import { Picture } from "./picture.js";
import { Stage } from "./stage.js";
import { steer } from "./steering.js";

/** @import { Scene } from "../scene.js" */

const NO_WEBGL =
  "The 3D view needs WebGL 2, which this browser lacks or has switched off. The other views work without it.";
const NOT_LOADED = "The 3D view could not be loaded. Check that Underfoot is still running, and reload the page.";

async function mount(/** @type {HTMLElement} */ element, /** @type {Scene} */ scene) {
  const message = make("p", { className: "space-message", role: "status" }, "Loading the 3D view…");
  fill(element, message);
  const canvas = make("canvas", { "aria-hidden": true });
  const context = canvas.getContext("webgl2", { alpha: false, antialias: true });
  if (!context) return fill(message, NO_WEBGL);
  const three = await import("../../vendor/three.js").catch(() => undefined);
  if (!three) return fill(message, NOT_LOADED);

  const picture = new Picture(scene, new Stage(three, canvas, context), canvas);
  const readout = make("output", { className: "space-readout" });
  steer(picture, (text) => fill(readout, text));
  const canvases = make("div", { className: "space-picture" }, canvas, picture.overlay, readout);
  const whole = make("div", { className: "space" }, upperBar(picture), canvases, lowerBar(picture), notesOf(picture));
  const explain = () => {
    const { space } = scene.result.value;
    whole.hidden = typeof space === "string";
    message.hidden = !whole.hidden;
    fill(message, typeof space === "string" && space);
  };
  scene.result.listen(explain);
  explain();
  element.append(whole);
}

/** @type {import("../scene.js").View} */
export const spaceView = { name: "3D", suits: (result) => Boolean(result.space), mount, withoutEquilibrium: true };
