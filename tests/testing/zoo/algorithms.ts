// Algorithms as people write them. Each is sound, until it is given the name of one mistake.
import * as O from "fp-ts/lib/Option.js";
import { Canvas, Draw, Grid, Input, Mask, Point, Random, Rect, Shape, TileMap } from "gloam";

const isOpen = (map, x, y) => x >= 0 && y >= 0 && x < map.width && y < map.height && Boolean(map.at(x, y));
const everyCell = (map) => Grid.findAll(() => true)(map);

/** Sight from a function that calls `light` for each cell, whether or not it is on the map and within the radius. */
export const lighting = (shine) => ({ origin, radius }) => (map) => {
  const lit = [origin];
  shine(map, origin, radius, (x, y) => lit.push({ x, y }));
  const isNear = ({ x, y }) => Math.hypot(x - origin.x, y - origin.y) <= radius;
  return Mask.fromPoints(map)(lit.filter((cell) => Grid.contains(cell)(map) && isNear(cell)));
};

/** Shadowcasting with a list of shadows for each octant. A wall shades `girth` to each side of its middle. */
export const shadows = (mistake?) =>
  lighting((map, origin, radius, light) => {
    const girth = { wide: 1, narrow: 0.3 }[mistake] ?? 0.5;
    const depth = Math.min(radius, mistake === "depth" ? 15 : Infinity, Math.max(map.width, map.height));
    for (let octant = mistake === "octant" ? 1 : 0; octant < 8; octant++) {
      let shaded = [];
      for (let row = 1; row <= depth; row++) {
        const cast = [];
        for (let column = 0; column <= row; column++) {
          const [dx, dy] = octant & 4 ? [row, column] : [column, row];
          const [x, y] = [origin.x + (octant & 1 ? -dx : dx), origin.y + (octant & 2 ? -dy : dy)];
          if (!shaded.some(([low, high]) => low <= column / row && column / row <= high)) light(x, y);
          if (x < 0 || y < 0 || x >= map.width || y >= map.height || map.at(x, y)) continue;
          cast.push([(column - girth) / row, (column + girth) / row]);
        }
        shaded = mistake === "forgetful" && cast.length > 0 ? cast : [...shaded, ...cast];
      }
    }
  });

/** Rays at even angles, in steps of one cell. */
export const rays = (count, stride = 1) =>
  lighting((map, origin, radius, light) => {
    for (let ray = 0; ray < count; ray++) {
      const [dx, dy] = [Math.cos(2 * Math.PI * ray / count), Math.sin(2 * Math.PI * ray / count)];
      for (let distance = stride; distance <= radius + 1; distance += stride) {
        const [x, y] = [Math.round(origin.x + dx * distance), Math.round(origin.y + dy * distance)];
        light(x, y);
        if (!isOpen(map, x, y)) break;
      }
    }
  });

/** A line to every cell. */
export const lines = (isClear) =>
  lighting((map, origin, _, light) => {
    const isFree = (from, to) => Shape.line(from, to).slice(1, -1).every(({ x, y }) => map.at(x, y));
    for (const cell of everyCell(map)) if (isClear(isFree(origin, cell), isFree(cell, origin))) light(cell.x, cell.y);
  });

export const flood = lighting((map, origin, _, light) => {
  const reached = new Map([[Point.Show.show(origin), origin]]);
  for (const cell of reached.values()) {
    light(cell.x, cell.y);
    if (Mask.has(cell)(map)) Point.neighbors()(cell).forEach((next) => reached.set(Point.Show.show(next), next));
  }
});

const STEPS = [[1, 0], [0, 1], [-1, 0], [0, -1], [1, 1], [-1, 1], [-1, -1], [1, -1]];

function stepsFrom(map, x, y, { diagonal = Math.SQRT2, corners = "squeeze" }, mistake) {
  const needed = { squeeze: 0, cut: 1, avoid: mistake === "corners" ? 1 : 2 }[corners];
  return STEPS.filter(([dx, dy]) =>
    isOpen(map, x + dx, y + dy) &&
    (!dx || !dy || (diagonal && Number(isOpen(map, x + dx, y)) + Number(isOpen(map, x, y + dy)) >= needed))
  ).map(([dx, dy]) => [x + dx, y + dy, dx && dy ? diagonal : 1]);
}

const GUESSES = {
  none: () => 0,
  octile: (dx, dy) => Math.max(dx, dy) + (Math.SQRT2 - 1) * Math.min(dx, dy),
  euclid: Math.hypot,
  manhattan: (dx, dy) => dx + dy,
  eager: (dx, dy) => 1.2 * GUESSES.octile(dx, dy),
};

export const aStar = (guess, mistake?, limit = Infinity) => ({ from, to, ...movement }) => (map) => {
  const nodes = new Map([[from.y * map.width + from.x, { ...from, cost: 0, rank: 0 }]]);
  const waiting = [...nodes.values()];
  const pathTo = (node) => node ? [...pathTo(node.parent), { x: node.x, y: node.y }] : [];
  const found = (node) => O.some({ points: pathTo(node), cost: node.cost });
  for (let count = 0; waiting.length > 0 && count < limit; count++) {
    const [node] = waiting.splice(waiting.reduce((best, { rank }, i) => rank < waiting[best].rank ? i : best, 0), 1);
    if (nodes.get(node.y * map.width + node.x) !== node) continue;
    if (node.x === to.x && node.y === to.y) return found(node);
    for (const [x, y, length] of stepsFrom(map, node.x, node.y, movement, mistake)) {
      const cost = node.cost + length * Number(mistake === "leaving" ? map.at(node.x, node.y) : map.at(x, y));
      const known = nodes.get(y * map.width + x);
      if (known && (mistake === "neverImproves" || known.cost <= cost)) continue;
      const next = { x, y, cost, rank: cost + GUESSES[guess](Math.abs(x - to.x), Math.abs(y - to.y)), parent: node };
      if (mistake === "firstPush" && x === to.x && y === to.y) return found(next);
      nodes.set(y * map.width + x, next);
      waiting.push(next);
    }
  }
  return O.none;
};

/** A goal map that sweeps the whole grid until nothing changes. */
export const sweeps = (mistake?) => ({ goals, ...movement }) => (map) => {
  const values = new Array(map.width * map.height).fill(Infinity);
  for (const { at } of goals.slice(0, mistake === "oneGoal" ? 1 : undefined)) values[at.y * map.width + at.x] = 0;
  const cells = Mask.points(map).map(({ x, y }) => [y * map.width + x, stepsFrom(map, x, y, movement, mistake)]);
  for (let round = 0, changed = true; changed && !(mistake === "rounds" && round === 8); round++) {
    changed = false;
    for (const [cell, steps] of cells) {
      for (const [x, y, length] of steps) {
        const value = values[y * map.width + x] + length;
        if (value >= values[cell] || (mistake === "byte" && value > 255)) continue;
        [values[cell], changed] = [value, true];
      }
    }
    cells.reverse();
  }
  return Grid.make(map.width, map.height, (x, y) => values[y * map.width + x]);
};

/** Rooms at random places, each joined to the one before. */
export const digger = (mistake?) => ({ width, height }) =>
  Random.build((draw) => {
    const rooms = [];
    const floor = [];
    for (let tries = 0; tries < 12; tries++) {
      const [w, h] = [width, height].map((side) => draw(Random.int(2, Math.min(6, side - 2))));
      const [x, y] = [draw(Random.int(1, width - w - 1)), draw(Random.int(1, height - h - 1))];
      const room = { x, y, width: w, height: h };
      const overlaps = (other) =>
        x <= other.x + other.width && other.x <= x + w && y <= other.y + other.height && other.y <= y + h;
      if (rooms.some(overlaps)) continue;
      floor.push(...Shape.rectangle(room));
      const last = rooms.at(-1);
      if (last && !(mistake === "unjoined" && rooms.length === 4)) {
        floor.push(...Shape.line(last, { x, y: last.y }), ...Shape.line({ x, y: last.y }, room));
      }
      rooms.push(room);
    }
    const walkable = Mask.fromPoints({ width, height })(floor);
    const [first, last] = [rooms[0], rooms.at(-1)];
    const isDoor = ({ x, y }) =>
      !walkable.at(x, y - 1) && !walkable.at(x, y + 1) && walkable.at(x - 1, y) && walkable.at(x + 1, y) &&
      rooms.some(Rect.contains({ x: x + 1, y }));
    const exit = { x: last.x + last.width - (mistake === "exit" ? 0 : 1), y: last.y + last.height - 1 };
    return {
      map: TileMap.fromFloor(walkable),
      rooms: rooms.map((room) => mistake === "rooms" ? { ...room, x: room.y, y: room.x } : room),
      doors: Mask.points(walkable).filter(isDoor).map(({ x, y }) => ({ x, y: mistake === "doors" ? y + 1 : y })),
      start: { x: first.x, y: first.y },
      exit,
    };
  });

export const valueNoise = (mistake?) => (seed) => {
  const corners = new Map();
  let rng = Random.fromSeed(seed);
  const corner = (x, y) => {
    if (mistake !== "lazy") return Random.run(`${seed} ${x} ${y}`)(Random.float(-1, 1));
    if (!corners.has(`${x} ${y}`)) corners.set(`${x} ${y}`, ([, rng] = Random.float(-1, 1)(rng))[0]);
    return corners.get(`${x} ${y}`);
  };
  const mix = (a, b, t) => a + (b - a) * t;
  return ([x, y]) => {
    if (mistake === "axis") y = x;
    const [left, top] = [x, y].map(mistake === "trunc" ? Math.trunc : Math.floor);
    const row = (at) => mix(corner(left, at), corner(left + 1, at), Math.abs(x - left));
    return mix(row(top), row(top + 1), Math.abs(y - top));
  };
};

/** A yard with a key and a chest, and a bag that opens with "i" and drops its top item with "d". */
export function yard(mistake?) {
  let steps = 0;
  const update = (state, event) => {
    const key = Input.keyName(event);
    if (state.isInBag) {
      if (key !== "d" || (state.bag.length === 0 && mistake !== "emptyBag")) return { ...state, isInBag: key === "" };
      return { ...state, bag: state.bag.slice(1), note: `You drop the ${state.bag[0].name}.` };
    }
    if (key === "i") return { ...state, isInBag: true };
    if (key === "g" && mistake === "push") return state.bag.push({ name: "stone" }), { ...state };
    if (key === "g") return { ...state, bag: [...state.bag, { name: "stone" }] };
    const [dx, dy] = { left: [-1, 0], right: [1, 0], up: [0, -1], down: [0, 1] }[key] ?? [];
    if (dx === undefined) return state;
    const [x, y] = [state.x + dx, state.y + dy];
    if (x < 0 || y < 0 || x >= 20 || y > (mistake === "edge" ? 10 : 9)) return state;
    const [roll, rng] = Random.int(0, 9)(state.rng);
    return { ...state, x, y, rng, gold: state.gold + (mistake === "counter" ? ++steps % 7 : roll) };
  };
  const view = ({ x, y, gold, bag, note }, { width, height }) => {
    const bar = "=".repeat(mistake === "narrow" ? width - 10 : Math.max(0, width - 10));
    return Canvas.draw(
      Draw.glyph({ at: { x, y }, glyph: "@" }),
      Draw.text({ at: { x: 0, y: height - 1 }, text: `${gold} ${bag.length} ${note} ${bar}` }),
    )(mistake === "fixedSize" ? Canvas.make(80, 24) : Canvas.make(width, height));
  };
  const init = () => ({
    x: 2,
    y: 2,
    gold: 0,
    bag: [{ name: "key" }],
    note: "",
    isInBag: false,
    rng: Random.fromSeed(1),
  });
  return [{ init, update: (state, event) => ({ state: update(state, event) }), view }, {
    reload: (state) => ({ ...JSON.parse(JSON.stringify(state)), ...(mistake === "save" && { rng: init().rng }) }),
    invariants: { "the hero is in the yard": (hero) => Rect.contains(hero)({ x: 0, y: 0, width: 20, height: 10 }) },
  }];
}
