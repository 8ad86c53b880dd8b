// What the page calls keys, rows and choices.

import { capitalised } from "../../common/words.js";

/** @import { Path } from "../paths.js" */

// By the end of a key's dotted name. The longest end that fits is taken. Any other key is called by its own words.
const LABELS = new Map(
  Object.entries({
    x: "x",
    y: "y",
    format: "File format",
    modulus: "Young's modulus",
    poisson: "Poisson's ratio",
    wall: "Wall thickness",
    case: "Load case",
    weight_case: "Load case of self weight",
    bending_stiffness: "Bending stiffness EI",
    axial_stiffness: "Axial stiffness EA",
    drawing: "DXF drawing",
    points: "Points to report",
    "ground.base": "Below the last layer",
    "ground.water_depth": "Depth of water table",
    water_unit_weight: "Unit weight of water",
    surface_drains: "Drains at the surface",
    base_drains: "Drains at the base",
    drains: "Vertical drains",
    "layers.bottom": "Bottom depth",
    "boreholes.bottoms": "Bottom depths",
    small_strain_modulus: "Small-strain modulus G0",
    mv: "Compressibility mv",
    compression_index: "Compression index Cc",
    swelling_index: "Swelling index Cs",
    consolidation_coefficient: "Consolidation coefficient cv",
    secondary_compression: "Secondary compression Cα",
    anisotropy: "Permeability ratio",
    pore_pressure_coefficient: "Skempton's A",
    blow_count: "Blow count N60",
    earth_pressure: "Earth pressure K0",
    "t_z.earth_pressure": "Earth pressure K",
    material: "Material law",
    "material.law": "Material law",
    p_y: "p-y law",
    "p_y.law": "p-y law",
    t_z: "t-z law",
    "t_z.law": "t-z law",
    q_z: "q-z law",
    "q_z.law": "q-z law",
    "p_y.modulus": "Spring modulus",
    "p_y.points": "Curve",
    "t_z.points": "Curve",
    "q_z.points": "Curve",
    bottom_points: "Curve at the bottom",
    "t_z.limit": "Limiting friction",
    "q_z.limit": "Limiting bearing",
    strain_50: "Strain ε50",
    j: "Matlock's J",
    rqd: "RQD",
    zeta: "Radius factor ζ",
    residual: "Residual share",
    rheology: "Rheological factor",
    "foundation.type": "Kind of foundation",
    "foundation.depth": "Founding depth",
    "foundation.pile": "Typical pile",
    "foundation.schedule": "Pad schedule",
    "foundation.pad": "Granular pad",
    "foundation.sheets": "Geosynthetic sheets",
    "foundation.cover": "Stands on the pad",
    "foundation.grid": "Number in grid",
    "foundation.spacing": "Grid spacing",
    "schedule.types": "Most types of pad",
    stick_up: "Stick-up",
    bars: "Number of bars",
    "structure.type": "Kind of structure",
    bays_x: "Bays along x",
    bays_y: "Bays along y",
    storeys: "Storey heights",
    multiplier: "p-multiplier",
    vertical: "Vertical force",
    horizontal: "Horizontal force",
    "analysis.model": "Ground model",
    lift_off: "Lift-off",
    raft_contact: "Raft bears on the ground",
    "analysis.history": "Load history",
    "analysis.histories": "Histories by load case",
    distortion_cases: "Combinations for distortion",
    second_order: "Second-order effects",
    p_multipliers: "p-multipliers",
    target_factor: "Target factor of safety",
    "design.code": "Design code",
    "design.approach": "Design approach",
    "design.kinds": "Kinds of load case",
    "design.ultimate": "Ultimate combinations",
    "design.service": "Service combinations",
    "design.factors": "Partial factors",
    "design.cuts": "Section cuts",
    fit: "Load test or survey",
    capacity: "Capacity chart",
    "report.full": "Print every case",
    "report.project": "Project name",
    "report.number": "Job number",
    "report.by": "Calculated by",
    "report.checked": "Checked by",
    "report.version": "Revision",
    g_level: "g-level",
    "inputs.key": "Input to vary",
    "inputs.deviation": "Standard deviation",
    "limits.most": "At most",
    "limits.least": "At least",
  }),
);
// Tables whose keys are names that the user chose.
const NAMES =
  /^(combinations|points|stages\.factors|analysis\.histories|design\.(kinds|cuts))\.|\.(depths|parameters)\./;
const ROWS = new Map(Object.entries({ outline: "Corner", quantities: "Quantity", boxes: "Box", history: "Point" }));
const CHOICES = new Map(
  Object.entries({
    true: "Yes",
    false: "No",
    long: "Long term",
    "half-space": "Half-space",
    "mohr-coulomb": "Mohr-Coulomb",
    "cam-clay": "Cam-Clay",
    "filonenko-borodich": "Filonenko-Borodich",
    "frank-zhao": "Frank-Zhao",
    "reese-van-impe": "Reese and Van Impe",
    "monte-carlo": "Monte Carlo",
    "alpha-beta": "Alpha and beta",
    menard: "Ménard",
  }),
);
const MODELS = new Map(
  Object.entries({
    layered: "The layers as an elastic continuum.",
    "half-space": "One uniform elastic ground.",
    boussinesq: "Boussinesq's stresses, summed through the layers.",
    oedometer: "One-dimensional compression of each layer.",
    vlasov: "An elastic layer that moves only vertically.",
    reissner: "An elastic layer with no stress in plan.",
    kerr: "A shear layer between two beds of springs.",
    pasternak: "Springs under a shear layer.",
    "filonenko-borodich": "Springs under a stretched membrane.",
    hetenyi: "Springs under a thin plate.",
    winkler: "Independent springs.",
    solid: "Solid elements in three dimensions. It is slow.",
    continuum: "Finite elements round the axis.",
    springs: "Each layer's p-y, t-z and q-z laws.",
    randolph: "Randolph's elastic closed forms.",
    simplified: "A unit cell and a reinforced block.",
    punching: "The footing punches through the fill.",
  }),
);
const INITIALS = /\b(aci|api|pisa|spt|cfa|fhwa|lcpc|cjs|iit)\b/g;

/** The label of a key. A name that the user chose is its own label. */
export function labelOf(/** @type {Path} */ path) {
  const names = path.filter((part) => typeof part === "string");
  const last = names.at(-1) ?? "";
  if (NAMES.test(names.join("."))) return last;
  const known = names.map((_, from) => LABELS.get(names.slice(from).join("."))).find(Boolean);
  return known ?? capitalised(last.replace(/(?<=[a-z])[_-](?=[a-z0-9])/g, " "));
}

/** What one row of a list is called, such as "Layer". */
export function rowLabel(/** @type {Path} */ path) {
  if (typeof path.at(-1) === "number") return "Corner";
  const label = labelOf(path);
  return ROWS.get(String(path.at(-1))) ?? (label.endsWith("s") ? label.slice(0, -1) : `${label} row`);
}

/** What a ground model is, in a line. */
export function aboutModel(/** @type {unknown} */ model) {
  return MODELS.get(String(model)) ?? "How the ground is idealised.";
}

/** A word of Underfoot's own, such as "api-sand", as a list shows it. */
export function choiceLabel(/** @type {string} */ word) {
  const words = word.replaceAll("-", " ").replace(INITIALS, (initials) => initials.toUpperCase());
  return CHOICES.get(word) ?? capitalised(words.replace("kpa", "kPa"));
}
