// Each setting is described once here. The controls and the URL are both made from this table.
import { Fov, Hex, MapGen, Metric, Noise, Sense, Wfc } from "gloam";

export interface Choice<A extends string> {
  readonly label: string;
  readonly initial: A;
  readonly options: readonly A[];
}

export interface Slider {
  readonly label: string;
  readonly initial: number;
  readonly min: number;
  readonly max: number;
  readonly step: number;
}

function choice<const A extends string>(label: string, options: readonly A[], initial = options[0]): Choice<A> {
  return { label, initial, options };
}

function slider(label: string, initial: number, min: number, max: number, step = 1): Slider {
  return { label, initial, min, max, step };
}

const VIEW_NAMES = [
  "level",
  "dungeon",
  "fire",
  "sight",
  "light",
  "sense",
  "goal",
  "flee",
  "path",
  "hex",
  "wfc",
  "locks",
  "walls",
  "noise",
] as const;

export const FIELDS = {
  view: choice("View", VIEW_NAMES, "light"),
  generator: choice("Generator", [...MapGen.kinds, ...Wfc.sampleNames], "caves"),
  width: slider("Width", 61, 15, 99),
  height: slider("Height", 41, 15, 61),
  caverns: slider("Caverns", 0.25, 0, 1, 0.05),
  loops: slider("Loops", 0.7, 0, 1, 0.05),
  lakes: slider("Lakes", 0.3, 0, 1, 0.05),
  liquids: choice("Liquids", ["mixed", "water", "lava", "chasm"]),
  plants: slider("Plants", 0.7, 0, 1, 0.05),
  turn: slider("Turn", 6, 0, 60),
  gas: slider("Gas", 100, 0, 500, 10),
  sample: choice("Sample", Wfc.sampleNames),
  window: slider("Window", 3, 2, 4),
  symmetry: choice("Symmetry", ["1", "2", "4", "8"], "8"),
  floor: choice("Floor", ["connected", "any"]),
  locks: slider("Locks", 3, 0, 5),
  vaults: slider("Vaults", 1, 0, 3),
  lines: choice("Lines", ["single", "double", "rounded", "heavy", "ascii"], "rounded"),
  algorithm: choice("Algorithm", Fov.algorithms),
  permissiveness: slider("Permissiveness", 8, 0, 8),
  spread: choice("Spread", Sense.spreads, "rippleVeryLoose"),
  layout: choice("Layout", Hex.layouts),
  radius: slider("Radius", 16, 0, 24),
  metric: choice("Metric", Metric.all),
  restrictiveness: choice("Shadows", ["permissive", "moderate", "restrictive"], "moderate"),
  smoothing: slider("Smoothing", 0.35, 0, 1, 0.05),
  zoom: slider("Zoom", 3, 1, 4),
  resistance: slider("Walls resist", 1, 0, 1, 0.05),
  span: slider("Cone span", 360, 0, 360, 5),
  angle: slider("Cone angle", 90, 0, 355, 5),
  steps: choice("Steps", ["8-way", "4-way"]),
  corners: choice("Corners", ["squeeze", "cut", "avoid"]),
  offset: slider("Offset of ×", 0, -40, 40),
  magnitude: slider("Magnitude", 1.2, 0, 3, 0.1),
  noise: choice("Kind", Noise.kinds),
  fractal: choice("Fractal", Noise.fractals),
  frequency: slider("Frequency", 0.012, 0.002, 0.1, 0.002),
  octaves: slider("Octaves", 5, 1, 8),
  x: slider("Left edge", 0, -2000, 2000),
  y: slider("Top edge", 0, -2000, 2000),
} as const;

export type Name = keyof typeof FIELDS;
export type Settings = { readonly [N in Name]: (typeof FIELDS)[N]["initial"] };

export const NAMES = Object.keys(FIELDS) as readonly Name[];
export const INITIAL_SETTINGS = Object.fromEntries(NAMES.map((name) => [name, FIELDS[name].initial])) as Settings;

/** Whether a generator imitates one of Wfc's samples. */
export function isSample(generator: Settings["generator"]): generator is Wfc.SampleName {
  return Wfc.sampleNames.some((name) => name === generator);
}

/** The value that a text stands for, if the field's control could have given it. */
export function readField(field: Choice<string> | Slider, text: string): string | number | undefined {
  if ("options" in field) return field.options.find((option) => option === text);
  const value = /^-?\d+(\.\d+)?$/.test(text) ? Number(text) : NaN;
  const onStep = Number((Math.round(value / field.step) * field.step).toFixed(6)) === value;
  return onStep && value >= field.min && value <= field.max ? value : undefined;
}

export function describeField(field: Choice<string> | Slider): string {
  return "options" in field
    ? `one of ${field.options.join(", ")}`
    : `a number from ${field.min} to ${field.max} in steps of ${field.step}`;
}
