import { PALETTE } from "../diagrams/scene.js";
import { latexText } from "./latex.js";

/** @import { Point, Scene, Shape } from "../diagrams/scene.js" */

/** The text width of LaTeX's article class, in points. */
const TEXT_WIDTH = 340;
const ANCHORS = { start: "base west", middle: "base", end: "base east" };

/**
 * A scene as a TikZ picture that fits the text width.
 * @param {Scene} scene
 */
export function tikzSource({ width, height, title, shapes }) {
  const unit = Math.min(0.7, TEXT_WIDTH / width);
  const points = (/** @type {number} */ length) => `${(length * unit).toFixed(2)}pt`;
  const at = (/** @type {Point} */ [x, y]) => `(${x.toFixed(1)},${y.toFixed(1)})`;
  const command = (/** @type {Shape} */ shape) => {
    if (shape.type === "text") {
      const font = `\\fontsize{${points(shape.size)}}{${points(shape.size)}}\\selectfont`;
      return `\\node[anchor=${ANCHORS[shape.anchor]}, text=cs${shape.fill}, font=${font}] at ${at([shape.at[0], shape.at[1] + 0.34 * shape.size])} {${latexText(shape.text)}};`;
    }
    const style = [
      shape.fill && `fill=cs${shape.fill}`,
      shape.stroke && `draw=cs${shape.stroke}, line width=${points(shape.weight ?? 1)}`,
      shape.dashed && "dashed",
    ];
    const outline =
      shape.type === "circle"
        ? `${at(shape.at)} circle[radius=${points(shape.radius)}]`
        : [...shape.points.map(at), ...(shape.closed ? ["cycle"] : [])].join(" -- ");
    return `\\path[${style.filter(Boolean).join(", ")}] ${outline};`;
  };
  const visible = shapes.filter((shape) => shape.fill !== "none");
  const colours = Object.entries(PALETTE).filter(([name]) =>
    visible.some(({ fill, stroke }) => fill === name || stroke === name),
  );
  return [
    `% ${latexText(title)}`,
    "% Needs \\usepackage{tikz}.",
    `\\begin{tikzpicture}[x=${unit.toFixed(4)}pt, y=-${unit.toFixed(4)}pt, line join=round, inner sep=0pt]`,
    ...colours.map(([name, hex]) => `\\definecolor{cs${name}}{HTML}{${hex.slice(1).toUpperCase()}}`),
    `\\useasboundingbox (0,0) rectangle ${at([width, height])};`,
    ...visible.map(command),
    "\\end{tikzpicture}\n",
  ].join("\n");
}
