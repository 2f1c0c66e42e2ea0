// Noise, a codec, a pure function and a game, with a switch for each mistake. Written without knowledge of the laws.
import fc from "fast-check";
import { Canvas, Direction, Draw, Input, pipe, Random } from "gloam";

const fade = (t) => t * t * t * (t * (t * 6 - 15) + 10);
const mix = (a, b, t) => a + (b - a) * t;

/** Two octaves of value noise. */
const noise = (wrong) => (seed) => {
  const salt = Random.run(seed)(Random.uint32);

  function lattice(x, y) {
    let hash = salt ^ Math.imul(x, 0x27d4eb2d) ^ Math.imul(y, 0x165667b1);
    hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
    hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
    return (hash ^ (hash >>> 16)) / 2 ** 31;
  }

  function octave(x, y) {
    const [left, top] = [x, y].map(wrong.truncates ? Math.trunc : Math.floor);
    const row = (line) => mix(lattice(left, line), lattice(left + 1, line), fade(x - left));
    return mix(row(top), row(top + 1), fade(y - top));
  }

  return ([x, y]) => (octave(x, y) + octave(2 * x + 17, 2 * y + 31) / 2) / (wrong.unscaled ? 1 : 1.5);
};

/** Stores a row of the map as runs, such as "3#12.1+". */
const runLengths = (wrong) => ({
  encode: (row) => row.replace(/(.)\1*/g, (run, tile) => run.length + tile),
  decode(stored) {
    if (typeof stored !== "string" || !/^(\d{1,3}[#.+~])*$/.test(stored)) {
      return { _tag: "Left", left: { message: "expected runs of tiles" } };
    }
    const runs = [...stored.matchAll(wrong.oneDigit ? /(\d)(\D)/g : /(\d+)(\D)/g)];
    return { _tag: "Right", right: runs.map(([, count, tile]) => tile.repeat(Number(count))).join("") };
  },
});

const rows = fc.array(fc.tuple(fc.constantFrom("#", ".", "+", "~"), fc.integer({ min: 1, max: 8 })), { maxLength: 6 })
  .map((runs) => runs.map(([tile, count]) => tile.repeat(count)).join(""));

const turnOrder = (wrong) => (actors) =>
  (wrong.sortsInPlace ? actors : [...actors]).sort((a, b) => b.speed - a.speed).map(({ name }) => name);

const actors = fc.array(
  fc.record({ name: fc.constantFrom("orc", "bat", "troll"), speed: fc.integer({ min: 1, max: 20 }) }),
);

const clamp = (value, length) => Math.max(0, Math.min(value, length - 1));

/** An @ that walks above a status line. */
const walker = (wrong) => ({
  init: () => ({ at: { x: 0, y: 0 }, turns: 0 }),
  update(state, event, { width, height }) {
    const way = Input.direction(event);
    if (way._tag === "None") return { state };
    const { x, y } = Direction.step(way.value)(state.at);
    return { state: { at: { x: clamp(x, width), y: clamp(y, height - 1) }, turns: state.turns + 1 } };
  },
  view({ at, turns }, { width, height }) {
    const [left, right] = ["Health 20/20", `Turn ${turns}`];
    const gap = width - left.length - right.length;
    const text = left + " ".repeat(wrong.negativeGap ? gap : Math.max(1, gap)) + right;
    return pipe(
      Canvas.make(width, height),
      Canvas.draw(Draw.text({ at: { x: 0, y: height - 1 }, text }), Draw.glyph({ at, glyph: "@" })),
    );
  },
});

export const sound = [
  { family: "noise", subject: noise({}) },
  { family: "codec", subject: runLengths({}), inputs: rows },
  { family: "pure", subject: turnOrder({}), inputs: actors },
  { family: "program", subject: walker({}) },
];

export const specimens = [
  {
    family: "noise",
    mistake: "Coordinates are truncated and not floored, so the noise breaks up where they are negative.",
    subject: noise({ truncates: true }),
  },
  {
    family: "noise",
    mistake: "The sum of the octaves is not divided by their weights, so it leaves the range from -1 to 1.",
    subject: noise({ unscaled: true }),
  },
  {
    family: "codec",
    mistake: "The decoder reads one digit of each count, so runs of ten or more come back short.",
    subject: runLengths({ oneDigit: true }),
    inputs: rows,
  },
  {
    family: "pure",
    mistake: "The turn order is found by sorting the caller's list in place.",
    subject: turnOrder({ sortsInPlace: true }),
    inputs: actors,
  },
  {
    family: "program",
    mistake: "The status line is padded by a count that is negative on a narrow screen, which throws.",
    subject: walker({ negativeGap: true }),
  },
];
