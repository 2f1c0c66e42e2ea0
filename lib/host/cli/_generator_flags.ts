// The options that only some generators take, as flags.
import type { Level } from "../../generate/mapgen/_level.ts";
import type { Rand } from "../../core/random/_stream.ts";
import { standard } from "../../core/tiles/mod.ts";
import { integer, keysOf, type Parameter } from "../_parameters.ts";
import { type Generator, KINDS } from "../render/_levels.ts";
import { decimal, type Flag, point, type Values } from "./_arguments.ts";
import { Misuse } from "./_failure.ts";

const share = { ...decimal(0, 1), value: "SHARE" };
const side = { ...integer(3, 4096), value: "N" };

const liquids: Parameter<readonly string[]> = {
  expected: `a list of ${keysOf(standard).join(", ")}`,
  read: (given) => given.split(",").every((name) => Object.hasOwn(standard, name)) ? given.split(",") : undefined,
};

function only<F extends Flag>(kinds: readonly string[], flag: F): F & { readonly kinds: readonly string[] } {
  return { ...flag, kinds, about: `For ${kinds.join(", ")}: ${flag.about}` };
}

/** Each is the generator's option of that name, and has its default. */
export const GENERATOR_FLAGS = {
  coverage: only(["rooms", "caves", "drunkard", "island"], { ...share, about: "how much is floor, from 0 to 1." }),
  "min-room-size": only(["rooms", "bsp"], { ...side, about: "the shortest side of a room." }),
  "max-room-size": only(["rooms", "bsp"], { ...side, about: "the longest side of a room." }),
  loops: only(["rooms", "bsp", "dungeon"], { ...share, about: "the chance of a corridor that makes a loop." }),
  braid: only(["maze"], { ...share, about: "the chance that a dead end is opened into a loop." }),
  straightness: only(["maze"], { ...share, about: "the chance that a passage goes straight on." }),
  branching: only(["maze"], { ...share, about: "the chance of a side passage at each cell." }),
  rooms: only(["maze"], { about: "put rooms among the passages." }),
  crags: only(["island"], { ...share, about: "how much of the land is crags." }),
  caverns: only(["dungeon"], { ...share, about: "the chance that a room is a cavern." }),
  lakes: only(["dungeon"], { ...share, about: "how flooded it is." }),
  liquids: only(["dungeon"], {
    ...liquids,
    value: "LIST",
    about: "the tiles that lakes may hold, such as water,lava.",
  }),
  plants: only(["dungeon"], { ...share, about: "how overgrown it is." }),
  start: only(["dungeon"], { ...point, value: "X,Y", about: "where the player arrives." }),
};

const optionName = (flag: string): string => flag.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
const flagName = (option: string): string => `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

/** A kind's generator with the options that are given, and their words for a title. */
export function withOptions(
  kind: string,
  values: Values<typeof GENERATOR_FLAGS>,
): { readonly generate: Generator; readonly details: readonly string[] } {
  const given = keysOf(GENERATOR_FLAGS).filter((name) => values[name] !== undefined && values[name] !== false);
  for (const name of given) {
    const { kinds } = GENERATOR_FLAGS[name];
    if (!kinds.includes(kind)) throw new Misuse(`--${name} is only for ${kinds.join(", ")}, but the kind is ${kind}`);
  }
  const options = Object.fromEntries(given.map((name) => [optionName(name), values[name]]));
  const generate: Generator = (shape): Rand<Level> => {
    try {
      return KINDS[kind]({ ...shape, ...options });
    } catch (error) {
      // Options that are sound alone may not be so together.
      const [, option, rest] = /^MapGen\.\w+: (\w+)(.* must .*)/.exec((error as Error).message) ?? [];
      throw option in options ? new Misuse(flagName(option) + rest) : error;
    }
  };
  const words = (value: unknown): string => typeof value === "object" ? Object.values(value!).join() : String(value);
  return { generate, details: given.map((name) => values[name] === true ? name : `${name} ${words(values[name])}`) };
}
