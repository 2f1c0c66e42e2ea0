// A page for the checks of Web.run, and the means to play in it.
import { Input } from "gloam";

export const HTML = `<body style="margin: 0; height: 3000px">
  <div id="first" style="width: 400px; height: 200px"></div>
  <div id="second" style="width: 400px; height: 100px"></div>
  <input id="name">`;

/** Runs in the page. `play` starts a game that records its events, on tiles of 10 by 10 pixels. */
export function addHelpers() {
  const { Color, Grid, Input, Text, Tileset } = G;
  globalThis.tileset = Tileset.fromSprites({ tileWidth: 10 })(Grid.view(10, 10, () => Color.white));
  globalThis.games = {};
  globalThis.play = (id, options = {}, parts = {}) => {
    const game = games[id] = { events: [] };
    const program = {
      init: (size) => (game.size = size, 0),
      update: (count, event) => (game.events.push(event), { state: count + 1, quit: Input.keyName(event) === "Q" }),
      view: (count) => Text.toCells()(`Count ${count}\n<b>龍</b>`),
      ...parts,
    };
    const element = document.getElementById(id) ?? document.body;
    game.outcome = Web.run(program, { element, tileset, ...options }).catch((error) => error.message);
  };
  globalThis.prevented = [];
  addEventListener("keydown", (event) => event.defaultPrevented && prevented.push(event.key));
}

export const play = (page, id, options) => page.evaluate(([id, options]) => play(id, options), [id, options]);
export const settle = (page) =>
  page.evaluate(async () => {
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  });
export const takenWhole = async (
  page,
  id = "first",
) => (await settle(page), page.evaluate((id) => games[id].events.splice(0), id));
/** The events since the last call, with keys as `Input.key` makes them. */
export const taken = async (page, id = "first") =>
  (await takenWhole(page, id)).map(({ code: _code, repeat: _repeat, ...event }) => event);
export const keys = (...names) => names.map(Input.key);

export async function press(page, names) {
  for (const name of names.split(" ")) await page.keyboard.press(name);
}
