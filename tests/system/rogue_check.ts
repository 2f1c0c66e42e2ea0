import { deepStrictEqual as deepEqual, match, ok, strictEqual as equal } from "node:assert/strict";
import { atMenu } from "../../examples/rogue/app.ts";
import { ROOT } from "../../scripts/_files.ts";
import {
  botPlays,
  clickOnMap,
  continued,
  loaded,
  oldSave,
  placeOf,
  press,
  screenOf,
  started,
  stored,
} from "../support/rogue.ts";
import { openTerminal, shellCommand, until } from "../support/tmux.ts";

const task = (...words) => shellCommand(Deno.execPath(), "task", "--quiet", "--config", `${ROOT}deno.json`, ...words);
const trimmed = (text) => text.replace(/ +$/gm, "").trimEnd();
const shows = (terminal, expected) =>
  until(`\n${expected}\n`, terminal.screen, (text) => trimmed(text) === trimmed(expected));

Deno.test("a bot plays many seeds to the end, and both wins and dies", () => {
  const endings = Array.from({ length: 12 }, (_, seed) => {
    const { app } = botPlays(started(`${seed}`));
    match(screenOf(app), app.game.outcome === "won" ? /Victory/ : /You died/);
    equal(stored(press(app, "x", "left", "q", "t", "t").game), stored(app.game));
    match(screenOf(press(app, "escape", "c")), /New game/);
    return app.game.outcome;
  });
  deepEqual(new Set(endings), new Set(["won", "dead"]));
});

Deno.test("the game in a terminal: play, resize, save, quit and continue", async () => {
  using terminal = openTerminal();
  const play = task("play", "--seed", "tmux", "--save", `${terminal.folder}/game.save`);
  terminal.run(`${play}; echo "ended $?"`);
  await terminal.waitFor("New game");
  terminal.press("Enter");
  terminal.type("Zoë 夜");
  const named = press(atMenu("tmux", undefined), "enter", ..."Zoë", " ", "夜");
  await shows(terminal, screenOf(named));
  terminal.press("Enter", "x", "Left", "j", "9", "x", "x", "t", "Right", "Right");
  const aiming = press(named, "enter", "x", "left", "j", "9", "x", "x", "t", "right", "right");
  await shows(terminal, screenOf(aiming));
  terminal.press("Enter");
  const app = press(aiming, "enter");
  await shows(terminal, screenOf(app));
  match(screenOf(app), /Zoë 夜[^]*Knife 2/);

  terminal.resize(100, 32);
  await shows(terminal, screenOf(app, { width: 100, height: 32 }));
  terminal.resize(30, 10);
  await terminal.waitFor("Please make");
  terminal.resize(80, 24);
  await shows(terminal, screenOf(app));

  const click = clickOnMap(app, started("tmux").game.player.at);
  terminal.click(click.at.x, click.at.y);
  const clicked = press(app, click);
  ok(clicked.game.turn > app.game.turn);
  await shows(terminal, screenOf(clicked));
  terminal.press("Escape");
  await terminal.waitFor("Saved.");
  terminal.press("e");
  await terminal.waitFor("ended 0");

  terminal.run(play);
  await terminal.waitFor("Continue");
  terminal.press("Enter");
  await shows(terminal, screenOf(clicked));
});

Deno.test("a damaged save gets a message and is kept, and Ctrl-C loses nothing of a new, classic game", async () => {
  using terminal = openTerminal();
  const path = `${terminal.folder}/game.save`;
  Deno.writeTextFileSync(path, "{ oops");
  terminal.run(`${task("play", "--classic", "--save", path)}; echo "ended $?"`);
  await terminal.waitFor("Your save is damaged");
  terminal.press("n", "Enter");
  await terminal.waitFor("Health");
  terminal.press("C-c");
  await terminal.waitFor("ended 130");
  equal(Deno.readTextFileSync(`${path}.damaged-1`), "{ oops");
  const { outcome, isClassic } = loaded(Deno.readTextFileSync(path));
  deepEqual([outcome, isClassic], ["playing", true]);
});

Deno.test("a save of version 1 is left alone until the player moves, and is then written as version 3", async () => {
  using terminal = openTerminal();
  const [path, old] = [`${terminal.folder}/game.save`, oldSave("floor_3_fight")];
  Deno.writeTextFileSync(path, old);
  const app = continued(loaded(old));
  for (const [run, keys] of [[], ["."]].entries()) {
    equal(Deno.readTextFileSync(path), old);
    terminal.run(`clear; ${task("play", "--save", path)}; echo "run ${run} ended $?"`);
    await terminal.waitFor("Continue");
    terminal.press("c", ...keys);
    await shows(terminal, screenOf(press(app, ...keys)));
    terminal.press("C-c");
    await terminal.waitFor(`run ${run} ended 130`);
  }
  equal(Deno.readTextFileSync(path), stored(press(app, ".").game));
});

Deno.test("an older terminal takes up the newer game, and a held Enter or a double click stops at the warning", async () => {
  using older = openTerminal();
  using newer = openTerminal();
  const [path, start] = [`${older.folder}/game.save`, started("two")];
  Deno.writeTextFileSync(path, stored(start.game));
  for (const terminal of [older, newer]) terminal.run(task("play", "--save", path));
  const [menu] = await Promise.all([older, newer].map((terminal) => terminal.waitFor("The Last Ember")));

  // tmux cannot tell a held key from many presses.
  newer.press("Up", "Enter", "Enter", "Enter", "Enter", "Enter");
  await shows(newer, screenOf(press(start, "escape", "n")));
  newer.press("Escape");
  await newer.waitFor("Continue");
  newer.press("c", ".", ".", ".");
  await newer.waitFor(/Turn +3/);

  const { x, y } = placeOf("New game", menu);
  for (const _ of [1, 2]) older.click(x, y);
  await shows(older, screenOf(press(start, "escape", "n")));
  older.press("Escape");
  await older.waitFor("Continue");
  older.press("c", ".", ".");
  await older.waitFor(/You are now[^]*Turn +3/);
  equal(Deno.readTextFileSync(path), stored(press(start, ".", ".", ".").game));
});

Deno.test("the demo fits the terminal, in colour unless NO_COLOR is set", async () => {
  for (const NO_COLOR of ["", "1"]) {
    using terminal = openTerminal({ width: 60, height: 20, env: { NO_COLOR } });
    terminal.run(`clear; ${task("demo", "--seed", "ember")}`);
    const screen = await terminal.waitFor(/steps from @ to >\n\$/);
    match(screen, /^#{60}\n(#.{58}#\n){15}#{60}\nSeed ember/);
    ok(terminal.screen({ colors: true }).includes("\x1b[") === (NO_COLOR === ""));
  }
});
