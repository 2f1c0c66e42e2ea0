// A packed colour is one signed word, 0xAARRGGBB.

/** The bits of red, green and blue. */
export const RGB = 0xffffff;

export function isOpaque(color: number): boolean {
  return (color >>> 24) === 255;
}

export function isTransparent(color: number): boolean {
  return (color >>> 24) === 0;
}

/** A cell's colour, or what stands in for the terminal's own where it is transparent. */
export function orDefault(color: number, fallback: number): number {
  return isTransparent(color) ? fallback : color;
}
