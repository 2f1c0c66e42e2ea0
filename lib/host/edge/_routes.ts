// What each path takes and gives, apart from HTTP.
import { type Either, left, right } from "../../core/_result.ts";
import type { Size } from "../../core/rect.ts";
import { chunk } from "../../generate/world/_world.ts";
import { integer, keysOf, oneOf, seed, USUAL_SIZE } from "../_parameters.ts";
import { type Format, WRITERS } from "../render/_formats.ts";
import {
  conflictIn,
  corridorWidth,
  design,
  hexLayout,
  isCostly,
  kindsTaking,
  type Order,
  placeOf,
  titleOf,
} from "../render/_levels.ts";
import { placeSubject } from "../render/_maps.ts";
import type { Subject } from "../render/_subject.ts";
import { ownChunk, usualChunk } from "./_chunks.ts";
import { encoderOf } from "./_encoders.ts";
import { describeFields, type Field, type Fields, type Problem, queryReader } from "./_query.ts";
import type { Settings } from "./_settings.ts";

/** What every route is asked. */
interface Common {
  readonly seed: string | undefined;
  readonly kind: string;
  readonly format: Format;
  readonly scale: number | undefined;
}

/** The answer to a sound query, before it is written in its format. */
export interface Answer extends Common {
  readonly subject: Subject;
}

export interface Route {
  readonly describe: () => object;
  /** A sound query that has no seed gets no answer. */
  readonly answer: (search: URLSearchParams) => Either<Problem, Answer | undefined>;
}

/** The size of an answer, and the work of making it. */
interface Plan {
  readonly size: Size;
  readonly make: () => Subject;
}

/** So that a PNG is never much more work than the largest level. */
const MOST_PIXELS = 2048 * 2048;
const LAST_CHUNK = 0x7fffffff;

function commonFields(kinds: readonly string[], formats: readonly Format[]): Fields<Common> {
  return {
    seed: {
      ...seed,
      about: "The same seed always gives the same answer. Without one, you are redirected.",
      default: undefined,
    },
    kind: { ...oneOf(kinds), about: "What to generate.", default: kinds[0] },
    format: { ...oneOf(formats), about: "The form of the answer.", default: "json" },
    scale: {
      ...integer(1, 32),
      about: "For png: the width of a cell in pixels. The default is 6, or less on a large map.",
      default: undefined,
    },
  };
}

function bounded(about: string, min: number, max: number, usual: number): Field<number> {
  return { ...integer(min, max), about, default: Math.min(Math.max(usual, min), max) };
}

/** `prepare` finds parameters that are sound alone but not together, and reads those of the kind. */
function route<Query extends Common>(
  about: string,
  fields: Fields<Query>,
  prepare: (query: Query, search: URLSearchParams) => Either<Problem, (seed: string) => Plan>,
): Route {
  const readQuery = queryReader(fields);
  return {
    describe: () => ({ about, parameters: describeFields(fields) }),
    answer: (search) => {
      const query = readQuery(search);
      if (query._tag === "Left") return query;
      const plan = prepare(query.right, search);
      if (plan._tag === "Left") return plan;
      const { seed, scale = 1 } = query.right;
      if (seed === undefined) return right(undefined);
      const { size: { width, height }, make } = plan.right(seed);
      const most = Math.max(Math.floor(Math.sqrt(MOST_PIXELS / (width * height))), 1);
      if (scale <= most) return right({ ...query.right, subject: make() });
      return left({
        error: `scale must be at most ${most} at ${width}x${height}, but got ${scale}`,
        parameter: "scale",
      });
    },
  };
}

type MapQuery = Common & Size & { readonly [Name in "locks" | "hex" | "corridorWidth"]: Order[Name] };

function checkMapQuery(query: MapQuery, { generators, maxDesignedCells }: Settings): Problem | undefined {
  const conflict = conflictIn(query, generators);
  if (conflict) return { error: `${conflict.name} ${conflict.reason}`, parameter: conflict.name };
  const { width, height, locks, hex, scale = 2 } = query;
  if (width * height > maxDesignedCells && isCostly(query, generators)) {
    const cause = locks ? "with locks" : `for the kind ${query.kind}`;
    const error = `width times height must be at most ${maxDesignedCells} ${cause}, but got ${width}x${height}`;
    return { error, parameter: "width" };
  }
  return hex && scale % 2 !== 0
    ? { error: `scale must be even for hexes, but got ${scale}`, parameter: "scale" }
    : undefined;
}

function mapRoute(settings: Settings): Route {
  const { generators, codecs, types, minWidth, maxWidth, minHeight, maxHeight, maxLocks } = settings;
  const fields: Fields<MapQuery> = {
    ...commonFields(keysOf(generators), keysOf(WRITERS)),
    width: bounded("The number of columns.", minWidth, maxWidth, USUAL_SIZE.width),
    height: bounded("The number of rows.", minHeight, maxHeight, USUAL_SIZE.height),
    locks: bounded(
      "Adds this many locks and keys, or as many as fit. Codec.locks decodes the field locks.",
      0,
      maxLocks,
      0,
    ),
    hex: {
      ...hexLayout,
      about: `Makes a level of hexes. The kinds that take it: ${kindsTaking("hex", generators)}.`,
      default: undefined,
    },
    corridorWidth: {
      ...corridorWidth,
      about: `The width of passages. The kinds that take it: ${kindsTaking("corridorWidth", generators)}.`,
      default: 1,
    },
  };
  const encoders = new Map(keysOf(generators).map((kind) => [kind, encoderOf(kind, codecs.get(kind))]));
  const { describe, answer } = route("A level. Codec.level decodes its JSON.", fields, (query, search) => {
    const problem = checkMapQuery(query, settings);
    if (problem) return left(problem);
    const { kind } = query;
    const chosen = generators[kind].readQuery?.(search) ?? right({ generate: generators[kind], details: [] });
    if (chosen._tag === "Left") return chosen;
    const order = { ...query, details: chosen.right.details };
    return right((seed) => ({
      size: query,
      make: () => {
        const made = design(chosen.right.generate, order, seed);
        const place = { ...placeOf(made, encoders.get(kind)), types };
        return placeSubject(titleOf(order, made.level, seed), place);
      },
    }));
  });
  const own = Object.entries(generators).flatMap(([kind, { listing }]) => listing ? [[kind, listing]] : []);
  return {
    answer,
    describe: () => ({ ...describe(), ...own.length > 0 && { kindParameters: Object.fromEntries(own) } }),
  };
}

function chunkRoute({ worlds, types }: Settings): Route {
  const fields: Fields<Common & { readonly x: number; readonly y: number }> = {
    ...commonFields(keysOf(worlds), keysOf(WRITERS).filter((format) => format !== "tmj")),
    x: bounded("The column, counted in chunks.", -LAST_CHUNK - 1, LAST_CHUNK, 0),
    y: bounded("The row, counted in chunks.", -LAST_CHUNK - 1, LAST_CHUNK, 0),
  };
  const own = keysOf(worlds).filter((kind) => worlds[kind].cells);
  const decoder = own.length > 0 ? `Codec.tileMap, or for ${own.join(", ")} Codec.grid,` : "Codec.tileMap";
  return route(`A chunk of an endless world. ${decoder} decodes its JSON.`, fields, ({ kind, format, x, y }) => {
    const { cells } = worlds[kind];
    if (cells && !cells.tile && format !== "json") {
      return left({ error: `format must be json for the kind ${kind}, but got "${format}"`, parameter: "format" });
    }
    return right((seed) => {
      const world = worlds[kind]({ seed });
      const title = `${kind} chunk (${x}, ${y}), seed ${seed}`;
      const make = (): Subject => {
        const made = chunk({ x, y })(world);
        return cells ? ownChunk(title, made, kind, cells, types) : usualChunk(title, made);
      };
      return { size: { width: world.chunkSize, height: world.chunkSize }, make };
    });
  });
}

/** The routes by their whole paths. One with no kinds is left out. */
export function routesOf(settings: Settings): ReadonlyMap<string, Route> {
  const routes = new Map<string, Route>();
  if (keysOf(settings.generators).length > 0) routes.set(`${settings.basePath}/map`, mapRoute(settings));
  if (keysOf(settings.worlds).length > 0) routes.set(`${settings.basePath}/chunk`, chunkRoute(settings));
  return routes;
}
