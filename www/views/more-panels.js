// The panels that the page does not open on, which are loaded when one is first shown.
export { algebraPanel } from "./algebra.js";
export { checksPanel } from "./checks.js";
export { comparePanel, frontierPanel } from "./compare.js";
export { designPanel } from "./design.js";
export { distancePanel, weightsPanel } from "./distance.js";
export { exportPanel } from "./export.js";
export { familyPanel } from "./family.js";
export { graphPanel } from "./graph.js";
