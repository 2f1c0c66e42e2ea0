// The life of a program, apart from any terminal or page: its state, its effects, and when to tick and draw.
import { checkArray, checkFunction, checkOneOf, fail } from "../../core/_check.ts";
import type { Size } from "../../core/rect.ts";
import type { Canvas } from "../../display/canvas/_cell.ts";
import type { Event, ExtraEvent } from "../../display/input/_events.ts";
import type { Scene } from "../../display/scene/_scene.ts";
import type { ExtraKind, Outcome, Reason, SceneProgram, Step } from "./_program.ts";

/** What a loop needs from the terminal or the page. */
export interface Host<State> {
  /** The public function, for error messages. */
  readonly where: string;
  readonly frameRate: number;
  readonly logger?: { events(event: unknown): void; critical(error: unknown): void };
  /** Calls `frame` after `delay` milliseconds, and returns a function that cancels it. The default is a timer. */
  readonly schedule?: (frame: () => void, delay: number) => () => void;
  size(): Size;
  /** Returns false if the screen cannot take a frame yet. */
  draw(state: State): boolean;
  /** Gives the screen back. It is called once, as soon as the loop ends. */
  release(): void;
}

export interface Loop<State> {
  /** Does nothing once the loop has ended, or with an extra event that the program did not ask for. */
  send(event: Event | ExtraEvent): void;
  requestFrame(): void;
  end(reason: Reason): void;
  /** Ends the loop, and makes its outcome a rejection. */
  crash(error: unknown): void;
  /** Runs some work, and ends the loop with anything that it throws. */
  guard(work: () => void): void;
  /** Settles when the loop has ended and its effects have run. */
  readonly outcome: Promise<Outcome<State>>;
}

const EXTRA_KINDS: readonly string[] = ["keyUp", "swipe"] satisfies ExtraKind[];

function scheduleWithTimer(frame: () => void, delay: number): () => void {
  const timer = setTimeout(frame, Math.ceil(delay));
  return () => clearTimeout(timer);
}

export function checkProgram<State, Effect, Reply, Extra extends ExtraKind>(
  where: string,
  program: SceneProgram<State, Effect, Reply, Extra>,
): void {
  for (const name of ["init", "update", "view"] as const) checkFunction(where, name, program?.[name]);
  const { extraEvents = [] } = program;
  checkArray(where, "extraEvents", extraEvents);
  for (const kind of extraEvents) checkOneOf(where, "each of extraEvents", kind, EXTRA_KINDS);
}

/** The program's picture of a state, checked to be a canvas or a scene. */
export function viewOf<State>(
  where: string,
  program: Pick<SceneProgram<State>, "view">,
  state: State,
  size: Size,
): Canvas | Scene {
  const picture = program.view(state, size);
  if (typeof picture?.width !== "number") fail(where, "the result of view", "a canvas or a scene", picture);
  return picture;
}

export function checkedStep<State, Effect>(where: string, step: Step<State, Effect>): Step<State, Effect> {
  const isStep = typeof step === "object" && step !== null && "state" in step;
  return isStep ? step : fail(where, "the result of update", "{ state, effects?, quit? }", step);
}

export function makeLoop<State, Effect, Reply, Extra extends ExtraKind>(
  program: SceneProgram<State, Effect, Reply, Extra>,
  state: State,
  host: Host<State>,
): Loop<State> {
  const { where, schedule = scheduleWithTimer } = host;
  const unwanted = EXTRA_KINDS.filter((kind) => !program.extraEvents?.includes(kind as Extra));
  const errors: unknown[] = [];
  let hasEnded = false;
  let effects = Promise.resolve();
  let cancelFrame: (() => void) | undefined;
  let frameDue = 0;
  /** When the last tick was, or the ticks began. Undefined while there are none. */
  let tickedAt: number | undefined;
  let announceEnd: (reason: Reason) => void;

  function end(reason: Reason): void {
    if (hasEnded) return;
    hasEnded = true;
    cancelFrame?.();
    guard(host.release);
    announceEnd(reason);
  }

  function crash(error: unknown): void {
    errors.push(error);
    host.logger?.critical(error);
    end("quit");
  }

  function guard(work: () => void): void {
    try {
      work();
    } catch (error) {
      crash(error);
    }
  }

  async function perform(effect: Effect): Promise<void> {
    if (!program.perform) fail(where, "perform", "a function, since update gave effects", program.perform);
    const reply = await program.perform(effect);
    if (reply !== undefined && errors.length === 0) update(reply as Reply);
  }

  function update(event: Event | Reply): void {
    host.logger?.events(event);
    const step = checkedStep(where, program.update(state, event, host.size()));
    state = step.state;
    // A late reply still reaches the last state, but it can start nothing new.
    if (hasEnded) return;
    for (const effect of step.effects ?? []) effects = effects.then(() => perform(effect)).catch(crash);
    if (step.quit) end("quit");
    else requestFrame();
  }

  function send(event: Event | ExtraEvent): void {
    if (!hasEnded && !unwanted.includes(event.kind)) guard(() => update(event as Event));
  }

  function frame(): void {
    const now = performance.now();
    const interval = 1000 / host.frameRate;
    // Counting from when the frame was due keeps the rate though timers fire late. A long delay is not made up for.
    frameDue = (now - frameDue < interval / 2 ? frameDue : now) + interval;
    if (tickedAt !== undefined) {
      const elapsed = now - tickedAt;
      tickedAt = now;
      update({ kind: "tick", elapsed });
    }
    cancelFrame = undefined;
    if (!hasEnded && (!host.draw(state) || tickedAt !== undefined)) requestFrame();
  }

  function requestFrame(): void {
    if (hasEnded) return;
    const now = performance.now();
    tickedAt = program.ticking?.(state) ? tickedAt ?? now : undefined;
    cancelFrame ??= schedule(() => guard(frame), Math.max(frameDue - now, 0));
  }

  const outcome = new Promise<Reason>((resolve) => announceEnd = resolve).then(async (reason) => {
    await effects;
    if (errors.length > 0) throw errors[0];
    return { state, reason };
  });
  return { send, requestFrame, end, crash, guard, outcome };
}
