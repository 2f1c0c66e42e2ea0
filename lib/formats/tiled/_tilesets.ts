import { LARGEST_ID } from "./_cells.ts";
import { loader, type Read, resolve } from "./_files.ts";
import type { Properties, Tile, Tileset } from "./_map.ts";
import { describe, isFields, type Part } from "./_part.ts";
import { propertiesOf, untyped } from "./_properties.ts";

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

/** Before Tiled 1.2, JSON had two records by id: `tiles`, and `tileproperties`. */
function oldTilesOf(tileset: Part): [id: number, tile: Tile][] {
  const [tiles, properties] = ["tiles", "tileproperties"].map((name) =>
    tileset.has(name) ? tileset.part(name) : undefined
  );
  return Object.keys({ ...tiles?.fields, ...properties?.fields }).map((id) => {
    if (!/^\d{1,9}$/.test(id)) tileset.refuse(`each tile's id must be an integer from 0, but one is ${describe(id)}`);
    return [Number(id), {
      class: tiles?.has(id) ? tiles.part(id).className() : "",
      properties: properties?.has(id) ? untyped(properties.part(id).fields) as Properties : {},
    }];
  });
}

function tilesOf(tileset: Part): [id: number, tile: Tile][] {
  if (isFields(tileset.fields.tiles) || tileset.has("tileproperties")) return oldTilesOf(tileset);
  return tileset.parts("tiles")
    .map((tile) => [tile.integer("id", 0), { class: tile.className(), properties: propertiesOf(tile) }]);
}

function contentsOf(tileset: Part, path: string): Contents {
  const tiles = tilesOf(tileset);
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
