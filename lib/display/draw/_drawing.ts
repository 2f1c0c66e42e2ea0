import type { Monoid as MonoidOf } from "../../deps/types.ts";
import { boundsOf, overlap } from "../../core/_bounds.ts";
import { checkArray, checkPoint, checkRect, fail } from "../../core/_check.ts";
import type { Point } from "../../core/point.ts";
import type { Rect } from "../../core/rect.ts";
import type { Canvas } from "../canvas/_cell.ts";
import { canvasOf, copyPlanes } from "../canvas/_planes.ts";
import type { Surface } from "./_surface.ts";

/**
 * A description of something to draw. Its contents are private: make one with `Draw`, and apply it with `Canvas.draw`.
 */
export interface Drawing {
  /** Marks the type. */
  readonly _tag: "Drawing";
}

/** Paints on a surface, or gives the drawings that do and the surface for them. */
type Step = (surface: Surface) => Group | void;

interface Group {
  readonly surface: Surface;
  readonly drawings: readonly Drawing[];
}

class Painter implements Drawing {
  readonly _tag = "Drawing";
  constructor(readonly step: Step) {}
}

/** A drawing that runs `step` each time that it is drawn. */
export function drawingOf(step: Step): Drawing {
  return new Painter(step);
}

function checkDrawing(where: string, name: string, drawing: Drawing): void {
  if (!(drawing instanceof Painter)) fail(where, name, "a drawing", drawing);
}

function checkDrawings(where: string, drawings: readonly Drawing[]): void {
  checkArray(where, "drawings", drawings);
  const wrong = drawings.findIndex((drawing) => !(drawing instanceof Painter));
  if (wrong >= 0) checkDrawing(where, `drawings[${wrong}]`, drawings[wrong]);
}

/** Groups may nest as deep as a fold over the monoid makes them, so this keeps its own stack. */
function paint(root: Group): void {
  const stack = [{ group: root, next: 0 }];
  while (stack.length > 0) {
    const top = stack[stack.length - 1];
    const { surface, drawings } = top.group;
    let inner: Group | void = undefined;
    while (!inner && top.next < drawings.length) inner = (drawings[top.next++] as Painter).step(surface);
    if (inner) stack.push({ group: inner, next: 0 });
    else stack.pop();
  }
}

/**
 * Returns a copy of a canvas with drawings on it. Later drawings lie on top of earlier ones. The canvas is copied only
 * once, however many drawings there are. Anything outside the canvas is clipped.
 *
 * ```ts
 * import { Canvas, Draw, pipe } from "gloam";
 * const floor = Draw.rectangle({ x: 0, y: 0, width: 3, height: 1, glyph: "." });
 * const hero = Draw.glyph({ at: { x: 1, y: 0 }, glyph: "@" });
 * pipe(Canvas.make(3, 1), Canvas.draw(floor, hero), Canvas.toText); // => ".@."
 * ```
 */
export function draw(...drawings: readonly Drawing[]): (canvas: Canvas) => Canvas {
  checkDrawings("Canvas.draw", drawings);
  return (canvas) => {
    const planes = copyPlanes("Canvas.draw", canvas);
    paint({ surface: { planes, origin: { x: 0, y: 0 }, clip: boundsOf(planes) }, drawings });
    return canvasOf(planes);
  };
}

/**
 * Joins drawings into one. Later drawings lie on top of earlier ones.
 *
 * ```ts
 * import { Canvas, Draw, pipe } from "gloam";
 * const rats = Draw.group([0, 2].map((x) => Draw.glyph({ at: { x, y: 0 }, glyph: "r" })));
 * pipe(Canvas.make(3, 1), Canvas.draw(rats), Canvas.toText); // => "r r"
 * ```
 */
export function group(drawings: readonly Drawing[]): Drawing {
  checkDrawings("Draw.group", drawings);
  const own = drawings.slice();
  return drawingOf((surface) => ({ surface, drawings: own }));
}

/**
 * Moves a drawing by an offset.
 *
 * ```ts
 * import { Canvas, Draw, pipe } from "gloam";
 * const moved = pipe(Draw.text({ at: { x: 0, y: 0 }, text: "hi" }), Draw.translate({ x: 2, y: 0 }));
 * pipe(Canvas.make(4, 1), Canvas.draw(moved), Canvas.toText); // => "  hi"
 * ```
 */
export function translate(offset: Point): (drawing: Drawing) => Drawing {
  checkPoint("Draw.translate", "offset", offset);
  const { x, y } = offset;
  return (drawing) => {
    checkDrawing("Draw.translate", "drawing", drawing);
    return drawingOf(({ planes, origin, clip }) => ({
      surface: {
        planes,
        origin: { x: origin.x + x, y: origin.y + y },
        clip: { ...clip, x: clip.x - x, y: clip.y - y },
      },
      drawings: [drawing],
    }));
  };
}

/**
 * Keeps only the part of a drawing that lies in a rectangle.
 *
 * ```ts
 * import { Canvas, Draw, pipe } from "gloam";
 * const cut = pipe(Draw.text({ at: { x: 0, y: 0 }, text: "troll" }), Draw.clip({ x: 1, y: 0, width: 3, height: 1 }));
 * pipe(Canvas.make(5, 1), Canvas.draw(cut), Canvas.toText); // => " rol "
 * ```
 */
export function clip(rect: Rect): (drawing: Drawing) => Drawing {
  checkRect("Draw.clip", "rect", rect);
  const { x, y, width, height } = rect;
  return (drawing) => {
    checkDrawing("Draw.clip", "drawing", drawing);
    return drawingOf((surface) => ({
      surface: { ...surface, clip: overlap(surface.clip, { x, y, width, height }) },
      drawings: [drawing],
    }));
  };
}

/** The drawing that changes nothing. */
export const empty: Drawing = /* @__PURE__ */ drawingOf(() => {});

/**
 * An fp-ts `Monoid` that joins two drawings, with the second on top.
 *
 * ```ts
 * import { Canvas, Draw, pipe } from "gloam";
 * const at = { x: 0, y: 0 };
 * const both = Draw.Monoid.concat(Draw.text({ at, text: "cat" }), Draw.text({ at, text: "b" }));
 * pipe(Canvas.make(3, 1), Canvas.draw(both), Canvas.toText); // => "bat"
 * ```
 */
export const Monoid: MonoidOf<Drawing> = { empty, concat: (first, second) => group([first, second]) };
