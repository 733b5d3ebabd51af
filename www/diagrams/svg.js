// A scene as SVG: live in the page, or as a file that stands alone.
import { html, nothing, svg } from "lit-html";
import { BASE_FONT, labelRuns, PALETTE } from "./scene.js";

/** @import { Colour, Path, Scene, Shape } from "./scene.js" */

const rounded = (/** @type {number} */ value) => Math.round(value * 100) / 100;
const outline = (/** @type {Path} */ { points, closed }) =>
  `M${points.map((point) => point.map(rounded).join(" ")).join("L")}${closed ? "Z" : ""}`;

/** Each colour of the palette is a variable of the theme. @param {Colour | undefined} name */
const themed = (name) => (name && name !== "none" ? `var(--${name})` : "none");

/** @param {Shape} shape */
function liveShape(shape) {
  const { fill, stroke, weight, dashed, tip, onClick, onHover, name } = shape;
  const classes = `${onClick ? "clickable " : ""}${onClick || onHover || tip ? "hit" : ""}`;
  if (shape.type === "text") {
    const [label, exponent] = shape.text.split("^");
    const runs = [
      ...labelRuns(label).map(({ part, isVariable }) =>
        isVariable ? svg`<tspan font-style="italic">${part}</tspan>` : part,
      ),
      exponent ? svg`<tspan dy="-0.5em" font-size="80%">${exponent}</tspan>` : nothing,
    ];
    return svg`<text fill=${themed(fill)} x=${rounded(shape.at[0])} y=${rounded(shape.at[1] + 0.34 * shape.size)} font-size=${shape.size} text-anchor=${shape.anchor}>${runs}</text>`;
  }
  const path =
    shape.type === "path"
      ? outline(shape)
      : `M${shape.at[0] - shape.radius} ${shape.at[1]}a${shape.radius} ${shape.radius} 0 1 0 0 -0.001Z`;
  return svg`<path class=${classes || nothing} fill=${themed(fill)} stroke=${themed(stroke)} d=${path} stroke-width=${weight ?? nothing} stroke-dasharray=${dashed ? "5 4" : nothing}
    data-name=${name ?? nothing} @click=${onClick} @pointerenter=${onHover}>${tip ? svg`<title>${tip}</title>` : nothing}</path>`;
}

/** Its size is in em, so that it grows with the font, labels and all. @param {Scene} scene */
export function liveSvg({ width, height, title, shapes }) {
  // Hovering redraws the picture. In a list of their own, targets keep their elements, and no click is lost.
  const [drawn, targets] = [false, true].map((hidden) =>
    shapes.filter(({ fill }) => (fill === "none") === hidden),
  );
  return html`<svg role="img" aria-label=${title} viewBox="0 0 ${width} ${height}" width="${rounded(width / BASE_FONT)}em" height="${rounded(height / BASE_FONT)}em"><g>${drawn.map(liveShape)}</g><g>${targets.map(liveShape)}</g></svg>`;
}

/** @param {string} words */
export const escapeXml = (words) =>
  words.replace(/[&<>"]/g, (sign) => `&${{ "&": "amp", "<": "lt", ">": "gt", '"': "quot" }[sign]};`);

/** @param {Shape} shape */
function shapeSource(shape) {
  const colour = (/** @type {Colour | undefined} */ name) =>
    name && name !== "none" ? PALETTE[name] : "none";
  const stroke = shape.stroke
    ? ` stroke="${colour(shape.stroke)}" stroke-width="${shape.weight ?? 1}"${shape.dashed ? ' stroke-dasharray="5 4"' : ""}`
    : "";
  const paint = `fill="${colour(shape.fill)}"${stroke}`;
  if (shape.type === "path") return `<path d="${outline(shape)}" ${paint}/>`;
  const [x, y] = shape.at.map(rounded);
  if (shape.type === "circle") return `<circle cx="${x}" cy="${y}" r="${rounded(shape.radius)}" ${paint}/>`;
  const [label, exponent] = shape.text.split("^");
  const runs = labelRuns(label).map(({ part, isVariable }) =>
    isVariable ? `<tspan font-style="italic">${part}</tspan>` : escapeXml(part),
  );
  if (exponent) runs.push(`<tspan dy="-0.5em" font-size="80%">${escapeXml(exponent)}</tspan>`);
  return `<text x="${x}" y="${rounded(y + 0.34 * shape.size)}" font-size="${shape.size}" text-anchor="${shape.anchor}" ${paint}>${runs.join("")}</text>`;
}

/** @param {Scene} scene */
export const svgSource = ({ width, height, title, shapes }) =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" height="${height}" font-family="'STIX Two Text', 'Times New Roman', serif" stroke-linejoin="round">
<title>${escapeXml(title)}</title>
<rect width="${width}" height="${height}" fill="${PALETTE.paper}"/>
${shapes
  .filter((shape) => shape.fill !== "none")
  .map(shapeSource)
  .join("\n")}
</svg>
`;
