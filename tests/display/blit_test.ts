import { deepStrictEqual as deepEqual, strictEqual as equal } from "node:assert/strict";
import { Canvas, Color, Draw, Grid, Text } from "gloam";
import { refuses } from "../support/assertions.ts";
import { color, point, vectors } from "../support/data.ts";
import { at, blue, cells, rect, red, rowsOf, sameCells } from "../support/screen.ts";

const consoleOf = ({ width, height, ch, fg, bg }) =>
  Grid.make(width, height, (x, y) => {
    const index = y * width + x;
    return Canvas.cell({ glyph: String.fromCodePoint(ch[index]), fg: color(fg[index]), bg: color(bg[index]) });
  });
const marked = Text.toCells({ markup: true });
const blit = (source, target, options) => Canvas.draw(Draw.blit(options)(source))(target);

Deno.test("blits equal libtcod's, from packed and from users' canvases", () => {
  const cases = vectors("libtcod/blit").filter(({ op }) => op === "blit");
  equal(cases.length, 20);
  for (const { src, dst, srcRect, at, keyColor, fgAlpha, bgAlpha, result } of cases) {
    const options = {
      at: point(at),
      area: rect(...srcRect),
      keyColor: keyColor ? color(keyColor) : undefined,
      fgAlpha,
      bgAlpha,
    };
    for (const source of [consoleOf(src), Canvas.fromGrid(consoleOf(src))]) {
      sameCells(blit(source, consoleOf(dst), options), consoleOf(result));
    }
  }
});

Deno.test("what lies beneath shows through transparent backgrounds", () => {
  const floor = marked("[red on blue]...");
  sameCells(blit(Canvas.make(3, 1), floor), floor);
  sameCells(blit(marked("@ [underline] "), floor), marked("[on blue]@[red].[/][underline] "));
  const veiled = blit(marked("[on #00000080] "), floor).at(0, 0);
  deepEqual(veiled, Canvas.cell({ glyph: ".", fg: Color.rgb(127, 0, 0), bg: Color.rgb(0, 0, 127) }));
  deepEqual(blit(cells("@"), cells(" "), { fgAlpha: 0.2 }).at(0, 0).fg, Color.rgb(51, 51, 51));
});

Deno.test("clusters and wide glyphs are blitted whole or not at all", () => {
  for (const source of [marked("[on red]龍👍🏽龍"), { ...marked("[on red]龍👍🏽龍") }]) {
    deepEqual(rowsOf(blit(source, cells("......"), { at: at(1), area: rect(1, 0, 4, 9) })), [". 👍🏽 ."]);
    deepEqual(rowsOf(blit(source, cells("......"), { fgAlpha: 0.2 })), ["......"]);
  }
  deepEqual(rowsOf(blit(cells("e\u0301"), cells("e\u0302"), { fgAlpha: 0.6 })), ["e\u0301"]);
  deepEqual(
    blit(marked("[blue]e\u0301"), marked("[red]e\u0301"), { fgAlpha: 0.2 }).at(0, 0).fg,
    Color.blend(blue, { mode: "alpha", alpha: 0.2 })(red),
  );
});

Deno.test("a huge view is read only where it shows", () => {
  const world = Grid.view(2e9, 2e9, (x) => Canvas.cell({ glyph: String(x % 10) }));
  deepEqual(rowsOf(blit(world, cells("..."), { at: at(-1e9 - 1, -1e9) })), ["123"]);
});

Deno.test("wrong blit options are refused by name", () => {
  const wrong = { fgAlpha: NaN, bgAlpha: 2, area: rect(0, 0, -1, 1), keyColor: "reed" };
  for (const [name, value] of Object.entries(wrong)) {
    refuses(() => Draw.blit({ [name]: value }), RegExp(`Draw.blit: ${name}`));
  }
});
