// The example game as `deno task play:web` serves it. What it saves is compared with `update` here.
import { deepStrictEqual as deepEqual, match, ok, strictEqual as equal } from "node:assert/strict";
import { atMenu } from "../../examples/rogue/app.ts";
import { newGame } from "../../examples/rogue/dungeon.ts";
import { lockedDoors } from "../../examples/rogue/locks.ts";
import { ROOT } from "../../scripts/_files.ts";
import { launchBrowser } from "../support/browser.ts";
import { runInFirefox } from "../support/firefox.ts";
import { continued, loaded, oldSave, press, staged, started, stored } from "../support/rogue.ts";
import { DESKTOP, PHONE, visit } from "../support/rogue_page.ts";
import { LOOPBACK_URL, startServer } from "../support/server.ts";

/** A staged game, as a save. */
function saveOf(picture, monsters = {}, player = {}) {
  const { game } = staged(picture, monsters);
  return stored({ ...game, exit: { x: 0, y: 0 }, player: { ...game.player, ...player } });
}

async function keyboard(game) {
  await game.says(/The Last Ember/);
  await game.type("n", "Z", "o");
  await game.page.keyboard.insertText("ë夜");
  await game.says(/Zoë夜/);
  equal(await game.page.getAttribute("textarea", "inputmode"), "text");
  await game.type("Enter", "x", "ArrowLeft", "j", "x", "t", "k", "Enter");
  // Nothing has asked for a save: each turn makes one.
  const app = press(atMenu("ember", undefined), "n", ..."Zoë夜", "enter", "x", "left", "j", "x", "t", "k", "enter");
  await game.holds(app.game);
  await game.page.reload();
  await game.type("Enter");
  await game.says(new RegExp(`Zoë夜[^]*Turn +${app.game.turn}\\b`));
  await game.type("Escape", "e");
  await game.page.getByText("Play again").click();
  await game.says(/Continue/);
}

async function startAndWait(game) {
  await game.tap("New game", "Begin", "Wait", "Wait", "Explore");
  await game.holds(press(started("ember"), ".", ".", "x").game);
  await game.tap("Help");
  await game.says(/choking/);
  await game.tap("Back", "Menu");
  await game.says(/Saved\./);
}

const DUEL = saveOf("........\n.@....m.\n........", { attack: 99, defense: 0 }, { health: 9 });

async function drinkThrowAndDie(game) {
  await game.tap("Continue", "Drink 1", "Fire 2", "Cancel", "Knife 3", "Throw");
  await game.says(/Your wounds close[^]*You hit the foe[^]*Drink 0[^]*Knife 2/);
  const wait = await game.find("Wait");
  while ((await game.saved()).outcome === "playing") await game.tapAt(wait);
  await game.says(/You died/);
  await game.tap("Menu", "New game", "Begin");
  await game.says(/Turn +0/);
}

const ROOM = saveOf(".......\n...@...\n.......");

async function phone(game) {
  const box = await game.page.locator("canvas").boundingBox();
  ok(box.width > 389 && box.height > 843, `it covers ${box.width}x${box.height}`);
  // The corners of a square of 44 pixels, which is what a finger needs, all press the button in its middle.
  const corners = [[-22, -22], [22, -22], [-22, 22], [22, 22]];
  await game.tapAt(await game.find("Continue", corners[0]));
  for (const corner of corners) await game.tapAt(await game.find("Wait", corner));
  await game.says(/Turn +4/);
  await game.swipe({ x: 100, y: 300 }, { x: 160, y: 300 });
  await game.holds(press(continued(loaded(ROOM)), ..."....l").game);
  const cell = await game.findCell({ x: 1, y: 0 });
  await game.tap("Knife 3");
  await game.tapAt(cell);
  await game.tapAt(cell);
  await game.says(/Your knife falls/);
  deepEqual((await game.saved()).items[0].at, { x: 1, y: 0 });
  await game.tapAt(await game.findCell({ x: 6, y: 2 }));
  await game.says(/Turn +8/);
  deepEqual((await game.saved()).player.at, { x: 6, y: 2 });
}

const FIGHT = oldSave("floor_3_fight");

async function warning(game) {
  await game.type("ArrowUp");
  for (let repeat = 0; repeat < 6; repeat++) await game.page.keyboard.down("Enter");
  await game.page.keyboard.up("Enter");
  await game.stays(/would replace/);
  await game.type("Escape");
  await game.doubleClick("New game");
  await game.stays(/would replace/);
  deepEqual(await game.storage(), { "rogue.save": FIGHT });
}

const FIELD = saveOf(
  Array.from({ length: 31 }, (_, y) => `${".".repeat(40)}${y === 15 ? "@" : "."}${".".repeat(20)}`).join("\n"),
);

async function continuing(game) {
  await game.doubleClick("Continue");
  await game.stays(/Turn +0/);
  await game.page.mouse.down();
  await game.says(/Turn +[1-9]/);
}

async function tabbing(game) {
  await game.says(/Continue/);
  await game.type("Tab", "Shift+Tab", "Enter");
  await game.says(/Health/);
}

async function twoTabs(older) {
  const newer = await older.newTab();
  await newer.type("c", ".", ".", ".");
  const ahead = press(continued(loaded(ROOM)), ".", ".", ".").game;
  await newer.holds(ahead);
  await older.type("c", "l");
  await older.says(/You are now playing that one[^]*Turn +3/);
  await older.holds(ahead);
}

const LOCKED = saveOf("k..@.L..");

async function lockAndLog(game) {
  await game.tap("Continue");
  await game.tapAt(await game.findCell(lockedDoors(loaded(LOCKED))[0]));
  await game.says(/needs the brass key/);
  await game.type(..."qlqlqlqlql", "[", "[", "[", "[", "[", "[");
  await game.says(/floors down/);
  await game.type("t", "h", "Enter");
  await game.says(/Your knife falls/);
}

async function oldGame(game) {
  await game.type("c", ".");
  await game.holds(press(continued(loaded(FIGHT)), ".").game);
  const canvas = game.page.locator("canvas");
  const [box, pixels] = [await canvas.boundingBox(), await canvas.evaluate(({ width }) => width)];
  ok(Math.abs(box.width * 1.5 - pixels) < 0.1 && box.width > 990, `${pixels} pixels in ${box.width}`);
}

async function damaged(game) {
  await game.says(/Your save is damaged/);
  await game.type("n", "Enter", ".", ".");
  await game.says(/Turn +2/);
  const { "rogue.save": saved, ...others } = await game.storage();
  deepEqual([loaded(saved).turn, others], [2, { "rogue.save.damaged-1": "{ oops" }]);
}

async function classic(game) {
  await game.page.goto(`${game.page.url()}&classic`);
  await game.type("n", "Enter");
  await game.holds(newGame("ember", "", true));
}

const BLOCK = `Object.defineProperty(window, "localStorage", { get() { throw new Error("It is blocked.") } })`;

async function blocked(game) {
  await game.type("n", "Enter", ".");
  await game.says(/could not be saved[^]*It is blocked[^]*Turn +1/);
}

const CHECKS = [
  ["a name, moves and a throw, kept over a reload", keyboard, DESKTOP],
  ...[["a mouse", DESKTOP], ["a finger", PHONE]].flatMap(([name, device]) => [
    [`${name} starts a game, waits, and opens the help and the menu`, startAndWait, device],
    [`${name} drinks, throws, and leaves the end screen`, drinkThrowAndDie, device, { saved: DUEL }],
  ]),
  ["it fills a phone, with large buttons, swipes and taps on the map", phone, PHONE, { saved: ROOM }],
  ["a held Enter or a double click stops at the warning", warning, DESKTOP, { saved: FIGHT }],
  ["a double click on Continue does not walk, though a later click there does", continuing, DESKTOP, { saved: FIELD }],
  ["Tab, Shift-Tab and Enter continue", tabbing, DESKTOP, { saved: ROOM }],
  ["an older tab takes up the newer game", twoTabs, DESKTOP, { saved: ROOM }],
  ["a locked door names its key, and a throw scrolls the log", lockAndLog, DESKTOP, { saved: LOCKED }],
  ["a save of version 1 goes on, in whole pixels", oldGame, { ...DESKTOP, deviceScaleFactor: 1.5 }, { saved: FIGHT }],
  ["the address can ask for a seed's classic floors", classic, DESKTOP],
  ["a damaged save is reported and kept", damaged, DESKTOP, { saved: "{ oops" }],
  ["without storage it plays, and says that it cannot save", blocked, DESKTOP, { before: BLOCK }],
];

/** Runs in Firefox after the game, and reports what it shows once it has begun. */
const FIREFOX_PLAYER = `;{
  const canvas = document.querySelector("canvas");
  for (const key of ["n", "F", "o", "x", "Enter"]) {
    document.querySelector("textarea").dispatchEvent(new KeyboardEvent("keydown", { key }));
  }
  const timer = setInterval(() => {
    if (!canvas.textContent.includes("Health")) return;
    clearInterval(timer);
    const pixels = new Int32Array(canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.buffer);
    const report = { text: canvas.textContent, colors: new Set(pixels).size, saved: localStorage["rogue.save"] };
    fetch("/", { method: "POST", body: JSON.stringify(report) });
  }, 50);
}`;

Deno.test("the example game in a browser", async (t) => {
  const args = ["run", "--no-check", "-A", `${ROOT}examples/rogue/serve.ts`, "--port", "0"];
  const server = await startServer(Deno.execPath(), args, LOOPBACK_URL);
  try {
    const browser = await launchBrowser();
    try {
      for (const [name, play, device, options] of CHECKS) {
        await t.step(name, () => visit(browser, `${server.origin}/?seed=ember`, device, options, play));
      }
    } finally {
      await browser.close();
    }

    await t.step("it starts and saves in Firefox", async () => {
      const code = await (await fetch(`${server.origin}/rogue.js`)).text();
      const page = `history.replaceState(null, "", "?seed=ember");
        document.body.innerHTML = '<main style="height: 600px"></main>';`;
      const answer = await runInFirefox(page + code + FIREFOX_PLAYER);
      match(answer, /^\{"text"/);
      const { text, colors, saved } = JSON.parse(answer);
      const app = press(atMenu("ember", undefined), "n", ..."Fox", "enter");
      match(text, /Fox[^]*You enter The Cellars[^]*@/);
      equal(saved, stored(app.game));
      ok(colors > 100, `it shows ${colors} colours`);
    });
  } finally {
    await server.stop();
  }
});
