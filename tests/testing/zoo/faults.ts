// Broken implementations, written together with the laws. Each gives the laws of its family, with default settings.
import fc from "fast-check";
import * as E from "fp-ts/lib/Either.js";
import * as O from "fp-ts/lib/Option.js";
import { flow, Fov, Grid, Locks, MapGen, Mask, Path, Random } from "gloam";
import { Arb, Laws } from "gloam/testing";
import { aStar, digger, flood, rays, shadows, sweeps, valueNoise, yard } from "./algorithms.ts";

const weighted = { scenes: Arb.terrainScene({ points: 2 }) };
const changed = (generate, change) => (input) => Random.map((made) => change(made, input))(generate(input));
const relocked = (change) => Laws.locks(changed(Locks.place({ count: 2 }), change));

/** Keeps the last path between two cells for as long as `isGood` says. */
function cached(isGood) {
  const paths = new Map();
  return (options) => (map) => {
    const key = JSON.stringify([options, map.width, map.height]);
    if (!paths.has(key) || !isGood(paths.get(key), map)) paths.set(key, Path.find(options)(map));
    return paths.get(key);
  };
}

export const faults = {
  "sight: a flood fill sees round corners": () => Laws.sight(flood),
  "sight: blind if the map has a wall": () =>
    Laws.sight((options) => (map) =>
      Fov.compute(Mask.count(map) < map.width * map.height ? { ...options, radius: 0 } : options)(map)
    ),
  "sight: never shows walls": () => Laws.sight((options) => Fov.compute({ ...options, lightWalls: false })),
  "sight: a lost octant": () => Laws.sight(shadows("octant")),
  "sight: shadows too wide": () => Laws.sight(shadows("wide")),
  "sight: shadows too narrow": () => Laws.sight(shadows("narrow")),
  "sight: new shadows replace the old": () => Laws.sight(shadows("forgetful")),
  "sight: a table of only 15 rows": () => Laws.sight(shadows("depth")),
  "sight: too few rays": () => Laws.sight(rays(90)),
  "sight: a flood fill on hexes": () =>
    Laws.sight(({ origin, radius, hex }) => (map) =>
      Grid.map((_, x, y) => {
        const way = Path.find({ from: origin, to: { x, y }, hex })(Grid.set({ x, y }, true)(map));
        return O.isSome(way) && way.value.cost <= radius;
      })(map), { hex: "oddR" }),

  "path: a Manhattan guess with diagonal steps": () => Laws.path(aStar("manhattan")),
  "path: a guess that is a fifth too high": () => Laws.path(aStar("eager")),
  "path: stops at the first push of the target": () => Laws.path(aStar("none", "firstPush"), weighted),
  "path: never improves a cell": () => Laws.path(aStar("octile", "neverImproves")),
  "path: gives up after 500 cells": () => Laws.path(aStar("octile", undefined, 500)),
  "path: cuts corners that it should avoid": () => Laws.path(aStar("octile", "corners"), { corners: "avoid" }),
  "path: pays for the cell that it leaves": () => Laws.path(aStar("none", "leaving"), weighted),
  "path: guesses that no cell costs under 1": () => Laws.path(aStar("octile"), weighted),

  "history: keeps a path while it is walkable": () =>
    Laws.pathHistory(cached((old, map) => O.isSome(old) && old.value.points.every(({ x, y }) => map.at(x, y)))),

  "goal map: uses only the first goal": () => Laws.goalMap(sweeps("oneGoal")),
  "goal map: stops after eight sweeps": () => Laws.goalMap(sweeps("rounds")),
  "goal map: costs must fit in a byte": () => Laws.goalMap(sweeps("byte")),

  "generator: the exit is in a wall": () => Laws.generator(digger("exit")),
  "generator: rooms have x and y swapped": () => Laws.generator(digger("rooms")),
  "generator: doors are one cell off": () => Laws.generator(digger("doors")),
  "generator: the fifth room has no corridor": () => Laws.generator(digger("unjoined")),
  "generator: gives back its old random state": () =>
    Laws.generator((size) => (rng) => [Random.run(rng)(MapGen.caves(size)), rng]),
  "generator: paints a tile and not the map": () =>
    Laws.generator(changed(MapGen.dungeon, (level) => ({
      ...level,
      tileNames: Grid.set(level.exit, "wall")(MapGen.tiles(level)),
    }))),

  "locks: keys are handed out in reverse": () =>
    relocked(({ locks }) => ({ locks: locks.map((lock, index) => ({ ...lock, key: locks.at(-1 - index).key })) })),
  "locks: a wide door is locked on one cell": () =>
    relocked(({ locks }) => ({ locks: locks.map((lock) => ({ ...lock, cells: lock.cells.slice(0, 1) })) })),

  "noise: truncates negative coordinates": () => Laws.noise(valueNoise("trunc")),
  "noise: draws corners when first asked": () => Laws.noise(valueNoise("lazy")),
  "noise: passes x twice": () => Laws.noise(valueNoise("axis")),

  "codec: takes the width from the first row": () =>
    Laws.codec({ encode: Grid.toRows, decode: flow(Grid.fromRows, E.right) }, Arb.grid(fc.nat(), { minSide: 0 })),
  "pure: returns a buffer that it reuses": () => {
    const buffer = [];
    return Laws.pure((map) => (buffer.splice(0, Infinity, ...Mask.points(map)), buffer), Arb.map());
  },

  "program: drops from an empty bag": () => Laws.program(...yard("emptyBag")),
  "program: pushes onto the old bag": () => Laws.program(...yard("push")),
  "program: walks off the bottom edge": () => Laws.program(...yard("edge")),
  "program: counts steps outside its state": () => Laws.program(...yard("counter")),
  "program: throws on a narrow screen": () => Laws.program(...yard("narrow")),
  "program: always draws 80x24": () => Laws.program(...yard("fixedSize")),
  "program: saves no random state": () => Laws.program(...yard("save")),
};
