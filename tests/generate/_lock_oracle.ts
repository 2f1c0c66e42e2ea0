// Plays locked levels on their tiles, in every order. It shares no code with the library's graphs and cuts.
import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import { Grid, Hex, Mask, Rect } from "gloam";
import { isOpen } from "./_levels.ts";

const SIDES = [[0, -1], [1, 0], [0, 1], [-1, 0]];
const AROUND = [...SIDES, [1, 1], [1, -1], [-1, 1], [-1, -1]];

function stepsFrom({ diagonal = true, hex }, { x, y }) {
  const cells = (diagonal ? AROUND : SIDES).map(([dx, dy]) => ({ x: x + dx, y: y + dy }));
  const toHex = hex && Hex.fromPoint(hex);
  return hex ? cells.filter((cell) => Hex.distance(toHex(cell), toHex({ x, y })) === 1) : cells;
}

/** Gives `walk(sources, shut)`, which gives the steps to any point while the locks in `shut` are closed. */
export function walker({ map: { walkable } }, rules = {}) {
  const indexOf = ({ x, y }) => y * walkable.width + x;
  const neighbors = [];
  for (const at of Mask.points(walkable)) {
    neighbors[indexOf(at)] = stepsFrom(rules, at).filter(({ x, y }) => isOpen(walkable, x, y)).map(indexOf);
  }
  return (sources, shut = []) => {
    const closed = new Set(shut.flatMap(({ cells }) => cells.map(indexOf)));
    const steps = new Map(sources.map((source) => [indexOf(source), 0]));
    for (const [cell, count] of steps) {
      for (const next of neighbors[cell] ?? []) if (!closed.has(next) && !steps.has(next)) steps.set(next, count + 1);
    }
    return (at) => steps.get(indexOf(at)) ?? Infinity;
  };
}

/** Every state of play after which nothing more can be opened, as `{ open, wins }`. */
export function endings(level, { locks, vaults = [], keys = "matched", ...rules }, sealed = -1) {
  const all = [...locks, ...vaults];
  const walk = walker(level, rules);
  const ends = [];
  const states = new Set([0]);
  for (const state of states) {
    const open = [...all.keys()].filter((lock) => state & (1 << lock));
    const stepsTo = walk([level.start], all.filter((_, lock) => !open.includes(lock)));
    const isReached = (at) => isOpen(level.map.walkable, at.x, at.y) && stepsTo(at) < Infinity;
    const held = all.filter(({ key }) => isReached(key));
    const choices = [...all.keys()].filter((lock) =>
      lock !== sealed && !open.includes(lock) &&
      (keys === "matched" ? held.includes(all[lock]) : held.length > open.length) &&
      all[lock].cells.some((cell) => stepsFrom(rules, cell).some(isReached))
    );
    for (const lock of choices) states.add(state | (1 << lock));
    if (choices.length === 0) ends.push({ open, wins: isReached(level.exit) });
  }
  return ends;
}

/** Asserts that the locks can be opened in `order`, and that each cell's zone is the step that lets it be entered. */
export function assertSolution(level, { locks, vaults = [], keys = "matched", ...rules }, { order, zones }) {
  const all = [...locks, ...vaults];
  const walk = walker(level, rules);
  const stages = [...order, undefined].map((_, stage) =>
    walk([level.start], all.filter((_, lock) => !order.slice(0, stage).includes(lock)))
  );
  const zoneOf = (at) =>
    isOpen(level.map.walkable, at.x, at.y) ? stages.findIndex((stepsTo) => stepsTo(at) < Infinity) : -1;
  deepEqual(Grid.toRows(zones), Grid.toRows(Grid.map((_, x, y) => zoneOf({ x, y }))(level.map.walkable)));
  order.forEach((lock, stage) => {
    const held = all.filter(({ key }) => stages[stage](key) < Infinity);
    ok(keys === "matched" ? held.includes(all[lock]) : held.length > stage, `no key for step ${stage}`);
    ok(all[lock].cells.some((cell) => zoneOf(cell) === stage + 1), `step ${stage} is out of reach`);
  });
  ok(zoneOf(level.exit) >= 0, "the order does not reach the exit");
}

/** The groups of cells that touch by their sides. */
export function doorwaysOf({ cells }) {
  const left = new Set(cells);
  return cells.flatMap((first) => {
    const doorway = left.delete(first) ? [first] : [];
    for (const { x, y } of doorway) {
      doorway.push(...cells.filter((at) => Math.abs(at.x - x) + Math.abs(at.y - y) === 1 && left.delete(at)));
    }
    return doorway.length > 0 ? [doorway] : [];
  });
}

/** Asserts every promise of `Locks.place`. */
export function assertPuzzle(level, puzzle, { hex, detour = 2 } = {}) {
  const { start, exit, rooms = [] } = level;
  const { locks, vaults, order } = puzzle;
  const all = [...locks, ...vaults];
  const walk = walker(level, { hex });
  const things = [...all.flatMap(({ cells, key }) => [...cells, key]), ...vaults.map(({ prize }) => prize)];
  ok(things.every(({ x, y }) => isOpen(level.map.walkable, x, y)), "something is in a wall");
  const countCells = (points) => new Set(points.map(({ x, y }) => `${x},${y}`)).size;
  equal(countCells([...things, start, exit]), things.length + countCells([start, exit]), "two things share a cell");

  const isFourWay = !hex && walker(level, { diagonal: false })([start])(exit) < Infinity;
  const games = [{ hex }, { hex, keys: "interchangeable" }];
  if (isFourWay) games.push({ diagonal: false, keys: "interchangeable" }, { diagonal: false });
  for (const rules of games) {
    for (const { open, wins } of endings(level, { ...puzzle, ...rules })) {
      ok(wins && open.length === all.length, `stuck after opening ${open} with ${JSON.stringify(rules)}`);
    }
  }
  deepEqual(order, [...all.keys()]);
  assertSolution(level, { ...puzzle, hex }, puzzle);

  all.forEach((lock, index) => {
    const { cells, key, prize } = lock;
    ok(cells.length <= 8 && doorwaysOf(lock).length <= 4, `lock ${index} is too large`);
    ok(!cells.some((cell) => rooms.some(Rect.contains(cell))), `lock ${index} is in a room`);
    const fromStart = walk([start], [lock]);
    if (prize) {
      equal(fromStart(prize), Infinity, `vault ${index} guards nothing`);
      ok([exit, ...all.map(({ key }) => key)].every((at) => fromStart(at) < Infinity), `vault ${index} is needed`);
    } else {
      const later = [exit, ...locks.slice(index + 1).flatMap(({ cells }) => cells)];
      ok(later.every((at) => fromStart(at) === Infinity), `there is a way round lock ${index}`);
      for (const doorway of doorwaysOf(lock)) {
        const rest = { cells: cells.filter((cell) => !doorway.includes(cell)) };
        ok(walk([start], [rest])(exit) < Infinity, `lock ${index} has a doorway too many`);
      }
    }
    const toLock = walk(cells);
    const keyToLock = walk(cells, [lock])(key);
    const extra = Math.min(fromStart(key) + keyToLock - toLock(start), 2 * keyToLock);
    ok(extra >= detour, `key ${index} is a detour of ${extra}`);
  });
}

/** A level and its design from a picture: `@` and `>` are the ends, a capital is a door, and its small letter the key. */
export function drawnLevel(text) {
  const rows = text.trim().split(/\s+/).map((row) => [...row]);
  const find = (symbol) => rows.flatMap((row, y) => row.flatMap((cell, x) => cell === symbol ? [{ x, y }] : []));
  const locksOf = (letters) =>
    [...letters].map((letter) => ({ cells: find(letter.toUpperCase()), key: find(letter)[0] })).filter(({ key }) =>
      key
    );
  const walkable = Grid.map((cell) => cell !== "#")(Grid.fromRows(rows));
  const level = { map: { walkable }, start: find("@")[0], exit: find(">")[0] };
  return { level, locks: locksOf("abc"), vaults: locksOf("vw") };
}
