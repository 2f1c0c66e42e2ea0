import { ok } from "node:assert/strict";
import { stripVTControlCharacters } from "node:util";
import { Color, Grid } from "gloam";
import type { Scene } from "../../examples/playground/state.ts";
import { VIEWS } from "../../examples/playground/views/mod.ts";
import type { Picture } from "../../examples/playground/views/view.ts";

/** A picture as plain data, in the form that a page holds it. */
export function flatten({ colors, glyphs, figures, caption }: Picture) {
  const pixels = Grid.toRows(colors).map((row) => row.map(Color.toHex).join(""));
  const text = glyphs ? Grid.toRows(glyphs).map((row) => row.join("").trimEnd()).join("\n").trim() : "";
  return { pixels, text, paths: figures.map(({ path }) => path), caption };
}

/** Runs a view's code as a module of its own. Gives the constants that it declares, and the lines that it prints. */
export async function runProgram(code: string) {
  const names = [...code.matchAll(/^(?:const|let) (?:\{ )?(\w+)/gm)].map(([, name]) => name);
  const source = `export const printed = [];
    const console = { log: (value) => printed.push(value) };
    ${code}
    export { ${names} };`;
  const { printed, ...values } = await import(`data:application/typescript,${encodeURIComponent(source)}`);
  // The console would cut a long list short.
  ok(printed.every((value) => typeof value !== "object"), "the program printed an object");
  ok(printed.length > 0 && !/undefined|NaN/.test(printed.join()), `the program printed ${printed}`);
  return { values, lines: stripVTControlCharacters(printed.join("\n")).split("\n") };
}

/** Draws the constants that a view's code declares. */
export async function drawProgram(code: string, scene: Scene) {
  return flatten(VIEWS[scene.view].draw((await runProgram(code)).values, scene));
}
