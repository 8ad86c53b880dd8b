// The page's typeface on a canvas, and the room that text takes in it.

const ruler = new OffscreenCanvas(1, 1).getContext("2d");

export function font(size = 11, weight = 400) {
  return `${weight} ${size}px system-ui, "Segoe UI", Helvetica, Arial, sans-serif`;
}

/** In pixels. */
export function textWidth(/** @type {string} */ text, face = font()) {
  if (!ruler) return 0;
  ruler.font = face;
  return ruler.measureText(text).width;
}
