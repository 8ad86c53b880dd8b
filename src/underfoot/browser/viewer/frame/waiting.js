// Spares a hidden view all work, without its having to know that it is hidden.

import { Signal } from "../../common/signal.js";

/** @import { Scene } from "../scene.js" */

/**
 * The scene as one panel hears it. Its listeners wait while the panel is out of sight, until `catchUp`.
 * @param {Scene} scene
 * @param {HTMLElement} panel
 * @returns {{ scene: Scene, catchUp: () => void }}
 */
export function whileInSight(scene, panel) {
  /** @type {Map<(value: unknown) => void, Signal<unknown>>} */
  const waiting = new Map();
  const inSight = () => panel.offsetParent !== null;

  const heard = (/** @type {Signal<unknown>} */ signal) => ({
    get value() {
      return signal.value;
    },
    set value(value) {
      signal.value = value;
    },
    set: signal.set.bind(signal),
    listen(/** @type {(value: unknown) => void} */ listener) {
      // One function may listen to several signals, and need only catch up once.
      const wait = () => waiting.get(listener) === scene.result || waiting.set(listener, signal);
      const end = signal.listen((value) => (inSight() ? listener(value) : wait()));
      return () => {
        end();
        waiting.delete(listener);
      };
    },
  });

  function catchUp() {
    if (!waiting.size || !inSight()) return;
    // A new result comes first, since the rest may refer to it.
    const calls = [...waiting].sort(
      ([, one], [, other]) => Number(other === scene.result) - Number(one === scene.result),
    );
    waiting.clear();
    for (const [listener, signal] of calls) listener(signal.value);
  }

  // The whole viewer may be hidden, and shown again, by the page.
  new ResizeObserver(catchUp).observe(panel);
  const signals = Object.entries(scene).filter(([, part]) => part instanceof Signal);
  const own = Object.fromEntries(signals.map(([name, signal]) => [name, heard(signal)]));
  return { scene: Object.assign(Object.create(scene), own), catchUp };
}
