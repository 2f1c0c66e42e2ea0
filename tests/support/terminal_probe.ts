// A program for the terminal checks, on Deno and Node. It shows the last event, and some keys make it misbehave.
import { writeFileSync } from "node:fs";
import process from "node:process";
import { Canvas, Color, Draw, Input, pipe } from "gloam";
import * as Terminal from "gloam/terminal";

const raise = (message) => {
  throw new Error(message);
};

const EFFECTS = {
  s: () => writeFileSync("saved.txt", "saved"),
  a: () => void setTimeout(() => raise("thrown in a timer")),
  r: () => void Promise.reject(new Error("rejected elsewhere")),
  x: () => process.exit(7),
};

/** Rows that end in a combining mark, in the last column. */
const MARKED = ["ae\u0301", "aก\u0e35", "a龍\u0301", "ao\u0302\u0323"];

function update(state, event) {
  const name = Input.keyName(event);
  if (name === "u") raise("thrown in update");
  if (event.kind === "tick") return { state: { ...state, ticks: state.ticks + 1 } };
  const next = { ...state, last: name || JSON.stringify(event), wanted: state.wanted + (name === "t" ? 5 : 0) };
  return { state: next, effects: name in EFFECTS ? [name] : [], quit: name === "q" || name === "s" };
}

function view({ last, ticks }, { width, height }) {
  const text = `probe ${process.pid} ${width}x${height} ticks=${ticks}\nlast=${last}.`;
  const corner = Draw.glyph({ at: { x: width - 1, y: height - 1 }, glyph: "#", fg: Color.rgb(255, 135, 0) });
  const marks = last === "m" ? MARKED : [];
  const edge = marks.map((text, row) =>
    Draw.text({ at: { x: 0, y: height - marks.length + row }, text, width, align: "right" })
  );
  return pipe(Canvas.make(width, height), Canvas.draw(Draw.text({ at: { x: 0, y: 0 }, text }), corner, ...edge));
}

const file = process.argv.find((word) => word.startsWith("--log="))?.slice("--log=".length);
const logger = file ? Terminal.logger({ file, level: "ansi" }) : undefined;
const { reason } = await Terminal.run({
  init: () => ({ last: "", ticks: 0, wanted: 0 }),
  update,
  view,
  ticking: ({ ticks, wanted }) => ticks < wanted,
  perform: (name) => EFFECTS[name](),
}, { title: "Probe 龍", logger });
logger?.info("ended by", reason);
if (reason !== "hangup") console.log(`ended by ${reason}`);
