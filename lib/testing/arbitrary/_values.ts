import { checkInteger, checkRect } from "../../core/_check.ts";
import type { Color } from "../../core/color/mod.ts";
import type { Point } from "../../core/point.ts";
import type { Seed } from "../../core/random/mod.ts";
import type { Rect, Size } from "../../core/rect.ts";
import { fc } from "../../deps/fast_check.ts";
import { pictured } from "./_pictured.ts";
import { Shrinking } from "./_shrinking.ts";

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

/** What a generator is asked for. */
export interface Order extends Size {
  readonly seed: Seed;
}

const SEEDS_PER_SIZE = 16;

/** A smaller size makes a wholly different map, which may not show the fault. So each is tried with several seeds. */
export function orders(minSide: number, maxSide: number): fc.Arbitrary<Order> {
  const side = fc.integer({ min: minSide, max: maxSide });
  const any = fc.record({ width: side, height: side, seed: seed() }, { noNullPrototype: true });
  const upTo = (
    length: number,
  ): number[] => [
    ...new Set([0, 0.125, 0.25, 0.5, 0.75, 1].map((share) => minSide + Math.floor(share * (length - minSide)))),
  ];
  return new Shrinking<Order>((random, bias) => any.generate(random, bias).value, function* (order) {
    const sizes = upTo(order.width).flatMap((width) => upTo(order.height).map((height) => ({ width, height })))
      .sort((a, b) => a.width * a.height - b.width * b.height).slice(0, -1);
    for (const size of sizes) for (let seed = 0; seed < SEEDS_PER_SIZE; seed++) yield { ...size, seed };
    for (const size of sizes) yield { ...size, seed: order.seed };
  });
}
