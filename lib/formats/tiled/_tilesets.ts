import { LARGEST_ID } from "./_cells.ts";
import { loader, type Read, resolve } from "./_files.ts";
import type { Tileset } from "./_map.ts";
import type { Part } from "./_part.ts";
import { propertiesOf } from "./_properties.ts";

/** A tileset, with what only the reader needs. */
export interface LoadedTileset extends Tileset {
  /** One more than its highest id. */
  readonly span: number;
  /** Where its tile objects are held, such as "bottomleft", or "unspecified". */
  readonly alignment: string;
  readonly tileWidth: number;
  readonly tileHeight: number;
}

type Contents = Omit<LoadedTileset, "firstId">;

/** Stands for a missing file. Its span leaves room for any real tileset. */
const UNKNOWN: Contents = {
  name: "",
  tiles: {},
  properties: {},
  span: 0x100000,
  alignment: "unspecified",
  tileWidth: 0,
  tileHeight: 0,
};

function contentsOf(tileset: Part, path: string): Contents {
  const tiles = tileset.parts("tiles").map((tile) =>
    [tile.integer("id", 0), { class: tile.className(), properties: propertiesOf(tile) }] as const
  );
  return {
    name: tileset.text("name", ""),
    ...tileset.has("image") && { image: resolve(path, tileset.text("image")) },
    tiles: Object.fromEntries(tiles),
    properties: propertiesOf(tileset),
    span: tiles.reduce((span, [id]) => Math.max(span, id + 1), tileset.integer("tilecount", 0, UNKNOWN.span)),
    alignment: tileset.text("objectalignment", UNKNOWN.alignment),
    tileWidth: tileset.number("tilewidth", 0),
    tileHeight: tileset.number("tileheight", 0),
  };
}

/** The tilesets of one map. Templates may add to them. */
export class Tilesets {
  /** In the order of their ids. */
  readonly all: LoadedTileset[];
  private readonly load: (path: string) => Contents | undefined;
  private readonly bySource: Map<string | undefined, LoadedTileset>;

  constructor(map: Part, files: { readonly read: Read; readonly missing: Set<string> }) {
    this.load = loader(files, "tileset", contentsOf);
    this.all = map.parts("tilesets").map((entry) => {
      const firstId = entry.integer("firstgid", 1, undefined, LARGEST_ID);
      if (!entry.has("source")) return { ...contentsOf(entry, ""), firstId };
      return this.external(resolve("", entry.text("source")), firstId);
    }).sort((a, b) => a.firstId - b.firstId);
    this.bySource = new Map(this.all.map((tileset) => [tileset.source, tileset]));
  }

  private external(source: string, firstId: number): LoadedTileset {
    return { ...this.load(source) ?? UNKNOWN, source, firstId };
  }

  /** The global id of the first tile in a file. If the map does not name that file, it gets the next free ids. */
  firstIdOf(source: string): number {
    if (!this.bySource.has(source)) {
      const last = this.all.at(-1);
      this.all.push(this.external(source, last ? last.firstId + last.span : 1));
      this.bySource.set(source, this.all.at(-1)!);
    }
    return this.bySource.get(source)!.firstId;
  }
}
