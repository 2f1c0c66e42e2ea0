// The largest files and outputs, under a heap of 256 MB. Each must succeed or be refused: none may abort the process.
import { Buffer } from "node:buffer";
import { match, strictEqual as equal } from "node:assert/strict";
import { gzipSync } from "node:zlib";
import { bundle } from "../../scripts/_bundle.ts";
import { ROOT } from "../../scripts/_files.ts";
import { inScratchFolder } from "../../scripts/_run.ts";

const MIB = 2 ** 20;
const SMALL_HEAP = "--v8-flags=--max-old-space-size=256";
const { code: program } = await bundle({ path: `${ROOT}lib/host/cli/main.ts` }, { platform: "node" });
const { code: readers } = await bundle({
  source: `
    import { readFileSync } from "node:fs";
    import { Cfg, MovingAi, TextMap } from "gloam";
    const read = {
      cfg: Cfg.decode({ schema: { a: { properties: { s: "string", d: "dice[]" } } } }),
      names: Cfg.decodeNames,
      scenarios: MovingAi.decodeScenarios,
      map: TextMap.decode(),
      smallMap: TextMap.decode({ maxCells: 100 }),
      grid: TextMap.decodeGrid({ legend: { "#": "wall" } }),
    }[process.argv[2]];
    const result = read(readFileSync(process.argv[3], process.argv[4]));
    console.log(result.left?.message ?? "read " + (result.right.length ?? (result.right.walkable ?? result.right).width));
  `,
}, { platform: "node" });

/** Runs a script, with `input` in the file "in". Gives its status and all that it printed. */
function runOn(script, line, input) {
  return inScratchFolder((cwd) => {
    Deno.writeTextFileSync(`${cwd}/script.mjs`, script);
    Deno.writeFileSync(`${cwd}/in`, typeof input === "string" ? new TextEncoder().encode(input) : input);
    const args = ["run", "-A", "--no-config", SMALL_HEAP, "script.mjs", ...line.split(" ")];
    const { code, stdout, stderr } = new Deno.Command(Deno.execPath(), { args, cwd }).outputSync();
    return { code, text: new TextDecoder().decode(stdout) + new TextDecoder().decode(stderr) };
  });
}

const square = (symbol, side = 4096) => `${symbol.repeat(side)}\n`.repeat(side);
const bytesOf = (length, ...pattern) => Buffer.alloc(length, Uint8Array.from(pattern));
const scenario = (_, index) =>
  `${index}\tarena.map\t4096\t4096\t${index % 4096}\t${index >> 8}\t7\t${index % 999}\t${index}.5\r\n`;

function xpOf(code) {
  const cells = bytesOf(16 + 10 * 2 ** 24, 0, 0, 0, 0, 0, 0, code & 255, code >> 8, 0, 0);
  cells.set([255, 255, 255, 255, 1, 0, 0, 0, 0, 16, 0, 0, 0, 16, 0, 0]);
  return gzipSync(cells, { level: 1 });
}

const FILES = [
  ["CRLF in a .cfg", "cfg in", () => "\r\n".repeat(32 * MIB), /^read 0/],
  ["CRLF in a string", "cfg in utf8", () => "\r\n".repeat(32 * MIB), /^read 0/],
  ["Windows-1252", "cfg in", () => bytesOf(64 * MIB, 47, 47, 0x80, 13), /^read 0/],
  ["escapes", "cfg in", () => `a { s="${"\\n".repeat(30 * MIB)}" }`, /more than 1048576 tokens/],
  ["dice", "cfg in", () => `a { d=[${`"${"d6+".repeat(300)}1",`.repeat(60000)}] }`, /more than 1048576 tokens/],
  [
    "syllables",
    "names in",
    () =>
      Array.from({ length: 900 }, (_, n) => `name "${n}" { rules="$s" syllablesStart="${"ab,".repeat(21000)}" }`).join(
        "\n",
      ),
    /characters in all/,
  ],
  [
    "2^20 scenarios",
    "scenarios in",
    () => `version 1\n${Array.from({ length: MIB }, scenario).join("")}`,
    /^read 1048576/,
  ],
  ["a map over maxCells", "smallMap in", () => square("#", 8000), /8000x8000, which is over the limit of 100 cells/],
  ["the largest map", "map in", () => square("·"), /^read 4096/],
  ["the largest grid", "grid in", () => square("#"), /^read 4096/],
];

for (const [name, line, input, expected] of FILES) {
  Deno.test(`a reader fits a small heap: ${name}`, async () =>
    match((await runOn(readers, line, input())).text, expected));
}

const LARGEST = "-s 1 --width 4096 --height 4096";
const COMMANDS = [
  [`noise ${LARGEST} -f html`, () => "", 2, /html takes at most 8388608 cells/],
  ["noise -s 1 --width 4096 --height 2048 -f json -o /dev/null", () => "", 0],
  [`map arena ${LARGEST} -f html -o /dev/null`, () => "", 0],
  ["fov in -f json -o /dev/null", () => square(".", 2500), 0],
  [
    "path in",
    () => `${".".repeat(4096)}\n${"#".repeat(4095)}.\n${".".repeat(4096)}\n.${"#".repeat(4095)}\n`.repeat(800),
    1,
    /that costs at most/,
  ],
  ["convert in out.json", () => `@>${square("+").slice(2)}`, 1, /more than 262144 doors/],
  ["view in -f text", () => xpOf(0x301), 1, /combining marks/],
  [
    "name --examples in -s 1",
    () => Array.from({ length: 240000 }, (_, n) => `a${(n * 7919).toString(36).slice(-4)}`).join("\n"),
    0,
  ],
  ["name --examples in", () => "Anna\n".repeat(10 * MIB), 1, /over the limit of 1500000/],
];

for (const [line, input, status, expected = /./s] of COMMANDS) {
  Deno.test(`a command fits a small heap: ${line}`, async () => {
    const { code, text } = await runOn(program, line, input());
    equal(code, status, text.slice(0, 500));
    if (status !== 0) match(text, expected);
  });
}
