// The tasks, which are the commands of cli/main.py.

/**
 * @typedef {object} Task
 * @property {string} name as web/actions/tasks.py knows it
 * @property {string} group
 * @property {string} title
 * @property {string} purpose
 * @property {string} verb on its button
 * @property {boolean} [alone] it does not read the project
 */

/** @type {Task[]} */
export const TASKS = [
  {
    name: "compare",
    group: "Check the model",
    title: "Compare models",
    purpose:
      "Runs the project on every ground model that its data allow, to show how much the choice matters. Each model solves each combination, so a raft may take some minutes.",
    verb: "Compare",
  },
  {
    name: "sweep",
    group: "Check the model",
    title: "Parametric study",
    purpose:
      "Runs the open project many times with some inputs varied, through lists of values or at random, to show which of them matter and how likely a limit is to be passed.",
    verb: "Run the study",
  },
  {
    name: "fit",
    group: "Check the model",
    title: "Fit to measurements",
    purpose:
      "Adjusts the ground until the model matches a pile's load test or observed settlements, and says how well the readings fix each value.",
    verb: "Fit",
  },
  {
    name: "capacity",
    group: "Design",
    title: "Pile capacity chart",
    purpose: "Charts a pile's capacity against its length, and finds the shortest pile that carries the load.",
    verb: "Chart the capacity",
  },
  {
    name: "fewer-piles",
    group: "Design",
    title: "Fewer piles",
    purpose: "Takes piles from under a raft for as long as every check of its design passes.",
    verb: "Find a layout",
  },
  {
    name: "springs",
    group: "Design",
    title: "Export springs",
    purpose: "Works out springs that give a structural program the same answer as this ground model, in one case.",
    verb: "Export springs",
  },
  {
    name: "element-tests",
    group: "Laboratory",
    title: "Element tests",
    purpose: "Runs triaxial and oedometer tests on a layer's material, to set beside the laboratory's curves.",
    verb: "Run the tests",
  },
  {
    name: "centrifuge",
    group: "Laboratory",
    title: "Centrifuge model",
    purpose: "Scales the open project down to a centrifuge model at a g-level.",
    verb: "Scale the project",
  },
  {
    name: "plan",
    group: "Laboratory",
    title: "Centrifuge plan",
    purpose:
      "Plans a whole centrifuge test: the machine, the errors of scale, a model pile or slope, and measurements converted to full size. Every part is optional.",
    verb: "Plan the test",
    alone: true,
  },
  {
    name: "charts",
    group: "Reference",
    title: "Design charts",
    purpose: "Draws charts of influence factors for caissons and long piles in elastic ground.",
    verb: "Draw the charts",
    alone: true,
  },
  {
    name: "verify",
    group: "Reference",
    title: "Verification",
    purpose: "Sets this installation's answers against closed forms, published results and other programs.",
    verb: "Verify",
    alone: true,
  },
];

export function titleOf(/** @type {string} */ task) {
  return TASKS.find(({ name }) => name === task)?.title ?? "Analysis";
}
