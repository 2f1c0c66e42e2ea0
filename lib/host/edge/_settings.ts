import { checkFunction, checkInteger, fail, MAX_DECODED_CELLS } from "../../core/_check.ts";
import type { Rand } from "../../core/random/_stream.ts";
import type { Size } from "../../core/rect.ts";
import { generators as builtInGenerators } from "../../generate/mapgen/_generators.ts";
import type { Level } from "../../generate/mapgen/_level.ts";
import { caves } from "../../generate/world/_caves.ts";
import { type Biome, overland } from "../../generate/world/_overland.ts";
import type { World } from "../../generate/world/_world.ts";
import { pathPrefix } from "../_parameters.ts";

/** What a service offers. */
export interface Options {
  /** The kinds of `/map`, the default first. They replace the library's own, which are `MapGen.generators`. */
  readonly generators?: Readonly<Record<string, (size: Size) => Rand<Level>>>;
  /** The kinds of `/chunk`, the default first. They replace `World.caves` and `World.overland`. True is floor. */
  readonly worlds?: Readonly<Record<string, (options: { readonly seed: string }) => World<boolean | Biome>>>;
  /** The least width of a level. The default is 5, the least that the library's own generators take. */
  readonly minWidth?: number;
  /** The least height of a level. The default is 5. */
  readonly minHeight?: number;
  /** The greatest width of a level. The default is 256. */
  readonly maxWidth?: number;
  /** The greatest height of a level. The default is 256. */
  readonly maxHeight?: number;
  /** The path under which the service lives, such as "/api/v1". The default is the root. */
  readonly basePath?: string;
  /** The seconds for which a cache may keep an answer. The default is a year: lower it while your generators change. */
  readonly maxAge?: number;
}

/** The base path is percent-encoded, as in a request, and has no trailing slash. */
export type Settings = Required<Options>;

const WHERE = "Edge.make";
const YEAR = 365 * 24 * 60 * 60;

function checkKinds(name: string, kinds: Readonly<Record<string, unknown>>): void {
  if (typeof kinds !== "object" || kinds === null || Array.isArray(kinds)) fail(WHERE, name, "an object", kinds);
  for (const [kind, make] of Object.entries(kinds)) {
    if (kind === "") fail(WHERE, `each key of ${name}`, "a name", kind);
    checkFunction(WHERE, `each of ${name}`, make);
  }
}

function encodedPath(given: string): string {
  return (typeof given === "string" ? pathPrefix.read(given) : undefined) ??
    fail(WHERE, "basePath", pathPrefix.expected, given);
}

export function settingsOf(options: Options): Settings {
  const { generators = builtInGenerators, worlds = { caves, overland }, basePath = "", maxAge = YEAR } = options;
  const { minWidth = 5, minHeight = 5, maxWidth = 256, maxHeight = 256 } = options;
  checkKinds("generators", generators);
  checkKinds("worlds", worlds);
  checkInteger(WHERE, "minWidth", minWidth, 1);
  checkInteger(WHERE, "minHeight", minHeight, 1);
  checkInteger(WHERE, "maxWidth", maxWidth, minWidth);
  checkInteger(WHERE, "maxHeight", maxHeight, minHeight);
  if (maxWidth * maxHeight > MAX_DECODED_CELLS) {
    fail(WHERE, "the greatest size", `at most ${MAX_DECODED_CELLS} cells`, { width: maxWidth, height: maxHeight });
  }
  checkInteger(WHERE, "maxAge", maxAge, 0);
  const limits = { minWidth, minHeight, maxWidth, maxHeight };
  return { generators: { ...generators }, worlds: { ...worlds }, ...limits, basePath: encodedPath(basePath), maxAge };
}
