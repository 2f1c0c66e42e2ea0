import { deepStrictEqual as deepEqual, ok } from "node:assert/strict";
import fc from "fast-check";
import { Color, Grid, Image } from "gloam";
import { holds, near, refuses } from "../support/assertions.ts";

const sinc = (x) => x === 0 ? 1 : Math.sin(Math.PI * x) / (Math.PI * x);
const KERNELS = {
  cubic: (d) => d < 1 ? 1.5 * d ** 3 - 2.5 * d ** 2 + 1 : d < 2 ? -0.5 * d ** 3 + 2.5 * d ** 2 - 4 * d + 2 : 0,
  lanczos: (d) => d < 3 ? sinc(d) * sinc(d / 3) : 0,
};
const sizes = fc.record({ width: fc.integer({ min: 1, max: 9 }), height: fc.integer({ min: 1, max: 9 }) });
const filters = fc.constantFrom("cubic", "lanczos");

Deno.test("resampling equals a direct sum over every pixel", () => {
  holds(fc.property(sizes, sizes, filters, fc.nat(255), (old, size, filter, salt) => {
    const image = Grid.make(old.width, old.height, (x, y) => Color.rgb((x * 97 + y * y * 31 + salt) % 256, 7, 200));
    const weight = (pixel, at, from, to) =>
      KERNELS[filter](Math.abs(pixel + 0.5 - (at + 0.5) * from / to) / Math.max(from / to, 1));
    const result = Image.resample({ ...size, filter })(image);
    for (const at of Grid.findAll(() => true)(result)) {
      let [sum, total] = [0, 0];
      for (const { x, y } of Grid.findAll(() => true)(image)) {
        const share = weight(x, at.x, old.width, size.width) * weight(y, at.y, old.height, size.height);
        sum += share * image.at(x, y).r;
        total += share;
      }
      const { r, ...rest } = result.at(at.x, at.y);
      near(r, Math.min(Math.max(sum / total, 0), 255), 0.501);
      deepEqual(rest, { g: 7, b: 200, a: 255 });
    }
  }));
});

Deno.test("a clear pixel leaves no dark fringe, and mistakes are named", () => {
  const [row] = Grid.toRows(Image.resample({ width: 8, height: 1 })(Grid.fromRows([[Color.white, Color.transparent]])));
  ok(row.some(({ a }) => a > 0 && a < 255) && row.every(({ r, a }) => a === 0 || r === 255));
  deepEqual(Grid.toRows(Image.resample({ width: 1, height: 1 })(Grid.fromRows([]))), [[Color.transparent]]);
  refuses(() => Image.resample({ width: 1, height: 1, filter: "linear" }), /filter must be one of "cubic", "lanczos"/);
});
