import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import { Grid, Hex, Mask, pipe, Random, Spatial, TileMap } from "gloam";
import { extentOf } from "../../lib/core/grid/_internal.ts";
import { holds, refuses } from "../support/assertions.ts";

const topologies = fc.record({
  hex: fc.constantFrom(undefined, undefined, undefined, ...Hex.layouts),
  wrap: fc.constantFrom(undefined, "x", "y", "both"),
  diagonal: fc.constantFrom(true, false, 1.5),
  corners: fc.constantFrom("squeeze", "cut", "avoid"),
});
/** Even, so that hexes can wrap, and on both sides of the edges of chunks and blocks. */
const sides = fc.constantFrom(2, 6, 32, 34, 66);
const sizes = fc.record({ width: sides, height: sides });
const everyCell = (size) => Grid.findAll(() => true)(Grid.view(size, () => 0));
const total = Grid.reduce(0, (sum, amount) => sum + amount);

function noise(size, seed, chance) {
  const rolls = Random.run(seed)(Random.repeat(size.width * size.height)(Random.int(0, 99)));
  return Grid.make(size, (x, y) => rolls[y * size.width + x] < chance);
}

/** The cell at an offset, which is axial on hexes, or undefined off the map. */
function shifted({ hex, wrap }, { width, height }, cell, dx, dy) {
  const axial = hex && Hex.fromPoint(hex)(cell);
  let { x, y } = hex ? Hex.toPoint(hex)({ q: axial.q + dx, r: axial.r + dy }) : { x: cell.x + dx, y: cell.y + dy };
  if (wrap === "x" || wrap === "both") x = (x + 4 * width) % width;
  if (wrap === "y" || wrap === "both") y = (y + 4 * height) % height;
  return x >= 0 && y >= 0 && x < width && y < height ? { x, y } : undefined;
}

function stepsOf({ hex, diagonal }) {
  const all = [-1, 0, 1].flatMap((dx) => [-1, 0, 1].map((dy) => [dx, dy]));
  return all.filter(([dx, dy]) => hex ? dx !== dy : (dx || dy) && (diagonal || !dx || !dy));
}

/** Each cell hands its shares out, where the library has each cell gather them. */
function naiveDiffuse({ open, rate, decay, cutoff, ...rules }, amounts) {
  const rows = Grid.toRows(amounts);
  const isOpen = (cell) => cell !== undefined && open.at(cell.x, cell.y);
  const steps = stepsOf(rules);
  const weightOf = ([dx, dy]) => !rules.hex && dx && dy ? 1 / 4 : 1;
  const whole = steps.reduce((sum, step) => sum + weightOf(step), 0);
  for (const cell of Grid.findAll((amount, x, y) => amount > 0 && open.at(x, y))(amounts)) {
    for (const [dx, dy] of steps) {
      const to = shifted(rules, open, cell, dx, dy);
      const beside = [[dx, 0], [0, dy]].filter(([x, y]) => isOpen(shifted(rules, open, cell, x, y))).length;
      const needed = weightOf([dx, dy]) === 1 ? 0 : ["squeeze", "cut", "avoid"].indexOf(rules.corners);
      if (!isOpen(to) || beside < needed) continue;
      const share = amounts.at(cell.x, cell.y) * rate * weightOf([dx, dy]) / whole;
      rows[cell.y][cell.x] -= share;
      rows[to.y][to.x] += share;
    }
  }
  return rows.map((row) => row.map((amount) => amount * (1 - decay)).map((amount) => amount < cutoff ? 0 : amount));
}

Deno.test("diffuse agrees with handing shares out, on every topology, however the cloud is stored", () => {
  const fading = fc.record({
    rate: fc.constantFrom(0, 0.3, 1),
    decay: fc.constantFrom(0, 0, 0.1),
    cutoff: fc.constantFrom(0, 0, 0.7071),
  });
  holds(
    fc.property(
      topologies,
      sizes,
      fading,
      fc.nat(),
      fc.constantFrom(0, 0, 2, 60),
      (rules, size, fade, seed, chance) => {
        const options = { ...rules, ...fade, open: noise(size, seed, 80) };
        const filled = noise(size, seed + 1, chance);
        let gas = Grid.make(size, (x, y) => filled.at(x, y) ? 1 + x + 2 * y : 0);
        const place = (side) => Random.pick([0, 30, 31, 32, 33, side - 1].filter((position) => position < side));
        for (let turn = 0; turn < 4; turn++) {
          gas = Grid.set(Random.run(seed + turn)(Random.all({ x: place(size.width), y: place(size.height) })), 900)(
            gas,
          );
          const [expected, next] = [naiveDiffuse(options, gas), Grid.diffuse(options)(gas)];
          const wrong = Grid.findAll((amount, x, y) => !(amount >= 0 && Math.abs(amount - expected[y][x]) < 1e-9))(
            next,
          );
          deepEqual(wrong, []);
          if (fade.decay + fade.cutoff === 0) ok(Math.abs(total(next) / total(gas) - 1) < 1e-12);
          if (turn === 3) ok(Grid.getEq().equals(next, Grid.diffuse(options)(Grid.view(size, gas.at))));
          gas = next;
        }
      },
    ),
    60,
  );
});

Deno.test("diffuse favours no direction, to the last bit", () => {
  const size = { width: 21, height: 14 };
  const [open, start] = [noise(size, 1, 80), Grid.make(size, (x, y) => (x * 7 + y * 13) % 11 / 3)];
  const spread = (options, gas) => Array.from({ length: 9 }).reduce((last) => Grid.diffuse(options)(last), gas);
  const moves = [
    [Grid.transpose, {}, {}],
    [Grid.flip("horizontal"), {}, {}],
    [Grid.rotate(90), { diagonal: false }, { diagonal: false }],
    [Grid.transpose, { hex: "oddR" }, { hex: "oddQ" }],
    [Grid.flip("horizontal"), { hex: "oddR" }, { hex: "evenR" }],
  ];
  for (const [move, before, after] of moves) {
    deepEqual(
      Grid.toRows(spread({ ...after, open: move(open) }, move(start))),
      Grid.toRows(move(spread({ ...before, open }, start))),
    );
  }
});

Deno.test("gas waits in a door that shuts, and does not pass a diagonal wall", () => {
  const shut = Grid.diffuse({ open: Grid.fromRows([[true, false, true]]) });
  deepEqual(Grid.toRows(shut(Grid.fromRows([[4, 9, 0]]))), [[4, 9, 0]]);
  const open = Grid.fromRows([[true, false], [false, true]]);
  const gas = Grid.fromRows([[40, 0], [0, 0]]);
  deepEqual([undefined, "squeeze"].map((corners) => Grid.diffuse({ open, corners })(gas).at(1, 1)), [0, 1]);
});

Deno.test("a cloud is read and stored by the cells that it covers, and shrinks again as it fades", () => {
  const size = { width: 400, height: 400 };
  let reads = 0;
  const open = Grid.view(size, () => ++reads > 0);
  const stored = (gas) => extentOf(gas)?.windows.reduce((sum, { width, height }) => sum + width * height, 0);
  let gas = Grid.setMany([[{ x: 31, y: 64 }, 1], [{ x: 390, y: 380 }, 1]])(Grid.make(size, () => 0));
  for (let turn = 0; turn < 3; turn++) [reads, gas] = [0, Grid.diffuse({ open })(gas)];
  equal(stored(gas), 2 * 7 * 7);
  ok(reads < 400, `${reads} reads`);
  const full = Grid.diffuse({ open })(Grid.make(size, (x, y) => x === 200 && y === 200 ? 1000 : 1));
  deepEqual([stored(full), stored(Grid.diffuse({ open, cutoff: 2 })(full))], [undefined, 25]);
});

Deno.test("diffuse names what it refuses", () => {
  const open = Grid.fromRows([[true, true]]);
  for (const amount of [-1, NaN, Infinity, "1"]) {
    refuses(() => Grid.diffuse({ open })(Grid.fromRows([[0, amount]])), /the amount at \(1, 0\)/);
  }
  refuses(() => Grid.diffuse({ open: Grid.fromRows([["floor"]]) })(Grid.fromRows([[1]])), /open at \(0, 0\)/);
  refuses(() => Grid.diffuse({ open })(Grid.fromRows([[1]])), /open must be 1x1/);
  refuses(() => Grid.diffuse({ open, rate: 1.5 }), /rate/);
  refuses(() => Grid.diffuse({ open, hex: "oddR", wrap: "y" }), /height must be even/);
  refuses(() => Grid.diffuse({}), /open must be a grid/);
});

Deno.test("extend reads the right cells on every topology, and only works out those within", () => {
  const offset = fc.constantFrom(-1, 0, 1, -1, 1, -3, 2);
  const stores = fc.constantFrom(
    (size) => Grid.make(size, (x, y) => 100 * x + y),
    (size) => Grid.view(size, (x, y) => 100 * x + y),
    (size) => Grid.set({ x: 1, y: 1 }, "door")(Grid.make(size, (x, y) => `${x % 7},${y % 5}`)),
    (size) => noise(size, 5, 50),
  );
  holds(
    fc.property(topologies, sizes, offset, offset, stores, fc.boolean(), (rules, size, dx, dy, store, isAlike) => {
      const grid = store(size);
      const outside = isAlike ? grid.at(1, 0) : "outside";
      const expected = Grid.view(size, (x, y) => {
        const cell = shifted(rules, size, { x, y }, dx, dy);
        return cell ? grid.at(cell.x, cell.y) : outside;
      });
      let steps;
      const rule = (near, _x, _y, neighbors) => (steps = neighbors, near(dx, dy));
      deepEqual(Grid.toRows(Grid.extend(outside, rule, rules)(grid)), Grid.toRows(expected));
      deepEqual(steps.map(({ x, y }) => [x, y]).sort(), stepsOf(rules).sort());
      const [within, asked] = [noise(size, 9, 3), []];
      const part = Grid.extend(outside, (near, x, y) => (asked.push({ x, y }), near(dx, dy)), { ...rules, within })(
        grid,
      );
      deepEqual(asked, Mask.points(within));
      ok(Grid.getEq().equals(part, Grid.view(size, (x, y) => (within.at(x, y) ? expected : grid).at(x, y))));
    }),
    100,
  );
  const later = Grid.extend(0, (near) => near)(Grid.fromRows([[1, 2, 3]]));
  equal(later.at(0, 0)(1, 0), 2);
});

Deno.test("grow and shrink agree with asking each cell about its neighbours", () => {
  holds(
    fc.property(topologies, sizes, fc.nat(3), fc.nat(), (rules, size, by, seed) => {
      const steps = stepsOf(rules);
      const start = noise(size, seed, 2);
      const grown = Array.from({ length: by }).reduce((mask) => {
        const rows = Grid.toRows(mask);
        for (const cell of everyCell(size).filter(({ x, y }) => mask.at(x, y))) {
          for (const to of steps.map(([dx, dy]) => shifted(rules, size, cell, dx, dy))) if (to) rows[to.y][to.x] = true;
        }
        return Grid.fromRows(rows);
      }, start);
      const not = Grid.map((flag) => !flag);
      ok(Grid.getEq().equals(Mask.grow({ ...rules, by })(start), grown));
      ok(Grid.getEq().equals(Mask.shrink({ ...rules, by })(not(start)), not(grown)));
    }),
    40,
  );
  const vast = Mask.fromPoints({ width: 2e9, height: 2e9 })([{ x: 0, y: 0 }, { x: 1e9, y: 1e9 }]);
  equal(pipe(vast, Mask.grow({ by: 2, wrap: "both" }), Mask.shrink({ wrap: "both" }), Mask.count), 18);
  refuses(() => Mask.grow({ by: 1e6 })(vast), /by must be small enough/);
  refuses(() => Mask.shrink({ by: 0.5 }), /by must be an integer/);
});

Deno.test("a set of cells may be a list, a mask or a Spatial", () => {
  const size = { width: 3, height: 1 };
  const list = [{ x: 1, y: 0 }, { x: 1, y: 0 }, { x: 7, y: 7 }];
  const left = Grid.fromRows([[true, true, false]]);
  for (const cells of [list, Mask.fromPoints(size)(list), Spatial.fromEntries(list.map((at, id) => ({ id, at })))]) {
    const results = [Mask.union(cells)(Mask.empty(size)), Mask.intersection(cells)(left), Mask.difference(cells)(left)];
    deepEqual(results.map((mask) => Mask.points(mask).map(({ x }) => x)), [[1], [1], [0]]);
    deepEqual(Grid.toRows(Grid.extend(0, (near) => near(0, 0) + 1, { within: cells })(Grid.make(size, () => 0))), [[
      0,
      1,
      0,
    ]]);
    equal(TileMap.format({ visible: cells })(TileMap.make(size, { walkable: true })), "%s%");
    deepEqual(Mask.points(TileMap.remember(cells)(TileMap.make(size)).explored), [list[0]]);
  }
});

Deno.test("extend reads each offset of each kind of cell, as a plain lookup does", () => {
  for (const cellOf of [(n) => n % 3 === 0, (n) => n / 2, (n) => `tile${n % 5}`]) {
    const grid = Grid.make(7, 5, (x, y) => cellOf(x * x + 5 * y + x * y));
    const outside = cellOf(3);
    for (let dx = -2; dx <= 2; dx++) {
      for (let dy = -2; dy <= 2; dy++) {
        const shifted = Grid.make(grid, (x, y) => Grid.get({ x: x + dx, y: y + dy })(grid).value ?? outside);
        deepEqual(Grid.toRows(Grid.extend(outside, (near) => near(dx, dy))(grid)), Grid.toRows(shifted));
      }
    }
    refuses(() => Grid.extend(outside, (near) => near(0.5, 0))(grid), /the offset must be/);
  }
});
