// Rooms with corridors, and locks, with a switch for each mistake. Written without knowledge of the laws.
import { Grid, Random, TileMap } from "gloam";

const SIDES = [[0, -1], [1, 0], [0, 1], [-1, 0]];
const AROUND = [...SIDES, [1, -1], [1, 1], [-1, 1], [-1, -1]];

const key = ({ x, y }) => `${x},${y}`;
const centre = ({ x, y, width, height }) => ({ x: x + (width >> 1), y: y + (height >> 1) });
const touch = (a, b) => a.x <= b.x + b.width && b.x <= a.x + a.width && a.y <= b.y + b.height && b.y <= a.y + a.height;

/** The cells that can be reached, by their keys, nearest first. */
function flood(start, isOpen, steps) {
  const reached = new Map([[key(start), start]]);
  for (const { x, y } of reached.values()) {
    for (const [dx, dy] of steps) {
      const next = { x: x + dx, y: y + dy };
      if (!reached.has(key(next)) && isOpen(next)) reached.set(key(next), next);
    }
  }
  return reached;
}

/** The open cells in a room's wall that lie between two walls. */
function doorways(room, floor) {
  const doors = [];
  for (let x = room.x; x < room.x + room.width; x++) {
    for (const y of [room.y - 1, room.y + room.height]) {
      if (floor[y]?.[x] && !floor[y][x - 1] && !floor[y][x + 1]) doors.push({ x, y });
    }
  }
  for (let y = room.y; y < room.y + room.height; y++) {
    for (const x of [room.x - 1, room.x + room.width]) {
      if (floor[y][x] && !floor[y - 1]?.[x] && !floor[y + 1]?.[x]) doors.push({ x, y });
    }
  }
  return doors;
}

function digCorridor(floor, from, to, acrossFirst, wrong) {
  const bend = acrossFirst ? { x: to.x, y: from.y } : { x: from.x, y: to.y };
  for (const end of [from, to]) {
    const [dx, dy] = [Math.sign(bend.x - end.x), Math.sign(bend.y - end.y)];
    for (let { x, y } = end; x !== bend.x || y !== bend.y; x += dx, y += dy) floor[y][x] = true;
  }
  if (!wrong.noBend) floor[bend.y][bend.x] = true;
}

const dungeon = (wrong) => ({ width, height }) =>
  Random.build((draw) => {
    const floor = Array.from({ length: height }, () => Array(width).fill(false));
    const rooms = [];
    const earlyDoors = [];

    function span(length) {
      const size = Math.min(draw(Random.int(3, 6)), length - 2);
      return [draw(Random.int(1, length - size - (wrong.reachesEdge ? 0 : 1))), size];
    }

    for (let tries = 0; tries < 30; tries++) {
      const [[x, across], [y, down]] = [span(width), span(height)];
      const room = { x, y, width: across, height: down };
      if (rooms.some((other) => touch(room, other))) continue;
      for (const row of floor.slice(y, y + down)) row.fill(true, x, x + across);
      const previous = rooms.at(-1);
      rooms.push(room);
      if (!previous) continue;
      const acrossFirst = wrong.unseeded ? Math.random() < 0.5 : draw(Random.chance(0.5));
      digCorridor(floor, centre(previous), centre(room), acrossFirst, wrong);
      earlyDoors.push(...doorways(previous, floor), ...doorways(room, floor));
    }

    const found = wrong.earlyDoors ? earlyDoors : rooms.flatMap((room) => doorways(room, floor));
    const doors = [...new Map(found.map((door) => [key(door), door])).values()];
    const start = centre(rooms[0]);
    const exit = [...flood(start, ({ x, y }) => floor[y]?.[x], SIDES).values()].at(-1);
    return { map: TileMap.fromFloor(Grid.fromRows(floor)), rooms, doors, start, exit };
  });

/** Locks up to two cells that each cut off the exit, and hides each key on the near side. */
const lockUp = (wrong) => ({ map: { walkable }, start, exit }) =>
  Random.build((draw) => {
    const isFloor = (at) => Grid.contains(at)(walkable) && walkable.at(at.x, at.y);
    const before = (cell, steps) => flood(start, (at) => isFloor(at) && (at.x !== cell.x || at.y !== cell.y), steps);
    const distance = ({ x, y }) => Math.hypot(x - start.x, y - start.y);
    const isNarrow = ({ x, y }) => SIDES.filter(([dx, dy]) => isFloor({ x: x + dx, y: y + dy })).length === 2;

    const reached = flood(start, isFloor, SIDES);
    if (!reached.has(key(exit))) return { locks: [] };
    const cells = [...reached.values()].filter((at) => key(at) !== key(start) && key(at) !== key(exit));
    const chosen = new Set();
    for (const cell of draw(Random.shuffle(cells.filter(isNarrow)))) {
      if (chosen.size < 2 && !before(cell, AROUND).has(key(exit))) chosen.add(cell);
    }

    const locks = [];
    for (const cell of cells.filter((at) => chosen.has(at))) {
      const nearSide = before(cell, SIDES);
      const isNear = (at) => wrong.straightLine ? distance(at) < distance(cell) : nearSide.has(key(at));
      const spots = cells.filter((at) => isNear(at) && !chosen.has(at) && !locks.some((lock) => lock.key === at));
      if (spots.length > 0) locks.push({ cells: [cell], key: draw(Random.pick(spots)) });
    }
    return { locks };
  });

export const sound = [
  { family: "generator", subject: dungeon({}) },
  { family: "locks", subject: lockUp({}) },
];

export const specimens = [
  ...[
    ["reachesEdge", "The range for a room's position is one too long, so floor can lie on the right or bottom edge."],
    ["noBend", "Both legs of a corridor stop short of the bend, so they meet only at a corner."],
    ["earlyDoors", "Doors are listed as each corridor is dug, and later digging removes the walls beside them."],
    ["unseeded", "The way that a corridor bends comes from Math.random and not from the seed."],
  ].map(([name, mistake]) => ({ family: "generator", mistake, subject: dungeon({ [name]: true }) })),
  {
    family: "locks",
    mistake: "A key goes anywhere nearer to the start than its lock in a straight line, which can be behind the lock.",
    subject: lockUp({ straightLine: true }),
  },
];
