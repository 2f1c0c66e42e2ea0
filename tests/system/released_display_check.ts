// Drawing and diffing were tuned, and must give the bytes that the release gave.
import { strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import * as gloam from "gloam";
import { importReleased } from "../../scripts/_released.ts";
import { holds } from "../support/assertions.ts";
import { AWKWARD, EMOJI, opaque, STEADY, STYLES } from "../support/screen.ts";

const color = fc.oneof(opaque, fc.constantFrom(gloam.Color.transparent, gloam.Color.rgb(9, 99, 255, 99)));
const style = fc.subarray(STYLES, { maxLength: 1 }).map((names) =>
  Object.fromEntries(names.map((name) => [name, true]))
);
const paletteOf = (glyphs) =>
  fc.array(fc.record({ glyph: fc.constantFrom(...glyphs), fg: color, bg: color, style }, { requiredKeys: [] }), {
    minLength: 1,
  });

/** The diffs of a map that scrolls over the last frame. It stops short of the right edge, where marks were mended. */
function scroll({ Ansi, Canvas, Draw, Grid }, palette, cellWidth, colors, width) {
  const map = Grid.view(width, 4, (x, y) => palette[Math.floor(x * x / 7 + x * y / 3) % (palette.length + 1)]);
  let previous;
  return [0, 1, 2, 5].map((x) => {
    const drawing = Draw.clip({ x: 0, y: 0, width, height: 4 })(
      Draw.grid({ at: { x: -x, y: 0 }, cell: (brush) => brush, cellWidth })(map),
    );
    const next = Canvas.draw(drawing)(previous ?? Canvas.make(width + 8, 4));
    return Ansi.diff(previous, { colors })(previous = next) + Ansi.render({ colors })(next);
  }).join("");
}

Deno.test("a scrolling map gives the release's bytes", async () => {
  const released = await importReleased();
  const palette = fc.oneof(paletteOf([..."#. ·█"]), paletteOf([...STEADY, ...EMOJI, ...AWKWARD]));
  const colors = fc.constantFrom("24bit", "24bit", "256", "16", "none");
  holds(
    fc.property(
      palette,
      fc.constantFrom(1, 1, 2),
      colors,
      fc.constantFrom(20, 20, 20, 1100),
      (...scene) => equal(scroll(gloam, ...scene), scroll(released, ...scene)),
    ),
    200,
  );
});
