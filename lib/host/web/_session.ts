import { fail } from "../../core/_check.ts";
import type { Point } from "../../core/point.ts";
import type { Size } from "../../core/rect.ts";
import type { Canvas } from "../../display/canvas/_cell.ts";
import { type Planes, readPlanes } from "../../display/canvas/_planes.ts";
import { isScene } from "../../display/scene/_scene.ts";
import { checkProgram, type Loop, makeLoop, viewOf } from "../program/_loop.ts";
import type { ExtraKind, Outcome, SceneProgram, ScreenSize } from "../program/_program.ts";
import { type Document, type Element, listen, type Stop, stopAll, type Window } from "./_dom.ts";
import { type Fit, fitTo } from "./_fit.ts";
import { openKeyboard } from "./_keyboard.ts";
import { openPointer } from "./_pointer.ts";
import { type RunOptions, type RunSettings, runSettingsOf } from "./_run_options.ts";
import { openScreen, type Screen } from "./_screen.ts";
import { openStage, type Stage } from "./_stage.ts";

const WHERE = "Web.run";
const elementsInUse = /* @__PURE__ */ new WeakSet<Element>();

/** The screen's refreshes are not evenly spaced, so one that comes this much too soon still counts. */
const SLACK_MS = 3;
/** A timer sleeps until this long before a frame is due, and then the screen's refreshes take over. */
const WAKE_MS = 20;

/** Calls `frame` at the first refresh of the screen after `delay` milliseconds. A hidden page has none. */
function scheduleFrame(window: Window, frame: () => void, delay: number): Stop {
  const due = performance.now() + delay - SLACK_MS;
  let request = 0;
  const wait = (): void => {
    request = window.requestAnimationFrame(() => performance.now() < due ? wait() : frame());
  };
  const timer = delay > WAKE_MS ? setTimeout(wait, delay - WAKE_MS) : void wait();
  return () => {
    clearTimeout(timer);
    window.cancelAnimationFrame(request);
  };
}

/** A picture from the top left corner of the screen, cut or padded to its size. */
function planesOnScreen(picture: Canvas, { width, height }: Size): Planes {
  if (picture.width === width && picture.height === height) return readPlanes(WHERE, picture);
  const at = (x: number, y: number) => x < picture.width && y < picture.height ? picture.at(x, y) : {};
  return readPlanes(WHERE, { width, height, at });
}

/** Puts the canvas in its place, and the text area at the cursor, where an input method shows its candidates. */
function arrange({ root, canvas, field }: Stage, { offset }: Fit, cursor: Point = { x: 0, y: 0 }): void {
  const density = root.ownerDocument.defaultView.devicePixelRatio;
  const place = ({ style }: Element, x: number, y: number): void =>
    void Object.assign(style, { left: `${(offset.x + x) / density}px`, top: `${(offset.y + y) / density}px` });
  place(canvas, 0, 0);
  place(field, cursor.x, cursor.y);
}

/** Shows the parts of a state that lie outside the picture. */
function showExtras<State>({ field, announcer }: Stage, settings: RunSettings<State>, state: State): void {
  const page = field.ownerDocument;
  const title = typeof settings.title === "function" ? settings.title(state) : settings.title;
  if (title !== undefined && page.title !== title) page.title = title;
  const news = settings.announce?.(state) ?? "";
  if (announcer.textContent !== news) announcer.textContent = news;
  const inputMode = settings.typing?.(state) ? "text" : "none";
  if (field.inputMode !== inputMode) field.inputMode = inputMode;
}

/** The Back button may bring a page back from memory, but its session has ended. So it loads afresh, like any other. */
function reloadOnReturn(element: Element): void {
  const window = element.ownerDocument.defaultView;
  const reloadIfEmpty = (): unknown => element.isConnected && !elementsInUse.has(element) && window.location.reload();
  // The page's own listeners may start a new session first.
  window.addEventListener("pageshow", () => setTimeout(reloadIfEmpty), { once: true });
}

function watchForEnd<State>(loop: Loop<State>, { element, signal }: RunSettings<State>): Stop[] {
  // A page that is kept for the Back button is later dropped with no event, so this is the last chance to save.
  const stopHiding = listen(element.ownerDocument.defaultView, "pagehide", (event: { readonly persisted: boolean }) => {
    if (event.persisted) reloadOnReturn(element);
    loop.end("hangup");
  });
  const terminate = (): void => loop.end("terminate");
  signal?.addEventListener("abort", terminate);
  return [stopHiding, () => signal?.removeEventListener("abort", terminate)];
}

function watchSize({ root }: Stage, container: Element, onResize: () => void): Stop[] {
  const window = root.ownerDocument.defaultView;
  // Measuring may resize the root, and doing that inside an observer is reported as an error.
  let request = 0;
  const observer = new window.ResizeObserver(() => {
    window.cancelAnimationFrame(request);
    request = window.requestAnimationFrame(onResize);
  });
  for (const element of [root, container]) observer.observe(element);
  return [() => observer.disconnect(), () => window.cancelAnimationFrame(request), listen(window, "resize", onResize)];
}

/** Whether nothing has the keyboard. A frame that cannot see into its parent must assume that something there does. */
function isFocusFree(page: Document): boolean {
  const { activeElement, body, defaultView: window } = page;
  if (activeElement !== null && activeElement !== body) return false;
  if (window.top === window || page.hasFocus()) return true;
  return window.frameElement !== null && isFocusFree(window.frameElement.ownerDocument);
}

function takeFocus({ root, field }: Stage, focus: boolean | undefined): Stop {
  const take = (): void => field.focus({ preventScroll: true });
  if (focus ?? isFocusFree(root.ownerDocument)) take();
  // Left alone, the press would then move the focus on to the page.
  return stopAll([listen(root, "pointerdown", take), listen(root, "mousedown", (event) => event.preventDefault())]);
}

/** Starts a session. Whatever must be undone at its end is added to `undo`. */
function start<State, Effect, Reply, Extra extends ExtraKind>(
  program: SceneProgram<State, Effect, Reply, Extra>,
  settings: RunSettings<State>,
  undo: Stop[],
  release: Stop,
): Loop<State> {
  const { element, look, fixed, frameRate, mouse } = settings;
  const page = element.ownerDocument;
  const stage = openStage(element, look, settings.label);
  const oldTitle = page.title;
  undo.push(() => stage.root.remove(), () => settings.title !== undefined && (page.title = oldTitle));
  const onChange = (): void => loop.guard(refit);
  const screen: Screen = openScreen(stage.canvas, look, { scale: () => fit.scale, room: () => fit, onChange });
  undo.push(screen.close);
  let fit: Fit = fitTo(stage, screen.looks, fixed);
  const size = (): ScreenSize => structuredClone(fit.size);

  function refit(): void {
    const before = fit;
    fit = fitTo(stage, screen.looks, fixed, before);
    if (JSON.stringify(fit.size) === JSON.stringify(before.size)) loop.requestFrame();
    else loop.send({ kind: "resize", width: fit.size.width, height: fit.size.height });
  }

  function draw(state: State): boolean {
    const picture = viewOf(WHERE, program, state, size());
    screen.show(isScene(picture) ? picture : planesOnScreen(picture, fit.size));
    arrange(stage, fit, screen.cursor());
    showExtras(stage, settings, state);
    return true;
  }

  const schedule = (frame: () => void, delay: number): Stop => scheduleFrame(page.defaultView, frame, delay);
  const state = program.init(size());
  const loop = makeLoop(program, state, { where: WHERE, frameRate, schedule, size, draw, release });
  loop.guard(() => {
    if (settings.signal?.aborted) return loop.end("terminate");
    // The focus comes before the keyboard listens, so that a game starts with no event, as in a terminal.
    undo.push(takeFocus(stage, settings.focus), openKeyboard(stage.field, settings.capture, loop.send));
    const reportsSwipes = program.extraEvents?.includes("swipe" as Extra) ?? false;
    const pointerHost = { reportsMotion: mouse === "motion", reportsSwipes, spotAt: screen.spotAt, send: loop.send };
    if (mouse !== "none") undo.push(openPointer(stage.root, pointerHost));
    undo.push(...watchSize(stage, element, onChange), ...watchForEnd(loop, settings));
    draw(state);
    if (program.ticking) loop.requestFrame();
  });
  return loop;
}

/**
 * Runs a program in an element of a page until it quits, and gives its last state. It is the same program that
 * `Terminal.run` takes. When the session ends, everything that it added to the page is removed. An exception in the
 * program rejects the promise. The text that a screen reader reads is renewed at most ten times a second.
 *
 * ```ts browser
 * import { Input, Text } from "gloam";
 * import * as Web from "gloam/web";
 *
 * await Web.run({
 *   init: () => 0,
 *   update: (count, event) => ({ state: count + 1, quit: Input.keyName(event) === "escape" }),
 *   view: (count) => Text.toCells()(`${count} events so far. Escape quits.`),
 * }, { element: document.body });
 * ```
 */
export async function run<State, Effect = never, Reply = never, Extra extends ExtraKind = never>(
  program: SceneProgram<State, Effect, Reply, Extra>,
  options: RunOptions<State>,
): Promise<Outcome<State>> {
  checkProgram(WHERE, program);
  const settings = runSettingsOf(WHERE, options);
  const { element } = settings;
  if (elementsInUse.has(element)) fail(WHERE, "element", "free of other sessions", options.element?.tagName);
  elementsInUse.add(element);
  const undo: Stop[] = [() => elementsInUse.delete(element)];
  const release = (): void => undo.splice(0).reverse().forEach((stop) => stop());
  try {
    return await start(program, settings, undo, release).outcome;
  } finally {
    release();
  }
}
