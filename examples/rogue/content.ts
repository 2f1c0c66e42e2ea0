// Who and what is in the dungeon. Change these tables first.
import { Color, type Level, MapGen, type Names, type Rand, type Size } from "gloam";
import type { Stats } from "./model.ts";

/** Stats without those that are rolled for each one. */
type Build = Omit<Stats, "name" | "gold" | "health">;

export interface Species extends Build {
  readonly kind: string;
  readonly glyph: string;
  readonly color: Color;
  /** The side of the square that it fills. The default is 1. */
  readonly size?: number;
  /** Dice for the gold that it carries. */
  readonly purse: string;
  /** The syllables of its name, if it has one. */
  readonly names?: Names.SetName;
}

export const HERO: Build = {
  attack: 5,
  attackChance: 60,
  defense: 2,
  defenseChance: 40,
  awareness: 9,
  maxHealth: 30,
  speed: 10,
};

export const FIRST_KNIVES = 3;
export const FIRST_FLASKS = 2;

const RAT: Species = {
  ...{ kind: "rat", glyph: "r", color: Color.rgb(205, 165, 130), purse: "0" },
  ...{ attack: 2, attackChance: 50, defense: 1, defenseChance: 20, awareness: 6, maxHealth: 4, speed: 10 },
};
const BAT: Species = {
  ...{ kind: "bat", glyph: "b", color: Color.rgb(185, 155, 240), purse: "0" },
  ...{ attack: 2, attackChance: 50, defense: 2, defenseChance: 50, awareness: 12, maxHealth: 4, speed: 5 },
};
const KOBOLD: Species = {
  ...{ kind: "kobold", glyph: "k", color: Color.rgb(240, 170, 70), purse: "2d6", names: "orc" },
  ...{ attack: 4, attackChance: 45, defense: 1, defenseChance: 40, awareness: 8, maxHealth: 8, speed: 12 },
};
const ORC: Species = {
  ...{ kind: "orc", glyph: "o", color: Color.rgb(130, 210, 100), purse: "4d6", names: "orc" },
  ...{ attack: 6, attackChance: 50, defense: 2, defenseChance: 45, awareness: 8, maxHealth: 14, speed: 10 },
};
const TROLL: Species = {
  ...{ kind: "troll", glyph: "T", color: Color.rgb(100, 205, 195), purse: "6d8", names: "dwarf" },
  ...{ attack: 12, attackChance: 55, defense: 3, defenseChance: 40, awareness: 5, maxHealth: 28, speed: 20 },
};

const GOLEM: Species = {
  ...{ kind: "golem", glyph: "G", color: Color.rgb(235, 190, 150), purse: "8d10", size: 2 },
  ...{ attack: 10, attackChance: 50, defense: 2, defenseChance: 40, awareness: 10, maxHealth: 27, speed: 20 },
};

/** Guards the Last Ember on the deepest floor. */
export const WARDEN: Species = {
  ...{ kind: "Warden", glyph: "W", color: Color.rgb(255, 90, 90), purse: "10d20", names: "demon" },
  ...{ attack: 10, attackChance: 55, defense: 4, defenseChance: 45, awareness: 12, maxHealth: 45, speed: 10 },
};

export interface Floor {
  readonly name: string;
  readonly terrain: Omit<MapGen.DungeonOptions, keyof Size>;
  /** What makes this floor in a classic game. */
  readonly classic: (size: Size) => Rand<Level>;
  readonly stone: Color;
  readonly torchlight: Color;
  /** Each species with its weight. */
  readonly dwellers: readonly (readonly [Species, number])[];
  /** One large monster, which needs open ground. */
  readonly giant?: Species;
  /** Whether doors on the way to the stairs are locked. */
  readonly isLocked?: boolean;
}

export const FLOOR_SIZE: Size = { width: 58, height: 32 };

export const FLOORS: readonly Floor[] = [{
  name: "The Cellars",
  terrain: { caverns: 0.2, lakes: 0.35, liquids: ["water"], plants: 0.7 },
  classic: MapGen.rooms,
  stone: Color.rgb(200, 180, 150),
  torchlight: Color.rgb(255, 130, 40),
  dwellers: [[RAT, 3], [KOBOLD, 2]],
}, {
  name: "The Grotto",
  terrain: { caverns: 0.9, lakes: 0.5, liquids: ["water"], plants: 0.9 },
  classic: MapGen.caves,
  stone: Color.rgb(150, 190, 175),
  torchlight: Color.rgb(40, 230, 200),
  dwellers: [[BAT, 3], [KOBOLD, 3], [ORC, 1]],
  giant: GOLEM,
}, {
  name: "The Barracks",
  terrain: { caverns: 0, loops: 0.15, lakes: 0, plants: 0.3 },
  classic: MapGen.bsp,
  stone: Color.rgb(180, 180, 200),
  torchlight: Color.rgb(90, 130, 255),
  dwellers: [[KOBOLD, 2], [ORC, 4], [RAT, 1]],
  isLocked: true,
}, {
  name: "The Labyrinth",
  terrain: { caverns: 0.1, loops: 1, lakes: 0.5, liquids: ["chasm"], plants: 0.4 },
  classic: (size) => MapGen.maze({ ...size, rooms: true }),
  stone: Color.rgb(190, 160, 205),
  torchlight: Color.rgb(200, 70, 255),
  dwellers: [[ORC, 3], [BAT, 2], [TROLL, 1]],
}, {
  name: "The Ashen Deep",
  terrain: { caverns: 0.8, lakes: 0.6, liquids: ["lava"], plants: 0.15 },
  classic: MapGen.drunkard,
  stone: Color.rgb(200, 150, 135),
  torchlight: Color.rgb(255, 50, 30),
  dwellers: [[ORC, 3], [TROLL, 2], [BAT, 1]],
  giant: GOLEM,
}];
