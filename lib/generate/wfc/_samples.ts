import { checkOneOf } from "../../core/_check.ts";
import { collect } from "../../core/grid/_internal.ts";
import type { Grid } from "../../core/grid/mod.ts";

/**
 * The name of a sample that comes with the library. "halls" has rooms joined by straight corridors, "keep" is a
 * building with thin walls, "crypt" has ruined halls with pillars, "caverns" has winding caves, and "warren" is a web
 * of narrow passages.
 */
export type SampleName = "halls" | "keep" | "crypt" | "caverns" | "warren";

/** The name of every sample. */
export const sampleNames: readonly SampleName[] = ["halls", "keep", "crypt", "caverns", "warren"];

// A seed stands for its level for good, so no cell of these may change.
const PICTURES: Readonly<Record<SampleName, string>> = {
  halls: `
    ####.#########.#####
    ####.#########.#####
    ##......####.....###
    ##......####.....###
    .................###
    ##......####.....###
    ##......####........
    ##......####.....###
    #####.######.....###
    #####.########.#####
    #####.########.#####
    ###.....####......##
    ........####......##
    ###.................
    ###.....####......##
    ###.....####......##
    ####################
    ####################`,
  keep: `
    #################
    #.......#.......#
    #.......#.......#
    #.......#.......#
    ###.#########.###
    #.....#...#.....#
    #.....#...#.....#
    #...............#
    #.....#...#.....#
    #.....#...#.....#
    ########.########
    #...#.......#...#
    #...#.......#...#
    #...............#
    #...#.......#...#
    #...#.......#...#
    #################`,
  crypt: `
    ###################
    ###################
    ##.......##########
    ##.......###.....##
    ##..#.#..........##
    ##.......###.....##
    ##..#.#..###..#..##
    ##.......###.....##
    ##.......###.....##
    #####.########.####
    #####.########.####
    ##.......###.....##
    ##.......###.....##
    ##...#...........##
    ##.......###.....##
    ##.......###.....##
    ###################
    ###################`,
  caverns: `
    ########################
    #####..##########...####
    ###.....########......##
    ##.......######........#
    #.........####.........#
    #..........##....##....#
    ##..............####..##
    ###....##......#####..##
    ####..####....#####....#
    ####..#####...####.....#
    ###....#####...##......#
    ##......####...........#
    #........##...........##
    #.............###....###
    ##...........#####..####
    ####...##...############
    ########################`,
  warren: `
    ###############
    ###############
    ##.......######
    ##.#####.######
    ##.#####.....##
    ##.#####.###.##
    ##.......###.##
    #####.######.##
    #####.######.##
    ##...........##
    ##.######.#####
    ##.######.#####
    ##........#####
    ###############
    ###############`,
};

/**
 * A sample that comes with the library, in which "#" is wall and "." is floor. Each is drawn for windows of 3x3 and a
 * symmetry of 8.
 *
 * ```ts
 * import { Wfc } from "gloam";
 * Wfc.sample("halls").at(0, 0); // => "#"
 * ```
 */
export function sample(name: SampleName): Grid<string> {
  checkOneOf("Wfc.sample", "name", name, sampleNames);
  const rows = PICTURES[name].trim().split(/\s+/);
  return collect("Wfc.sample", rows[0].length, rows.length, (x, y) => rows[y][x]);
}
