import { checkFunction, checkInteger, fail, quote } from "../../core/_check.ts";
import { findAll } from "../../core/grid/mod.ts";
import { Show } from "../../core/point.ts";
import { fc } from "../../deps/fast_check.ts";
import { type Canvas, Eq as CanvasEq } from "../../display/canvas/mod.ts";
import { checkProgram } from "../../host/program/_loop.ts";
import type { ExtraKind, SceneProgram, ScreenSize } from "../../host/program/_program.ts";
import { canvasPicture, printedAs } from "../_picture.ts";
import { eventsOf, keyEvents, screens, USUAL_SCREEN } from "../arbitrary/_events.ts";
import { broken, type Law, law, same } from "./_law.ts";
import { liveKeys } from "./_live_keys.ts";
import { after, type Moment, play, type Player, screenOf, type Script, scriptText, WHERE } from "./_play.ts";
import { difference, snapshot } from "./_snapshot.ts";

/** How to play a program, and what must hold of it. */
export interface ProgramOptions<State, Effect = never, Reply = never> {
  /** Your own rules, by name. One is broken if it returns false or throws. */
  readonly invariants?: Readonly<Record<string, (state: State) => boolean | void>>;
  /** Saves a state and loads it again, as in `(game) => fromSave(toSave(game))`. */
  readonly reload?: (state: State) => State;
  /** Stands in for `perform`, which is never called. By default an effect gets no reply. */
  readonly reply?: (effect: Effect) => Reply | void;
  /** Names for `Input.key`. The default is all keys, and most often those to which the program responds. */
  readonly keys?: readonly string[];
  /** The most events in one game, if a held key counts once. The default is 60. */
  readonly maxEvents?: number;
  /** The sizes of the screen. The default is from 1x1 to 160x50, and 80x24 half of the time. */
  readonly sizes?: fc.Arbitrary<ScreenSize>;
}

/** The properties that you can test of a program. */
export interface ProgramLaws {
  /** `init`, `update`, `view` and `ticking` never throw, and give what a host accepts. */
  readonly neverThrows: Law;
  /** The same events give the same states and pictures, from the start or from any earlier state. */
  readonly replays: Law;
  /** Neither `update` nor `view` changes a state. */
  readonly keepsOldStates: Law;
  /** The picture is at least as large as the screen. */
  readonly fillsScreen: Law;
  /** A game that is saved and loaded after every event looks the same as one that is not. It needs `reload`. */
  readonly survivesSaving: Law;
  /** Every state keeps your own rules. It needs `invariants`. */
  readonly keepsInvariants: Law;
}

function scriptsOf<State>(
  program: Player<State>,
  options: ProgramOptions<State, never, unknown>,
): fc.Arbitrary<Script> {
  const { keys, maxEvents = 60, sizes = screens() } = options;
  checkInteger(WHERE, "maxEvents", maxEvents, 0, 100_000);
  const given = keyEvents(WHERE, keys);
  const live = keys ? [] : liveKeys(program);
  const pressed = live.length === 0
    ? given
    : fc.oneof({ withCrossShrink: true }, { arbitrary: keyEvents(WHERE, live), weight: 2 }, given);
  const times = fc.oneof(
    { withCrossShrink: true },
    { arbitrary: fc.constant(1), weight: 5 },
    fc.integer({ min: 1, max: 24 }),
  );
  const move = fc.tuple(eventsOf(pressed, USUAL_SCREEN, sizes, program.extraEvents ?? []), times);
  return fc.tuple(fc.array(move, { maxLength: maxEvents, size: "max" }), sizes)
    .map(([moves, size]) => printedAs({ size, moves }, () => scriptText({ size, moves })));
}

function checkSameScreen(message: string, first: Canvas, second: Canvas): void {
  if (CanvasEq.equals(first, second)) return;
  const [at] = first.width === second.width && first.height === second.height
    ? findAll((cell, x, y) => difference("", snapshot(cell), snapshot(second.at(x, y))) !== undefined)(first)
    : [];
  broken(`${message}${at ? `, first at ${Show.show(at)}` : ""}.${canvasPicture(first)}${canvasPicture(second)}`);
}

function checkReplays<State>(program: Player<State>, script: Script): void {
  const frames: (readonly [state: unknown, screen: Moment<State>])[] = [];
  play(program, script, { onFrame: (now) => frames.push([snapshot(now.state), now]) });
  let index = 0;
  play(program, script, {
    onEvent: (now, before, event) => {
      const first = snapshot(now.state);
      same(
        "One event gave two results from the same state",
        "state",
        first,
        snapshot(after(program, before, event).state),
      );
    },
    onFrame: (now) => {
      const [state, earlier] = frames[index++];
      same("The same events gave another state", "state", state, snapshot(now.state));
      if (index < frames.length) return;
      checkSameScreen("The same state gave two pictures", screenOf(program, earlier), screenOf(program, now));
    },
  });
}

function checkOldStates<State>(program: Player<State>, script: Script): void {
  const kept = new Map<State, unknown>();
  const keep = (state: State): unknown => kept.has(state) || kept.set(state, snapshot(state));
  const check = (culprit: string, state: State): void =>
    same(`${culprit} changed an old state`, "state", kept.get(state), snapshot(state));
  play(program, script, {
    onEvent: (now, before) => {
      check("`update`", before.state);
      keep(now.state);
    },
    onFrame: (now) => {
      keep(now.state);
      screenOf(program, now);
      check("`view`", now.state);
    },
  });
  for (const state of kept.keys()) check("A later event", state);
}

function checkSaving<State>(program: Player<State>, script: Script, reload: (state: State) => State): void {
  const reloaded = (moment: Moment<State>): Moment<State> => ({ ...moment, state: reload(moment.state) });
  let twin: Moment<State> | undefined;
  play(program, script, {
    onEvent: (now, _, event) => {
      const next = after(program, twin!, event);
      if (Boolean(next.quits) !== Boolean(now.quits)) broken("After a save and a load, only one of the games quits.");
      if (!next.quits) twin = next;
    },
    onFrame: (now) => {
      twin = reloaded(twin ?? now);
      checkSameScreen("After a save and a load, the picture differs", screenOf(program, now), screenOf(program, twin));
      // What a save loses may take long to show, but the next save often has it.
      same(
        "After a save and a load, the game goes on differently",
        "state",
        snapshot(reload(now.state)),
        snapshot(twin.state),
      );
    },
  });
}

function checkInvariants<State>(
  program: Player<State>,
  script: Script,
  invariants: NonNullable<ProgramOptions<State>["invariants"]>,
): void {
  const check = (now: Moment<State>): void => {
    for (const [name, holds] of Object.entries(invariants)) {
      const report = (reason: string, cause?: unknown): never => {
        const message = `The invariant ${quote(name)} is broken${reason}.`;
        throw new Error(message + canvasPicture(screenOf(program, now)), { cause });
      };
      let verdict: boolean | void = undefined;
      try {
        verdict = holds(now.state);
      } catch (error) {
        report(`: ${error instanceof Error ? error.message : error}`, error);
      }
      if (verdict === false) report("");
    }
  };
  play(program, script, { onEvent: check, onFrame: check });
}

/**
 * Returns property tests that play random events against your program. A failure shrinks to a few keys. Ticks come only
 * while `ticking` is true. A loop over the result leaves out the laws whose options you did not give.
 *
 * ```ts
 * import { rejects } from "node:assert/strict";
 * import * as fc from "fast-check";
 * import { Canvas, Input } from "gloam";
 * import { Laws } from "gloam/testing";
 * const laws = Laws.program<number>({
 *   init: () => 3,
 *   update: (potions, event) => ({ state: Input.keyName(event) === "q" ? potions - 1 : potions }),
 *   view: (_, size) => Canvas.make(size),
 * }, { invariants: { "no debts": (potions) => potions >= 0 } });
 * await fc.assert(laws.fillsScreen, { numRuns: 5 });
 * await rejects(async () => await fc.assert(laws.keepsInvariants, { seed: 1 }), /80x24: q/);
 * ```
 */
export function program<State, Effect = never, Reply = never, Extra extends ExtraKind = never>(
  program: SceneProgram<State, Effect, Reply, Extra>,
  options: ProgramOptions<NoInfer<State>, NoInfer<Effect>, NoInfer<Reply>> = {},
): ProgramLaws {
  checkProgram(WHERE, program);
  const { reload, reply } = options;
  const invariants = options.invariants && { ...options.invariants };
  for (const [name, given] of Object.entries({ reload, reply })) {
    if (given !== undefined) checkFunction(WHERE, name, given);
  }
  for (const holds of Object.values(invariants ?? {})) checkFunction(WHERE, "each of invariants", holds);
  const player = Object.create(program, { perform: { value: reply } }) as Player<State>;
  const scripts = scriptsOf(player, options);
  const always = (check: (script: Script) => void): Law => law(scripts, check);
  const laws: ProgramLaws = {
    neverThrows: always((script) =>
      play(player, script, { onFrame: (now) => [player.ticking?.(now.state), screenOf(player, now)] })
    ),
    replays: always((script) => checkReplays(player, script)),
    keepsOldStates: always((script) => checkOldStates(player, script)),
    fillsScreen: always((script) =>
      play(player, script, {
        onFrame: (now) => {
          const [{ width, height }, { size }] = [screenOf(player, now), now];
          if (width >= size.width && height >= size.height) return;
          broken(`A picture of ${width}x${height} does not fill a screen of ${size.width}x${size.height}.`);
        },
      })
    ),
    survivesSaving: always((script) => checkSaving(player, script, reload ?? fail(WHERE, "reload", "given", reload))),
    keepsInvariants: always((script) =>
      checkInvariants(player, script, invariants ?? fail(WHERE, "invariants", "given", invariants))
    ),
  };
  return Object.defineProperties(laws, {
    survivesSaving: { enumerable: reload !== undefined },
    keepsInvariants: { enumerable: invariants !== undefined },
  });
}
