import { checkFunction, checkInteger, checkOneOf, fail, MAX_DECODED_CELLS } from "../../core/_check.ts";
import type { Rand } from "../../core/random/_stream.ts";
import type { Size } from "../../core/rect.ts";
import { standard } from "../../core/tiles/mod.ts";
import { tileLooksOf, type TileType } from "../../formats/preview/_looks.ts";
import type { Level } from "../../generate/mapgen/_level.ts";
import { caves } from "../../generate/world/_caves.ts";
import { type Biome, overland } from "../../generate/world/_overland.ts";
import type { World } from "../../generate/world/_world.ts";
import { pathPrefix } from "../_parameters.ts";
import { KINDS, MOST_LOCKS } from "../render/_levels.ts";
import type { MakeWorld } from "./_chunks.ts";
import { checkCodec, type LevelCodec } from "./_encoders.ts";
import type { Offer } from "./_own_query.ts";

/** What a service offers. `Cell` is what its worlds hold. */
export interface Options<Cell = boolean | Biome> {
  /**
   * The kinds of `/map`, the default first. They replace the library's own, which are {@linkcode generators}. Each takes
   * `locks`. `hex` and `corridorWidth` are for the library's generators, under any name, and for one whose `withQuery`
   * names them.
   */
  readonly generators?: Readonly<Record<string, (size: Size) => Rand<Level>>>;
  /**
   * For a kind whose levels have fields of your own, such as monsters: the io-ts codec that writes the whole level as
   * JSON. The default for each kind is `Codec.level`, which leaves such fields out, and `console.warn` names them once.
   * With a codec, each answer is decoded before it is sent. If that fails, or if JSON would lose a value such as
   * Infinity, the client gets a 500.
   */
  readonly codecs?: Readonly<Record<string, LevelCodec>>;
  /**
   * The kinds of `/chunk`, the default first. They replace `World.caves` and `World.overland`. A cell is a biome, or a
   * boolean that is true for floor, unless the world has `withCells`.
   */
  readonly worlds?: Readonly<Record<string, (options: { readonly seed: string }) => World<Cell>>>;
  /**
   * Your own tile types, whose `glyph`, `fg` and `bg` the coloured formats show. They add to `Tiles.standard`. A glyph
   * that is not one column wide, or in `xp` one that is not in code page 437, is shown as "?". The sheet of `tmj` has
   * only the tiles that are listed.
   */
  readonly types?: Readonly<Record<string, TileType>>;
  /** The smallest width of a level. The default is 5, which is the smallest that the library's generators take. */
  readonly minWidth?: number;
  /** The smallest height of a level. The default is 5. */
  readonly minHeight?: number;
  /** The greatest width of a level. The default is 256. */
  readonly maxWidth?: number;
  /** The greatest height of a level. The default is 256. */
  readonly maxHeight?: number;
  /** The greatest number of locks that a request may ask for, from 0 to 12. The default is 8. */
  readonly maxLocks?: number;
  /**
   * The greatest width times height for a level with locks, and for the library's kinds of wave function collapse,
   * which take much longer than the others. The default is 16,384, as in 128x128.
   */
  readonly maxDesignedCells?: number;
  /** A prefix for all routes, such as "/api/v1". The default is none. */
  readonly basePath?: string;
  /** The seconds for which a cache may keep an answer. The default is a year: lower it while your generators change. */
  readonly maxAge?: number;
}

/** The base path is percent-encoded, as in a request, and has no trailing slash. The types include the standard ones. */
export interface Settings extends Required<Omit<Options<unknown>, "codecs">> {
  readonly generators: Readonly<Record<string, Offer>>;
  readonly worlds: Readonly<Record<string, MakeWorld>>;
  readonly codecs: ReadonlyMap<string, LevelCodec>;
}

const WHERE = "Edge.make";
/** The most that `Wfc.level` makes. */
const MOST_DESIGNED_CELLS = 0x400000;
const YEAR = 365 * 24 * 60 * 60;

function checkKinds(name: string, kinds: Readonly<Record<string, unknown>>): void {
  if (typeof kinds !== "object" || kinds === null || Array.isArray(kinds)) fail(WHERE, name, "an object", kinds);
  for (const [kind, make] of Object.entries(kinds)) {
    if (kind === "") fail(WHERE, `each key of ${name}`, "a name", kind);
    checkFunction(WHERE, `each of ${name}`, make);
  }
}

function checkedCodecs(codecs: Options["codecs"] = {}, kinds: readonly string[]): Settings["codecs"] {
  if (typeof codecs !== "object" || codecs === null) fail(WHERE, "codecs", "an object", codecs);
  if (typeof codecs.encode === "function") fail(WHERE, "codecs", "an object with a codec for each kind", codecs);
  for (const [kind, codec] of Object.entries(codecs)) {
    checkOneOf(WHERE, "each key of codecs", kind, kinds);
    checkCodec(WHERE, "each of codecs", codec);
  }
  return new Map(Object.entries(codecs));
}

function encodedPath(given: string): string {
  return (typeof given === "string" ? pathPrefix.read(given) : undefined) ??
    fail(WHERE, "basePath", pathPrefix.expected, given);
}

export function settingsOf(options: Options<unknown>): Settings {
  const { generators = KINDS, worlds = { caves, overland }, basePath = "", maxAge = YEAR } = options;
  const { minWidth = 5, minHeight = 5, maxWidth = 256, maxHeight = 256, maxLocks = 8, maxDesignedCells = 128 * 128 } =
    options;
  checkKinds("generators", generators);
  checkKinds("worlds", worlds);
  checkInteger(WHERE, "minWidth", minWidth, 1);
  checkInteger(WHERE, "minHeight", minHeight, 1);
  checkInteger(WHERE, "maxWidth", maxWidth, minWidth);
  checkInteger(WHERE, "maxHeight", maxHeight, minHeight);
  if (maxWidth * maxHeight > MAX_DECODED_CELLS) {
    fail(WHERE, "the greatest size", `at most ${MAX_DECODED_CELLS} cells`, { width: maxWidth, height: maxHeight });
  }
  checkInteger(WHERE, "maxLocks", maxLocks, 0, MOST_LOCKS);
  checkInteger(WHERE, "maxDesignedCells", maxDesignedCells, 0, MOST_DESIGNED_CELLS);
  checkInteger(WHERE, "maxAge", maxAge, 0);
  // A wrong colour is refused now, and not in some later request.
  tileLooksOf(WHERE, options.types);
  const limits = { minWidth, minHeight, maxWidth, maxHeight, maxLocks, maxDesignedCells };
  const codecs = checkedCodecs(options.codecs, Object.keys(generators));
  return {
    generators: { ...generators },
    worlds: { ...worlds },
    codecs,
    types: { ...standard, ...options.types },
    ...limits,
    basePath: encodedPath(basePath),
    maxAge,
  };
}
