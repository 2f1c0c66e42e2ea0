import { deepStrictEqual as deepEqual, strictEqual as equal } from "node:assert/strict";
import * as Terminal from "gloam/terminal";

Deno.test("colours follow FORCE_COLOR, NO_COLOR, a pipe, COLORTERM and TERM, in that order", () => {
  const cases = [
    [{ TERM: "xterm-256color" }, "256", "none"],
    [{ TERM: "xterm" }, "16", "none"],
    [{ TERM: "vt100" }, "none", "none"],
    [{ TERM: "xterm-kitty" }, "24bit", "none"],
    [{}, "256", "none"],
    [{ TERM: "screen", COLORTERM: "truecolor" }, "24bit", "none"],
    [{ TERM: "screen", COLORTERM: "truecolor", STY: "1.pts-0" }, "256", "none"],
    [{ TERM: "xterm-256color", WT_SESSION: "1", STY: "1.pts-0", TMUX: "outer" }, "256", "none"],
    [{ TERM: "screen.xterm-256color", COLORTERM: "truecolor" }, "256", "none"],
    [{ TERM: "screen-256color", COLORTERM: "truecolor", TMUX: "socket" }, "24bit", "none"],
    [{ TERM: "screen", STY: "1.pts-0" }, "16", "none"],
    [{ TERM: "screen", STY: "1.pts-0", FORCE_COLOR: "3" }, "24bit", "24bit"],
    [{ TERM: "dumb", COLORTERM: "truecolor" }, "none", "none"],
    [{ COLORTERM: "24bit", NO_COLOR: "1" }, "none", "none"],
    [{ COLORTERM: "24bit", NO_COLOR: "", FORCE_COLOR: "" }, "24bit", "none"],
    [{ FORCE_COLOR: "3", NO_COLOR: "1" }, "24bit", "24bit"],
    [{ FORCE_COLOR: "1", COLORTERM: "truecolor" }, "16", "16"],
    [{ FORCE_COLOR: "true", TERM: "dumb" }, "16", "16"],
    [{ FORCE_COLOR: "0" }, "none", "none"],
    [{ FORCE_COLOR: "false" }, "none", "none"],
  ];
  for (const [env, ...expected] of cases) {
    const found = [true, false].map((isTTY) => Terminal.detect({ output: { isTTY }, env }).colors);
    deepEqual(found, expected, JSON.stringify(env));
  }
});

Deno.test("the size is the terminal's, else the environment's, else 80x24", () => {
  const sizeOf = (output, env) => (({ width, height }) => [width, height])(Terminal.detect({ output, env }));
  deepEqual(sizeOf({ columns: 9, rows: 5 }, { COLUMNS: "100" }), [9, 5]);
  deepEqual(sizeOf({ columns: 0, rows: 0 }, { COLUMNS: "100", LINES: "40" }), [100, 40]);
  deepEqual(sizeOf({}, { COLUMNS: "-3", LINES: "99999999" }), [80, 24]);
  equal(Terminal.detect({ output: { isTTY: true }, env: { TERM: "dumb" } }).interactive, false);
});

Deno.test("a variable that may not be read counts as unset", { permissions: { env: false } }, () => {
  const { width, height, interactive } = Terminal.detect({ output: { isTTY: true } });
  deepEqual([width, height, interactive], [80, 24, true]);
});
