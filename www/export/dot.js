import { vertexLabel } from "../diagrams/graph.js";

/** @param {import("../generated/types.js").GraphDiagram} graph */
export function dotSource({ vertices, adjacency }) {
  const name = (/** @type {number} */ vertex) => `"${vertexLabel(vertices[vertex])}"`;
  const edges = adjacency.flatMap((row, from) =>
    row.flatMap((count, to) =>
      count === 0 ? [] : [`  ${name(from)} -> ${name(to)}${count > 1 ? ` [label="${count}"]` : ""};\n`],
    ),
  );
  return `digraph restricted_weights {\n  node [shape=circle];\n${edges.join("")}}\n`;
}
