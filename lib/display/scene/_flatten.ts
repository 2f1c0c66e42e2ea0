import { collectGraphemes } from "../../deps/unicode_segmenter.ts";
import { inBounds } from "../../core/_bounds.ts";
import { transparent } from "../../core/color/_color.ts";
import type { Point } from "../../core/point.ts";
import { make as blankCanvas } from "../canvas/_canvas.ts";
import { BLACK, type Canvas, WHITE } from "../canvas/_cell.ts";
import { checkedColor } from "../canvas/_checked.ts";
import { lerpWords, orDefault } from "../canvas/_packed_color.ts";
import { blit } from "../draw/_blit.ts";
import { draw, type Drawing, drawingOf, group } from "../draw/_drawing.ts";
import { inkOf } from "../draw/_ink.ts";
import { indexAt, putInk } from "../draw/_surface.ts";
import type { Hit } from "../input/_events.ts";
import { cellGlyph, columnsOf } from "../text/_glyph.ts";
import { hitOf, nearest, originInCells } from "./_placing.ts";
import { checkedScene, type Label, type Layer, type Scene, type Sprite } from "./_scene.ts";

const WHERE = "Scene.flatten";

/** The glyphs of a label, each as a sprite at its place in a row of cells. */
function lettersOf({ text, at, fg, bg, opacity }: Label): Sprite[] {
  const glyphs = collectGraphemes(text).map(cellGlyph);
  const width = glyphs.reduce((sum, { word }) => sum + columnsOf(word), 0);
  let next = -((width - 1) >> 1);
  return glyphs.map(({ text: glyph, word }) => {
    const x = at.x + next;
    next += columnsOf(word);
    return { glyph, at: { x, y: at.y }, fg, bg, opacity };
  });
}

/** The terminal's own foreground stays its own unless it must be mixed. */
function toward(fg: number, to: number, t: number): number {
  return t === 0 ? fg : lerpWords(orDefault(fg, WHITE), to, t);
}

function spriteDrawing(sprite: Sprite, origin: Point): Drawing {
  const { glyph, fallback = glyph, at, fg = transparent, bg, flash, opacity = 1, scale } = sprite;
  const [x, y] = [nearest(origin.x + at.x), nearest(origin.y + at.y)];
  return drawingOf((surface) => {
    if (opacity === 0 || scale === 0 || !inBounds(surface.planes, x, y)) return;
    const ink = inkOf(WHERE, { glyph: fallback, fg, bg, blend: { mode: "alpha", alpha: opacity }, stack: true });
    const light = flash === undefined ? 0 : checkedColor(WHERE, "flash", flash);
    const lit = toward(ink.fg, light | BLACK, (light >>> 24) / 255);
    const background = orDefault(surface.planes.bgs[indexAt(surface, x, y)], BLACK);
    putInk(surface, x, y, { ...ink, fg: toward(lit, background | BLACK, 1 - opacity) });
  });
}

function layerDrawing(layer: Layer, scene: Scene): Drawing {
  const { canvas, sprites = [], labels = [] } = layer;
  const origin = originInCells(layer, scene);
  return group([
    blit({ at: { x: nearest(origin.x), y: nearest(origin.y) } })(canvas),
    ...[...sprites, ...labels.flatMap(lettersOf)].map((sprite) => spriteDrawing(sprite, origin)),
  ]);
}

/** What a pointer at a cell of the flattened scene hits. */
export function hitInCells(scene: Scene, { x, y }: Point): Hit | undefined {
  if (!inBounds(scene, x, y)) return undefined;
  return hitOf(scene.layers, (layer) => {
    const origin = originInCells(layer, scene);
    return { x: x - nearest(origin.x), y: y - nearest(origin.y) };
  });
}

/**
 * Returns a scene as a canvas, with everything at its nearest cell, as a terminal shows it. Halves round up. Layers are
 * laid as by `Draw.blit`, and sprites are stacked on them. A sprite's flash and opacity change its colour, and it is
 * left out if its opacity or scale is 0. Looks, flips and angles are ignored.
 *
 * ```ts
 * import { Canvas, pipe, Scene, Text } from "gloam";
 * const floor = { canvas: Text.toCells()("....."), sprites: [{ glyph: "goblin", at: { x: 1.75, y: 0 } }] };
 * pipe(Scene.make({ width: 5, height: 1, layers: [floor] }), Scene.flatten, Canvas.toText); // => "..g.."
 * ```
 */
export function flatten(scene: Scene): Canvas {
  const own = checkedScene(WHERE, scene);
  return draw(...own.layers.map((layer) => layerDrawing(layer, own)))(blankCanvas(own.width, own.height));
}
