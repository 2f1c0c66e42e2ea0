import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import { Point, Shape } from "gloam";
import { run } from "../../scripts/_run.ts";
import { holds, refuses } from "../support/assertions.ts";

const coordinate = fc.integer({ min: -9, max: 9 });
const anyPoint = fc.tuple(coordinate, coordinate).map(([x, y]) => ({ x, y }));
const field = Shape.rectangle({ x: -10, y: -10, width: 45, height: 45 });

Deno.test("a polygon is its sides, and the cells that an odd number of sides wind around", () => {
  holds(
    fc.property(fc.array(anyPoint, { maxLength: 7 }), (corners) => {
      const sides = corners.map((corner, index) => [corner, corners[(index + 1) % corners.length]]);
      const outline = new Set(
        sides.flatMap((ends) => Shape.line(...ends.toSorted(Point.Ord.compare))).map(Point.Show.show),
      );
      const isOnSide = (cell) => outline.has(Point.Show.show(cell));
      const turns = ({ x, y }) =>
        sides.reduce((sum, [a, b]) => {
          const [ax, ay, bx, by] = [a.x - x, a.y - y, b.x - x, b.y - y];
          return sum + Math.atan2(ax * by - ay * bx, ax * bx + ay * by) / (2 * Math.PI);
        }, 0);
      deepEqual(Shape.polygon({ corners, filled: false }), field.filter(isOnSide));
      deepEqual(
        Shape.polygon({ corners }),
        field.filter((cell) => isOnSide(cell) || Math.round(turns(cell)) % 2 !== 0),
      );
      deepEqual(Shape.polygon({ corners: corners.toReversed() }), Shape.polygon({ corners }));
    }),
    150,
  );
  refuses(() => Shape.polygon({ corners: [{ x: 0, y: 0 }, { x: 1e9, y: 0 }] }), /the length of the outline/);
});

Deno.test("an ellipse has the cells whose centres are inside, and its border those that touch the outside", () => {
  holds(
    fc.property(anyPoint, fc.nat(24), fc.nat(24), (corner, width, height) => {
      const isInside = ({ x, y }) => {
        const [dx, dy] = [Math.abs(x - corner.x + 0.5 - width / 2), Math.abs(y - corner.y + 0.5 - height / 2)];
        const isOnAxis = Math.min(dx, dy) <= 0.5 && dx < width / 2 && dy < height / 2;
        return isOnAxis || (2 * dx / width) ** 2 + (2 * dy / height) ** 2 <= 1 + 1e-12;
      };
      const isBorder = (cell) => isInside(cell) && !Point.neighbors({ diagonal: false })(cell).every(isInside);
      deepEqual(Shape.ellipse({ ...corner, width, height }), field.filter(isInside));
      deepEqual(Shape.ellipse({ ...corner, width, height, filled: false }), field.filter(isBorder));
    }),
    200,
  );
  refuses(() => Shape.ellipse({ x: 0, y: 0, width: 8000, height: 8000 }), /the number of points/);
});

Deno.test("a very long list reads like any array", () => {
  const side = 1025;
  const square = Shape.square({ origin: { x: 512, y: 512 }, radius: 512 });
  ok(Array.isArray(square));
  equal(square.length, side * side);
  for (let index = 0; index < square.length; index += 997) {
    deepEqual(square[index], { x: index % side, y: Math.floor(index / side) });
  }
  deepEqual([square.at(-1), square[side * side], square[-1]], [{ x: 1024, y: 1024 }, undefined, undefined]);
  deepEqual(square.slice(1024, 1026), [{ x: 1024, y: 0 }, { x: 0, y: 1 }]);
  const [first] = square;
  deepEqual(first, { x: 0, y: 0 });
});

Deno.test("the largest shapes fit in a heap of 256 MB", async () => {
  const program = `import { Shape } from "${import.meta.resolve("gloam")}";
    const origin = { x: 0, y: 0 };
    console.log(JSON.stringify([
      Shape.line(origin, { x: 2 ** 24 - 1, y: 5 }),
      Shape.rectangle({ ...origin, width: 4096, height: 4096 }),
      Shape.diamond({ origin, radius: 2047 }),
      Shape.polygon({ corners: [origin, { x: 4000, y: 0 }, { x: 0, y: 4000 }] }),
    ].map((points) => points.at(-1))));`;
  const printed = await run(Deno.execPath(), ["eval", "--v8-flags=--max-old-space-size=256", program]);
  deepEqual(JSON.parse(printed), [{ x: 2 ** 24 - 1, y: 5 }, { x: 4095, y: 4095 }, { x: 0, y: 2047 }, {
    x: 0,
    y: 4000,
  }]);
});
