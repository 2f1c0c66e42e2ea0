// One turn of a busy game, written once for gloam and once for rot.js. A door opens or closes. Then each of 150 monsters
// looks for the hero, finds its way, and steps if the next cell is free. The old state is kept for undo.
//
// rot.js cannot play the whole turn: its searches ask only whether a cell is passable, and every step costs 1. So gloam
// plays in two ways: with mud, doors, a crowd and diagonals that all have their costs, and `withoutCosts`, as rot.js does.
import { Fov, GoalMap, Grid, MapGen, Mask, Path, pipe, type Point, Random, Spatial, Tiles } from "gloam";
import * as ROT from "rot-js";

export const SIZE = { width: 120, height: 80 };
export const MONSTERS = 150;
const SIGHT = 8;
const LEAK = 100;
const GAS = { rate: 0.5, decay: 0.02, cutoff: 0.05 };

export interface Setting {
  readonly tiles: Grid<string>;
  readonly doors: readonly Point[];
  readonly hero: Point;
  readonly monsters: readonly Point[];
  /** Where each monster goes while it does not see the hero. Without these, they all hunt the hero. */
  readonly errands?: readonly Point[];
  /** Where gas leaks each turn, and where a fire starts that spreads over the floor. */
  readonly hazards?: readonly Point[];
  /** Whether gloam, too, counts only the steps of a path. */
  readonly withoutCosts?: boolean;
}

/** What a run of turns did, to show that both games did alike. */
export interface Tally {
  readonly history: readonly unknown[];
  readonly sightings: number;
  readonly steps: number;
  /** The cells of ash, and the total of gas. */
  aftermath(): number[];
}

const types: Readonly<Record<string, Tiles.Type>> = Tiles.standard;
const NO_GAS = Grid.make(SIZE, () => 0);
const costsOf = Tiles.layer(types, "cost");
const transparencyOf = Tiles.layer(types, "transparent");
const walkableOf = Tiles.layer(
  Object.fromEntries(Object.entries(types).map(([name, type]) => [name, { ...type, walkable: type.cost > 0 }])),
  "walkable",
);

/** A cell that costs up to `maxCost` to reach, and at least half of that. */
export function errandFrom(costs: Grid<number>, from: Point, maxCost: number): Point {
  const isFar = (cost: number): boolean => cost >= maxCost / 2 && cost < Infinity;
  return Random.run(`${from.x} ${from.y}`)(Random.pick(Grid.findAll(isFar)(Path.distances({ from, maxCost })(costs))));
}

/** Rooms and corridors, with mud on a tenth of the floor. Each errand costs up to `reach`. */
export function settingOf(reach?: number): Setting {
  const level = Random.run("busy")(MapGen.rooms(SIZE));
  const monsters = Random.run("busy")(Random.shuffle(Mask.points(level.map.walkable))).slice(0, MONSTERS);
  const { doors, start: hero } = level;
  return Random.run("mud")(Random.build((draw) => {
    const floor = (): string => draw(Random.chance(0.1)) ? "mud" : "floor";
    const ground = Grid.make(SIZE.width, SIZE.height, (x, y) => level.map.walkable.at(x, y) ? floor() : "wall");
    const tiles = Grid.setMany(doors.map((door) => [door, "closedDoor"] as const))(ground);
    const errands = reach ? monsters.map((from) => errandFrom(costsOf(tiles), from, reach)) : undefined;
    return { tiles, doors, hero, monsters, errands };
  }));
}

/** Burning cells turn to ash, and light the floor beside them. */
function burn(tiles: Grid<string>, fire: Mask): [Grid<string>, Mask] {
  const front = Mask.grow()(fire);
  const isFloor = Grid.map((name: string) => name === "floor")(tiles);
  const toAsh = Grid.extend("wall", (near) => near(0, 0) === "floor" ? "ash" : near(0, 0), { within: front });
  return [toAsh(tiles), pipe(front, Mask.intersection(isFloor))];
}

export function playWithGloam(setting: Setting, turns: number): Tally {
  const { tiles, doors, hero, monsters, errands, hazards, withoutCosts } = setting;
  const diagonal = withoutCosts ? 1 : Math.SQRT2;
  const crowd = Spatial.fromEntries(monsters.map((at, id) => ({ id, at })));
  const history = [{ tiles, crowd, fire: Mask.fromPoints(SIZE)(hazards ?? []), gas: NO_GAS }];
  let [sightings, steps] = [0, 0];
  for (let turn = 0; turn < turns; turn++) {
    let { tiles, crowd, fire, gas } = history[turn];
    const door = doors[turn % doors.length];
    tiles = pipe(tiles, Grid.set(door, tiles.at(door.x, door.y) === "door" ? "closedDoor" : "door"));
    if (hazards) {
      [tiles, fire] = burn(tiles, fire);
      gas = pipe(
        gas,
        Grid.setMany(hazards.map((at) => [at, LEAK] as const)),
        Grid.diffuse({ open: transparencyOf(tiles), ...GAS, corners: "squeeze" }),
      );
    }
    const [terrain, transparent] = [withoutCosts ? walkableOf(tiles) : costsOf(tiles), transparencyOf(tiles)];
    const others = () => withoutCosts ? undefined : { cells: crowd };
    const hunt = errands ? undefined : GoalMap.compute({ goals: [hero], diagonal, crowd: others() })(terrain);
    for (const { id, at: from } of Spatial.entries(crowd)) {
      const seesHero = Fov.compute({ origin: from, radius: SIGHT })(transparent).at(hero.x, hero.y);
      let next: Point | undefined;
      if (hunt) {
        const step = GoalMap.next(from)(hunt);
        if (step._tag === "Some") next = step.value;
      } else {
        const path = Path.find({ from, to: seesHero ? hero : errands![id], diagonal, crowd: others() })(terrain);
        if (path._tag === "Some") next = path.value.points[1];
      }
      sightings += +seesHero;
      if (!next || (next.x === hero.x && next.y === hero.y) || Spatial.at(next)(crowd).length > 0) continue;
      crowd = Spatial.place(id, next)(crowd);
      steps++;
    }
    history.push({ tiles, crowd, fire, gas });
  }
  const { tiles: last, gas } = history[turns];
  const aftermath = () => [Grid.count((name) => name === "ash")(last), Grid.toRows(gas).flat().reduce((a, b) => a + b)];
  return { history, sightings, steps, aftermath };
}

const [WALL, CLOSED_DOOR, DOOR, FLOOR, MUD, ASH] = [0, 1, 2, 3, 4, 5];
const CODES: Readonly<Record<string, number>> = { wall: WALL, closedDoor: CLOSED_DOOR, floor: FLOOR, mud: MUD };
const AROUND = ROT.DIRS[8].map(([dx, dy]) => dy * SIZE.width + dx);

/** rot.js has no fire and no gas, so its user writes loops. No open cell is on the edge of the map. */
function burnInPlace(map: Uint8Array, fire: readonly number[]): number[] {
  const lit: number[] = [];
  for (const cell of fire) {
    for (const offset of [0, ...AROUND]) {
      if (map[cell + offset] !== FLOOR) continue;
      map[cell + offset] = ASH;
      lit.push(cell + offset);
    }
  }
  return lit;
}

function diffused(map: Uint8Array, gas: Float64Array): Float64Array<ArrayBuffer> {
  const next = gas.slice();
  for (let cell = 0; cell < gas.length; cell++) {
    if (gas[cell] === 0 || map[cell] <= CLOSED_DOOR) continue;
    const share = gas[cell] * GAS.rate / AROUND.length;
    for (const offset of AROUND) {
      if (map[cell + offset] <= CLOSED_DOOR) continue;
      next[cell] -= share;
      next[cell + offset] += share;
    }
  }
  for (let cell = 0; cell < gas.length; cell++) next[cell] = next[cell] < GAS.cutoff ? 0 : next[cell] * (1 - GAS.decay);
  return next;
}

/**
 * The map and the crowd are flat arrays, changed in place and copied once a turn. Sight is the faster of rot.js' two
 * shadowcasters, and a pack shares one Dijkstra. Its searches ignore the others: with those as walls, most monsters
 * would find no way across the level.
 */
export function playWithRot(setting: Setting): (turns: number) => Tally {
  const { tiles, doors, hero, monsters, errands, hazards } = setting;
  const { width, height } = SIZE;
  const cellOf = ({ x, y }: Point): number => y * width + x;
  const start = Uint8Array.from(Grid.toRows(tiles).flat(), (name) => CODES[name]);
  return (turns) => {
    const map = start.slice();
    const places = Int32Array.from(monsters, cellOf);
    const occupied = new Uint8Array(width * height);
    for (const place of places) occupied[place] = 1;
    let [fire, gas] = [hazards?.map(cellOf) ?? [], new Float64Array(hazards ? width * height : 0)];
    const tileAt = (x: number, y: number): number =>
      x >= 0 && y >= 0 && x < width && y < height ? map[y * width + x] : WALL;
    const isOpen = (x: number, y: number): boolean => tileAt(x, y) !== WALL;
    const isFree = (x: number, y: number): boolean => isOpen(x, y) && !occupied[y * width + x];
    const fov = new ROT.FOV.RecursiveShadowcasting((x, y) => tileAt(x, y) > CLOSED_DOOR);
    const history = [{ map: map.slice(), places: places.slice(), fire, gas }];
    let [sightings, steps] = [0, 0];
    for (let turn = 0; turn < turns; turn++) {
      const door = cellOf(doors[turn % doors.length]);
      map[door] = map[door] === DOOR ? CLOSED_DOOR : DOOR;
      if (hazards) {
        fire = burnInPlace(map, fire);
        gas = gas.slice();
        for (const leak of hazards) gas[cellOf(leak)] = LEAK;
        gas = diffused(map, gas);
      }
      const hunt = errands ? undefined : new ROT.Path.Dijkstra(hero.x, hero.y, isOpen, { topology: 8 });
      places.forEach((place, id) => {
        const [x, y] = [place % width, Math.floor(place / width)];
        let seesHero = false;
        fov.compute(x, y, SIGHT, (seenX, seenY) => void (seesHero ||= seenX === hero.x && seenY === hero.y));
        sightings += +seesHero;
        const to = seesHero || !errands ? hero : errands[id];
        let [next, index] = [place, 0];
        (hunt ?? new ROT.Path.AStar(to.x, to.y, isOpen)).compute(x, y, (stepX, stepY) => {
          if (index++ === 1 && isFree(stepX, stepY) && stepY * width + stepX !== cellOf(hero)) {
            next = stepY * width + stepX;
          }
        });
        occupied[place] = 0;
        occupied[places[id] = next] = 1;
        steps += +(next !== place);
      });
      history.push({ map: map.slice(), places: places.slice(), fire, gas });
    }
    const aftermath = () => [map.filter((tile) => tile === ASH).length, gas.reduce((a, b) => a + b, 0)];
    return { history, sightings, steps, aftermath };
  };
}
