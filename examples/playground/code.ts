// The parts that the views' programs share.
import type { Point } from "gloam";
import type { Scene } from "./state.ts";

const NAMESPACES =
  /\b(Color|Fov|GoalMap|Grid|Light|MapGen|Mask|Noise|Path|Random|Sense|TileMap)(?=\.)|\b(pipe|Point)\b/g;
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

function painting(name: string, cells: readonly Point[], open: boolean): string {
  if (cells.length === 0) return "";
  const pairs = cells.map(({ x, y }, index) => `${index % CELLS_TO_A_LINE ? " " : "\n  "}[${x}, ${y}],`);
  return `
const ${name} = [${pairs.join("")}
];
for (const [x, y] of ${name}) {
  const tile = { transparent: ${open}, walkable: ${open} };
  map = pipe(map, TileMap.set({ x, y }, tile));
}`;
}

/** Declares `level` and `map`. For hexagons, `hex` must be declared already. */
export function mapCode(scene: Scene, isHex = false): string {
  const { width, height, seed, walls, floors } = scene;
  const [generator, layout] = isHex ? ["caves", ", hex"] : [scene.generator, ""];
  const edits = painting("walls", walls, false) + painting("floors", floors, true);
  return `const generate = MapGen.${generator}({ width: ${width}, height: ${height}${layout} });
const level = pipe(generate, Random.run(${quote(seed)}));
${edits ? "let" : "const"} { map } = level;${edits}`;
}

/** Puts the import that some statements need before them. */
export function program(statements: string): string {
  const names = [...new Set(statements.replace(STRINGS_AND_COMMENTS, "").match(NAMESPACES))];
  return `import { ${names.sort((a, b) => a.localeCompare(b, "en")).join(", ")} } from "gloam";\n\n${statements}\n`;
}
