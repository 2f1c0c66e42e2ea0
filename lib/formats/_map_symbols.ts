// What the characters of a text map mean. Each stands for one of the tiles of `TileMap.format`, or is a mark on floor.
import type { Legend } from "../core/grid/mod.ts";

/** Indexed by walkable + 2 * transparent. */
export const TILES = "#so.";
/** Out of sight, in what `gloam fov` writes. */
export const UNSEEN = "%";
/** The start, stairs, closed and open doors, a step of a path, gold, a potion and a trap. All stand on floor. */
export const MARKS = "@<>+'*$!^";
/** A key is a small letter, and its lock is the capital. They stop short of the tiles "o" and "s". */
export const KEY_LETTERS = "abcdefghijkl";

/** Part of the message about an unknown character. The command line names its flag in place of this. */
export const FROM_THE_LEGEND = "a character of the legend";

/** Other characters for the tiles: those of the coloured formats, and those that games often use. */
const SYNONYMS: Readonly<Record<string, string>> = { "#": "█▓▒■", s: '"♣', o: "~≈", ".": "·∙•∩" };
const [FIRST_BOX_DRAWING, LAST_BOX_DRAWING] = [0x2500, 0x257f];

/** The tile or mark for each character that is understood without a legend. */
export function usualLegend(text: string): Legend<string> {
  const legend: Record<string, string> = {};
  for (const symbol of TILES + UNSEEN + MARKS) legend[symbol] = symbol;
  for (const [tile, synonyms] of Object.entries(SYNONYMS)) for (const synonym of synonyms) legend[synonym] = tile;
  for (let code = FIRST_BOX_DRAWING; code <= LAST_BOX_DRAWING; code++) legend[String.fromCharCode(code)] = "#";
  // A letter alone could as well be a boulder or a monster, so only pairs are taken for a key and its lock.
  for (const key of KEY_LETTERS) {
    const lock = key.toUpperCase();
    if (text.includes(key) && text.includes(lock)) Object.assign(legend, { [key]: key, [lock]: lock });
  }
  return legend;
}
