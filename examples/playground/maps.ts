// The maps that the views look at. Each has its own markers and painting, since a cell of one means nothing on another.
import { type Level, MapGen, pipe, type Rand, Random, TileMap, Wfc } from "gloam";
import { isSample, type Name, type Settings } from "./settings.ts";

export const MAP_NAMES = ["level", "dungeon", "hex", "wfc"] as const;
export type MapName = (typeof MAP_NAMES)[number];

interface MapSource {
  /** A change to any of these makes another map. */
  readonly inputs: readonly (Name | "seed")[];
  generate(settings: Settings): Rand<Level>;
}

export function liquidsOf({ liquids }: Settings): readonly string[] | undefined {
  return liquids === "mixed" ? undefined : [liquids];
}

export const MAPS: Readonly<Record<MapName, MapSource>> = {
  level: {
    inputs: ["seed", "width", "height", "generator"],
    generate: ({ generator, width, height }) =>
      isSample(generator)
        ? Wfc.level({ width, height, model: generator })
        : MapGen.generators[generator]({ width, height }),
  },
  dungeon: {
    inputs: ["seed", "width", "height", "caverns", "loops", "lakes", "liquids", "plants"],
    generate(settings) {
      const { width, height, caverns, loops, lakes, plants } = settings;
      return MapGen.dungeon({ width, height, caverns, loops, lakes, plants, liquids: liquidsOf(settings) });
    },
  },
  hex: {
    inputs: ["seed", "width", "height", "layout"],
    generate: ({ width, height, layout }) => MapGen.caves({ width, height, hex: layout }),
  },
  // That view makes its own map. This one only holds the pins, so it is open to its edges, whatever the seed.
  wfc: {
    inputs: ["width", "height"],
    generate({ width, height }) {
      const map = TileMap.make(width, height, { transparent: true, walkable: true });
      return pipe(MapGen.arena({ width, height }), Random.map((level) => ({ ...level, map })));
    },
  },
};

export function mapOf({ view }: Pick<Settings, "view">): MapName {
  if (view === "dungeon" || view === "fire") return "dungeon";
  return view === "hex" || view === "wfc" ? view : "level";
}

export function forEachMap<A>(make: (name: MapName) => A): Readonly<Record<MapName, A>> {
  return { level: make("level"), dungeon: make("dungeon"), hex: make("hex"), wfc: make("wfc") };
}
