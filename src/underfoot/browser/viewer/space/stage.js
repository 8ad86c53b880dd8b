// Draws bodies with three.js, and frees what it no longer draws.

import { cutFaces, outerFaces } from "./faces.js";
import { ABSENT, FACE, LINE, MOST_BANDS, MOST_RULES, VERTEX } from "./shaders.js";
import { plus } from "./space.js";

/** @import * as Three from "../../vendor/three.js" */
/** @import { Camera } from "./camera.js" */
/** @import { Faces } from "./faces.js" */
/** @import { Plane, Region } from "./region.js" */
/** @import { Body } from "./space.js" */
/**
 * @typedef {object} Piece the outer faces of a body, or one cut through it
 * @property {Body} body
 * @property {Plane | undefined} plane
 * @property {Faces} faces
 * @property {(Three.Mesh<Three.BufferGeometry, Three.ShaderMaterial> |
 *   Three.LineSegments<Three.BufferGeometry, Three.ShaderMaterial>)[]} objects
 */

const INK = [34, 48, 60];
const SHADING = { plain: 0.35, coloured: 0.22 };
const LINES = { rim: 0.6, all: 0.1 }; // opacities
const NET = 0.16;

function shares(/** @type {number[]} */ colour) {
  return colour.map((part) => part / 255);
}

function bandUniforms(/** @type {Body} */ { scale, ruled = [], water }) {
  const colours = scale?.colours ?? [];
  const ends = scale ? [scale.below ?? colours[0], ...colours, scale.above ?? colours[colours.length - 1]] : [];
  const bands = new Float32Array(3 * MOST_BANDS);
  bands.set(ends.flatMap(shares));
  const rules = new Float32Array(MOST_RULES).map((_, place) => ruled[place] ?? 0);
  const ruleCount = Math.min(ruled.length, MOST_RULES);
  const banding = { bands, bandCount: colours.length, low: scale?.low ?? 0, bandWidth: scale?.step ?? 1 };
  return { ...banding, rules, ruleCount, water: water ?? ABSENT };
}

export class Stage {
  /** @type {Piece[]} */
  pieces = [];
  #three;
  #renderer;
  #scene;
  #eye;
  #shared = { factor: { value: 0 }, least: { value: [0, 0, 0] }, greatest: { value: [0, 0, 0] } };
  /** @type {Piece[]} freed after the next picture, so that their compiled programs pass to the new pieces */
  #stale = [];

  /**
   * @param {typeof Three} three
   * @param {HTMLCanvasElement} canvas
   * @param {WebGL2RenderingContext} context
   */
  constructor(three, canvas, context) {
    this.#three = three;
    this.#renderer = new three.WebGLRenderer({ canvas, context });
    this.#renderer.setClearColor("white");
    this.#scene = new three.Scene();
    this.#eye = new three.OrthographicCamera();
  }

  /**
   * Keeps the pieces that have not changed, so that moving the cut makes only its own face again.
   * @param {Body[]} bodies
   * @param {Region} region
   */
  show(bodies, { box, planes }) {
    const before = this.pieces;
    this.pieces = bodies.flatMap((body) =>
      [undefined, ...planes].map((plane) => {
        const isSame = (/** @type {Piece} */ piece) =>
          piece.plane?.axis === plane?.axis && piece.plane?.at === plane?.at;
        return before.find((piece) => piece.body === body && isSame(piece)) ?? this.#piece(body, plane);
      }),
    );
    this.#stale.push(...before.filter((piece) => !this.pieces.includes(piece)));
    [this.#shared.least.value, this.#shared.greatest.value] = box;
  }

  /**
   * @param {Camera} camera
   * @param {{ factor: number, reach: number, bricks: boolean }} how `reach` is a length beyond which there is nothing
   */
  draw(camera, { factor, reach, bricks }) {
    const { width, height, scale, target } = camera;
    const [, up, toward] = camera.axes;
    const far = reach + Math.hypot(...target);
    const [right, top] = [width / 2 / scale, height / 2 / scale];
    Object.assign(this.#eye, { left: -right, right, top, bottom: -top, near: 0, far: 2 * far });
    this.#eye.position.fromArray(plus(target, toward, far));
    this.#eye.up.fromArray(up);
    this.#eye.lookAt(target[0], target[1], target[2]);
    this.#eye.updateProjectionMatrix();
    this.#shared.factor.value = factor;
    this.#scene.clear();
    for (const { body, objects } of this.pieces) {
      for (const object of objects.slice(0, body.group === "Solid" && !bricks ? 1 : 2)) this.#scene.add(object);
    }
    const canvas = this.#renderer.domElement;
    const [across, down] = [width, height].map((length) => Math.round(length * devicePixelRatio));
    if (canvas.width !== across || canvas.height !== down) this.#renderer.setSize(across, down, false);
    this.#renderer.render(this.#scene, this.#eye);
    for (const object of this.#stale.splice(0).flatMap(({ objects }) => objects)) {
      object.geometry.dispose();
      object.material.dispose();
    }
  }

  /** @returns {Piece} */
  #piece(/** @type {Body} */ body, /** @type {Plane | undefined} */ plane) {
    const { BufferAttribute, BufferGeometry, LineSegments, Mesh } = this.#three;
    const faces = plane ? cutFaces(body, plane.axis, plane.at) : outerFaces(body);
    if (!faces.triangles.length) return { body, plane, faces, objects: [] };
    const values = faces.values.map((value) => (Number.isNaN(value) ? ABSENT : value));
    const attributes = {
      position: new BufferAttribute(faces.places, 3),
      move: new BufferAttribute(faces.moves, 3),
      value: new BufferAttribute(values, 1),
    };
    const geometry = (/** @type {Uint32Array} */ nodes) =>
      Object.assign(new BufferGeometry().setIndex(new BufferAttribute(nodes, 1)), { attributes: { ...attributes } });
    const shading = body.opacity || (plane && body.scale) ? 0 : SHADING[body.scale ? "coloured" : "plain"];
    const filling = { colour: shares(body.colour), opacity: body.opacity ?? 1, shading, ...bandUniforms(body) };
    const surface = new Mesh(geometry(faces.triangles), this.#material(FACE, filling));
    // Faces stand back a little from their edges, and the ground from what is built in it.
    const offset = body.behind ? 2 : 1;
    const standing = { polygonOffset: true, polygonOffsetFactor: offset, polygonOffsetUnits: 2 * offset };
    Object.assign(surface.material, standing, { depthWrite: !body.opacity });
    const opacity = body.opacity && body.edges === "all" ? NET : LINES[body.edges];
    const ink = { colour: shares(body.opacity ? body.colour : INK), opacity };
    const edges = new LineSegments(geometry(faces.lines), this.#material(LINE, ink));
    edges.material.depthWrite = false;
    // What is translucent goes first, so that it does not tint the colours that the legend explains.
    Object.assign(surface, { frustumCulled: false, renderOrder: body.opacity ? 0 : 2 });
    Object.assign(edges, { frustumCulled: false, renderOrder: body.opacity ? 1 : 3 });
    return { body, plane, faces, objects: [surface, edges] };
  }

  #material(/** @type {string} */ fragmentShader, /** @type {Record<string, unknown>} */ values) {
    const { CustomBlending, DoubleSide, ShaderMaterial } = this.#three;
    const own = Object.fromEntries(Object.entries(values).map(([name, value]) => [name, { value }]));
    const uniforms = { ...own, ...this.#shared };
    return new ShaderMaterial({
      vertexShader: VERTEX,
      fragmentShader,
      uniforms,
      side: DoubleSide,
      blending: CustomBlending,
    });
  }
}
