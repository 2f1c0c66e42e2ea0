import { deepStrictEqual as deepEqual, match, ok, rejects, strictEqual as equal } from "node:assert/strict";
import { EventEmitter } from "node:events";
import process from "node:process";
import xterm from "@xterm/headless";
import { Canvas, Draw, Input } from "gloam";
import * as Terminal from "gloam/terminal";
import { until } from "../support/tmux.ts";

const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
const textView = (text) => Canvas.draw(Draw.text({ at: { x: 0, y: 0 }, text }))(Canvas.make(30, 9));

/** Shows the names of the keys so far. "q" quits, and "!" throws. */
const typist = {
  init: () => "",
  update(text, event) {
    const name = Input.keyName(event);
    if (name === "!") throw new Error("bang");
    return { state: text + (event.kind === "resize" ? `${event.width}x${event.height}` : name), quit: name === "q" };
  },
  view: (text) => textView(`>${text}`),
};

/** Starts a session on an emulated terminal. */
function start(program, options = {}) {
  const emulator = new xterm.Terminal({ cols: 20, rows: 4, allowProposedApi: true });
  const written = [];
  const input = Object.assign(new EventEmitter(), {
    isTTY: true,
    isRaw: false,
    setRawMode: (raw) => input.isRaw = raw,
    resume: () => input.flowing = true,
    pause: () => input.flowing = false,
  });
  const write = (text) => (written.push(text), emulator.write(text));
  const output = Object.assign(new EventEmitter(), { isTTY: true, columns: 20, rows: 4, write });
  const outcome = Terminal.run(program, { input, output, frameRate: 1000, ...options });
  const topRow = () => emulator.buffer.active.getLine(0).translateToString(true);
  const shows = (text) => until(text, topRow, (row) => row === text);
  const modes = () => ({ ...emulator.modes, screen: emulator.buffer.active.type });
  const before = modes();
  async function isRestored() {
    await new Promise((resolve) => emulator.write("", resolve));
    await pause(5);
    deepEqual([modes(), input.isRaw, input.flowing], [before, false, false]);
    deepEqual([input.eventNames(), output.eventNames(), process.listenerCount("SIGTERM")], [[], [], 0]);
  }
  const type = (text) => input.emit("data", new TextEncoder().encode(text));
  return { emulator, input, output, written, outcome, shows, modes, isRestored, type };
}

Deno.test("a scene is shown at its nearest cells, anchored to the screen, and a click says what it hit", async () => {
  const view = (hits) => ({
    width: 99,
    height: 99,
    layers: [
      {
        name: "map",
        canvas: textView(`.${hits}`),
        at: { x: -0.6, y: 0 },
        sprites: [{ glyph: "rat", at: { x: 14.3, y: 0 } }],
      },
      {
        name: "hud",
        look: "small",
        anchor: "topRight",
        canvas: Canvas.fromGrid({ width: 2, height: 1, at: () => ({ glyph: "=" }) }),
      },
    ],
  });
  const update = (hits, { hit }) => ({ state: hit ? `${hits}${hit.layer}${hit.at.x}` : hits, quit: !hit });
  const { shows, type, outcome } = start({ init: () => "", update, view });
  await shows("              r   ==");
  type("\x1b[<0;20;1M\x1b[<64;3;2M");
  await shows("hud1map3      r   ==");
  type("q");
  await outcome;
});

Deno.test("a session takes the terminal, follows keys and resizes, and gives it back", async () => {
  const { emulator, input, output, written, outcome, shows, modes, isRestored, type } = start(typist, {
    title: (text) => `\x07${text.slice(0, 1)}`,
  });
  await shows(">");
  const { screen, mouseTrackingMode, bracketedPasteMode, sendFocusMode } = modes();
  deepEqual([screen, mouseTrackingMode, bracketedPasteMode, sendFocusMode, input.isRaw], [
    "alternate",
    "drag",
    true,
    true,
    true,
  ]);
  await rejects(Terminal.run(typist, { input, output }), /input must be free of other sessions/);
  type("a\x1b");
  await shows(">aescape");
  input.emit("data", "0123456789ABCDEF");
  await shows(">aescape0123456789AB");
  emulator.resize(30, 5);
  Object.assign(output, { columns: 30, rows: 5 }).emit("resize");
  await shows(">aescape0123456789ABCDEF30x5");
  type("qz");
  deepEqual(await outcome, { state: "aescape0123456789ABCDEF30x5q", reason: "quit" });
  await isRestored();
  deepEqual(written.filter((text) => text.includes("]2;")), ["\x1b[22;0t\x1b]2;\\u0007\x07", "\x1b]2;\\u0007a\x07"]);
  ok(written.at(-1).endsWith("\x1b[23;0t"));
});

Deno.test("every way of ending restores the terminal and keeps the state", async () => {
  const endings = [
    ["interrupt", ({ type }) => type("\x03")],
    ["terminate", () => process.emit("SIGTERM")],
    ["hangup", ({ input }) => input.emit("end")],
    ["hangup", ({ output }) => output.emit("error", new Error("EIO"))],
  ];
  for (const [reason, end] of endings) {
    const session = start(typist, { mouse: "motion" });
    session.type("a");
    end(session);
    deepEqual(await session.outcome, { state: "a", reason });
    await session.isRestored();
  }
  const { type, outcome, isRestored } = start(typist, { ctrlC: "key", mouse: "none" });
  type("\x03q");
  equal((await outcome).state, "ctrl+cq");
  await isRestored();
});

/** Starts a session that keeps its events. `work` runs in each update. */
function record(parts = {}, work = () => {}) {
  const update = (events, event) => ({ state: [...events, event], effects: work(event) ?? [] });
  const session = start({ init: () => [], update, view: () => textView(""), ...parts });
  const finish = async () => {
    session.type("\x1b[1089::99;5u");
    const { state, reason } = await session.outcome;
    await session.isRestored();
    equal(reason, "interrupt");
    return state;
  };
  return { ...session, finish };
}

Deno.test("kitty's protocol is on within the alternate screen, and only a program that asks gets releases", async () => {
  const shifted = { ...Input.key("A"), code: "KeyA" };
  const up = { ...Input.key("up"), code: "ArrowUp" };
  const presses = [{ ...shifted, repeat: false }, { ...up, repeat: false }, { kind: "focus", focused: false }];
  const withReleases = [presses[0], { ...shifted, kind: "keyUp" }, presses[1], { ...up, kind: "keyUp" }, presses[2]];
  for (const [extraEvents, expected] of [[undefined, presses], [["swipe"], presses], [["keyUp"], withReleases]]) {
    const { type, written, finish } = record({ extraEvents });
    // The reply, the release of the Enter that started the program, Shift-A with Shift let go first, and a held arrow.
    const reports = ["?31u", "13;1:3u", "57441;2u", "97:65;2;65u", "57441;1:3u", "97;1:3u", "A", "O", "1;1:3A"];
    type(reports.map((body) => `\x1b[${body}`).join(""));
    deepEqual(await finish(), expected);
    match(written.join(""), /\[\?1049h.*\[>31u.*\[<u.*\[\?1049l/s);
  }
  const older = record({ extraEvents: ["keyUp"] });
  older.type("\x1b[A\x1b[O");
  deepEqual(await older.finish(), [Input.key("up"), presses[2]]);
  await rejects(Terminal.run({ ...typist, extraEvents: ["keyup"] }), /each of extraEvents must be/);
});

Deno.test("repeats that wait behind slow work are dropped, and presses never are", async () => {
  const [press, repeat, release] = ["\x1b[108u", "\x1b[108;1:2u", "\x1b[108;1:3u"];
  const clock = performance.now;
  let now = clock.call(performance);
  performance.now = () => now;
  const work = () => void (now += 50);
  const cases = [[{}, undefined, 9], [{}, work, 1], [{ perform: work }, () => ["save"], 1]];
  try {
    for (const [parts, inUpdate, repeats] of cases) {
      const { type, finish } = record(parts, inUpdate);
      for (const chunk of [press, repeat.repeat(5), repeat.repeat(4) + release, (press + release).repeat(3) + "lll"]) {
        type(chunk);
        await pause(5);
      }
      const events = await finish();
      deepEqual([events.filter((event) => event.repeat).length, events.length], [repeats, repeats + 7]);
    }
    const { type, finish } = record({}, work);
    type(press + repeat.repeat(80) + release);
    equal((await finish()).length, 1);
  } finally {
    performance.now = clock;
  }
});

Deno.test("a fault in the program restores the terminal and rejects", async () => {
  const failing = () => Promise.reject(new Error("disk full"));
  const saving = (state) => ({ state, effects: ["save"] });
  const faults = [
    [{}, /bang/],
    [{ update: (state) => state }, /the result of update must be/],
    [{ update: (state) => ({ state }), view: () => "text" }, /the result of view must be a canvas/],
    [{ update: saving }, /perform must be a function/],
    [{ update: saving, perform: failing }, /disk full/],
  ];
  for (const [fault, message] of faults) {
    const { type, outcome, isRestored } = start({ ...typist, ...fault });
    type("!");
    await rejects(outcome, message);
    await isRestored();
  }
});

Deno.test("a terminal that cannot be written to still leaves raw mode", async () => {
  const { input, output, outcome, type } = start(typist);
  output.write = () => JSON.parse("gone");
  type("q");
  deepEqual([(await outcome).reason, input.isRaw], ["quit", false]);
  await pause(5);
});

Deno.test("effects run in order, their replies reach update, and quitting waits for them", async () => {
  const { type, outcome, shows, isRestored } = start({
    ...typist,
    update: (text, event) =>
      event.kind === "saved"
        ? { state: text + event.wait }
        : { state: text, effects: [20, 0, 1], quit: event.key === "q" },
    perform: (wait) => wait === 0 ? undefined : pause(wait).then(() => ({ kind: "saved", wait })),
  });
  type("s");
  await shows(">201");
  type("q");
  equal((await outcome).state, "201201");
  await isRestored();
});

Deno.test("ticks come only while they are wanted, one to a frame, and an idle session does nothing", async () => {
  const ticks = [];
  let views = 0;
  const { type, outcome, shows, isRestored } = start({
    init: () => 0,
    update(left, event) {
      if (event.kind === "tick") ticks.push(event.elapsed);
      return { state: event.kind === "tick" ? left - 1 : left + 1, quit: event.key === "q" };
    },
    view: (left) => (views++, textView(`${left} of ${ticks.length}`)),
    ticking: (left) => left > 0,
  }, { frameRate: 100 });
  await shows("0 of 0");
  type("aaaa");
  await shows("0 of 4");
  await pause(40);
  deepEqual([views, ticks.length, ticks.every((elapsed) => elapsed > 0)], [5, 4, true]);
  type("q");
  await outcome;
  await isRestored();
});

Deno.test("frames wait for the frame rate and for a slow output", async () => {
  const slow = start(typist, { frameRate: 0.001 });
  await slow.shows(">");
  slow.type("a");
  await pause(20);
  equal(slow.written.length, 2);
  slow.type("q");
  await slow.isRestored();

  const { output, written, type, shows, isRestored } = start(typist);
  output.writableNeedDrain = true;
  type("a");
  await pause(20);
  equal(written.length, 1);
  output.writableNeedDrain = false;
  await shows(">a");
  type("q");
  await isRestored();
});

Deno.test("with no terminal, a session says why and touches nothing", async () => {
  const { write } = process.stderr;
  let said = "";
  process.stderr.write = (text) => said += text;
  try {
    for (const isTTY of [false, true]) {
      deepEqual(await Terminal.run(typist, { input: { isTTY }, output: {} }), { state: "", reason: "noTerminal" });
    }
  } finally {
    process.stderr.write = write;
  }
  match(
    said,
    /^This program needs a terminal, but its input is a pipe or a file.\n.* its output is a pipe or a file.\n$/,
  );
});

Deno.test("mistakes are refused before the terminal is touched", async () => {
  const options = [{ frameRate: 0 }, { frameRate: NaN }, { mouse: true }, { ctrlC: false }, { colors: 256 }];
  for (const option of options) {
    const { outcome, written } = start(typist, option);
    await rejects(outcome, new RegExp(`Terminal.run: ${Object.keys(option)} must be`));
    deepEqual(written, []);
  }
  await rejects(Terminal.run({ ...typist, view: undefined }), /view must be a function/);
});

/** Starts a session on a connection: one stream in both directions, which is no TTY. */
function connect(fields = {}, options = {}) {
  const channel = Object.assign(new EventEmitter(), { text: "", resume() {}, pause() {}, ...fields });
  channel.write = (text) => channel.text += text;
  const program = { ...typist, init: ({ width, height }) => `${width}x${height}` };
  return { channel, outcome: Terminal.run(program, { input: channel, output: channel, ...options }) };
}

Deno.test("connections are terminals, of a bounded size, and share the process's listeners", async () => {
  const sessions = [connect(), connect({ columns: 4e9, rows: 9 }), ...Array.from({ length: 12 }, () => connect())];
  deepEqual([process.listenerCount("SIGTERM"), process.listenerCount("SIGTSTP")], [1, 0]);
  sessions[0].channel.emit("close");
  sessions[1].channel.emit("data", "q");
  process.emit("SIGTERM");
  const outcomes = await Promise.all(sessions.map(({ outcome }) => outcome));
  deepEqual(outcomes.slice(0, 2), [{ state: "80x24", reason: "hangup" }, { state: "1000x9q", reason: "quit" }]);
  deepEqual([outcomes.at(-1).reason, process.listenerCount("SIGTERM")], ["terminate", 0]);
  const dumb = connect({}, { env: { TERM: "dumb" } });
  equal((await dumb.outcome).reason, "noTerminal");
  match(dumb.channel.text, /TERM is "dumb"/);
  await pause(5);
});

Deno.test("on Windows, closing the console and Ctrl-Break end a session", async () => {
  const platform = Object.getOwnPropertyDescriptor(process, "platform");
  const { on, off } = process;
  const signals = new EventEmitter();
  Object.defineProperty(process, "platform", { value: "win32", configurable: true });
  Object.assign(process, { on: signals.on.bind(signals), off: signals.off.bind(signals) });
  try {
    for (const [signal, reason] of [["SIGHUP", "hangup"], ["SIGBREAK", "terminate"]]) {
      const { outcome, isRestored } = start(typist);
      deepEqual(signals.eventNames().filter((name) => name.startsWith("SIG")), ["SIGHUP", "SIGINT", "SIGBREAK"]);
      signals.emit(signal);
      equal((await outcome).reason, reason);
      await isRestored();
    }
  } finally {
    Object.defineProperty(process, "platform", platform);
    Object.assign(process, { on, off });
  }
});
