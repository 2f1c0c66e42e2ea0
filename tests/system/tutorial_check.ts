// The `project` blocks of the tutorial and the recipes, built from the packed tarball as a reader would, and played.
import { deepStrictEqual as deepEqual, match, notStrictEqual, ok } from "node:assert/strict";
import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { MapGen, Random, TileMap } from "gloam";
import { ROOT } from "../../scripts/_files.ts";
import { inScratchFolder, run } from "../../scripts/_run.ts";
import { launchBrowser } from "../support/browser.ts";
import { projectSteps } from "../support/manual_projects.ts";
import { LOOPBACK_URL, startServer } from "../support/server.ts";
import { packedTarball } from "../support/tarball.ts";
import { openTerminal, shellCommand, until } from "../support/tmux.ts";

const SCREENSHOTS = Deno.env.get("GLOAM_SCREENSHOTS");
const TUTORIAL_TOOLS = { typescript: "7.1.2", tsx: "4.23.16", vite: "8.4.5", "@types/node": "26.6.12" };
const REACT = ["react@19.3.1", "react-dom@19.3.1", "@types/react@19.3.4", "@types/react-dom@19.3.0"];

/** Prints the keys that take the hero straight to the last exit. */
const PLAYER = `import { GoalMap, pipe, Random } from "gloam";
  import { act, costs, isOver, newGame } from "./game.ts";
  const KEYS = { north: "k", east: "l", south: "j", west: "h", northEast: "u", northWest: "y", southEast: "n", southWest: "b" };
  for (let game = newGame(Random.fromSeed("ember")); !isOver(game);) {
    const { value } = pipe(game.map, costs, GoalMap.compute({ ...game.rules, goals: [game.exit] }), GoalMap.direction(game.hero));
    process.stdout.write(KEYS[value]);
    game = act(game, value);
  }`;

/** A page that uses every file of the recipes. */
const RECIPES_PAGE = {
  "index.html":
    `<!doctype html><meta charset="utf-8"><div id="root"></div><script type="module" src="./main.tsx"></script>`,
  "main.tsx": `import { Activity, StrictMode, useState } from "react";
    import { createRoot } from "react-dom/client";
    import { Text, TileMap } from "gloam";
    import type { Program } from "gloam/web";
    import { App } from "./app.tsx";
    import { GameBox } from "./game_box.tsx";
    import { makeLevel } from "./make_level.ts";

    const counter: Program<number> = {
      init: () => 0,
      update: (count, event) => ({ state: event.kind === "key" ? count + 1 : count }),
      view: (count) => Text.toCells()("Keys: " + count),
    };
    function Page() {
      const [isShown, setShown] = useState(true);
      return <>
        <button onClick={() => setShown(!isShown)}>Toggle</button>
        <Activity mode={isShown ? "visible" : "hidden"}><App /><section><GameBox program={counter} /></section></Activity>
      </>;
    }
    createRoot(document.getElementById("root")!).render(<StrictMode><Page /></StrictMode>);
    Object.assign(window, { levelText: (seed: string) => makeLevel(seed).then(({ map }) => TileMap.format()(map)) });`,
};

const rowsOf = (screen) => screen.trimEnd().split("\n").map((row) => row.trimEnd());

function heroIn(screen) {
  const y = rowsOf(screen).findIndex((row) => row.includes("@"));
  return { x: rowsOf(screen)[y]?.indexOf("@"), y };
}

function writeFiles(folder, files) {
  mkdirSync(folder);
  for (const [name, text] of Object.entries(files)) writeFileSync(`${folder}/${name}`, text);
  return folder;
}

/** Runs the tutorial's first commands, with the versions of its tools pinned. */
async function setUp(cwd) {
  const tarball = await packedTarball();
  cpSync(tarball, `${cwd}/${basename(tarball)}`);
  const [, commands] = /```console\n([^`]*)```/.exec(Deno.readTextFileSync(`${ROOT}docs/tutorial.md`));
  const pinned = (word) => word in TUTORIAL_TOOLS ? `${word}@${TUTORIAL_TOOLS[word]}` : word;
  const env = { npm_config_audit: "false", npm_config_fund: "false", npm_config_prefer_offline: "true" };
  for (const line of [...commands.trim().split("\n"), `$ npm install ${REACT.join(" ")}`]) {
    const [, command, ...args] = line.split(" ");
    await run(command, args.map(pinned), { cwd, env });
  }
}

/** Opens the page that `vite` or `vite preview` serves. An error in it is a failure. */
async function withPage(browser, folder, mode, visit) {
  const args = [`${folder}/../node_modules/vite/bin/vite.js`, mode, folder, "--host", "127.0.0.1", "--port", "0"];
  const server = await startServer("node", args, LOOPBACK_URL);
  const page = await browser.newPage({ viewport: { width: 720, height: 528 } });
  try {
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    page.on("console", (message) => {
      const isOurs = !message.location().url.endsWith("favicon.ico");
      if (isOurs && message.type() === "error") errors.push(message.text());
    });
    await page.goto(server.origin);
    await visit(page);
    deepEqual(errors, []);
  } finally {
    await page.close();
    await server.stop();
  }
}

/** Waits until a canvas shows these rows to a screen reader. */
function showsRows(page, rows, selector = "canvas") {
  const read = async () => rowsOf(await page.textContent(selector)).join("\n");
  return until(rows.join("\n"), read, (text) => text === rows.join("\n"));
}

async function tryRecipes(page) {
  const level = Random.run("ember")(MapGen.caves({ width: 400, height: 400 }));
  const fromWorker = await page.evaluate(() => levelText("ember"));
  ok(fromWorker === TileMap.format()(level.map), "the worker made another level");

  const pixels = () => page.locator("main canvas").evaluate((canvas) => canvas.toDataURL());
  const before = await pixels();
  await page.press("main canvas", "ArrowRight");
  await page.getByText("You are in column 6.").waitFor();
  await showsRows(page, ["", "", "", "", "", "      @"], "main canvas");
  notStrictEqual(await pixels(), before);

  for (let mount = 0; mount < 2; mount++) {
    await until("one game", () => page.locator("section canvas").count(), (count) => count === 1);
    await page.click("section canvas");
    await page.keyboard.type("ab");
    await showsRows(page, ["Keys: 2"], "section canvas");
    await page.click("button");
    await until("no game", () => page.locator("section canvas, textarea").count(), (count) => count === 0);
    await page.click("button");
    await showsRows(page, ["", "", "", "", "", "      @"], "main canvas");
  }
}

Deno.test("the tutorial and the recipes, from the packed tarball", (t) =>
  inScratchFolder(async (cwd) => {
    await setUp(cwd);
    const tool = (name) => `${cwd}/node_modules/.bin/${name}`;
    const steps = projectSteps("docs/tutorial.md").map(({ title, files }, index) => ({
      title,
      folder: writeFiles(`${cwd}/step_${index}`, files),
    }));
    const game = steps.at(-1).folder;
    const recipes = writeFiles(`${cwd}/recipes`, { ...projectSteps("docs/recipes.md").at(-1).files, ...RECIPES_PAGE });
    const play = (terminal, folder) => terminal.run(`${shellCommand(tool("tsx"), `${folder}/terminal.ts`)}; echo =$?`);

    await t.step("the types hold after every step, and nothing is left unused", async () => {
      cpSync(`${game}/tsconfig.json`, `${cwd}/tsconfig.json`);
      await run(tool("tsc"), ["--noUnusedLocals", "--jsx", "react-jsx"], { cwd });
    });

    for (const { title, folder } of steps.filter(({ title }) => /^[1-4]\./.test(title))) {
      await t.step(`the hero walks after step ${title}`, async () => {
        using terminal = openTerminal({ width: 60, height: 24 });
        play(terminal, folder);
        const { x, y } = heroIn(await terminal.waitFor("@"));
        terminal.press("Right", "Up");
        await until("a step", () => heroIn(terminal.screen()), (hero) => hero.x === x + 1 && hero.y === y - 1);
        terminal.press("q");
        await terminal.waitFor("=0");
      });
    }

    writeFileSync(`${game}/player.mjs`, PLAYER);
    const keys = await run(tool("tsx"), ["player.mjs"], { cwd: game });
    const [firstKeys, lastKeys] = [keys.slice(0, 90), keys.slice(90)];
    const screens = {};

    await t.step("the game is saved, resumed and won in a terminal", async () => {
      using terminal = openTerminal({ width: 60, height: 24 });
      play(terminal, game);
      await terminal.waitFor("Health 50");
      terminal.type(firstKeys);
      terminal.press("C-c");
      await terminal.waitFor("=130");
      play(terminal, game);
      screens.halfway = rowsOf(await terminal.waitFor(/Level 2.*(\n.+){4}/));
      terminal.type(lastKeys);
      screens.end = rowsOf(await terminal.waitFor(/You win![^]*daylight\./));
      terminal.press("r");
      await terminal.waitFor(/Health 50.*Level 1/);
    });

    await t.step("the game's own test passes", async () => {
      match(await run(tool("tsx"), ["--test", "game.test.ts"], { cwd: game }), /pass 1\b/);
    });

    const browser = await launchBrowser();
    try {
      for (const folder of [game, recipes]) await run(tool("vite"), ["build", "--base", "./"], { cwd: folder });
      await t.step("the game starts under Vite's development server", () =>
        withPage(browser, game, "dev", async (page) => match(await page.textContent("canvas"), /Health 50/)));

      await t.step("the built game shows in Chromium what it showed in the terminal", () =>
        withPage(browser, game, "preview", async (page) => {
          match(await page.textContent("canvas"), /Health 50/);
          await page.keyboard.type(firstKeys);
          await page.reload();
          await showsRows(page, screens.halfway);
          if (SCREENSHOTS) {
            await page.screenshot({ path: `${SCREENSHOTS}/tutorial.png` });
          }
          await page.keyboard.type(`${lastKeys}q`);
          await page.getByText("Saved.").waitFor();
          await page.reload();
          await showsRows(page, screens.end);
        }));

      // React's Strict Mode acts only in development, and a worker is bundled only in a build.
      for (const mode of ["dev", "preview"]) {
        await t.step(`the worker and React work under vite ${mode}`, () =>
          withPage(browser, recipes, mode, tryRecipes));
      }
    } finally {
      await browser.close();
    }
  }));
