// Colours as terminals name them. A shade is what the terminal is told: 0xRRGGBB, a palette index, or DEFAULT.
import { CODE_POINT, within } from "../text/_glyph.ts";

/** How many colours a terminal shows. With "none" there are still styles, as the NO_COLOR convention allows. */
export type ColorDepth = "24bit" | "256" | "16" | "none";

/** The terminal's own colour. */
export const DEFAULT = -1;

/** xterm's default colours. */
// deno-fmt-ignore
const SIXTEEN = [
  0x000000, 0xcd0000, 0x00cd00, 0xcdcd00, 0x0000ee, 0xcd00cd, 0x00cdcd, 0xe5e5e5,
  0x7f7f7f, 0xff0000, 0x00ff00, 0xffff00, 0x5c5cff, 0xff00ff, 0x00ffff, 0xffffff,
];

function squaredDistance(rgb: number, r: number, g: number, b: number): number {
  const red = (rgb >> 16) - r;
  const green = (rgb >> 8 & 255) - g;
  const blue = (rgb & 255) - b;
  return red * red + green * green + blue * blue;
}

const GREYS = [0, 8, 7, 15];
const BRIGHT = 8;
/** A colour has a hue if it is at least this bright, and its channels differ by a quarter of that brightness. */
const DIMMEST_HUE = 96;

/** By distance alone, most soft colours would be grey. So the hue is settled first, and then the brightness. */
function nearestOf16(rgb: number): number {
  const [r, g, b] = [rgb >> 16, rgb >> 8 & 255, rgb & 255];
  const [high, low] = [Math.max(r, g, b), Math.min(r, g, b)];
  const hue = +(2 * r > high + low) | +(2 * g > high + low) << 1 | +(2 * b > high + low) << 2;
  const choices = high >= DIMMEST_HUE && 4 * (high - low) >= high ? [hue, hue + BRIGHT] : GREYS;
  const distance = (index: number): number => squaredDistance(SIXTEEN[index], r, g, b);
  return choices.reduce((best, index) => distance(index) < distance(best) ? index : best);
}

const cubeStep = (channel: number): number => channel < 48 ? 0 : channel < 115 ? 1 : Math.floor((channel - 35) / 40);
const cubeLevel = (step: number): number => step === 0 ? 0 : 55 + 40 * step;

/** The nearest of the 6x6x6 cube and the 24 greys. The first sixteen entries are left out, since themes change them. */
function nearestOf256(rgb: number): number {
  const r = cubeStep(rgb >> 16);
  const g = cubeStep(rgb >> 8 & 255);
  const b = cubeStep(rgb & 255);
  const mean = ((rgb >> 16) + (rgb >> 8 & 255) + (rgb & 255)) / 3;
  const greyStep = Math.max(0, Math.min(23, Math.round((mean - 8) / 10)));
  const grey = 8 + 10 * greyStep;
  const toCube = squaredDistance(rgb, cubeLevel(r), cubeLevel(g), cubeLevel(b));
  return squaredDistance(rgb, grey, grey, grey) < toCube ? 232 + greyStep : 16 + 36 * r + 6 * g + b;
}

/** A packed colour laid over an opaque one, as 0xRRGGBB. */
function flatten(color: number, beneath: number): number {
  const opacity = color >>> 24;
  if (opacity === 255) return color & 0xffffff;
  let rgb = 0;
  for (let shift = 0; shift < 24; shift += 8) {
    rgb |= Math.round(((color >> shift & 255) * opacity + (beneath >> shift & 255) * (255 - opacity)) / 255) << shift;
  }
  return rgb;
}

/** A terminal does not tell its own background, so a translucent one is laid over black. */
export function backgroundShade(depth: ColorDepth, bg: number): number {
  if (bg >>> 24 === 0 || depth === "none") return DEFAULT;
  const rgb = flatten(bg, 0);
  return depth === "24bit" ? rgb : depth === "256" ? nearestOf256(rgb) : nearestOf16(rgb);
}

export function foregroundShade(depth: ColorDepth, fg: number, bg: number, word: number): number {
  if (fg >>> 24 === 0 || depth === "none") return DEFAULT;
  if (depth === "24bit" && fg >>> 24 === 255) return fg & 0xffffff;
  const beneath = flatten(bg, 0);
  const rgb = flatten(fg, beneath);
  if (depth !== "16") return depth === "24bit" ? rgb : nearestOf256(rgb);
  // Sixteen colours are so few that dim walls would vanish into their background. Blocks are pixels, and may.
  const shade = nearestOf16(rgb);
  const vanishes = rgb !== beneath && shade === nearestOf16(beneath) && !within(word & CODE_POINT, 0x2580, 0x259f);
  return !vanishes ? shade : shade === BRIGHT ? 7 : shade ^ BRIGHT;
}
