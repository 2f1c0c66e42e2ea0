// Options that hold a point, a colour or a list, and that most examples leave out. Each has the functions that take it.
const at = { x: 1, y: 0 };
const color = { r: 200, g: 100, b: 50, a: 255 };
const cone = { angle: 200, span: 60 };
const ink = { fg: color, bg: { ...color, r: 7 }, style: { italic: true } };
const WALKERS = /^(Path|GoalMap|Regions)\./;

export const RARE_OPTIONS = [
  [/^Hex\.(rotate|reflect)/, { origin: { q: 3, r: 1 } }],
  [/^(Fov|Sense)\./, { cone }],
  [/^Fov\./, { bodies: [at] }],
  [/^Light\.compute/, { ambient: color, viewer: at, sources: [{ origin: at, radius: 4, color, cone }] }],
  [/^Light\.compute/, { camera: { rect: { x: 0, y: 0, width: 2, height: 1 }, size: { width: 4, height: 2 } } }],
  [WALKERS, { obstacles: [at] }],
  [WALKERS, { crowd: { cells: [at], cost: 2 } }],
  [WALKERS, { links: [{ from: { x: 0, y: 0 }, to: at, cost: 0.5 }] }],
  [/^MapGen\.automaton/, { birth: [3, 4], survival: [2, 3] }],
  [/^Wfc\.generate/, { pinned: [{ at: { x: 2, y: 2 }, value: "." }] }],
  [/^(Noise|Heightmap)\./, { tile: { width: 8, height: 8 } }],
  [/^Heightmap\.addVoronoi/, { sites: 5, weights: [-2, 3] }],
  [/^Names\.fromSyllables/, { rules: ["$v$c$v"], vowels: ["a", "e"], consonants: ["k", "t"], illegal: ["ak"] }],
  [/^(Canvas\.cell|Draw\.|TextField\.draw)/, { ...ink, cursor: ink, beneath: [{ glyph: ".", fg: color }] }],
  [/^Draw\./, { ...ink, blend: { mode: "alpha", alpha: 0.25 } }],
  [/^Draw\.(grid|hex)/, { at }],
  [/^Draw\.blit/, { area: { x: 0, y: 0, width: 1, height: 1 }, keyColor: color }],
  [/^(Html\.|Tileset\.render|(Xp|Asc|Apf)\.encode)/, ink],
  [/^Tileset\.from/, { keyColor: { r: 255, g: 255, b: 255, a: 255 } }],
  [/^(List|GridList|MessageLog|Menu)\.draw/, { track: ink, thumb: ink, normal: ink, selected: ink, disabled: ink }],
];
