// The parts that the views' programs share.
import type { Point } from "gloam";
import { isSample } from "./settings.ts";
import type { Scene } from "./state.ts";

const NAMESPACES =
  /\b(Autotile|Color|Fov|GoalMap|Grid|Light|Locks|MapGen|Mask|Noise|Path|Random|Sense|TileMap|Wfc)(?=\.)|\b(pipe|Point)\b/g;
const STRINGS_AND_COMMENTS = /"(?:\\.|[^"\\])*"|\/\/.*/g;
const CELLS_TO_A_LINE = 6;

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

function generatorCode({ generator, width, height }: Scene, isHex: boolean): string {
  const size = `width: ${width}, height: ${height}`;
  if (isHex) return `MapGen.caves({ ${size}, hex })`;
  return isSample(generator) ? `Wfc.level({ ${size}, model: "${generator}" })` : `MapGen.${generator}({ ${size} })`;
}

/** Declares `level` and `map`. For hexagons, `hex` must be declared already. */
export function mapCode(scene: Scene, isHex = false): string {
  const { seed, walls, floors } = scene;
  const edits = painting("walls", walls, false) + painting("floors", floors, true);
  return `const generate = ${generatorCode(scene, isHex)};
const level = pipe(generate, Random.run(${quote(seed)}));
${edits ? "let" : "const"} { map } = level;${edits}`;
}

/** Puts the import that some statements need before them. */
export function program(statements: string): string {
  const names = [...new Set(statements.replace(STRINGS_AND_COMMENTS, "").match(NAMESPACES))];
  return `import { ${names.sort((a, b) => a.localeCompare(b, "en")).join(", ")} } from "gloam";\n\n${statements}\n`;
}
