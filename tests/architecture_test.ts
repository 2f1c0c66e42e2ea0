import { deepStrictEqual as deepEqual, ok } from "node:assert/strict";
import { filesIn, ROOT } from "../scripts/_files.ts";

const PURE = ["core", "sight", "movement", "generate", "display"];
const MAY_IMPORT = {
  deps: [],
  core: [],
  sight: ["core"],
  movement: ["core"],
  generate: ["core", "movement"],
  display: ["core"],
  formats: PURE,
  host: [...PURE, "formats"],
  testing: PURE,
};

const files = filesIn("lib", ".ts");
const layerOf = (path: string) => path.split("/")[1];

/** Each file of lib/ with what it imports, as Deno resolves it. */
function importGraph() {
  const entry = `data:application/typescript,${
    encodeURIComponent(files.map((path) => `import "${new URL(`../${path}`, import.meta.url)}";`).join(""))
  }`;
  const info = new Deno.Command(Deno.execPath(), { args: ["info", "--json", entry], cwd: ROOT }).outputSync();
  const root = new URL("../", import.meta.url).href;
  const modules = JSON.parse(new TextDecoder().decode(info.stdout)).modules.filter((m) => m.specifier.startsWith(root));
  return new Map(modules.map((module) => [
    module.specifier.slice(root.length),
    (module.dependencies ?? []).map(({ specifier, code, type }) => ({
      written: specifier,
      path: ((code ?? type).specifier ?? specifier).replace(root, ""),
    })),
  ]));
}

const graph = importGraph();

Deno.test("imports point one way, and only lib/deps names a package", () => {
  deepEqual([...graph.keys()].sort(), files);
  const allowed = (file, { written, path }) => {
    const layer = layerOf(file);
    if (written.startsWith("npm:")) return layer === "deps";
    if (written.startsWith("node:")) return layer === "host" && !file.startsWith("lib/host/edge");
    // The laws play a program, so they share what all hosts know about one.
    if (layer === "testing" && path.startsWith("lib/host/program/")) return true;
    return written.startsWith(".") && [layer, "deps", ...MAY_IMPORT[layer]].includes(layerOf(path));
  };
  const wrong = [...graph].flatMap(([file, imports]) =>
    imports.filter((entry) => !allowed(file, entry)).map(({ written }) => `${file} imports ${written}`)
  );
  deepEqual(wrong, []);
});

Deno.test("no file imports itself, however indirectly, even for a type", () => {
  const cleared = new Set();
  const visit = (file, trail) => {
    ok(!trail.includes(file), `a cycle: ${[...trail, file].join(" -> ")}`);
    if (cleared.has(file)) return;
    for (const { path } of graph.get(file) ?? []) visit(path, [...trail, file]);
    cleared.add(file);
  };
  for (const file of files) visit(file, []);
});

const EXACT_MATH = "abs|ceil|floor|round|trunc|sign|min|max|sqrt|imul|clz32|fround|[A-Z][A-Z0-9_]*";
const UNPORTABLE = new RegExp(
  `\\bMath\\b(?!\\.(${EXACT_MATH})\\b)\\S*|\\*\\*|\\\\[pP]\\{|\\.(localeCompare|toLocale\\w+|normalize\\("NF)|` +
    `(?<![.\\w])(Intl|(?<!new )Date|performance|crypto|eval|WebAssembly|Deno|process|globalThis)\\b[.(]|new (Function|Date(?!\\(\\w+\\.time\\)))`,
  "g",
);

const unportable = (source: string) =>
  source.replace(/\/\*[\s\S]*?\*\/|\/\/ .*|"(\\.|[^"\\\n])*"/g, "").match(UNPORTABLE);

Deno.test("outside lib/host, nothing depends on the engine, a clock or a global generator", () => {
  for (
    const bad of [
      "Math.sin(x)",
      "2 ** x",
      "const { pow } = Math;",
      "Date.now()",
      "Date()",
      "new Date()",
      "new Date(2000, 1)",
      "/\\p{L}/u",
      "Math.random()",
    ]
  ) {
    ok(unportable(bad), `the rule misses ${bad}`);
  }
  const found = files.filter((path) => layerOf(path) !== "host")
    .flatMap((path) => (unportable(Deno.readTextFileSync(ROOT + path)) ?? []).map((text) => `${path}: ${text}`));
  deepEqual(found, []);
});

Deno.test("no test or benchmark imports the assertions that Deno leaves loose", () => {
  const loose = /[{,]\s*(notE|e|deepE|notDeepE)qual\s*(,[^}]*)?\} from "node:assert/;
  ok(loose.test(`import { ok, equal } from "node:${"assert"}/strict"`));
  const sources = ["tests", "bench", "scripts"].flatMap((folder) => filesIn(folder, ".ts"));
  deepEqual(sources.filter((path) => loose.test(Deno.readTextFileSync(ROOT + path))), []);
});
