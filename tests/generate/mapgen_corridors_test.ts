import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import { Grid, MapGen, Mask, pipe, Rect, Shape } from "gloam";
import { holds, refuses } from "../support/assertions.ts";
import { countLoops, isConnected, isOpen, picture, run, stepsFrom } from "./_levels.ts";

const between = (min, max) => fc.integer({ min, max });
const anyLevel = fc.tuple(between(2, 5), between(0, 45), between(0, 25), fc.constantFrom(0, 1, 1, 1)).map((
  [corridorWidth, across, down, large],
) => ({ corridorWidth, width: corridorWidth + 4 + large * across, height: corridorWidth + 4 + down }));

/** Where the top left cell of a walker may be, by looking at each of its cells. */
const placesFor = (side, floor) =>
  Grid.materialize(Grid.view(floor.width, floor.height, (x, y) => {
    for (let cell = 0; cell < side * side; cell++) {
      if (!isOpen(floor, x + (cell % side), y + Math.floor(cell / side))) return false;
    }
    return true;
  }));

function assertWalkable({ map: { walkable }, start, exit }, side) {
  const places = placesFor(side, walkable);
  const steps = stepsFrom(places, start);
  ok(places.at(start.x, start.y), "the walker does not fit at the start");
  ok(steps.get(exit.y * places.width + exit.x) > 0, "the walker does not reach the exit");
  equal(steps.size, Mask.count(places), "some place is cut off");
  ok(isConnected(walkable));
  const edge = Shape.rectangle({ x: 0, y: 0, width: places.width, height: places.height, filled: false });
  ok(!edge.some(({ x, y }) => walkable.at(x, y)));
  return places;
}

/** The length of the row of doors through one of them, if it has a wall at each end and floor on both sides. */
function doorwayLength({ map: { walkable }, doors }, door) {
  const isDoor = (x, y) => doors.some((other) => other.x === x && other.y === y);
  for (const [dx, dy] of [[1, 0], [0, 1]]) {
    let [first, last] = [0, 0];
    while (isDoor(door.x + (first - 1) * dx, door.y + (first - 1) * dy)) first--;
    while (isDoor(door.x + (last + 1) * dx, door.y + (last + 1) * dy)) last++;
    const walled = [first - 1, last + 1].every((end) => !walkable.at(door.x + end * dx, door.y + end * dy));
    if (walled && walkable.at(door.x + dy, door.y + dx) && walkable.at(door.x - dy, door.y - dx)) {
      return last - first + 1;
    }
  }
}

for (const kind of ["rooms", "bsp", "caves", "drunkard", "island", "arena"]) {
  Deno.test(`a walker as wide as the corridors of ${kind} gets from the start to every room and the exit`, () => {
    holds(
      fc.property(anyLevel, fc.constantFrom(undefined, undefined, 0, 1), fc.nat(), (options, coverage, seed) => {
        const level = run(MapGen[kind]({ ...options, coverage }), seed);
        const places = assertWalkable(level, options.corridorWidth);
        for (const room of level.rooms) ok(places.at(room.x, room.y), "the walker does not fit in a room");
        for (const door of level.doors) ok(doorwayLength(level, door) <= options.corridorWidth);
      }),
      kind === "rooms" || kind === "bsp" ? 60 : 20,
    );
  });
}

Deno.test("wide dungeons have loops, and doors of the full width", () => {
  for (const kind of ["rooms", "bsp"]) {
    for (const corridorWidth of [2, 3]) {
      for (let seed = 0; seed < 4; seed++) {
        const level = run(MapGen[kind]({ width: 80, height: 50, corridorWidth }), seed);
        ok(level.doors.length >= corridorWidth * level.rooms.length && level.rooms.length >= 8);
        for (const door of level.doors) equal(doorwayLength(level, door), corridorWidth);
        ok(countLoops(placesFor(corridorWidth, level.map.walkable)) >= 1);
      }
    }
  }
});

Deno.test("wide corridors never run side by side or graze a room", () => {
  for (const corridorWidth of [2, 3]) {
    for (let seed = 0; seed < 12; seed++) {
      const start = MapGen.fill({ width: 80, height: 50, corridorWidth });
      const { floor, rooms } = run(pipe(start, MapGen.placeRooms(), MapGen.connectRooms({ loops: 1 })), seed);
      const inRoom = (x, y) => rooms.some(Rect.contains({ x, y }));
      for (const { x, y } of Mask.points(placesFor(corridorWidth + 1, floor))) {
        ok(inRoom(x, y) && inRoom(x + corridorWidth, y + corridorWidth), `seed ${seed} is too wide at (${x}, ${y})`);
      }
    }
  }
});

Deno.test("a wide corridor keeps away from corners, and has a door across each end", () => {
  const rooms = [1, 9].map((x) => ({ x, y: 1, width: 4, height: 4 }));
  const start = MapGen.fill({ width: 14, height: 6, corridorWidth: 2 });
  const { floor, doors } = run(pipe(start, MapGen.carveRooms(rooms), MapGen.connectRooms(), MapGen.findDoors()));
  equal(
    picture(floor),
    "##############\n#....####....#\n#............#\n#............#\n#....####....#\n##############",
  );
  deepEqual(doors, [{ x: 5, y: 2 }, { x: 5, y: 3 }, { x: 8, y: 2 }, { x: 8, y: 3 }]);
});

Deno.test("tunnels are as wide as corridors, even along the edge", () => {
  const tunnel = MapGen.tunnel({ from: { x: 0, y: 99 }, to: { x: 99, y: 99 } });
  const { floor } = run(tunnel(MapGen.fill({ width: 9, height: 8, corridorWidth: 3 })));
  deepEqual(Mask.points(floor), Shape.rectangle({ x: 1, y: 4, width: 7, height: 3 }));
});

Deno.test("finish makes any plan fit for the walker, and breaks a prefab's wall only if it must", () => {
  const narrow = "#####\n#...#\n#...+\n#...#\n#####";
  const wide = "#####\n#...+\n#...+\n#...#\n#####";
  const steps = fc.constantFrom(
    MapGen.carveMaze(),
    MapGen.wander({ coverage: 0.3 }),
    MapGen.stamp({ prefab: narrow, at: { x: 1, y: 2 } }),
    MapGen.automaton({ passes: 1 }),
    MapGen.trimDeadEnds(),
  );
  holds(
    fc.property(anyLevel, fc.array(steps, { maxLength: 3 }), fc.nat(), (options, steps, seed) => {
      assertWalkable(run(pipe(MapGen.fill(options), ...steps, MapGen.finish()), seed), options.corridorWidth);
    }),
    40,
  );
  for (let seed = 0; seed < 10; seed++) {
    const start = MapGen.fill({ width: 24, height: 14, corridorWidth: 2 });
    const hall = MapGen.carveRooms([{ x: 1, y: 4, width: 4, height: 4 }]);
    const level = run(pipe(start, hall, MapGen.stamp({ prefab: wide, at: { x: 7, y: 4 } }), MapGen.finish()), seed);
    assertWalkable(level, 2);
    equal(picture(Grid.crop({ x: 7, y: 4, width: 5, height: 5 })(level.map.walkable)), wide.replaceAll("+", "."));
    equal(level.doors.length, 2);
  }
});

Deno.test("a corridor width of 1 is the default, and an impossible one is refused", () => {
  const size = { width: 30, height: 9 };
  const floor = (options) => picture(run(MapGen.rooms({ ...size, ...options })).map.walkable);
  equal(floor({ corridorWidth: 1 }), floor({}));
  for (const corridorWidth of [0, 1.5, 6, NaN, null]) {
    refuses(() => MapGen.bsp({ ...size, corridorWidth }), /^MapGen.bsp: corridorWidth must be an integer from 1 to 5/);
  }
  refuses(() => MapGen.rooms({ ...size, corridorWidth: 3, minRoomSize: 4 }), /minRoomSize must be an integer from 5/);
  refuses(() => MapGen.rooms({ ...size, corridorWidth: 3, maxRoomSize: 4 }), /maxRoomSize must be an integer from 5/);
  refuses(() => MapGen.maze({ ...size, corridorWidth: 2 }), /^MapGen.maze: corridorWidth must be 1 in a maze/);
});
