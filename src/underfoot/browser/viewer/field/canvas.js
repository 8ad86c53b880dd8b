// What the canvases of this view share.

export const INK = "#22303c";
export const SOFT = "#5b6875";
export const EDGE = "#b9c2ca";
export const ORANGE = "#d9660f";

/**
 * Clears a canvas, and gives it that size in CSS pixels. It is drawn on in those, and is as sharp as the screen.
 * @param {HTMLCanvasElement} canvas
 * @param {number} width
 * @param {number} height
 */
export function cleared(canvas, width, height, density = window.devicePixelRatio) {
  const across = Math.max(Math.round(width * density), 1);
  const down = Math.max(Math.round(height * density), 1);
  if (canvas.width !== across || canvas.height !== down) Object.assign(canvas, { width: across, height: down });
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  context.reset();
  context.scale(density, density);
  return context;
}

/**
 * Breaks a text into lines of no more than that width, in the context's font.
 * @param {CanvasRenderingContext2D} context
 * @param {string} text
 * @param {number} width
 */
export function wrapped(context, text, width) {
  /** @type {string[]} */
  const lines = [];
  for (const word of text.split(" ").filter(Boolean)) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length && context.measureText(longer).width <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** Returns what asks for the work to be done before the next frame: once, however often it is asked for. */
export function eachFrame(/** @type {() => void} */ work) {
  let asked = false;
  return () => {
    if (asked) return;
    asked = true;
    requestAnimationFrame(() => {
      asked = false;
      work();
    });
  };
}

/**
 * Text on a pale ground, which can be read over any colour.
 * @param {CanvasRenderingContext2D} context
 * @param {string} text
 * @param {[left: number, top: number, width: number, height: number]} box
 */
export function tag(context, text, [left, top, width, height], colour = INK, ground = "#ffffffc4") {
  context.fillStyle = ground;
  context.fillRect(left - 2, top, width + 4, height);
  Object.assign(context, { textAlign: "left", textBaseline: "middle", fillStyle: colour });
  context.fillText(text, left, top + height / 2 + 0.5);
}
