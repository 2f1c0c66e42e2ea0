// Draws the four layouts of hex maps for docs/hex.md.
import { Hex, type Point, Shape } from "gloam";
import { ROOT } from "./_files.ts";

const SIZE = 26;
const PANEL = { width: 270, height: 270 };
const MIDDLE: Point = { x: 1, y: 1 };
const CAPTIONS: Readonly<Record<Hex.Layout, string>> = {
  oddR: "odd rows pushed right",
  evenR: "even rows pushed right",
  oddQ: "odd columns pushed down",
  evenQ: "even columns pushed down",
};

function hexagon(layout: Hex.Layout, cell: Point): string {
  const drawing = { top: Hex.topOf(layout), size: SIZE };
  const hex = Hex.fromPoint(layout)(cell);
  const fill = ["#f2b84b", "#fbe6b4"][Hex.distance(hex, Hex.fromPoint(layout)(MIDDLE))] ?? "#eef0f3";
  const outline = Hex.corners(drawing)(hex).map(({ x, y }) => `${x.toFixed(1)},${y.toFixed(1)}`).join(" ");
  const { x, y } = Hex.toPixel(drawing)(hex);
  return `<polygon points="${outline}" fill="${fill}" stroke="#556"/>` +
    `<text x="${x.toFixed(1)}" y="${(y + 5).toFixed(1)}">${cell.x},${cell.y}</text>`;
}

function panel(layout: Hex.Layout, index: number): string {
  const cells = Shape.rectangle({ x: 0, y: 0, width: 4, height: 4 }).map((cell) => hexagon(layout, cell));
  const shift = { x: layout === "oddR" ? 56 : 78, y: layout === "evenQ" ? 88 : layout === "oddQ" ? 66 : 78 };
  return `<g transform="translate(${(index % 2) * PANEL.width} ${Math.floor(index / 2) * PANEL.height})">
<text x="${PANEL.width / 2}" y="28"><tspan font-weight="bold">${layout}</tspan>: ${CAPTIONS[layout]}</text>
<g transform="translate(${shift.x} ${shift.y})">\n${cells.join("\n")}\n</g></g>`;
}

const [width, height] = [2 * PANEL.width, 2 * PANEL.height];
Deno.writeTextFileSync(
  `${ROOT}docs/images/hex_layouts.svg`,
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" font-family="sans-serif" font-size="14" text-anchor="middle">
<rect width="${width}" height="${height}" fill="white"/>\n${Hex.layouts.map(panel).join("\n")}\n</svg>\n`,
);
