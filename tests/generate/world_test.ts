import { deepStrictEqual as deepEqual, notStrictEqual as notEqual, ok, strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import { Fov, Grid, Mask, pipe, World } from "gloam";
import { holds, refuses, someOf } from "../support/assertions.ts";
import { isConnected, picture } from "./_levels.ts";

const between = (min, max) => fc.integer({ min, max });
const LAST = 2 ** 31 - 1;
const anyChunk = fc.oneof(between(-3, 3), between(-LAST - 1, LAST - 3));

/** A world whose cells are their own coordinates, and a list of the chunks that it was asked for. */
function addresses(chunkSize) {
  const asked = [];
  const chunk = (column, row) => {
    asked.push([column, row]);
    return Grid.view(chunkSize, chunkSize, (x, y) => [column * chunkSize + x, row * chunkSize + y]);
  };
  return { world: { chunkSize, chunk }, asked };
}

Deno.test("a chunk is the same whenever it is made, and differs by seed and place", () => {
  for (const make of [World.caves, World.overland]) {
    const text = (world, x, y) => Grid.format()(World.chunk({ x, y })(world));
    const world = make({ seed: 7, chunkSize: 64 });
    const first = text(world, -1, 2);
    for (const other of [text(world, 2, -1), text(make({ seed: 8, chunkSize: 64 }), -1, 2)]) notEqual(other, first);
    deepEqual([text(world, -1, 2), text(make({ seed: "7", chunkSize: 64 }), -1, 2)], [first, first]);
  }
});

Deno.test("the land does not depend on where chunks end, so it has no seams", () => {
  holds(
    fc.property(fc.nat(), anyChunk, anyChunk, (seed, x, y) => {
      const rows = (chunkSize) =>
        Grid.toRows(World.region({ x: 8 * x, y: 8 * y, width: 30, height: 20 })(World.overland({ seed, chunkSize })));
      deepEqual(rows(8), rows(37));
    }),
    20,
  );
});

Deno.test("the land has every biome, and most of it can be walked", () => {
  const land = World.region({ x: -200, y: -200, width: 400, height: 400 })(World.overland({ seed: 1 }));
  const biomes = [...new Set(Grid.toRows(land).flat())].sort();
  deepEqual(biomes, ["forest", "grass", "hills", "mountain", "sand", "sea", "shallows"]);
  deepEqual(biomes.filter((biome) => !World.isWalkable(biome)), ["mountain", "sea"]);
  deepEqual(biomes.filter((biome) => !World.isTransparent(biome)), ["forest", "mountain"]);
  ok(Grid.count(World.isWalkable)(land) > 80000);
});

Deno.test("any rectangle of whole cave chunks is connected", () => {
  const count = between(1, 3);
  holds(
    fc.property(
      fc.nat(),
      fc.constantFrom(8, 9, 16, 32),
      anyChunk,
      anyChunk,
      count,
      count,
      (seed, chunkSize, ...rect) => {
        const [x, y, width, height] = rect.map((chunks) => chunks * chunkSize);
        ok(isConnected(Grid.materialize(World.region({ x, y, width, height })(World.caves({ seed, chunkSize })))));
      },
    ),
  );
});

Deno.test("cave walls run on across the borders of chunks as they do anywhere else", () => {
  const caves = Grid.materialize(World.region({ x: -160, y: -160, width: 320, height: 320 })(World.caves({ seed: 1 })));
  for (const grid of [caves, Grid.transpose(caves)]) {
    const changes = (offset) =>
      Grid.count((open, x, y) => x > 0 && x % 32 === offset && open !== grid.at(x - 1, y))(grid);
    const [atBorders, inside] = [changes(0) / 9, changes(16) / 10];
    ok(atBorders < 1.5 * inside, `${atBorders} changes on a border, and ${inside} elsewhere`);
  }
  // Other chunks bring other tunnels, but the caves stay.
  const other = World.region({ x: -160, y: -160, width: 320, height: 320 })(World.caves({ seed: 1, chunkSize: 80 }));
  ok(Grid.count((open, x, y) => open !== other.at(x, y))(caves) < 0.08 * 320 * 320);
});

Deno.test("a region shows the right cells, wherever it lies and however it is read", () => {
  const cells = fc.array(fc.tuple(between(0, 29), between(0, 29)), { minLength: 20, maxLength: 40 });
  holds(
    fc.property(
      between(1, 9),
      between(-50, 50),
      between(-50, 50),
      between(1, 4),
      cells,
      (side, x, y, cacheSize, cells) => {
        const { world } = addresses(side);
        const region = World.region({ x, y, width: 30, height: 30, cacheSize })(world);
        for (const [dx, dy] of cells) deepEqual(region.at(dx, dy), [x + dx, y + dy]);
        const [left, top] = World.chunk(World.chunkAt({ x, y })(world))(world).at(0, 0);
        ok(x >= left && x < left + side && y >= top && y < top + side);
      },
    ),
  );
});

Deno.test("a region makes chunks only when read, and forgets the one read longest ago", () => {
  const { world, asked } = addresses(10);
  const region = World.region({ x: 0, y: 0, width: LAST, height: LAST, cacheSize: 2 })(world);
  for (const x of [0, 5, 10, 0, 20, 0, 10]) region.at(x, 0);
  deepEqual(asked.map(([column]) => column), [0, 1, 2, 1]);
});

Deno.test("sight on an endless region equals sight on a copy of that part", () => {
  const world = World.caves({ seed: 3 });
  const near = Grid.materialize(World.region({ x: -20, y: -20, width: 40, height: 40 })(world));
  const { x, y } = someOf(Grid.find((open, x, y) => open && x > 16 && y > 16)(near));
  const shift = 1e9 - 20;
  const seen = pipe(
    world,
    World.region({ x: -1e9, y: -1e9, width: 2e9, height: 2e9 }),
    Fov.compute({ origin: { x: x + shift, y: y + shift }, radius: 9 }),
    Grid.crop({ x: shift, y: shift, width: 40, height: 40 }),
  );
  equal(picture(seen), picture(Fov.compute({ origin: { x, y }, radius: 9 })(near)));
  ok(Mask.count(seen) > 9);
});

Deno.test("World refuses mistakes", () => {
  const world = World.caves({ seed: 1 });
  const rect = { x: 0, y: 0, width: 1, height: 1 };
  for (const bad of [NaN, Infinity, 0.5, 1e12]) {
    refuses(() => World.overland({ seed: 1, chunkSize: bad }), /^World.overland: chunkSize/);
    refuses(() => World.chunk({ x: 0, y: bad }), /^World.chunk: y/);
    refuses(() => World.region({ ...rect, x: bad })(world), /^World.region: x/);
    refuses(() => World.region({ ...rect, height: bad }), /^World.region: height/);
  }
  refuses(() => World.caves({ seed: NaN }), /^World.caves: seed/);
  refuses(() => World.chunkAt({ x: 0.5, y: 0 }), /^World.chunkAt: point/);
  refuses(() => World.region({ ...rect, cacheSize: 0 }), /cacheSize/);
  refuses(() => World.region(rect)({ ...world, chunkSize: 0 }), /chunkSize/);
  refuses(() => World.region(rect)({ ...world, chunkSize: 8 }).at(0, 0), /each chunk must be 8x8, but got 32x32/);
});
