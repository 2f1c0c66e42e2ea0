import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import { Scene } from "gloam";
import { update } from "../../examples/rogue/update.ts";
import { view } from "../../examples/rogue/view.ts";
import { holds } from "../support/assertions.ts";
import { assertSound, botPlays, click, continued, loaded, press, screenOf, started, stored } from "../support/rogue.ts";

Deno.test("a seed and the keys replay a game, whatever ticks and resizes come between", () => {
  const { app, keys } = botPlays(started("replay"), 150);
  const noise = [{ kind: "tick", elapsed: 16 }, { kind: "resize", width: 100, height: 30 }];
  equal(stored(press(started("replay"), ...keys.flatMap((key) => [key, ...noise])).game), stored(app.game));
  ok(app.game.depth > 1);
});

Deno.test("saving and loading in mid-game changes nothing", () => {
  const reload = (app, count) => count % 10 || app.aim ? app : continued(loaded(stored(app.game)));
  const [straight, interrupted] = [botPlays(started("saves"), 250), botPlays(started("saves"), 250, reload)];
  equal(stored(interrupted.app.game), stored(straight.app.game));
  equal(screenOf(interrupted.app), screenOf(straight.app));
});

Deno.test("no keys, clicks or screen sizes break the program", () => {
  const key = fc.constantFrom(
    ..."hjklyubn12346789.5qx>[]?cttf",
    "escape",
    "enter",
    " ",
    "up",
    "pageUp",
    "begin",
    "é",
  )
    .map((name) => ({ kind: "key", key: name, ctrl: false, alt: false, shift: false }));
  const at = fc.record({ x: fc.nat(100), y: fc.nat(40) });
  const pointer = at.chain((at) =>
    fc.constantFrom(click(at), { ...click(at), hit: { layer: "map", at } }, {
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
        const { width, height } = Scene.flatten(view(app, screen));
        deepEqual({ width, height }, screen);
      }
    }),
    10,
  );
});
