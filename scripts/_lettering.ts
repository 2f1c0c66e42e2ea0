// A small pixel font, with the letters that the gallery's labels need.
import { Grid, type Mask } from "gloam";

/** Each letter's rows, from the top of a capital down. */
const LETTERS: Readonly<Record<string, string>> = {
  G: ".###. #...# #.... #.### #...# #...# .###.",
  M: "#...# ##.## #.#.# #.#.# #...# #...# #...#",
  W: "#...# #...# #...# #.#.# #.#.# ##.## #...#",
  a: "..... ..... .###. ....# .#### #...# .####",
  b: "#.... #.... ####. #...# #...# #...# ####.",
  c: "..... ..... .#### #.... #.... #.... .####",
  d: "....# ....# .#### #...# #...# #...# .####",
  e: "..... ..... .###. #...# ##### #.... .####",
  i: "..#.. ..... .##.. ..#.. ..#.. ..#.. .###.",
  k: "#.... #.... #...# #..#. ###.. #..#. #...#",
  l: ".##.. ..#.. ..#.. ..#.. ..#.. ..#.. .###.",
  m: "..... ..... ####. #.#.# #.#.# #.#.# #.#.#",
  n: "..... ..... ####. #...# #...# #...# #...#",
  o: "..... ..... .###. #...# #...# #...# .###.",
  p: "..... ..... ####. #...# #...# #...# ####. #.... #....",
  r: "..... ..... #.### ##... #.... #.... #....",
  s: "..... ..... .#### #.... .###. ....# ####.",
  u: "..... ..... #...# #...# #...# #...# .####",
  v: "..... ..... #...# #...# #...# .#.#. ..#..",
  z: "..... ..... ##### ...#. ..#.. .#... #####",
  ".": "..... ..... ..... ..... ..... .##.. .##..",
};
const ADVANCE = 6;
const HEIGHT = 9;

/** The pixels of a line of text. */
export function lettering(text: string): Mask {
  const letters = [...text].map((letter) => {
    if (!LETTERS[letter]) throw new Error(`scripts/_lettering.ts has no "${letter}", which "${text}" needs`);
    return LETTERS[letter].split(" ");
  });
  return Grid.make(
    ADVANCE * letters.length,
    HEIGHT,
    (x, y) => letters[Math.floor(x / ADVANCE)][y]?.[x % ADVANCE] === "#",
  );
}
