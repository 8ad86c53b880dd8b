// The controls for frames: which models stand side by side, and which time is shown.

import { fill, make } from "../../common/dom.js";
import { dropdown } from "../../common/menus.js";

/** @import { State } from "./state.js" */

const DWELL = 600; // milliseconds for which each time is played

export function modelChooser(/** @type {State} */ state) {
  const summary = make("summary", { className: "button" });
  // It takes the focus for a click on a name, which would otherwise close it.
  const list = make("div", { role: "group", ariaLabel: "Models to show", tabIndex: -1 });
  const details = dropdown("contours-models", summary, list);
  const boxes = () => [...list.querySelectorAll("input")];
  list.onchange = () => state.update({ models: boxes().flatMap(({ checked, value }) => (checked ? [value] : [])) });
  state.shown.listen(({ contours }) => {
    details.hidden = contours?.series !== "model";
    if (!contours || details.hidden) return;
    const { labels, layers } = contours;
    summary.textContent = `Models: ${layers.length} of ${labels.length}`;
    if (JSON.stringify(boxes().map(({ value }) => value)) !== JSON.stringify(labels)) {
      fill(
        list,
        labels.map((value) => make("label", {}, make("input", { type: "checkbox", value }), value)),
      );
    }
    for (const box of boxes()) {
      box.checked = layers.some(({ label }) => label === box.value);
      box.disabled = box.checked && layers.length === 1;
    }
  });
  return details;
}

export function timeSlider(/** @type {State} */ state) {
  const play = make("button", {}, "Play");
  const slider = make("input", { type: "range", min: 0, ariaLabel: "Time" });
  const label = make("output");
  const bar = make("div", { className: "tools contours-time" }, play, slider, label);
  const times = () => state.shown.value.contours?.labels ?? [];
  const show = (/** @type {number} */ place) => state.update({ time: times()[place] });
  let timer = 0;

  function stop() {
    clearInterval(timer);
    timer = 0;
    play.textContent = "Play";
  }

  function advance() {
    if (bar.clientWidth) show(slider.valueAsNumber + 1);
    if (!bar.clientWidth || slider.value === slider.max) stop();
  }

  play.onclick = () => {
    if (timer) return stop();
    if (slider.value === slider.max) show(0);
    timer = setInterval(advance, DWELL);
    play.textContent = "Pause";
  };
  slider.oninput = () => {
    stop();
    show(slider.valueAsNumber);
  };
  state.shown.listen(({ contours }) => {
    bar.hidden = contours?.series !== "time";
    if (!contours || bar.hidden) return stop();
    const now = contours.layers[0].label;
    slider.max = String(contours.labels.length - 1);
    slider.valueAsNumber = contours.labels.indexOf(now);
    slider.ariaValueText = now;
    label.textContent = `${now} (${slider.valueAsNumber + 1} of ${contours.labels.length})`;
  });
  return bar;
}
