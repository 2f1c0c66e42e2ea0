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

/** Moves each channel a fraction `t` of the way, as `Color.lerp` does. */
export function lerpWords(from: number, to: number, t: number): number {
  let word = 0;
  for (let shift = 0; shift < 32; shift += 8) {
    const start = (from >> shift) & 255;
    const end = (to >> shift) & 255;
    word |= (start + (end - start) * t) << shift;
  }
  return word;
}
