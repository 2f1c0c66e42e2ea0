import { checkInteger, checkRect } from "../../core/_check.ts";
import type { Color } from "../../core/color/mod.ts";
import type { Point } from "../../core/point.ts";
import type { Seed } from "../../core/random/mod.ts";
import type { Rect } from "../../core/rect.ts";
import { fc } from "../../deps/fast_check.ts";
import { pictured } from "./_pictured.ts";

const AROUND_ZERO: Rect = { x: -20, y: -20, width: 41, height: 41 };

function checkArea(where: string, within: Rect): void {
  checkRect(where, "within", within);
  checkInteger(where, "within.width", within.width, 1);
  checkInteger(where, "within.height", within.height, 1);
}

/**
 * Generates cells in a rectangle. By default it reaches 20 cells to each side of (0, 0).
 *
 * ```ts
 * import * as fc from "fast-check";
 * import { Shape } from "gloam";
 * import { Arb } from "gloam/testing";
 * await fc.assert(fc.property(Arb.point(), Arb.point(), (from, to) => Shape.line(from, to).length > 0));
 * ```
 */
export function point(within: Rect = AROUND_ZERO): fc.Arbitrary<Point> {
  checkArea("Arb.point", within);
  const along = (min: number, length: number): fc.Arbitrary<number> => fc.integer({ min, max: min + length - 1 });
  return pictured(fc.tuple(along(within.x, within.width), along(within.y, within.height))).map(([x, y]) => ({ x, y }));
}

/**
 * Generates rectangles inside another, which by default reaches 20 cells to each side of (0, 0). Some are empty.
 *
 * ```ts
 * import * as fc from "fast-check";
 * import { Shape } from "gloam";
 * import { Arb } from "gloam/testing";
 * await fc.assert(fc.property(Arb.rect(), (rect) => Shape.rectangle(rect).length === rect.width * rect.height));
 * ```
 */
export function rect(within: Rect = AROUND_ZERO): fc.Arbitrary<Rect> {
  checkArea("Arb.rect", within);
  const corner = point({ ...within, width: within.width + 1, height: within.height + 1 });
  return pictured(fc.tuple(corner, corner)).map(([a, b]) => ({
    x: Math.min(a.x, b.x),
    y: Math.min(a.y, b.y),
    width: Math.abs(a.x - b.x),
    height: Math.abs(a.y - b.y),
  }));
}

/**
 * Generates colours, most of them opaque. With `opaque: true`, all are opaque.
 *
 * ```ts
 * import * as fc from "fast-check";
 * import { Color } from "gloam";
 * import { Arb } from "gloam/testing";
 * await fc.assert(fc.property(Arb.color({ opaque: true }), (color) => Color.toHex(color).length === 7));
 * ```
 */
export function color(options: { readonly opaque?: boolean } = {}): fc.Arbitrary<Color> {
  const channel = fc.nat(255);
  const opacity = options.opaque
    ? fc.constant(255)
    : fc.oneof({ withCrossShrink: true }, fc.constantFrom(255, 255, 255, 0), channel);
  return pictured(fc.tuple(channel, channel, channel, opacity)).map(([r, g, b, a]) => ({ r, g, b, a }));
}

/**
 * Generates seeds: numbers and any text.
 *
 * ```ts
 * import * as fc from "fast-check";
 * import { Random } from "gloam";
 * import { Arb } from "gloam/testing";
 * await fc.assert(fc.property(Arb.seed(), (seed) => Random.run(seed)(Random.int(1, 6)) <= 6));
 * ```
 */
export function seed(): fc.Arbitrary<Seed> {
  return pictured(fc.oneof({ withCrossShrink: true }, fc.integer(), fc.string({ unit: "binary", maxLength: 8 })));
}
