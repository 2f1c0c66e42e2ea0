import { Color, type Level, Locks, pipe, type Point, Random } from "gloam";
import { mapCode, program, quote } from "../code.ts";
import { AMBER, CYAN, DARK, dots, type Figure, plural, SAND, shade, type View } from "./view.ts";

/** One for each lock and vault that the controls allow. */
const KEY_COLORS = [
  Color.rgb(255, 96, 96),
  Color.rgb(110, 226, 120),
  Color.rgb(60, 150, 255),
  Color.rgb(232, 120, 240),
  Color.rgb(240, 232, 96),
  Color.rgb(80, 226, 200),
  Color.rgb(255, 176, 190),
  Color.rgb(236, 236, 244),
];

/** A ring with a toothed stem. */
function keyShape({ x, y }: Point): string {
  return `M${x} ${y}m-0.1 0a0.36 0.36 0 1 0 -0.72 0a0.36 0.36 0 1 0 0.72 0h0.95v0.4m-0.4 -0.4v0.3`;
}

function keyFigure({ key }: Locks.Lock, index: number, label: string): Figure {
  return { label, color: KEY_COLORS[index], weight: 0.22, path: keyShape(key) };
}

export const locks: View<{ level: Level; puzzle: Locks.Puzzle }> = {
  title: "Locks",
  about: "A key opens the doors of its colour, and the floor behind them has that tint. Only vaults can be left shut.",
  markers: {},
  controls: () => ["locks", "vaults"],
  compute: ({ level, map, locks: count, vaults, seed }) => ({
    level,
    puzzle: pipe({ ...level, map }, Locks.place({ count, vaults }), Random.run(seed)),
  }),
  code: (scene) =>
    program(`${mapCode(scene)}

const puzzle = pipe(
  { ...level, map },
  Locks.place({ count: ${scene.locks}, vaults: ${scene.vaults} }),
  Random.run(${quote(scene.seed)}),
);

// A key is a small letter, and its doors are the capital.
const locks = [...puzzle.locks, ...puzzle.vaults];
const marks = locks.flatMap(({ key, cells }, index) => [
  ...cells.map((at) => [at, "ABCDEFGH"[index]] as const),
  [key, "abcdefgh"[index]] as const,
]);
const text = pipe(
  puzzle.zones,
  Grid.map((zone) => zone < 0 ? "#" : String(zone)),
  Grid.set(level.start, "<"),
  Grid.set(level.exit, ">"),
  Grid.setMany(marks),
);
console.log(pipe(text, Grid.format()));`),
  draw({ level: { start, exit }, puzzle: { locks, vaults, order, zones } }, { map }) {
    const doors = new Set([...locks, ...vaults].flatMap(({ cells }) => cells.map(({ x, y }) => `${x} ${y}`)));
    return {
      colors: shade(map, (_, x, y) => {
        const zone = zones.at(x, y);
        if (zone < 0) return undefined;
        const color = zone === 0 ? SAND : KEY_COLORS[order[zone - 1]];
        return doors.has(`${x} ${y}`) ? color : Color.lerp(DARK.rock, 0.6)(color);
      }),
      figures: [
        { ...dots("start", AMBER, [start]), weight: 1 },
        { ...dots("exit", CYAN, [exit]), weight: 1 },
        ...locks.map((lock, index) => keyFigure(lock, index, `key ${index + 1}`)),
        ...vaults.map((vault, index) => keyFigure(vault, locks.length + index, `vault key ${index + 1}`)),
      ],
      caption: zones.at(exit.x, exit.y) < 0
        ? "The exit cannot be reached."
        : `${plural(locks.length, "lock")} and ${plural(vaults.length, "vault")} fit.`,
    };
  },
};
