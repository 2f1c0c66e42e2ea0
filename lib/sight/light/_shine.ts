// Adds one source's light to a picture.
import { checkFinite } from "../../core/_check.ts";
import { stepsTo } from "../_stagger.ts";
import type { Beam } from "./_beam.ts";
import { type Axes, firstPixelFrom, positionOf, sampleOfPixel } from "./_camera.ts";
import { litFaceTest } from "./_faces.ts";
import { sharesArriving } from "./_filter.ts";
import type { Settings } from "./_options.ts";
import type { Transparency } from "./_patch.ts";
import { exposure, rimFade } from "./_smooth.ts";
import { colorReader, WHERE } from "./_source.ts";

export interface LightBuffer extends Axes {
  /** Red, green and blue for each pixel, with no upper limit. */
  readonly light: Float32Array;
}

export function darkBuffer({ across, down }: Axes): LightBuffer {
  return { across, down, light: new Float32Array(3 * across.pixels * down.pixels) };
}

export function shine(settings: Settings, map: Transparency, buffer: LightBuffer, beam: Beam): void {
  const { smoothing, viewer, tints } = settings;
  const { across, down, light } = buffer;
  const { source: { origin, color, radius, decay }, patch, scene: { seen }, inCone, stagger } = beam;
  const { window, open } = patch;
  const shares = sharesArriving(beam, tints && colorReader("tints", tints));
  const showsLitFace = viewer && litFaceTest(settings, viewer, map, buffer, beam);
  // Under "symmetric", the soft edge lies wholly on the lit side, so that nothing out of sight is lit.
  const lightsShadows = smoothing > 0 && settings.algorithm !== "symmetric";

  const left = firstPixelFrom(across, window.x);
  const right = firstPixelFrom(across, window.x + window.width);
  const bottom = firstPixelFrom(down, window.y + window.height);
  // For each column of pixels: its column in the patch, and the square of its distance from the source.
  const columns: number[] = [];
  const squares: number[] = [];
  for (let pixelX = left; pixelX < right; pixelX++) {
    const sample = sampleOfPixel(across, pixelX);
    const offset = positionOf(across, sample) - origin.x;
    columns.push((sample - window.x) | 0);
    squares.push(offset * offset);
  }

  for (let pixelY = firstPixelFrom(down, window.y); pixelY < bottom; pixelY++) {
    const sample = sampleOfPixel(down, pixelY);
    const offsetY = positionOf(down, sample) - origin.y;
    const y = (sample - window.y) | 0;
    const dy = y - patch.origin.y;
    const rowStart = (3 * (pixelY * across.pixels + left)) | 0;
    for (let step = 0; step < columns.length; step++) {
      const x = columns[step];
      const dx = x - patch.origin.x;
      const distance = stagger ? stepsTo(stagger, dx, dy) : Math.sqrt(squares[step] + offsetY * offsetY);
      if (distance > radius || (inCone && !inCone(dx, dy))) continue;
      const index = y * window.width + x;
      let exposed = seen[index];
      if (open[index]) {
        if (lightsShadows || exposed) exposed = exposure(beam, x, y, smoothing);
      } else if (showsLitFace && exposed && !showsLitFace(dx, dy)) continue;
      if (exposed === 0) continue;
      const decayed = decay(distance);
      checkFinite(WHERE, "the result of decay", decayed, 0);
      const strength = decayed * exposed * rimFade(distance, radius, smoothing);
      const slot = rowStart + 3 * step;
      light[slot] += color.r * (shares ? strength * shares[3 * index] : strength);
      light[slot + 1] += color.g * (shares ? strength * shares[3 * index + 1] : strength);
      light[slot + 2] += color.b * (shares ? strength * shares[3 * index + 2] : strength);
    }
  }
}
