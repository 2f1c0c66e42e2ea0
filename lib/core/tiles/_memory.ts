// What the player knows of a map, and how that looks.
import { inBounds } from "../_bounds.ts";
import { type Cells, cellTest } from "../_cells.ts";
import { checkSameSize, fail } from "../_check.ts";
import { multiply } from "../color/_arithmetic.ts";
import { type ColorLike, resolveColor } from "../color/_resolve.ts";
import { type Grid, setMany } from "../grid/mod.ts";
import { maskMaker } from "../mask/_from_cells.ts";
import { points } from "../mask/mod.ts";
import { entriesOf, unknownTile } from "./_layer.ts";

/** A map, and the part of it that is in sight. */
export interface RememberOptions<Name> {
  /** The map as it is now. */
  readonly map: Grid<Name>;
  /** The cells in sight. */
  readonly seen: Cells;
}

/**
 * Copies the cells in sight into the player's own map, whose other cells stay as they were last seen. Start with a grid
 * of `undefined`, or of a tile of your own for the unknown. It costs only the cells in sight, and if none of them has
 * changed it returns the same grid.
 *
 * ```ts
 * import { Grid, pipe, Tiles } from "gloam";
 * const map = Grid.fromRows([["door", "lava"]]);
 * const memory = pipe(Grid.make(map, () => undefined), Tiles.remember({ map, seen: [{ x: 0, y: 0 }] }));
 * Grid.toRows(memory); // => [["door", undefined]]
 * ```
 */
export function remember<Name>(options: RememberOptions<Name>): <A>(memory: Grid<A>) => Grid<A | Name> {
  const where = "Tiles.remember";
  const { map } = options;
  const seen = maskMaker(where, "seen", options.seen);
  return <A>(memory: Grid<A>) => {
    checkSameSize(where, "map", map, memory);
    const news = points(seen(memory)).filter(({ x, y }) => !Object.is(map.at(x, y), memory.at(x, y)));
    return setMany(news.map((cell) => [cell, map.at(cell.x, cell.y)] as const))(memory);
  };
}

/** How a tile is drawn. */
export interface Look {
  /** Its character. */
  readonly glyph: string;
  /** The colour of the glyph. */
  readonly fg?: ColorLike;
  /** The colour behind the glyph. */
  readonly bg?: ColorLike;
}

/** What the player sees and remembers. */
export interface BrushOptions {
  /** The cells in sight. The default is all. */
  readonly seen?: Cells;
  /** What is drawn out of sight, from {@linkcode remember}. The default is nothing. */
  readonly memory?: Grid<string | null | undefined>;
  /** The colours of a cell in sight are multiplied by this, such as the result of `Light.compute`. */
  readonly light?: Grid<ColorLike>;
  /** The colours of a remembered cell are multiplied by this. The default is a dim blue. */
  readonly shade?: ColorLike;
}

const DIM_BLUE = "#606888";

function tinted({ glyph, fg = "white", bg }: Look, tint: ColorLike): Look {
  const filter = multiply(tint);
  return { glyph, fg: filter(fg), bg: bg === undefined ? bg : filter(bg) };
}

/**
 * The `cell` function with which `Draw.grid` or `Draw.hexGrid` draws a map: lit where it is seen, dim where it is
 * remembered, and not at all elsewhere.
 *
 * ```ts
 * import { Canvas, Draw, Grid, pipe, Tiles } from "gloam";
 * const map = Grid.fromRows([["floor", "closedDoor", "lava"]]);
 * const memory = Grid.fromRows([["floor", "door", undefined]]);
 * const cell = Tiles.brush(Tiles.standard, { seen: [{ x: 0, y: 0 }], memory });
 * pipe(Canvas.make(3, 1), Canvas.draw(Draw.grid({ cell })(map)), Canvas.toText); // => "./ "
 * ```
 */
export function brush(
  types: Readonly<Record<string, Look>>,
  options: BrushOptions = {},
): (name: string, x: number, y: number) => Look | undefined {
  const where = "Tiles.brush";
  const { memory, light } = options;
  const shade = resolveColor(where, "shade", options.shade ?? DIM_BLUE);
  const isSeen = options.seen === undefined ? () => true : cellTest(where, "seen", options.seen);
  const looks = new Map(entriesOf(where, types).map(([name, { glyph, fg, bg }]) => [name, { glyph, fg, bg }]));
  const dimLooks = new Map<string, Look>();
  const lookOf = (name: string, x: number, y: number): Look => looks.get(name) ?? unknownTile(where, name, x, y);
  const valueAt = <A>(option: string, grid: Grid<A>, x: number, y: number): A =>
    inBounds(grid, x, y) ? grid.at(x, y) : fail(where, option, `large enough to have the cell (${x}, ${y})`, grid);
  return (name, x, y) => {
    if (isSeen(x, y)) return light ? tinted(lookOf(name, x, y), valueAt("light", light, x, y)) : lookOf(name, x, y);
    const remembered = memory && valueAt("memory", memory, x, y);
    if (remembered === undefined || remembered === null) return undefined;
    if (!dimLooks.has(remembered)) dimLooks.set(remembered, tinted(lookOf(remembered, x, y), shade));
    return dimLooks.get(remembered);
  };
}
