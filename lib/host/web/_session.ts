import { fail } from "../../core/_check.ts";
import type { Size } from "../../core/rect.ts";
import { type Canvas, REVERSE } from "../../display/canvas/_cell.ts";
import { type Planes, readPlanes } from "../../display/canvas/_planes.ts";
import { checkProgram, type Loop, makeLoop, viewOf } from "../program/_loop.ts";
import type { ExtraKind, Outcome, Program } from "../program/_program.ts";
import { type Element, listen, type Stop, stopAll } from "./_dom.ts";
import { type Fit, fitTo } from "./_fit.ts";
import { openFont } from "./_font.ts";
import { scheduleFrame } from "./_frames.ts";
import { openKeyboard } from "./_keyboard.ts";
import { openPointer } from "./_pointer.ts";
import { type RunOptions, type RunSettings, runSettingsOf } from "./_run_options.ts";
import { openScreen, type Screen } from "./_screen.ts";
import { openStage, type Stage } from "./_stage.ts";

const WHERE = "Web.run";
const elementsInUse = /* @__PURE__ */ new WeakSet<Element>();

/** A picture from the top left corner of the screen, cut or padded to its size. */
function planesOnScreen(picture: Canvas, { width, height }: Size): Planes {
  if (picture.width === width && picture.height === height) return readPlanes(WHERE, picture);
  const at = (x: number, y: number) => x < picture.width && y < picture.height ? picture.at(x, y) : {};
  return readPlanes(WHERE, { width, height, at });
}

/** Puts the canvas in its place, and the text area at the cursor, where an input method shows its candidates. */
function arrange({ root, canvas, field }: Stage, { lattice, offset }: Fit, planes: Planes): void {
  const density = root.ownerDocument.defaultView.devicePixelRatio;
  const place = ({ style }: Element, x: number, y: number): void =>
    void Object.assign(style, { left: `${(offset.x + x) / density}px`, top: `${(offset.y + y) / density}px` });
  // A text field draws its cursor as a reversed cell.
  const cursor = Math.max(planes.glyphs.findIndex((word) => (word & REVERSE) !== 0), 0);
  const { x, y } = lattice.corner(cursor % planes.width, Math.floor(cursor / planes.width));
  place(canvas, 0, 0);
  place(field, x, y);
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

function watchForEnd<State>(loop: Loop<State>, { element, signal }: RunSettings<State>): Stop[] {
  // A page that is kept for the Back button may come back, and its game with it.
  const onHide = ({ persisted }: { readonly persisted: boolean }): void => persisted ? undefined : loop.end("hangup");
  const stopHiding = listen(element.ownerDocument.defaultView, "pagehide", onHide);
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

function takeFocus({ root, field }: Stage, focus: boolean | undefined): Stop {
  const { activeElement, body } = root.ownerDocument;
  const take = (): void => field.focus({ preventScroll: true });
  if (focus ?? (activeElement === null || activeElement === body)) take();
  // Left alone, the press would then move the focus on to the page.
  return stopAll([listen(root, "pointerdown", take), listen(root, "mousedown", (event) => event.preventDefault())]);
}

/** Starts a session. Whatever must be undone at its end is added to `undo`. */
function start<State, Effect, Reply, Extra extends ExtraKind>(
  program: Program<State, Effect, Reply, Extra>,
  settings: RunSettings<State>,
  undo: Stop[],
  release: Stop,
): Loop<State> {
  const { element, look, fixed, frameRate, mouse } = settings;
  const page = element.ownerDocument;
  const font = openFont(WHERE, page, look.font);
  const stage = openStage(element, look, settings.label);
  const oldTitle = page.title;
  undo.push(() => stage.root.remove(), () => settings.title !== undefined && (page.title = oldTitle));
  let fit = fitTo(stage, look, font, fixed);
  const size = (): Size => ({ ...fit.size });

  function refit(): void {
    const before = fit;
    fit = fitTo(stage, look, font, fixed, before);
    const isSame = fit.size.width === before.size.width && fit.size.height === before.size.height;
    if (isSame) loop.requestFrame();
    else loop.send({ kind: "resize", ...fit.size });
  }

  function draw(state: State): boolean {
    const planes = planesOnScreen(viewOf(WHERE, program, state, size()), fit.size);
    screen.show(planes);
    arrange(stage, fit, planes);
    showExtras(stage, settings, state);
    return true;
  }

  const onChange = (): void => loop.guard(refit);
  const screen: Screen = openScreen(stage.canvas, look, font, { scale: () => fit.scale, onChange });
  undo.push(screen.close);
  const schedule = (frame: () => void, delay: number): Stop => scheduleFrame(page.defaultView, frame, delay);
  const state = program.init(size());
  const loop = makeLoop(program, state, { where: WHERE, frameRate, schedule, size, draw, release });
  loop.guard(() => {
    if (settings.signal?.aborted) return loop.end("terminate");
    // The focus comes before the keyboard listens, so that a game starts with no event, as in a terminal.
    undo.push(takeFocus(stage, settings.focus), openKeyboard(stage.field, settings.capture, loop.send));
    const pointerHost = { reportsMotion: mouse === "motion", size, cellAt: screen.cellAt, send: loop.send };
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
 * program rejects the promise.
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
  program: Program<State, Effect, Reply, Extra>,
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
