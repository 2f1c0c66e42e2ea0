import { checkOneOf, checkSameSize, checkSize, checkText } from "../../core/_check.ts";
import type { TopologyOptions } from "../../core/_topology.ts";
import { type Grid, view } from "../../core/grid/mod.ts";
import { checkedSeams, neighborBits, sideIndex, turn } from "./_neighbors.ts";

/** How walls are drawn as text. Lines join across a `wrap`, and `hex` is a RangeError. */
export interface GlyphOptions extends TopologyOptions {
  /** The kind of line. The default is "single". */
  readonly style?: "single" | "double" | "rounded" | "heavy" | "ascii";
  /** The glyph of a cell that is no wall. The default is ".". */
  readonly floor?: string;
  /** The glyph of a wall that touches no floor. The default is a space. */
  readonly rock?: string;
  /** The cells that the player has seen. Other cells are drawn as rock, and no glyph gives away what is in them. */
  readonly explored?: Grid<boolean>;
}

/** By the sum of the arms: north 1, east 2, south 4 and west 8. A wall with no arm is a pillar. */
const STYLES = {
  single: "■│─└││┌├─┘─┴┐┤┬┼",
  double: "■║═╚║║╔╠═╝═╩╗╣╦╬",
  rounded: "■│─╰││╭├─╯─┴╮┤┬┼",
  heavy: "■┃━┗┃┃┏┣━┛━┻┓┫┳╋",
  ascii: "#|-+||++-+-+++++",
};

/** The four cells beside a northward arm: east, north-east, north-west and west. */
const BESIDE_NORTH_ARM = 0b11000110;

/** A wall joins the wall next to it if floor runs beside the two. So thick walls are outlined, not cross-hatched. */
function armsOf(floorBits: number): number {
  let arms = 0;
  for (let direction = 0; direction < 8; direction += 2) {
    const arm = 1 << direction;
    const leadsToWall = (floorBits & arm) === 0;
    if (leadsToWall && (floorBits & turn(BESIDE_NORTH_ARM, direction)) !== 0) arms |= arm;
  }
  return arms;
}

/**
 * A view of a map as text, with its walls (the true cells) as joined box-drawing lines. Only walls that touch floor are
 * drawn, and everything off the grid counts as rock.
 *
 * ```ts
 * import { Autotile, Grid, MapGen, pipe, Random } from "gloam";
 * const { map } = pipe(MapGen.arena({ width: 5, height: 5 }), Random.run(1));
 * pipe(map.walkable, Grid.map((open) => !open), Autotile.glyphs(), Grid.format()); // => "┌───┐\n│...│\n│...│\n│...│\n└───┘"
 * ```
 */
export function glyphs(options: GlyphOptions = {}): (walls: Grid<boolean>) => Grid<string> {
  const where = "Autotile.glyphs";
  const { style = "single", floor = ".", rock = " ", explored } = options;
  checkOneOf(where, "style", style, Object.keys(STYLES));
  const seams = checkedSeams(where, options);
  checkText(where, "floor", floor);
  checkText(where, "rock", rock);
  return (walls) => {
    checkSize(where, walls?.width, walls?.height);
    if (explored) checkSameSize(where, "explored", explored, walls);
    const isKnown = (x: number, y: number): boolean => !explored || explored.at(x, y);
    const knownFloor = view(walls.width, walls.height, (x, y) => isKnown(x, y) && !walls.at(x, y));
    const known = view(walls.width, walls.height, isKnown);
    return view(walls.width, walls.height, (x, y) => {
      if (!isKnown(x, y)) return rock;
      if (!walls.at(x, y)) return floor;
      const floorBits = neighborBits(knownFloor, seams, x, y, false);
      if (floorBits === 0) return rock;
      const arms = armsOf(floorBits);
      // An arm into the unknown may point at floor. But without any arm, a glimpse of a wall would look like a pillar.
      const sureArms = explored ? arms & neighborBits(known, seams, x, y, true) : arms;
      return STYLES[style][sideIndex(sureArms || arms)];
    });
  };
}
