// Finds the `ts` code blocks in doc comments and Markdown pages, and makes a module of each.
// A one-line statement that ends in `; // => value` becomes an assertion that the two are deeply equal.
import { filesIn, ROOT } from "./_files.ts";

export interface Example {
  /** The file and line of the block. */
  readonly place: string;
  readonly code: string;
  /** False for a `ts ignore` block, which needs a process of its own: it takes over a terminal, or uses files. */
  readonly isQuiet: boolean;
  /** The name of the picture that follows the block, which scripts/page_pictures.ts draws. */
  readonly picture: string | undefined;
}

const BLOCK = /^[ *]*```ts( ignore)?\n([\s\S]*?)^[ *]*```$(?:\n\n!\[[^\]]*\]\(images\/pages\/([\w-]+)\.png\))?/gm;
const CLAIM = /^(\s*)(\S.*); \/\/ => (.+)$/gm;

function examplesIn(path: string): Example[] {
  const text = Deno.readTextFileSync(ROOT + path).replaceAll("\r\n", "\n");
  return [...text.matchAll(BLOCK)].map((match) => {
    const block = path.endsWith(".ts") ? match[2].replace(/^ *\* ?/gm, "") : match[2];
    const picture = match[3];
    const code = block.replace(CLAIM, "$1assertClaim($2, $3);");
    const ending = picture ? "export { picture };" : "export {};";
    const assertion = `import { deepStrictEqual as assertDeeplyEqual } from "node:assert";
      const assertClaim: (actual: unknown, claimed: unknown) => void = assertDeeplyEqual;\n`;
    const place = `${path}:${text.slice(0, match.index).split("\n").length}`;
    return {
      place,
      isQuiet: !match[1],
      picture,
      code: (code === block ? code : assertion + code) + ending,
    };
  });
}

/** Every example in the source, the README, CONTRIBUTING.md and the manual. */
export function allExamples(): Example[] {
  const pages = [...Deno.readDirSync(ROOT)].map(({ name }) => name).filter((name) => name.endsWith(".md"));
  return ["mod.ts", ...filesIn("lib", ".ts"), ...pages, ...filesIn("docs", ".md")].flatMap(examplesIn);
}

/** Writes an example into a folder, and gives the path of its module. */
export function writeExample(folder: string, example: Example): string {
  const path = `${folder}/${example.place.replace(/\W/g, "_")}.ts`;
  Deno.writeTextFileSync(path, example.code);
  return path;
}
