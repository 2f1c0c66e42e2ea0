// What the ground is made of. A map is a grid of these names, and saves hold them: add names, and never rename one.
import { Color, Tiles } from "gloam";

interface TileType extends Tiles.StandardType {
  /** The chance in each turn that it catches from a fire beside it. Even oil does not burn where there is none. */
  readonly fuel?: number;
  /** How far a step on to it is heard, if that is not as usual. */
  readonly noise?: number;
  /** The light that it gives. */
  readonly glow?: Color;
}

const { standard } = Tiles;

/** A cost is how much walkers shun a tile. Every step takes one turn. */
const TABLE = {
  ...standard,
  unknown: { ...standard.wall, glyph: " ", bg: "#00000000" },
  floor: { ...standard.floor, glyph: "·", fuel: 0 },
  ash: { ...standard.ash, fuel: 0 },
  sand: { ...standard.sand, fuel: 0 },
  rubble: { ...standard.rubble, fuel: 0 },
  closedDoor: { ...standard.closedDoor, noise: 9 },
  shallows: { ...standard.shallows, noise: 10 },
  lava: { ...standard.lava, glyph: "≈", glow: Color.rgb(70, 30, 8) },
  grass: { ...standard.grass, fuel: 0.7, noise: 3 },
  bush: { ...standard.bush, fuel: 0.5 },
  fungus: { ...standard.fungus, glyph: "♠", fuel: 0.4, glow: Color.rgb(8, 36, 30) },
  puffball: { cost: 8, transparent: true, glyph: "●", fg: "#e0a8ff", bg: "#3c2848", fuel: 1 },
  fire: { cost: 12, transparent: true, glyph: "▲", fg: "#ffe060", bg: "#e05810", glow: Color.rgb(130, 70, 20) },
  embers: { cost: 1, transparent: true, glyph: "∴", fg: "#ff8030", bg: "#58200c", fuel: 0, glow: Color.rgb(40, 14, 4) },
} satisfies Record<string, TileType>;

export type Tile = keyof typeof TABLE;
export const TILES: Readonly<Record<Tile, TileType>> = TABLE;

export const costs = Tiles.layer(TILES, "cost");
export const transparent = Tiles.layer(TILES, "transparent");
