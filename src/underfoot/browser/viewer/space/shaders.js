// The graphics card moves the nodes, cuts, and chooses each pixel's band, so bands are crisp at any zoom.

export const MOST_BANDS = 32;
export const MOST_RULES = 24;
/** Stands for a value that does not apply, since NaN is not safe there. */
export const ABSENT = -1e30;

export const VERTEX = `
uniform float factor;
attribute vec3 move;
attribute float value;
varying vec3 built;
varying vec3 seen;
varying float amount;
void main() {
  built = position;
  amount = value;
  gl_Position = projectionMatrix * modelViewMatrix * vec4(position + factor * move, 1.0);
  seen = mat3(modelViewMatrix) * (position + factor * move);
}`;

const COMMON = `
uniform vec3 least;
uniform vec3 greatest;
uniform vec3 colour;
uniform float opacity;
varying vec3 built;
varying vec3 seen;
varying float amount;
bool isCutAway() {
  return any(lessThan(built, least)) || any(greaterThan(built, greatest));
}`;

export const LINE = `${COMMON}
void main() {
  if (isCutAway()) discard;
  gl_FragColor = vec4(colour, opacity);
}`;

// `bands` starts with the colour of what is below the scale, and ends with that of what is above it.
export const FACE = `${COMMON}
uniform vec3 bands[${MOST_BANDS}];
uniform int bandCount;
uniform float low;
uniform float bandWidth;
uniform float shading;
uniform float rules[${MOST_RULES}];
uniform int ruleCount;
uniform float water;
const vec3 LIGHT = normalize(vec3(-0.35, 0.7, 0.62));
const float SLACK = 1e-4;
void main() {
  vec3 normal = normalize(cross(dFdx(seen), dFdy(seen)));
  float pixel = fwidth(built.z);
  if (isCutAway()) discard;
  vec3 own = colour;
  if (bandCount > 0 && amount > ${ABSENT.toExponential()} * 1e-10) {
    float place = (amount - low) / bandWidth;
    float count = float(bandCount);
    float band = place < -SLACK ? -1.0 : place > count + SLACK ? count : clamp(floor(place), 0.0, count - 1.0);
    own = bands[int(band) + 1];
  }
  for (int rule = 0; rule < ruleCount; rule++) {
    if (abs(built.z - rules[rule]) < 0.8 * pixel) own = vec3(0.42, 0.3, 0.16);
  }
  if (abs(built.z - water) < 0.8 * pixel && mod(gl_FragCoord.x, 10.0) < 6.0) own = vec3(0.05, 0.3, 0.75);
  // A face that is lit well, or is seen squarely, has the legend's very colours.
  float lit = max(smoothstep(0.0, 0.8, dot(normal, LIGHT)), smoothstep(0.9, 0.99, normal.z));
  gl_FragColor = vec4(own * (1.0 - shading * (1.0 - lit)), opacity);
}`;
