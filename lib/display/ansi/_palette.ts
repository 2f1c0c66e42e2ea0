// Colours as terminals name them. A shade is what the terminal is told: 0xRRGGBB, a palette index, or DEFAULT.
import { CODE_POINT, within } from "../text/_glyph.ts";
import { isOpaque, isTransparent, RGB } from "../canvas/_packed_color.ts";

/**
 * How many colours a terminal shows. "256" takes the nearest in xterm's colour cube and greys. "16" takes the nearest
 * of xterm's sixteen that has the same hue, and lets no glyph but a block vanish into its background. "none" still shows
 * styles such as bold, as the NO_COLOR convention allows.
 */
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
  const green = ((rgb >> 8) & 255) - g;
  const blue = (rgb & 255) - b;
  return red * red + green * green + blue * blue;
}

const DARK_GRAY = 8;
const LIGHT_GRAY = 7;
const GRAYS = [0, DARK_GRAY, LIGHT_GRAY, 15];
const BRIGHT = 8;
/** A colour has a hue if it is at least this bright, and its channels differ by a quarter of that brightness. */
const DIMMEST_HUE = 96;

/** By distance alone, most soft colours would be grey. So the hue is settled first, and then the brightness. */
function nearestOf16(rgb: number): number {
  const [r, g, b] = [rgb >> 16, (rgb >> 8) & 255, rgb & 255];
  const [high, low] = [Math.max(r, g, b), Math.min(r, g, b)];
  // The first eight colours are numbered by their strong channels: 1 for red, 2 for green and 4 for blue.
  const middle = (high + low) / 2;
  const hue = (r > middle ? 1 : 0) + (g > middle ? 2 : 0) + (b > middle ? 4 : 0);
  const choices = high >= DIMMEST_HUE && 4 * (high - low) >= high ? [hue, hue + BRIGHT] : GRAYS;
  const distance = (index: number): number => squaredDistance(SIXTEEN[index], r, g, b);
  return choices.reduce((best, index) => distance(index) < distance(best) ? index : best);
}

// xterm's palette has a cube from index 16, with the levels 0, 95, 135, 175, 215 and 255, and greys from index 232.
const FIRST_OF_CUBE = 16;
const FIRST_GRAY = 232;
const cubeStep = (channel: number): number => channel < 48 ? 0 : channel < 115 ? 1 : Math.floor((channel - 35) / 40);
const cubeLevel = (step: number): number => step === 0 ? 0 : 55 + 40 * step;

/** The nearest of the 6x6x6 cube and the 24 greys. The first sixteen entries are left out, since themes change them. */
function nearestOf256(rgb: number): number {
  const r = cubeStep(rgb >> 16);
  const g = cubeStep((rgb >> 8) & 255);
  const b = cubeStep(rgb & 255);
  const mean = ((rgb >> 16) + ((rgb >> 8) & 255) + (rgb & 255)) / 3;
  const grayStep = Math.max(0, Math.min(23, Math.round((mean - 8) / 10)));
  const gray = 8 + 10 * grayStep;
  const toCube = squaredDistance(rgb, cubeLevel(r), cubeLevel(g), cubeLevel(b));
  return squaredDistance(rgb, gray, gray, gray) < toCube ? FIRST_GRAY + grayStep : FIRST_OF_CUBE + 36 * r + 6 * g + b;
}

/** A packed colour laid over an opaque one, as 0xRRGGBB. */
function flatten(color: number, beneath: number): number {
  const opacity = color >>> 24;
  if (opacity === 255) return color & RGB;
  let rgb = 0;
  for (let shift = 0; shift < 24; shift += 8) {
    const above = (color >> shift) & 255;
    const below = (beneath >> shift) & 255;
    rgb |= Math.round((above * opacity + below * (255 - opacity)) / 255) << shift;
  }
  return rgb;
}

/** A terminal does not tell its own background, so a translucent one is laid over black. */
export function backgroundShade(depth: ColorDepth, bg: number): number {
  if (isTransparent(bg) || depth === "none") return DEFAULT;
  const rgb = flatten(bg, 0);
  return depth === "24bit" ? rgb : depth === "256" ? nearestOf256(rgb) : nearestOf16(rgb);
}

export function foregroundShade(depth: ColorDepth, fg: number, bg: number, word: number): number {
  if (isTransparent(fg) || depth === "none") return DEFAULT;
  if (depth === "24bit" && isOpaque(fg)) return fg & RGB;
  const beneath = flatten(bg, 0);
  const rgb = flatten(fg, beneath);
  if (depth !== "16") return depth === "24bit" ? rgb : nearestOf256(rgb);
  // Sixteen colours are so few that dim walls would vanish into their background. Blocks are pixels, and may.
  const shade = nearestOf16(rgb);
  const vanishes = rgb !== beneath && shade === nearestOf16(beneath) && !within(word & CODE_POINT, 0x2580, 0x259f);
  if (!vanishes) return shade;
  return shade === DARK_GRAY ? LIGHT_GRAY : shade ^ BRIGHT;
}
