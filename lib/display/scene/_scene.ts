import {
  checkArray,
  checkDenseSize,
  checkFinite,
  checkOneOf,
  checkSize,
  checkText,
  fail,
  MAX_SIDE,
} from "../../core/_check.ts";
import type { ColorLike } from "../../core/color/_resolve.ts";
import type { Point } from "../../core/point.ts";
import type { Canvas } from "../canvas/_cell.ts";
import { checkedColor } from "../canvas/_checked.ts";
import { type Anchor, anchorFractions } from "../ui/_anchor.ts";

/** A glyph or a tile that may stand between cells. */
export interface Sprite {
  /** One glyph, or the name of a tile, such as "goblin". */
  readonly glyph: string;
  /** Its top left corner, in its layer's cells. It may be fractional. */
  readonly at: Point;
  /** The glyph to show where `glyph` has no tile, as in a terminal. The default is the first one of `glyph`. */
  readonly fallback?: string;
  /** The colour of a glyph, or the tint of a tile. It is never taken from the cell beneath. */
  readonly fg?: ColorLike;
  /** Fills the box behind it, so that a letter hides the one beneath. The default is transparent. */
  readonly bg?: ColorLike;
  /** From 0 to 1 (the default). */
  readonly opacity?: number;
  /** Paints the sprite's shape in this colour. A translucent colour is mixed with the sprite's own. */
  readonly flash?: ColorLike;
  /** Mirrors it, before it is turned. */
  readonly flip?: "horizontal" | "vertical";
  /** Degrees clockwise, about its middle. */
  readonly angle?: number;
  /** How many times larger it is, about its middle. The default is 1. */
  readonly scale?: number;
}

/** A line of text that floats over a layer, such as the damage of a hit. */
export interface Label {
  /** Plain text. */
  readonly text: string;
  /** The cell that it is centred on, in its layer's cells. It may be fractional. */
  readonly at: Point;
  /** The colour of the text. */
  readonly fg?: ColorLike;
  /** The colour behind it. The default is transparent. */
  readonly bg?: ColorLike;
  /** From 0 to 1 (the default). */
  readonly opacity?: number;
  /** The name of one of the host's `looks`. The default is the layer's look. */
  readonly look?: string;
}

/** A canvas, and what moves over it. */
export interface Layer {
  /** The layers beneath show through its transparent backgrounds. */
  readonly canvas: Canvas;
  /** How far the layer is moved from its anchor, in its own cells. It may be fractional. The default is (0, 0). */
  readonly at?: Point;
  /** The edge or corner of the scene that the layer keeps to. The default is "topLeft". */
  readonly anchor?: Anchor;
  /** From the bottom up. They move with the layer, and may lie outside its canvas. */
  readonly sprites?: readonly Sprite[];
  /** They lie over the sprites. */
  readonly labels?: readonly Label[];
  /** The name of one of the host's `looks`. The default is the host's own look. A terminal ignores it. */
  readonly look?: string;
  /** What a pointer event's `hit` calls the layer. The pointer passes through a layer that has no name. */
  readonly name?: string;
}

/** Layers of cells and sprites. It is plain data, but get it from `Scene.make`: a browser does not check it again. */
export interface Scene {
  /** In the cells of the host's own look. What lies outside the scene is cut off. */
  readonly width: number;
  /** In the same cells. */
  readonly height: number;
  /** From the bottom up. */
  readonly layers: readonly Layer[];
}

/** Tells a scene from a canvas, which may have other fields of its user's. */
export function isScene(picture: Canvas | Scene): picture is Scene {
  return (picture as Scene)?.layers !== undefined && !("at" in picture);
}

function checkedPlace(where: string, name: string, at: Point): Point {
  checkFinite(where, `${name}.x`, at?.x, -MAX_SIDE, MAX_SIDE);
  checkFinite(where, `${name}.y`, at.y, -MAX_SIDE, MAX_SIDE);
  return { x: at.x, y: at.y };
}

/** Checks and copies what sprites and labels share. */
function checkedItem<Item extends Sprite | Label>(where: string, item: Item): Item {
  const copy = { ...item, at: checkedPlace(where, "at", item.at) };
  if (item.fg !== undefined) checkedColor(where, "fg", item.fg);
  if (item.bg !== undefined) checkedColor(where, "bg", item.bg);
  if (item.opacity !== undefined) checkFinite(where, "opacity", item.opacity, 0, 1);
  return copy;
}

function checkedSprite(where: string, sprite: Sprite): Sprite {
  checkText(where, "glyph", sprite?.glyph);
  const { fallback, flash, flip, angle, scale } = sprite;
  if (fallback !== undefined) checkText(where, "fallback", fallback);
  if (flash !== undefined) checkedColor(where, "flash", flash);
  if (flip !== undefined) checkOneOf(where, "flip", flip, ["horizontal", "vertical"]);
  if (angle !== undefined) checkFinite(where, "angle", angle);
  if (scale !== undefined) checkFinite(where, "scale", scale, 0);
  return checkedItem(where, sprite);
}

function checkedLabel(where: string, label: Label): Label {
  checkText(where, "text", label?.text);
  if (label.look !== undefined) checkText(where, "look", label.look);
  return checkedItem(where, label);
}

function checkedList<A>(where: string, name: string, list: readonly A[], checked: (where: string, item: A) => A): A[] {
  checkArray(where, name, list);
  return Array.from(list, (item, index) => checked(`${where}: ${name}[${index}]`, item));
}

function checkedLayer(where: string, layer: Layer): Layer {
  if (typeof layer?.canvas?.at !== "function") fail(where, "canvas", "a canvas of cells", layer?.canvas);
  checkSize(`${where}: canvas`, layer.canvas.width, layer.canvas.height);
  const { at, anchor, sprites, labels, look, name } = layer;
  if (anchor !== undefined) anchorFractions(where, anchor);
  if (look !== undefined) checkText(where, "look", look);
  if (name !== undefined) checkText(where, "name", name);
  return {
    ...layer,
    ...(at !== undefined && { at: checkedPlace(where, "at", at) }),
    ...(typeof anchor === "object" && { anchor: { ...anchor } }),
    ...(sprites !== undefined && { sprites: checkedList(where, "sprites", sprites, checkedSprite) }),
    ...(labels !== undefined && { labels: checkedList(where, "labels", labels, checkedLabel) }),
  };
}

export function checkedScene(where: string, scene: Scene): Scene {
  checkDenseSize(where, scene?.width, scene?.height);
  return { width: scene.width, height: scene.height, layers: checkedList(where, "layers", scene.layers, checkedLayer) };
}

/**
 * Returns a scene. Throws a RangeError that names the layer and the sprite if one of their values is wrong.
 *
 * ```ts
 * import { Scene, Text } from "gloam";
 * const floor = { canvas: Text.toCells()("....."), sprites: [{ glyph: "@", at: { x: 1.25, y: 0 } }] };
 * Scene.make({ width: 5, height: 1, layers: [floor] }).layers.length; // => 1
 * ```
 */
export function make(options: Scene): Scene {
  return checkedScene("Scene.make", options);
}
