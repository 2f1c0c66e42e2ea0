import { inBounds } from "../../core/_bounds.ts";
import { CORNERS, neighborhoodOf } from "../../core/_topology.ts";
import type { Grid } from "../../core/grid/mod.ts";
import { flagGrid } from "../../core/grid/_internal.ts";
import type { Size } from "../../core/rect.ts";
import type { Accepted, Link, Terrain } from "../_options.ts";
import { forEachBranch, type Graph, graphOfArcs, graphOfCells } from "./_graph.ts";
import { UNREACHED } from "./_label.ts";
import { splittingCells } from "./_losses.ts";
import { labelsOf, type RegionOptions, regionRules } from "./_regions.ts";

/** The links that stay inside one region, as pairs of cells. No other link holds a region together. */
function linksWithin(map: Size, labels: Int32Array, links: readonly Link[]): (readonly [number, number])[] {
  return links
    .filter(({ from, to }) => inBounds(map, from.x, from.y) && inBounds(map, to.x, to.y))
    .map(({ from, to }) => [from.y * map.width + from.x, to.y * map.width + to.x] as const)
    .filter(([from, to]) => labels[from] !== UNREACHED && labels[from] === labels[to]);
}

function goBothWays(links: readonly (readonly [number, number])[]): boolean {
  const known = new Set(links.map((link) => link.join()));
  return links.every(([from, to]) => known.has([to, from].join()));
}

/** 1 for each cut vertex of a graph whose arcs all go both ways. */
function cutVertices(graph: Graph, open: Uint8Array): Uint8Array {
  const cuts = new Uint8Array(open.length);
  let lastRoot = -1;
  forEachBranch(graph, open.keys(), open, (cell, _, isRoot) => {
    // A root parts its branches only from each other, so it needs two.
    if (isRoot && cell !== lastRoot) lastRoot = cell;
    else cuts[cell] = 1;
  });
  return cuts;
}

/**
 * The open cells whose loss would split their region: if one were blocked, a walker could no longer get from some place
 * in the region to another. They are the places for a guard, a trap or a cave-in.
 *
 * The time is in proportion to the cells. With a `size` above 1, one-way links or a `stepCost`, it is several times
 * longer, and it also grows with the number of one-way moves that have no short way back.
 *
 * ```ts
 * import { Grid, Mask, pipe, Regions } from "gloam";
 * const floor = Grid.fromRows(["..#..", ".....", "..#.."].map((row) => [...row].map((cell) => cell === ".")));
 * pipe(floor, Regions.chokepoints(), Mask.points); // => [{ x: 2, y: 1 }]
 * pipe(floor, Regions.chokepoints({ diagonal: false }), Mask.count); // => 3
 * ```
 */
export function chokepoints(options: Accepted<RegionOptions> = {}): (terrain: Terrain) => Grid<boolean> {
  const rules = regionRules("Regions.chokepoints", options);
  const { size, stepFactor, topology, stepRule: { steps, sides } } = rules;
  const corners = CORNERS[sides];
  // Unless it may squeeze, a diagonal step only joins what two straight steps join. But a step cost may forbid those.
  const diagonal = steps === 8 && (corners === "squeeze" || !!stepFactor);
  return (terrain) => {
    const { width, height } = terrain;
    const labels = labelsOf(terrain, rules).labels.slice();
    const links = linksWithin(terrain, labels, rules.links);
    const neighborhood = neighborhoodOf(topology, terrain, diagonal);
    if (size > 1 || stepFactor || !goBothWays(links)) {
      const walker = { size, neighborhood, corners, links, stepFactor };
      return flagGrid(width, height, splittingCells({ width, height }, labels, walker));
    }
    const open = new Uint8Array(labels.length);
    for (let cell = 0; cell < open.length; cell++) open[cell] = +(labels[cell] !== UNREACHED);
    const extra = links.length > 0 ? graphOfArcs(open.length, links.flat()) : undefined;
    return flagGrid(width, height, cutVertices(graphOfCells(open, width, neighborhood, extra), open));
  };
}
