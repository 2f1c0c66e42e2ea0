import { deepStrictEqual as deepEqual } from "node:assert/strict";
import { Ansi, Grid, Text } from "gloam";
import { AWKWARD } from "../support/screen.ts";

Deno.test("in tmux, every pair of awkward cells keeps its columns", async () => {
  const glyphs = [...AWKWARD, "龍", "█", "e\u0301", "a\u200d", "😀"];
  const pairs = glyphs.flatMap((first) => glyphs.map((second) => [first, second]));
  // Five cells are printed over eight tildes, so three must be left.
  const rows = pairs.map(([first, second]) => {
    const cells = [first, ...Text.width(first) === 2 ? [""] : [], second, "", "", ""].slice(0, 5);
    return `~~~~~~~~\r${Ansi.render()(Grid.fromRows([cells.map((glyph) => ({ glyph }))]))}`;
  });
  const folder = Deno.makeTempDirSync();
  const tmux = (...args: string[]) => {
    const options = { args: ["-u", "-S", "socket", "-f", "/dev/null", ...args], cwd: folder, env: { LANG: "C.UTF-8" } };
    return new TextDecoder().decode(new Deno.Command("tmux", options).outputSync().stdout);
  };
  try {
    Deno.writeTextFileSync(`${folder}/rows`, `${rows.join("\n")}\nend`);
    tmux("new-session", "-d", "-x", "20", "-y", `${rows.length + 1}`, "cat rows; sleep 30");
    let screen = [];
    for (let tries = 0; tries < 100 && !screen.includes("end"); tries++) {
      await new Promise((resolve) => setTimeout(resolve, 100));
      screen = tmux("capture-pane", "-p").split("\n");
    }
    deepEqual(pairs.filter((_, row) => screen[row]?.match(/~*$/)[0] !== "~~~"), []);
  } finally {
    tmux("kill-session");
    Deno.removeSync(folder, { recursive: true });
  }
});
