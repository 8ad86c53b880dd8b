const SLACK = 3; // pixels that a click may wander

/**
 * Follows the pointer from a press until it is let go. Escape gives the drag up.
 * @param {PointerEvent} press
 * @param {{ move?: (event: PointerEvent, across: number, down: number) => void, drop?: (event: PointerEvent) => void,
 *   click?: (event: PointerEvent) => void, cancel?: () => void }} on `move` is given the pixels since it was last called
 */
export function drag(press, on) {
  const listening = new AbortController();
  const options = { signal: listening.signal };
  let last = press;
  const giveUp = () => {
    listening.abort();
    on.cancel?.();
  };
  const move = (/** @type {PointerEvent} */ event) => {
    const across = event.clientX - last.clientX;
    const down = event.clientY - last.clientY;
    if (last === press && Math.hypot(across, down) < SLACK) return;
    last = event;
    on.move?.(event, across, down);
  };
  const release = (/** @type {PointerEvent} */ event) => {
    listening.abort();
    (last === press ? on.click : on.drop)?.(event);
  };
  window.addEventListener("pointermove", move, options);
  window.addEventListener("pointerup", release, options);
  window.addEventListener("pointercancel", giveUp, options);
  window.addEventListener("keydown", (event) => event.key === "Escape" && giveUp(), options);
}
