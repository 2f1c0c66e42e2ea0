// The laws of programs, on both example games. GLOAM_RUNS=100 plays as long as a user's test does by default.
import { Mask } from "gloam";
import { Laws } from "gloam/testing";
import { program } from "../../examples/rogue/program.ts";
import * as Caves from "../../examples/web/game.ts";
import { fromSave, toSave } from "../../examples/web/save.ts";
import { holds } from "../support/assertions.ts";
import { assertSound, loaded, memorySlot, started, stored } from "../support/rogue.ts";

const RUNS = Number(Deno.env.get("GLOAM_RUNS") ?? 2);
/** Naming the keys saves the search for them. */
const length = RUNS > 2 ? {} : { maxEvents: 10, keys: ["n", "enter", "right", "down", "left", "up", "t", "q"] };

function allHold(laws) {
  for (const law of Object.values(laws)) holds(law, RUNS);
}

Deno.test("the starter game keeps the laws of programs", () => {
  const first = Caves.newGame(1);
  const caves = {
    extraEvents: ["swipe"],
    init: () => first,
    update: (game, event, size) => ({ state: Caves.update(game, event, size) }),
    view: (game, size) => Caves.view(game, size),
  };
  allHold(Laws.program(caves, {
    ...length,
    reload: (game) => fromSave(toSave(game)),
    invariants: {
      "everyone is on open ground": ({ tiles, hero, rats }) =>
        [hero, ...rats].every(({ x, y }) => Caves.types[tiles.at(x, y)].cost > 0),
      "the hero's cell is explored": ({ hero, explored }) => Mask.has(hero)(explored),
    },
  }));
});

Deno.test("the full game keeps the laws of programs, from its menu and in play", () => {
  const fromMenu = program({ seed: "laws", slot: memorySlot() });
  const playing = started("laws");
  // A save has the game alone, and not how far its log was scrolled.
  const reloadGame = (game) => ({ ...loaded(stored(game)), log: game.log });
  const options = {
    ...length,
    reply: fromMenu.perform,
    reload: (app) => app.game ? { ...app, game: reloadGame(app.game) } : app,
    invariants: { "the game is sound": ({ game }) => game && assertSound(game) },
  };
  for (const each of [fromMenu, { ...fromMenu, init: () => playing }]) allHold(Laws.program(each, options));
});
