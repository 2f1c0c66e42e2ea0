// The command as a process, in a POSIX shell: under `deno run` with few permissions, and bundled under Node.
import { deepStrictEqual as deepEqual, match, strictEqual as equal } from "node:assert/strict";
import { bundle } from "../../scripts/_bundle.ts";
import { ROOT } from "../../scripts/_files.ts";
import { inScratchFolder } from "../../scripts/_run.ts";
import { assertFailure, namesIn, succeeds } from "../support/cli.ts";
import { LOOPBACK_URL, startServer } from "../support/server.ts";

const MAIN = `${ROOT}lib/host/cli/main.ts`;
const { code } = await bundle({ path: MAIN }, { platform: "node" });
const deno = (flags = "", path = MAIN) => `'${Deno.execPath()}' run -q --no-prompt ${flags} '${path}'`;

function shell(script: string, cwd = ROOT) {
  const env = { NO_COLOR: "1", FORCE_COLOR: "0" };
  const { code, stdout, stderr } = new Deno.Command("bash", { args: ["-o", "pipefail", "-c", script], cwd, env })
    .outputSync();
  return {
    status: code,
    bytes: stdout,
    text: new TextDecoder().decode(stdout),
    errors: new TextDecoder().decode(stderr),
  };
}

/** Runs a test on each runtime, with the command that starts gloam there and an empty folder. */
function onEachRuntime(name, test) {
  Deno.test(`Deno: ${name}`, () =>
    inScratchFolder((folder) => test(deno("--allow-read --allow-write --allow-net"), folder)));
  Deno.test(`Node: ${name}`, () =>
    inScratchFolder((home) => {
      Deno.writeTextFileSync(`${home}/gloam.mjs`, code);
      return inScratchFolder((folder) => test(`node '${home}/gloam.mjs'`, folder));
    }));
}

onEachRuntime("each command gives the same bytes through a pipe", async (gloam) => {
  const level = "map caves -s ember -f json";
  for (
    const line of [
      "map -s 1 --width 256 --height 256 -f ansi --colors 24bit",
      "map island -s 1 -f png",
      "noise -s 1 -f json",
      "name -s 1 -n 9",
      "roll 9d9 -s 1",
    ]
  ) {
    deepEqual(shell(`${gloam} ${line} | cat`).bytes, (await succeeds(line)).bytes, line);
  }
  for (const line of ["fov -f text", "path -f json", "view -f html", "convert - - -f xp"]) {
    deepEqual(
      shell(`${gloam} ${level} | ${gloam} ${line}`).bytes,
      (await succeeds(line, (await succeeds(level)).bytes)).bytes,
      line,
    );
  }
  assertFailure(shell(`${gloam} map --width 1`), 2, /--width must be/);
});

onEachRuntime("a closed pipe is quiet", (gloam) => {
  for (const line of ["roll d6 -n 1000000000", "map --width 900 --height 900"]) {
    const { status, text, errors } = shell(`${gloam} ${line} -s 1 | head -c 1`);
    deepEqual([status, text.length, errors], [0, 1, ""]);
  }
});

onEachRuntime("a write that fails half way leaves the old file whole, and no new one", (gloam, folder) => {
  equal(shell(`echo old > level.txt; ${gloam} map -s 1 --help`, folder).status, 0);
  for (const name of ["level.txt", "new.txt"]) {
    const script = `trap '' XFSZ; ulimit -f 64; ${gloam} map arena --width 900 --height 900 -o ${name}`;
    assertFailure(shell(script, folder), 1, /cannot write ".*": .*too large/i);
  }
  deepEqual([namesIn(folder), Deno.readTextFileSync(`${folder}/level.txt`)], [["level.txt"], "old\n"]);
  equal(
    shell(`${gloam} map arena -s 1 --width 5 --height 5 -o level.txt && head -2 level.txt`, folder).text,
    "#####\n#...#\n",
  );
});

onEachRuntime("a named pipe is written to, and not replaced", (gloam, folder) => {
  const script =
    `mkfifo pipe.txt; timeout 20 cat pipe.txt & echo '#.#' | ${gloam} convert - pipe.txt; wait; test -p pipe.txt`;
  const { status, text } = shell(script, folder);
  deepEqual([status, text], [0, "#.#\n"]);
});

onEachRuntime("serve listens on loopback", async (gloam) => {
  const server = await startServer("bash", ["-c", `exec ${gloam} serve --port 0`], LOOPBACK_URL);
  try {
    const response = await fetch(`${server.origin}/map?seed=1&format=png`);
    deepEqual(await response.bytes(), (await succeeds("map -s 1 -f png")).bytes);
  } finally {
    await server.stop();
  }
});

Deno.test("pipes need no permission, and the module runs as the program does", () => {
  const lines = ["map -s 1 -f png", "view -f xp", "convert - - -f json", "view -f text"];
  for (const script of [lines, ["map -s 1", "fov"], ["noise -s 1"], ["name -s 1"], ["roll d6 -s 1"]]) {
    const { status, errors } = shell(script.map((line) => `${deno()} ${line}`).join(" | "));
    deepEqual([status, errors], [0, ""]);
  }
  equal(shell(`${deno("", `${ROOT}lib/host/cli/mod.ts`)} roll 2d1 -s 1`).text, "2\n");
});

Deno.test("a refused permission names the flags, and those are enough", () =>
  inScratchFolder(async (folder) => {
    const flagsFor = (line, granted = "") => {
      const refused = shell(`${deno(granted)} ${line}`, folder);
      assertFailure(refused, 1, /Deno needs permission to /);
      return /add (.*) after "deno run"/.exec(refused.errors)[1];
    };
    const file = `"Bob's map.txt"`;
    equal(flagsFor("view a,b.xp"), "--allow-read");
    const write = `map -s 1 -o ${file}`;
    const toCreate = flagsFor(write);
    equal(shell(`${deno(toCreate)} ${write}`, folder).status, 0);
    equal(flagsFor(write, toCreate), "--allow-read=. --allow-write=.");
    equal(shell(`${deno("--allow-read=. --allow-write=.")} ${write}`, folder).status, 0);
    match(shell(`${deno(flagsFor(`path ${file}`))} path ${file}`, folder).text, /@/);
    const toListen = flagsFor("serve --port 0");
    equal(toListen, "--allow-net=127.0.0.1:0");
    const server = await startServer("bash", ["-c", `exec ${deno(toListen)} serve --port 0`], LOOPBACK_URL);
    try {
      equal((await (await fetch(server.origin)).json()).name, "gloam");
    } finally {
      await server.stop();
    }
  }));
