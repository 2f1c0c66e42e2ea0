import { checkedPoint, checkInteger, checkOneOf } from "../../core/_check.ts";
import type { Point } from "../../core/point.ts";
import { across, anyFloor, clearAround, digRoughly, floorBeside, pointOf } from "./_cells.ts";
import { measureFrom, UNREACHED } from "./_flood.ts";
import { checkShares, type Site, type Step, step } from "./_plan.ts";
import type { RoughnessOptions } from "./_regions.ts";

/** Where a tunnel runs. An end that is not inside the edge moves to the nearest cell that is. */
export interface TunnelOptions extends RoughnessOptions {
  /** One end. */
  readonly from: Point;
  /** The other end. */
  readonly to: Point;
  /**
   * The course of the tunnel: "elbow" (the default) has one bend, "straight" stays close to the straight line, and
   * "winding" strays from it at random.
   */
  readonly shape?: "elbow" | "straight" | "winding";
}

/** Which walls {@linkcode addShortcuts} breaks through. */
export interface ShortcutOptions extends RoughnessOptions {
  /** A wall is broken only if the walk around it takes at least this many steps. The default is 30. */
  readonly detour?: number;
  /** The greatest thickness of a wall that is broken, up to 100. The default is 5. */
  readonly length?: number;
}

/** Both ends lie inside the edge. Every step is towards the end, so the whole tunnel is inside too. */
function digTunnel(site: Site, { from, to, shape = "elbow", roughness = 0 }: TunnelOptions): void {
  const { stream, width } = site;
  const spanX = Math.abs(to.x - from.x);
  const spanY = Math.abs(to.y - from.y);
  let sideways = stream.below(2) === 0;
  let cell = from.y * width + from.x;
  digRoughly(site, cell, roughness);
  for (let x = 0, y = 0; x < spanX || y < spanY;) {
    if (x === spanX || y === spanY) sideways = x < spanX;
    else if (shape === "straight") sideways = (2 * x + 1) * spanY < (2 * y + 1) * spanX;
    else if (shape === "winding" && stream.below(2) === 0) sideways = stream.below(spanX - x + spanY - y) < spanX - x;
    if (sideways) x++;
    else y++;
    cell += sideways ? Math.sign(to.x - from.x) : Math.sign(to.y - from.y) * width;
    digRoughly(site, cell, roughness);
  }
}

/**
 * Digs a tunnel between two points, through anything but fixed cells. It takes no diagonal steps, so it is connected
 * on squares and on hexes.
 *
 * ```ts
 * import { MapGen, Mask, pipe, Random } from "gloam";
 * const tunnel = MapGen.tunnel({ from: { x: 1, y: 1 }, to: { x: 7, y: 3 }, shape: "winding" });
 * Mask.count(pipe(MapGen.fill({ width: 9, height: 5 }), tunnel, Random.run("ember")).floor); // => 9
 * ```
 */
export function tunnel(options: TunnelOptions): Step {
  const where = "MapGen.tunnel";
  const { shape = "elbow", roughness } = options;
  const from = checkedPoint(where, "from", options.from);
  const to = checkedPoint(where, "to", options.to);
  checkOneOf(where, "shape", shape, ["elbow", "straight", "winding"]);
  checkShares(where, { roughness });
  return step(where, (site) => {
    const inside = ({ x, y }: Point): Point => ({
      x: Math.min(Math.max(x, 1), site.width - 1 - site.corridorWidth),
      y: Math.min(Math.max(y, 1), site.height - 1 - site.corridorWidth),
    });
    digTunnel(site, { from: inside(from), to: inside(to), shape, roughness });
  });
}

type Crossing = readonly [from: number, to: number, stride: number];

/** Two cells whose distances from a third differ by `detour` are at least that far from each other. */
function listCrossings(site: Site, steps: Int32Array, stride: number, detour: number, length: number): Crossing[] {
  const { cells, locks } = site;
  const side = across(site, stride);
  const crossings: Crossing[] = [];
  for (let from = 0, end = cells.length - stride; from < end; from++) {
    if (cells[from] <= cells[from + stride] || steps[from] === UNREACHED) continue;
    const last = from + (length + 1) * stride;
    let to = from + stride;
    while (to < last && cells[to] + locks[to] === 0 && floorBeside(cells, to, side) === 0) to += stride;
    if (steps[to] !== UNREACHED && Math.abs(steps[to] - steps[from]) >= detour) crossings.push([from, to, stride]);
  }
  return crossings;
}

/**
 * Makes loops in a connected map, by breaking through thin walls that take a long walk to get round.
 * The holes are at least half of `detour` apart.
 *
 * ```ts
 * import { MapGen, Mask, pipe, Random } from "gloam";
 * const maze = pipe(MapGen.fill({ width: 41, height: 21 }), MapGen.carveMaze());
 * Mask.count(pipe(maze, MapGen.addShortcuts(), Random.run("ember")).floor) > 399; // => true
 * ```
 */
export function addShortcuts(options: ShortcutOptions = {}): Step {
  const where = "MapGen.addShortcuts";
  const { detour = 30, length = 5, roughness = 0 } = options;
  checkInteger(where, "detour", detour, 2);
  checkInteger(where, "length", length, 1, 100);
  checkShares(where, { roughness });
  return step(where, (site) => {
    const { cells, width } = site;
    const origin = anyFloor(site);
    if (origin < 0) return;
    const { steps } = measureFrom(site, origin);
    const crossings = [1, width].flatMap((stride) => listCrossings(site, steps, stride, detour, length));
    const allowed = cells.slice();
    for (const [from, to, stride] of site.stream.shuffle(crossings)) {
      if (allowed[from] === 0 || allowed[to] === 0) continue;
      for (let cell = from + stride; cell < to; cell += stride) digRoughly(site, cell, roughness);
      clearAround(allowed, width, pointOf(site, from), detour / 2, "manhattan", site.hex);
    }
  });
}
