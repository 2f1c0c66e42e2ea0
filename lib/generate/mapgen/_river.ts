import { checkInteger, checkOneOf } from "../../core/_check.ts";
import { anyFloor, pointOf } from "./_cells.ts";
import { paintingStep } from "./_painting.ts";
import { checkShares, type Site, type Step } from "./_plan.ts";
import { flooding, mendFloor, type WaterOptions } from "./_lakes.ts";

/** What {@linkcode addRiver} paints. */
export interface RiverOptions extends WaterOptions {
  /** The way that it runs. The default is "random". */
  readonly direction?: "horizontal" | "vertical" | "random";
  /** Its mean breadth, up to 100. The default is 3. */
  readonly breadth?: number;
  /** The chance that there is a river. The default is 1. */
  readonly chance?: number;
}

/** The cells of a river from one edge to the opposite one, which passes a cell of the floor if there is any. */
function courseOf(site: Site, isHorizontal: boolean, breadth: number): number[] {
  const { width, height, stream } = site;
  const [length, room, along, sideways] = isHorizontal ? [width, height, 1, width] : [height, width, width, 1];
  const floor = anyFloor(site);
  const source = floor < 0 ? { x: width >> 1, y: height >> 1 } : pointOf(site, floor);
  const [origin, middle] = isHorizontal ? [source.x, source.y] : [source.y, source.x];
  const valley = middle + Math.max(-6, Math.min((room / 2 - middle) / 2, 6));
  const course = new Set<number>();
  const firstDrift = stream.float() - 0.5;
  for (const direction of [1, -1]) {
    let [centre, drift, swell] = [middle + 0.5, direction * firstDrift, 0];
    for (let step = origin; step >= 0 && step < length; step += direction) {
      // The drift changes slowly, which makes bends, and swings back to the valley.
      const pull = 0.05 * (valley - centre);
      drift = Math.max(-1, Math.min(0.92 * drift + pull + 1.1 * (stream.float() - 0.5), 1));
      swell = 0.85 * swell + 0.4 * (stream.float() - 0.5);
      const next = Math.max(1, Math.min(centre + drift, room - 1.5));
      const half = (breadth * (1 + swell) - 1) / 2;
      const first = Math.max(1, Math.floor(Math.min(centre, next) - Math.max(0, half)));
      const last = Math.min(room - 2, Math.floor(Math.max(centre, next) + Math.max(0, half)));
      for (let line = first; line <= last; line++) course.add(step * along + line * sideways);
      centre = next;
    }
  }
  return [...course];
}

/**
 * Paints a river that winds from one edge of the map to the opposite one, and passes under prefabs. Its banks are
 * joined as {@linkcode addLakes} joins its shores. For more crossings, follow with {@linkcode addBridges}.
 *
 * ```ts
 * import { Grid, MapGen, pipe, Random } from "gloam";
 * const plan = pipe(MapGen.fill({ width: 30, height: 20, coverage: 1 }), MapGen.addRiver({ direction: "vertical" }));
 * Grid.toRows(Random.run("ember")(plan).tiles!)[0].includes("water"); // => true
 * ```
 */
export function addRiver(options: RiverOptions = {}): Step {
  const where = "MapGen.addRiver";
  const { direction = "random", breadth = 3, chance = 1 } = options;
  const flood = flooding(where, options);
  checkOneOf(where, "direction", direction, ["horizontal", "vertical", "random"]);
  checkInteger(where, "breadth", breadth, 1, 100);
  checkShares(where, { chance });
  return paintingStep(where, (painting) => {
    const { site } = painting;
    const isHorizontal = direction === "random" ? site.stream.below(2) === 0 : direction === "horizontal";
    const river = courseOf(site, isHorizontal, breadth);
    flood(painting, river);
    mendFloor(painting, river);
  }, chance);
}
