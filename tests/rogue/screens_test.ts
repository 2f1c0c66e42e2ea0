import { deepStrictEqual as deepEqual, match, ok, strictEqual as equal } from "node:assert/strict";
import { Input, Rect } from "gloam";
import { atMenu, isTicking } from "../../examples/rogue/app.ts";
import { buttons } from "../../examples/rogue/buttons.ts";
import { program } from "../../examples/rogue/program.ts";
import { view } from "../../examples/rogue/view.ts";
import {
  click,
  memorySlot,
  placeOf,
  press,
  pressOn,
  SCREEN,
  screenOf,
  staged,
  started,
  stored,
} from "../support/rogue.ts";

const PHONE = { width: 43, height: 47, looks: { map: { width: 15, height: 32 } } };
const tick = (elapsed) => ({ kind: "tick", elapsed });
const mapLayer = (app, style) => view(app, PHONE, style).layers.find(({ name }) => name === "map");

/** A running program. As in a terminal, keys that come together are all handled before any effect. */
function session(texts) {
  const { init, update, perform } = program({ seed: "tabs", slot: memorySlot(texts) });
  let app = init(SCREEN);
  return (...keys) => {
    const waiting = [];
    const send = (event) => {
      const { state, effects = [] } = update(app, event, SCREEN);
      app = state;
      waiting.push(...effects);
    };
    keys.map(Input.key).forEach(send);
    while (waiting.length > 0) send(perform(waiting.shift()));
    return app;
  };
}

Deno.test("an older window takes up the newer game and says so, however many of its steps are waiting", () => {
  const texts = new Map();
  session(texts)("n", "enter");
  const [older, newer] = [session(texts), session(texts)];
  const ahead = stored(newer("c", ...".....").game);
  const taken = older("c", ".", ".", ".");
  deepEqual([stored(taken.game), texts.get("rogue.save")], [ahead, ahead]);
  match(screenOf(taken), /A newer game was saved in another window\. You are now/);
  deepEqual([older(".").notice, JSON.parse(texts.get("rogue.save")).data.turn], ["", 6]);
  deepEqual([newer("escape").game.turn, newer().menu.selected], [6, 1]);
});

Deno.test("a notice of damage is in plain words", () => {
  const damaged = stored(started("damage").game).replace('"player":', '"hero":');
  const { notice } = session(new Map([["rogue.save", damaged]]))();
  match(notice, /^Your save is damaged[A-Za-z ,.]+$/);
});

Deno.test("the seeds of later games differ, and survive in an address", () => {
  let app = atMenu("ember", undefined);
  const seeds = [1, 2, 3].map(() => (app = press(app, "n", "y", "backspace", "enter", "escape")).game.seed);
  deepEqual(seeds.map((seed) => new URLSearchParams(`seed=${seed}`).get("seed")), ["ember", "ember-2", "ember-3"]);
});

Deno.test("the second half of a double click does nothing on a new screen, but a later click does", () => {
  const paused = press(started("double"), "escape");
  const onContinue = { ...click(placeOf("Continue", screenOf(paused))), hit: { layer: "map", at: paused.game.exit } };
  equal(press(paused, onContinue, tick(200), onContinue).game, paused.game);
  ok(press(paused, onContinue, tick(600), onContinue).game.turn > 0);
  const onWait = click(placeOf("Wait", screenOf(press(paused, "c"))));
  equal(press(paused, onContinue, onWait, onWait).game.turn, 2);
});

Deno.test("on any screen, each button shows its whole label, and none lies where New game was", () => {
  const playing = started("buttons");
  const paused = press(playing, "escape");
  const screens = [SCREEN, PHONE, { width: 50, height: 18 }, { ...PHONE, width: 35, height: 31 }, {
    ...PHONE,
    width: 93,
    height: 19,
  }];
  for (const screen of screens) {
    const onNewGame = click(placeOf("New game", screenOf(paused, screen)));
    equal(pressOn(screen)(paused, onNewGame, tick(900), onNewGame).screen, "warning");
    for (
      const app of [playing, press(playing, "t"), press(playing, "?"), press(paused, "n"), press(paused, "n", "y")]
    ) {
      const text = screenOf(app, screen);
      for (const button of buttons(app, screen)) ok(Rect.contains(placeOf(button.label, text))(button), button.label);
    }
    match(screenOf(press(playing, "?"), screen), /Help[^]*spores\./);
  }
});

Deno.test("a throw shows its result though the log was scrolled back", () => {
  const scrolled = press(staged("@..."), ..."q>q>q>q>[[[[");
  match(screenOf(press(scrolled, "t", "l", "[", "[", "[", "[", "t")), /Your knife falls/);
});

Deno.test("actors slide and hits flash for a moment, unless the host asks for stillness", () => {
  const stepped = press(staged("@.."), "l", tick(55));
  deepEqual([mapLayer(stepped), mapLayer(stepped, { isStill: true })].map(({ sprites }) => sprites[0].at.x), [0.5, 1]);
  const struck = press(staged("@m", { defense: 0, attack: 0 }), "l");
  const { sprites, labels } = mapLayer(struck);
  deepEqual(sprites.map(({ flash }) => flash !== undefined), [true, false]);
  deepEqual(labels.map(({ text }) => text), [`-${30 - struck.game.monsters[0].health}`]);
  const later = press(struck, tick(600));
  deepEqual([isTicking(struck), isTicking(later), mapLayer(later).labels], [true, false, []]);
});
