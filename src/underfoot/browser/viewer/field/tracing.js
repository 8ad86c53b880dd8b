// Copies a chart and its words from the screen to a canvas, so that a saved picture has just what was seen.

const PASSING = ".chart-readout, .chart-cursor";

function traceShape(/** @type {CanvasRenderingContext2D} */ context, /** @type {SVGPathElement} */ shape) {
  const { fill, stroke, strokeWidth, strokeDasharray, opacity } = getComputedStyle(shape);
  const path = new Path2D(shape.getAttribute("d") ?? "");
  const { a, b, c, d, e, f } = shape.getScreenCTM() ?? new DOMMatrix();
  context.save();
  context.transform(a, b, c, d, e, f);
  Object.assign(context, { fillStyle: fill, strokeStyle: stroke, globalAlpha: Number(opacity), lineJoin: "round" });
  context.lineWidth = Number.parseFloat(strokeWidth);
  context.setLineDash(strokeDasharray.match(/[\d.]+/g)?.map(Number) ?? []);
  if (fill !== "none") context.fill(path);
  if (stroke !== "none") context.stroke(path);
  context.restore();
}

/** Word by word, since a sentence may run over several lines. */
function traceWords(/** @type {CanvasRenderingContext2D} */ context, /** @type {Text} */ text) {
  const { fontWeight, fontSize, fontFamily, color } = getComputedStyle(/** @type {Element} */ (text.parentElement));
  const font = `${fontWeight} ${fontSize} ${fontFamily}`;
  Object.assign(context, { font, fillStyle: color, textAlign: "left", textBaseline: "middle" });
  const range = new Range();
  for (const { 0: word, index } of text.data.matchAll(/\S+/g)) {
    range.setStart(text, index);
    range.setEnd(text, index + word.length);
    const { left, top, width, height } = range.getBoundingClientRect();
    if (width) context.fillText(word, left, top + height / 2, width);
  }
}

function traceNode(/** @type {CanvasRenderingContext2D} */ context, /** @type {Node} */ node) {
  if (node instanceof Text) traceWords(context, node);
  else if (node instanceof SVGPathElement) traceShape(context, node);
  else if (node instanceof Element && !node.matches(PASSING)) {
    for (const child of node.childNodes) traceNode(context, child);
  }
}

/** Paints the paths and the text in an element, with its top left corner at the context's origin. */
export function trace(/** @type {CanvasRenderingContext2D} */ context, /** @type {Element} */ element) {
  const { left, top } = element.getBoundingClientRect();
  context.save();
  context.translate(-left, -top);
  traceNode(context, element);
  context.restore();
}
