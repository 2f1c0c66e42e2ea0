// deno task smoke <tarball or git URL>
// Installs a built package into a new project and uses it as a Node user would.
import { deepStrictEqual as deepEqual, match, ok, strictEqual as equal } from "node:assert/strict";
import { existsSync, readdirSync } from "node:fs";
import { resolve } from "node:path";
import { ROOT } from "./_files.ts";
import { denoManifest } from "./_manifest.ts";
import { inScratchFolder, run } from "./_run.ts";

const TYPESCRIPT = "typescript@5.9.3";
const subpaths = Object.keys(denoManifest.exports).map((subpath) => `gloam${subpath.slice(1)}`);

/** A TypeScript module that imports every subpath, and fails to compile if the types are missing. */
export const CONSUMER = `
${subpaths.map((subpath, index) => `export * as entry${index} from "${subpath}";`).join("\n")}
import * as fc from "fast-check";
import * as O from "fp-ts/lib/Option.js";
import { Color, Fov, Grid, Image, type Level, MapGen, Path, pipe, type Point, Random } from "gloam";
import { Laws } from "gloam/testing";

const level: Level = pipe(MapGen.caves({ width: 30, height: 20 }), Random.run(1));
const origin: Point = level.start;
export const seen: Grid<boolean> = pipe(level.map.transparent, Fov.compute({ origin }));
export const rows: boolean[][] = Grid.toRows(seen);
export const cost: O.Option<number> = pipe(seen, Path.find({ from: origin, to: level.exit }), O.map((path) => path.cost));
// @ts-expect-error: if the types were missing, this would pass.
export const options: Fov.Options = { origin, algorithm: "x-ray" };
// @ts-expect-error: so would this.
export const wrong: Grid<string> = seen;
const checked = pipe(Grid.fromRows([[1]]), Grid.traverse(O.Applicative)((cell) => O.some(cell.toFixed())));
export const traversed: O.Option<Grid<string>> = checked;
// @ts-expect-error: and this.
export const untraversed: O.Option<Grid<number>> = checked;
export const pixels = (): ImageData => new ImageData(Image.toRgba(Grid.make(1, 1, () => Color.white)), 1, 1);
await fc.assert(Laws.sight(Fov.compute).symmetric);
`;

/** A library that exports what every function of gloam returns, with no annotation. `names` lists each subpath's. */
function libraryOver(names: readonly (readonly string[])[]): string {
  const members = names.flatMap((members, index) =>
    // Without an instance, the result of `traverse` has no type to infer. The consumer above gives it one.
    members.filter((name) => name !== "traverse").map((name) => `entry${index}.${name}`)
  );
  return [
    ...subpaths.map((subpath, index) => `import * as entry${index} from "${subpath}";`),
    "declare function resultOf<A>(value: A): A extends (...args: never) => infer Result ? Result : A;",
    ...members.map((member, index) =>
      `export const result${index} = resultOf(${member}), last${index} = resultOf(resultOf(result${index}));`
    ),
  ].join("\n");
}

/** Throws unless the package that `npm install <source>` gives works. */
export function smokeTest(source: string): Promise<void> {
  return inScratchFolder(async (cwd) => {
    const here = (command: string, ...args: string[]): Promise<string> => run(command, args, { cwd });
    const evaluate = (type: string, code: string): Promise<string> => here("node", `--input-type=${type}`, "-e", code);
    const install = (...names: string[]): Promise<string> =>
      here("npm", "install", "--no-audit", "--no-fund", ...names);

    Deno.writeTextFileSync(`${cwd}/package.json`, '{ "type": "module", "private": true }');
    await install(source);
    ok(!existsSync(`${cwd}/node_modules/fast-check`), "fast-check must be optional");
    const shipped = readdirSync(`${cwd}/node_modules/gloam`, { recursive: true, encoding: "utf8" });
    deepEqual(shipped.filter((path) => /(^|\/)(tests|vectors|samples|bench)(\/|$)|_test\./.test(path)), []);

    const isOneCopy = 'import("gloam/fov").then((fov) => console.log(fov.compute === require("gloam").Fov.compute))';
    equal(await evaluate("commonjs", isOneCopy), "true\n");
    match(await here("npx", "--no", "--", "gloam", "--version"), new RegExp(`\\b${denoManifest.version}\\n$`));
    match(await here("npx", "--no", "--", "gloam", "map", "--seed=1", "--width=9", "--height=7"), /^(.{9}\n){7}$/);
    const readmeExample = /```ts\n([\s\S]*?)```/.exec(Deno.readTextFileSync(`${ROOT}README.md`))![1];
    ok((await evaluate("module", readmeExample)).length > 0, "the README's example prints nothing");

    await install(TYPESCRIPT, "@types/node@20", "fast-check@4");
    const sources = Object.values(denoManifest.exports).map((file) =>
      import(new URL(`../${file}`, import.meta.url).href)
    );
    const expected = (await Promise.all(sources)).map((source) => Object.keys(source));
    const listNames = `const modules = await Promise.all(${JSON.stringify(subpaths)}.map((name) => import(name)));
      console.log(JSON.stringify(modules.map(Object.keys)));`;
    // Node gets the bundles, and bundlers the separate files.
    for (const conditions of [[], ["--conditions=module"]]) {
      deepEqual(JSON.parse(await here("node", ...conditions, "--input-type=module", "-e", listNames)), expected);
    }
    Deno.writeTextFileSync(`${cwd}/consumer.ts`, CONSUMER);
    for (const [module, resolution] of [["esnext", "bundler"], ["nodenext", "nodenext"]]) {
      const flags = ["--strict", "--target", "es2022", "--module", module, "--moduleResolution", resolution];
      await here("npx", "--no", "--", "tsc", ...flags, "consumer.ts");
      await here("node", "consumer.js");
    }
    const oneSubpath = 'import { parse } from "gloam/color"; export const red = parse("red");';
    for (const library of [libraryOver([[], ...expected.slice(1)]), oneSubpath]) {
      Deno.writeTextFileSync(`${cwd}/library.ts`, library);
      const flags = ["--strict", "--declaration", "--skipLibCheck", "--target", "es2022", "--module", "nodenext"];
      await here("npx", "--no", "--", "tsc", ...flags, "library.ts");
    }
  });
}

if (import.meta.main) {
  const [source] = Deno.args;
  if (!source) throw new Error("Name a tarball or a git URL: deno task smoke gloam.tgz");
  await smokeTest(existsSync(source) ? resolve(source) : source);
  console.log(`${source} works.`);
}
