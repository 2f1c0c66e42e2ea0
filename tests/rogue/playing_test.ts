import { deepStrictEqual as deepEqual, match, ok, strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import { Canvas, Codec, Mask, Point } from "gloam";
import { botKey } from "../../examples/rogue/bot.ts";
import { saveFormat } from "../../examples/rogue/save_format.ts";
import { atMenu, update } from "../../examples/rogue/update.ts";
import { view } from "../../examples/rogue/view.ts";
import { holds, rightOf } from "../support/assertions.ts";
import { press, screenOf, started } from "../support/rogue.ts";

const stored = (game) => rightOf(Codec.stringify(saveFormat)(game));

function assertSound({ player, monsters, level, schedule }) {
  const actors = [player, ...monsters];
  ok(actors.every(({ at }) => Mask.has(at)(level.map.walkable)), "someone stands in a wall");
  equal(new Set(actors.map(({ at }) => Point.Show.show(at))).size, actors.length, "two share a cell");
  deepEqual(new Set(schedule.turns.map(({ actor }) => actor)), new Set(actors.map(({ id }) => id)));
  ok(monsters.every(({ health }) => health > 0) && player.health <= player.maxHealth);
}

/** Lets the bot play some keys, or to the end. `between` may change the program before each. */
function botPlays(start, most = 3000, between = (app, _count) => app) {
  const keys = [];
  let app = start;
  while (app.game.outcome === "playing" && keys.length < most) {
    app = between(app, keys.length);
    keys.push(botKey(app.game));
    app = press(app, keys.at(-1));
    assertSound(app.game);
  }
  return { app, keys };
}

Deno.test("a bot plays many seeds to the end, and both wins and dies", () => {
  const endings = Array.from({ length: 12 }, (_, seed) => {
    const { app } = botPlays(started(`${seed}`));
    match(screenOf(app), app.game.outcome === "won" ? /Victory/ : /You died/);
    equal(stored(press(app, "x", "left", "q").game), stored(app.game));
    match(screenOf(press(app, "escape", "c")), /New game/);
    return app.game.outcome;
  });
  deepEqual(new Set(endings), new Set(["won", "dead"]));
});

Deno.test("a seed and the keys replay a game, whatever ticks and resizes come between", () => {
  const { app, keys } = botPlays(started("replay"), 150);
  const noise = [{ kind: "tick", elapsed: 16 }, { kind: "resize", width: 100, height: 30 }];
  equal(stored(press(started("replay"), ...keys.flatMap((key) => [key, ...noise])).game), stored(app.game));
  ok(app.game.depth > 1);
});

Deno.test("saving and loading in mid-game changes nothing", () => {
  const reload = (app, count) =>
    count % 10 ? app : press(atMenu("other", rightOf(Codec.parse(saveFormat)(stored(app.game)))), "c");
  const [straight, interrupted] = [botPlays(started("saves"), 250), botPlays(started("saves"), 250, reload)];
  equal(stored(interrupted.app.game), stored(straight.app.game));
  equal(screenOf(interrupted.app), screenOf(straight.app));
});

Deno.test("no keys, clicks or screen sizes break the program", () => {
  const key = fc.constantFrom(..."hjklyubn12346789.5qx>[]?c", "escape", "enter", "up", "pageUp", "begin", "é")
    .map((name) => ({ kind: "key", key: name, ctrl: false, alt: false, shift: false }));
  const at = fc.record({ x: fc.nat(100), y: fc.nat(40) });
  const pointer = at.chain((at) =>
    fc.constantFrom({ kind: "mouse", action: "press", button: "left", at }, {
      kind: "wheel",
      delta: { x: 0, y: -1 },
      at,
    })
  );
  const size = fc.record({ width: fc.nat(110), height: fc.nat(45) }, { noNullPrototype: true });
  holds(
    fc.property(fc.array(fc.tuple(fc.oneof(key, key, pointer), size), { minLength: 20 }), (steps) => {
      let app = started("monkey");
      for (const [event, screen] of steps) {
        app = update(app, event, screen).state;
        assertSound(app.game);
        const { width, height } = Canvas.fromGrid(view(app, screen));
        deepEqual({ width, height }, screen);
      }
    }),
    10,
  );
});
