import type { Type } from "./_layer.ts";

/** A tile type of the standard table. */
export interface StandardType extends Type {
  /** Its character. No two standard tiles share one. */
  readonly glyph: string;
  /** The colour of the glyph. */
  readonly fg: string;
  /** The colour behind the glyph. */
  readonly bg: string;
}

/** The name of a tile in the standard table. */
export type StandardName =
  | "wall"
  | "floor"
  | "door"
  | "closedDoor"
  | "glass"
  | "shallows"
  | "water"
  | "mud"
  | "lava"
  | "obsidian"
  | "chasm"
  | "brink"
  | "bridge"
  | "grass"
  | "bush"
  | "fungus"
  | "rubble"
  | "sand"
  | "ash";

/**
 * A table to start from, and to spread into your own. A "door" stands open, as the doors of a level do. A walker can
 * open a "closedDoor", at the cost of one more step.
 *
 * ```ts
 * import { Tiles } from "gloam";
 * const types = { ...Tiles.standard, ice: { ...Tiles.standard.floor, bg: "#a0d8f0" } };
 * types.ice.cost; // => 1
 * ```
 */
export const standard: Readonly<Record<StandardName, StandardType>> = {
  wall: { cost: 0, transparent: false, glyph: "#", fg: "#a8a8b8", bg: "#4a4a5c" },
  floor: { cost: 1, transparent: true, glyph: ".", fg: "#b8a47c", bg: "#302c26" },
  door: { cost: 1, transparent: true, glyph: "/", fg: "#ffd070", bg: "#8a4f14" },
  closedDoor: { cost: 2, transparent: false, glyph: "+", fg: "#ffd070", bg: "#8a4f14" },
  glass: { cost: 0, transparent: true, glyph: "░", fg: "#c0f0ff", bg: "#3c6c7c" },
  shallows: { cost: 2, transparent: true, glyph: "~", fg: "#90c8f0", bg: "#28588c" },
  water: { cost: 0, transparent: true, glyph: "≈", fg: "#4c84e0", bg: "#0c2878" },
  mud: { cost: 3, transparent: true, glyph: ";", fg: "#98784c", bg: "#403018" },
  lava: { cost: 0, transparent: true, glyph: "^", fg: "#ffd040", bg: "#d04008" },
  obsidian: { cost: 1, transparent: true, glyph: "`", fg: "#c06848", bg: "#401c18" },
  chasm: { cost: 0, transparent: true, glyph: ":", fg: "#3c3460", bg: "#040410" },
  brink: { cost: 1, transparent: true, glyph: "·", fg: "#a098c0", bg: "#2c2840" },
  bridge: { cost: 1, transparent: true, glyph: "=", fg: "#e0b070", bg: "#644018" },
  grass: { cost: 1, transparent: true, glyph: '"', fg: "#68c058", bg: "#1c4018" },
  bush: { cost: 1, transparent: false, glyph: "♣", fg: "#40b048", bg: "#0c3010" },
  fungus: { cost: 1, transparent: true, glyph: "*", fg: "#68f0d0", bg: "#184040" },
  rubble: { cost: 2, transparent: true, glyph: ",", fg: "#c0b8b0", bg: "#403c38" },
  sand: { cost: 1, transparent: true, glyph: "_", fg: "#e8d498", bg: "#786838" },
  ash: { cost: 1, transparent: true, glyph: "'", fg: "#909090", bg: "#242424" },
};
