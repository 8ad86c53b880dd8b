// Fits words into a width, which SVG does not do by itself.

/** @typedef {"name" | "fact" | "logged"} Lettering the class of a text, as ground.css styles it */

const FONTS = { name: "600 11px", fact: "11px", logged: "10px" };
const MOST_REMEMBERED = 20_000;

const ruler = /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d"));
const family = getComputedStyle(document.body).fontFamily;
/** @type {Map<string, number>} */
const widths = new Map();

export function widthOf(/** @type {string} */ text, /** @type {Lettering} */ lettering = "fact") {
  const key = `${lettering} ${text}`;
  if (widths.size > MOST_REMEMBERED) widths.clear();
  if (!widths.has(key)) {
    ruler.font = `${FONTS[lettering]} ${family}`;
    widths.set(key, ruler.measureText(text).width);
  }
  return widths.get(key) ?? 0;
}

/** The text, or as much of it as fits, with an ellipsis. */
export function shortened(/** @type {string} */ text, /** @type {number} */ width, /** @type {Lettering} */ lettering) {
  if (widthOf(text, lettering) <= width) return text;
  let length = 0;
  while (length < text.length && widthOf(`${text.slice(0, length + 1)}…`, lettering) <= width) length += 1;
  return `${text.slice(0, length).trimEnd()}…`;
}

/**
 * Words in at most `count` lines.
 * @param {string[]} words
 * @param {number} width
 * @param {number} count
 * @param {Lettering} lettering
 */
export function wrapped(words, width, count, lettering) {
  /** @type {string[]} */
  const lines = [];
  for (const word of count > 0 ? words : []) {
    const longer = `${lines.at(-1)} ${word}`;
    const isJoined = lines.length >= count || (lines.length > 0 && widthOf(longer, lettering) <= width);
    if (isJoined) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines.map((line) => shortened(line, width, lettering));
}
