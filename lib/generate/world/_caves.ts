// Every cell starts from a hash of its place in the world, and an automaton of n passes looks only n cells away.
// So a chunk that is smoothed together with an apron around it agrees exactly with its neighbours.
import { flagGrid } from "../../core/grid/_internal.ts";
import type { Grid } from "../../core/grid/mod.ts";
import { hashText } from "../../core/random/_state.ts";
import { Stream } from "../../core/random/_stream.ts";
import { applyRule, MAJORITY } from "../mapgen/_automaton.ts";
import { labelRegions } from "../mapgen/_flood.ts";
import { joinRegions, keepRegions } from "../mapgen/_regions.ts";
import { makeSite, type Site } from "../mapgen/_site.ts";
import { stir } from "../noise/_hash.ts";
import { type Octave, octavesFor } from "../noise/_octaves.ts";
import { simplexCells } from "../noise/_simplex_plane.ts";
import { makeWorld, settingsOf, type World, type WorldOptions } from "./_world.ts";

const PASSES = 4;
/** The passes spoil a cell of the apron each. One more is the site's edge, and one is the neighbours' first row. */
const APRON = PASSES + 2;
const SMALLEST_CAVE = 8;

function squareSite(side: number, cells: Uint8Array, stream: Stream): Site {
  return makeSite({ width: side, height: side }, cells, new Uint8Array(cells.length), stream);
}

/** A square of cells without a margin of `margin` all round. */
function inset(cells: Uint8Array, side: number, margin: number): Uint8Array {
  const kept = side - 2 * margin;
  const inner = new Uint8Array(kept * kept);
  for (let y = 0; y < kept; y++) {
    const start = (y + margin) * side + margin;
    inner.set(cells.subarray(start, start + kept), y * kept);
  }
  return inner;
}

/** The caves of a square before any tunnel. Slow noise makes some parts of the world open and others tight. */
function naturalCaves(
  key: number,
  openness: readonly Octave[],
  x: number,
  y: number,
  side: number,
  stream: Stream,
): Uint8Array {
  const padded = side + 2 * APRON;
  const drift = simplexCells({ x: x - APRON, y: y - APRON, width: padded, height: padded }, openness);
  const cells = new Uint8Array(drift.length);
  for (let row = 0, cell = 0; row < padded; row++) {
    const rowKey = stir(key, y - APRON + row);
    for (let column = 0; column < padded; column++, cell++) {
      const draw = stir(rowKey, x - APRON + column) >>> 16;
      cells[cell] = Number(draw < 0x10000 * (0.49 + 0.06 * drift[cell]));
    }
  }
  applyRule(squareSite(padded, cells, stream), MAJORITY, PASSES);
  return inset(cells, padded, APRON - 1);
}

/**
 * The cells of a chunk at which a passage crosses into a neighbour. Where a border has none, both chunks choose the
 * same place for one, from a hash of that border. `cells` has the neighbours' nearest cells around it.
 */
function listGates(key: number, cells: Uint8Array, side: number, x: number, y: number): readonly number[] {
  const row = side + 2;
  const borders = [
    { first: row + 1, along: 1, outward: -row, hash: stir(stir(key, y), x) },
    { first: side * row + 1, along: 1, outward: row, hash: stir(stir(key, y + 1), x) },
    { first: row + 1, along: row, outward: -1, hash: stir(stir(~key, y), x) },
    { first: row + side, along: row, outward: 1, hash: stir(stir(~key, y), x + 1) },
  ];
  return borders.flatMap(({ first, along, outward, hash }) => {
    const border = Array.from({ length: side }, (_, index) => first + index * along);
    const open = border.filter((cell) => cells[cell] === 1 && cells[cell + outward] === 1);
    return open.length > 0 ? open : [border[2 + (hash >>> 0) % (side - 4)]];
  });
}

function caveChunk(key: number, openness: readonly Octave[], side: number, x: number, y: number): Grid<boolean> {
  const stream = new Stream(hashText(`${key},${x},${y}`));
  const cells = naturalCaves(key, openness, x * side, y * side, side, stream);
  const gates = listGates(key, cells, side, x, y);
  const site = squareSite(side + 2, cells, stream);
  for (const gate of gates) cells[gate] = 1;
  const { labels, sizes } = labelRegions(site);
  const kept = sizes.map((size) => size >= SMALLEST_CAVE);
  for (const gate of gates) kept[labels[gate]] = true;
  keepRegions(site, labels, kept);
  joinRegions(site, 0.6);
  return flagGrid(side, side, inset(cells, site.width, 1));
}

/**
 * An endless world of caves, in which true is floor. The floor of each chunk is one 4-connected region that joins all
 * four neighbours. So in any rectangle of whole chunks, every floor cell can reach every other without leaving the
 * rectangle. A different `chunkSize` gives different tunnels.
 *
 * ```ts
 * import { Mask, pipe, World } from "gloam";
 * Mask.count(pipe(World.caves({ seed: "ember" }), World.chunk({ x: 0, y: -1 }))) > 0; // => true
 * ```
 */
export function caves(options: WorldOptions): World<boolean> {
  const { chunkSize, key } = settingsOf("World.caves", options);
  const openness = octavesFor("World.caves", { frequency: 1 / 70 })(~key);
  return makeWorld(chunkSize, (x, y) => caveChunk(key, openness, chunkSize, x, y));
}
