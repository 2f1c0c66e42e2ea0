import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import * as E from "fp-ts/lib/Either.js";
import * as O from "fp-ts/lib/Option.js";
import { Grid, pipe, Random, TileMap } from "gloam";
import { Arb } from "gloam/testing";
import { holds, leftOf, refuses, rightOf, someOf } from "../support/assertions.ts";

const anyCell = fc.oneof(fc.boolean(), fc.double(), fc.string({ maxLength: 1 }), fc.constant(undefined));
const grids = fc.oneof(...[fc.boolean(), fc.double(), anyCell].map((cell) => Arb.grid(cell, { maxSide: 5 })));
const numbers = Arb.grid(fc.nat(9), { minSide: 0, maxSide: 6 });
const nearby = { x: -3, y: -3, width: 12, height: 12 };

/** A user's grid that throws when it is read off its edge. */
const strict = (grid) => ({
  width: grid.width,
  height: grid.height,
  at(x, y) {
    ok(Grid.contains({ x, y })(this), `read at (${x}, ${y})`);
    return grid.at(x, y);
  },
});

Deno.test("a dense grid keeps every value, whatever the mix, and computes each once in reading order", () => {
  const row = fc.array(anyCell, { minLength: 3, maxLength: 3 });
  holds(
    fc.property(fc.array(row, { minLength: 1 }), (rows) => {
      const cells = rows.flat();
      let calls = 0;
      const grid = Grid.make(3, rows.length, (x, y) => (equal(y * 3 + x, calls), cells[calls++]));
      deepEqual([Grid.toRows(grid), calls], [rows, cells.length]);
      deepEqual(Grid.toRows(Grid.fromRows(rows)), rows);
    }),
    500,
  );
});

Deno.test("results are fp-ts' own Option and Either values", () => {
  const grid = Grid.fromRows([[7]]);
  deepEqual([Grid.get({ x: 0, y: 0 })(grid), Grid.get({ x: 1, y: 0 })(grid)], [O.some(7), O.none]);
  deepEqual(pipe(Grid.parse({ a: 1 })("a"), E.map(Grid.toRows)), E.right([[1]]));
  deepEqual(pipe(Grid.parse({ a: 1 })("b"), E.mapLeft((error) => error.line)), E.left(1));
});

Deno.test("access by point and by index agrees with nested arrays", () => {
  holds(fc.property(numbers, Arb.point(nearby), fc.integer({ min: -2, max: 40 }), (dense, point, index) => {
    const [grid, rows] = [strict(dense), Grid.toRows(dense)];
    deepEqual(Grid.get(point)(grid), O.fromNullable(rows[point.y]?.[point.x]));
    deepEqual(Grid.getByIndex(index)(grid), O.fromNullable(rows.flat()[index]));
    deepEqual(Grid.toRows(Grid.setByIndex(index, -1)(grid)).flat(), rows.flat().map((v, i) => i === index ? -1 : v));
    const doubled = rows.map((row, y) => row.map((v, x) => x === point.x && y === point.y ? 2 * v : v));
    deepEqual(Grid.toRows(Grid.modify(point, (v) => 2 * v)(grid)), doubled);
    const back = pipe(Grid.indexOf(point)(grid), O.flatMap((i) => Grid.pointAt(i)(grid)));
    deepEqual(back, Grid.contains(point)(grid) ? O.some(point) : O.none);
  }));
  for (const x of [0.5, NaN, -1, Infinity]) deepEqual(Grid.get({ x, y: 0 })(Grid.fromRows([[1, 2]])), O.none);
});

Deno.test("flips, turns and transposition agree with nested arrays", () => {
  holds(fc.property(grids, (dense) => {
    const [grid, rows] = [strict(dense), Grid.toRows(dense)];
    const turned = (table) => table[0].map((_, x) => table.map((row) => row[x]).reverse());
    deepEqual(Grid.toRows(Grid.flip("horizontal")(grid)), rows.map((row) => row.toReversed()));
    deepEqual(Grid.toRows(Grid.flip("vertical")(grid)), rows.toReversed());
    deepEqual(Grid.toRows(Grid.transpose(grid)), rows[0].map((_, x) => rows.map((row) => row[x])));
    for (let turns = 0, expected = rows; turns < 5; turns++, expected = turned(expected)) {
      deepEqual(Grid.toRows(Grid.rotate(90 * turns)(grid)), expected);
      deepEqual(Grid.toRows(Grid.rotate(90 * turns - 720)(grid)), expected);
    }
  }));
});

Deno.test("crop, viewport, paste and extend never read off a grid", () => {
  holds(fc.property(numbers, numbers, Arb.rect(nearby), (dense, patch, rect) => {
    const [grid, rows, patchRows] = [strict(dense), Grid.toRows(dense), Grid.toRows(patch)];
    const shown = Grid.toRows(Grid.viewport(rect, null)(grid));
    deepEqual(shown, Grid.toRows(Grid.view(rect.width, rect.height, (x, y) => rows[rect.y + y]?.[rect.x + x] ?? null)));
    deepEqual(
      Grid.toRows(Grid.crop(rect)(grid)),
      shown.map((row) => row.filter((v) => v !== null)).filter((r) => r.length),
    );
    const pasted = rows.map((row, y) => row.map((v, x) => patchRows[y - rect.y]?.[x - rect.x] ?? v));
    deepEqual(Grid.toRows(Grid.paste(rect, strict(patch))(grid)), pasted);
    const shifted = rows.map((row, y) => row.map((_, x) => rows[y + 1]?.[x - 1] ?? -1));
    deepEqual(Grid.toRows(Grid.extend(-1, (near) => near(-1, 1))(grid)), shifted);
  }));
});

Deno.test("folds and searches run in reading order", () => {
  holds(fc.property(numbers, (grid) => {
    const cells = Grid.toRows(grid).flat();
    const big = (value) => value > 6;
    deepEqual(Grid.reduce([], (all, value) => [...all, value])(grid), cells);
    equal(Grid.count(big)(grid), cells.filter(big).length);
    deepEqual(Grid.find(big)(grid), Grid.pointAt(cells.findIndex(big))(grid));
    deepEqual(Grid.findAll(big)(grid).map(({ x, y }) => grid.at(x, y)), cells.filter(big));
    ok(Grid.getEq().equals(Grid.zip(grid, (a, b) => a + b)(grid), Grid.map((value) => 2 * value)(grid)));
    equal(Grid.getEq().equals(grid, Grid.set({ x: 0, y: 0 }, -1)(grid)), cells.length === 0);
  }));
  ok(!Grid.getEq().equals(Grid.make(0, 2, () => 0), Grid.make(2, 0, () => 0)));
});

Deno.test("a two-way view writes to a new base and leaves the old one", () => {
  const base = Grid.fromRows([[{ name: "door", open: false }]]);
  const open = Grid.twoWay({ read: (tile) => tile.open, write: (value, tile) => ({ ...tile, open: value }) })(base);
  deepEqual(Grid.writeBack({ x: 0, y: 0 }, true)(open).at(0, 0), { name: "door", open: true });
  equal(open.at(0, 0), false);
  equal(
    Grid.twoWay({
      factor: 2,
      read(value) {
        return value * this.factor;
      },
    })(Grid.fromRows([[4]])).at(0, 0),
    8,
  );
  equal(Grid.writeBack({ x: 1, y: 0 }, true)(open), base);
});

Deno.test("a random point is even among the cells that pass, however rare they are", () => {
  for (const side of [2, 30]) {
    const grid = Grid.make(side, side, (x, y) => x + y <= 1);
    const drawn = pipe(Grid.randomPoint((open) => open)(grid), Random.repeat(1500), Random.run(side)).map(someOf);
    const counts = Object.values(Object.groupBy(drawn, ({ x, y }) => `${x},${y}`)).map((group) => group.length);
    ok(counts.length === 3 && counts.every((count) => Math.abs(count - 500) < 70), String(counts));
  }
  for (const side of [0, 4]) {
    deepEqual(Random.run(1)(Grid.randomPoint(() => false)(Grid.make(side, 4, () => 0))), O.none);
  }
  const rare = Grid.randomPoint((value) => value === 1)(Grid.view(2e9, 2e9, (x) => x % 1000));
  ok(Random.run(1)(Random.repeat(20)(rare)).every((point) => someOf(point).x % 1000 === 1));
});

Deno.test("a picture reads the same however it was saved", () => {
  const parse = Grid.parse({ "#": 1, ".": 0, "🐉": 2 });
  for (const text of ["#.\n🐉#", "\ufeff#.\r\n🐉#\r\n\r\n", "\n\t#. \r  🐉#\n  "]) {
    deepEqual(Grid.toRows(rightOf(parse(text))), [[1, 0], [2, 1]]);
  }
  deepEqual(Grid.toRows(rightOf(Grid.parse({ " ": 0, "#": 1 })("\n #\n# \n"))), [[0, 1], [1, 0]]);
  equal(rightOf(parse(" \n")).height, 0);
  deepEqual(leftOf(parse("\n  #.\n  #\x1b")), {
    message: 'line 3, column 4: expected one of "#", ".", "🐉", but found "\\u001b"',
    line: 3,
    column: 4,
  });
  equal(leftOf(parse("#.\n\n#.")).message, "line 2: row 2 has 0 cells, but the first row has 2");
  equal(
    leftOf(parse("#".repeat(5000) + "\n#".repeat(4999))).message,
    "a map of 5000x5000 has more than 16777216 cells",
  );
  equal(leftOf(parse("\n".repeat(2e6))).message, "the text has more than 1048576 lines");
});

Deno.test("formatting pads to the field", () => {
  equal(Grid.format({ fieldWidth: 2, align: "left", separator: "|" })(Grid.fromRows([[1, 234]])), "1 |234");
});

Deno.test("sizes are refused before anything is allocated or read", () => {
  const huge = Grid.view(2 ** 31 - 1, 2 ** 31 - 1, () => 0);
  for (const use of [Grid.materialize, Grid.toRows, Grid.count(() => true), Grid.format(), Grid.extend(0, () => 0)]) {
    refuses(() => use(huge), /the size must be at most 67108864 cells, but got 2147483647x2147483647/);
  }
  for (const side of [-1, 1.5, NaN, Infinity]) refuses(() => Grid.make(side, 1, () => 0), /^Grid.make: width must be/);
  refuses(() => Grid.view(1, 2 ** 31, () => 0), /height/);
  refuses(() => Grid.fromRows([[1], [1, 2]]), /the length of rows\[1\] must be 1, but got 2/);
  refuses(() => Grid.zip(Grid.fromRows([[1]]), () => 0)(huge), /other must be 2147483647x2147483647, but got 1x1/);
  refuses(() => Grid.toRows(TileMap.make(1, 1)), /but got neither; of a TileMap, pass one layer/);
  refuses(() => Grid.rotate(45), /multiple of 90/);
  refuses(() => Grid.parse({ ab: 1 }), /one character, but got "ab"/);
  refuses(() => Grid.extend(0, (near) => near(0.5, 0))(Grid.fromRows([[1]])), /offset/);
});

Deno.test("a patch goes back through a two-way view as its cells would, one by one", () => {
  const asSign = Grid.twoWay({ read: (old) => Math.sign(old), write: (sign, old, x, y) => sign * (old + x + 10 * y) });
  const base = Grid.make({ width: 3, height: 2 }, () => 100);
  const paste = (at) => Grid.toRows(Grid.pasteBack(at, Grid.fromRows([[1, -1], [0, 1]]))(asSign(base)));
  deepEqual(paste({ x: -1, y: 1 }), [[100, 100, 100], [-110, 100, 100]]);
  deepEqual(paste({ x: 1, y: 0 }), [[100, 101, -102], [100, 0, 112]]);
  deepEqual(paste({ x: 9, y: 9 }), Grid.toRows(base));
});

Deno.test("format takes separators for cells and for rows", () => {
  deepEqual(Grid.format({ separator: ",", rowSeparator: "; " })(Grid.fromRows([[1, 2], [3, 4]])), "1,2; 3,4");
});
