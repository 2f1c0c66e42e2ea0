import { Color, Grid, Noise, pipe } from "gloam";
import { program, quote } from "../code.ts";
import type { View } from "./view.ts";

/** How many samples lie across one cell of the map. */
export const NOISE_DETAIL = 5;

const terrain = Color.gradient([
  { position: -0.8, color: Color.rgb(12, 24, 62) },
  { position: -0.1, color: Color.rgb(46, 112, 164) },
  { position: -0.08, color: Color.rgb(222, 204, 148) },
  { position: 0.02, color: Color.rgb(118, 166, 84) },
  { position: 0.3, color: Color.rgb(42, 102, 64) },
  { position: 0.5, color: Color.rgb(128, 114, 104) },
  { position: 0.75, color: Color.white },
]);

export const noise: View<{ field: Grid<number> }> = {
  title: "Noise",
  about: "An endless field from -1 to 1, coloured from deep sea to snow.",
  markers: {},
  controls: () => ["noise", "fractal", "frequency", "octaves", "x", "y"],
  compute({ seed, noise: kind, width, height, x, y, frequency, octaves, fractal }) {
    const size = { width: width * NOISE_DETAIL, height: height * NOISE_DETAIL };
    return { field: pipe(Noise.make({ seed, kind }), Noise.field({ x, y, ...size, frequency, octaves, fractal })) };
  },
  code: (scene) =>
    program(`const noise = Noise.make({ seed: ${quote(scene.seed)}, kind: "${scene.noise}" });
const field = pipe(noise, Noise.field({
  x: ${scene.x}, y: ${scene.y}, width: ${scene.width * NOISE_DETAIL}, height: ${scene.height * NOISE_DETAIL},
  frequency: ${scene.frequency}, octaves: ${scene.octaves}, fractal: "${scene.fractal}",
}));

const cell = (value: number) => "~~~.:^^"[Math.round(3 * value) + 3];
console.log(pipe(field, Grid.format({ cell })));`),
  draw({ field }) {
    const [low, high] = [Math.min, Math.max].map((pick) =>
      pipe(field, Grid.reduce(field.at(0, 0), (best, value: number) => pick(best, value))).toFixed(2)
    );
    return {
      colors: pipe(field, Grid.map(terrain)),
      figures: [],
      caption: `${field.width}x${field.height} samples, from ${low} to ${high}.`,
    };
  },
};
