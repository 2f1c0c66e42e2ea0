// The parts that the views' programs share.
import type { Point } from "gloam";
import { liquidsOf, mapOf } from "./maps.ts";
import { isSample } from "./settings.ts";
import { BRUSHES, type Scene, TILE_OF } from "./state.ts";

const NAMESPACES = /\b([A-Z][a-z]\w+)(?=\.)|\b(pipe|Point)\b/g;
const BUILT_IN = ["Math", "Number"];
const STRINGS_AND_COMMENTS = /"(?:\\.|[^"\\])*"|\/\/.*/g;
const CELLS_TO_A_LINE = 6;
const HOW_TO_RUN = `// Save this as main.ts, in a clone of gloam or in a
// project that has it, and run: npx -y deno run main.ts`;

/** A string literal in which nothing is invisible, and nothing can reorder the text around it. */
export function quote(text: string): string {
  const escape = (character: string): string => `\\u{${character.codePointAt(0)!.toString(16)}}`;
  return JSON.stringify(text).replace(/[\p{C}\p{Zl}\p{Zp}]/gu, escape);
}

export function point({ x, y }: Point): string {
  return `{ x: ${x}, y: ${y} }`;
}

/** An array of cells, each as `[x, y]`. */
export function pairs(cells: readonly Point[]): string {
  const items = cells.map(({ x, y }, index) => `${index % CELLS_TO_A_LINE ? " " : "\n  "}[${x}, ${y}],`);
  return `[${items.join("")}\n]`;
}

function painting(name: string, cells: readonly Point[], open: boolean): string {
  if (cells.length === 0) return "";
  return `
const ${name} = ${pairs(cells)};
for (const [x, y] of ${name}) {
  const tile = { transparent: ${open}, walkable: ${open} };
  map = pipe(map, TileMap.set({ x, y }, tile));
}`;
}

function generatorCode(scene: Scene): string {
  const { generator, width, height } = scene;
  const size = `width: ${width}, height: ${height}`;
  if (mapOf(scene) === "hex") return `MapGen.caves({ ${size}, hex })`;
  return isSample(generator) ? `Wfc.level({ ${size}, model: "${generator}" })` : `MapGen.${generator}({ ${size} })`;
}

/** Declares `level` and `map`. For hexagons, `hex` must be declared already. */
export function mapCode(scene: Scene): string {
  const { seed, walls, floors } = scene;
  const edits = painting("walls", walls, false) + painting("floors", floors, true);
  return `const generate = ${generatorCode(scene)};
const level = pipe(generate, Random.run(${quote(seed)}));
${edits ? "let" : "const"} { map } = level;${edits}`;
}

/** Declares `level`, `tiles`, the mask `open`, and the brush `cell`. */
export function dungeonCode(scene: Scene): string {
  const { width, height, caverns, loops, lakes, plants, seed } = scene;
  const liquids = liquidsOf(scene) ? ` liquids: ["${scene.liquids}"],` : "";
  const edits = BRUSHES.filter((brush) => scene[brush].length > 0).map((brush) => `
const ${brush} = ${pairs(scene[brush])};
for (const [x, y] of ${brush}) {
  tiles = pipe(tiles, Grid.set({ x, y }, "${TILE_OF[brush]}"));
}`).join("");
  return `const generate = MapGen.dungeon({
  width: ${width}, height: ${height}, caverns: ${caverns}, loops: ${loops},
  lakes: ${lakes}, plants: ${plants},${liquids}
});
const level = pipe(generate, Random.run(${quote(seed)}));
${edits ? "let" : "const"} tiles = MapGen.tiles(level);${edits}
const open = pipe(tiles, Grid.map((tile) => tile !== "wall"));
const cell = Tiles.brush(Tiles.standard, { seen: Mask.grow()(open) });`;
}

/** A glyph, and the code for a list of the cells that show it. */
export type Mark = readonly [glyph: string, cells: string];

/** Declares `text`, which is `map` as glyphs, with marks on it. */
export function textCode(...marks: readonly Mark[]): string {
  return `const mark = (glyph: string, cells: readonly Point[]) =>
  Grid.setMany(cells.map((at) => [at, glyph] as const));
const text = pipe(
  map.walkable,
  Grid.zip(map.transparent, (open, clear) =>
    open ? "." : clear ? "~" : "#"),
${marks.map(([glyph, cells]) => `  mark("${glyph}", ${cells}),`).join("\n")}
);`;
}

/** Prints `map` with marks on it. */
export function printCode(...marks: readonly Mark[]): string {
  return `${textCode(...marks)}\nconsole.log(pipe(text, Grid.format()));`;
}

/** Puts before some statements the way to run them, and the import that they need. */
export function program(statements: string): string {
  const used = new Set(statements.replace(STRINGS_AND_COMMENTS, "").match(NAMESPACES));
  const names = [...used].filter((name) => !BUILT_IN.includes(name)).sort((a, b) => a.localeCompare(b, "en"));
  return `${HOW_TO_RUN}\nimport { ${names.join(", ")} } from "gloam";\n\n${statements}\n`;
}
