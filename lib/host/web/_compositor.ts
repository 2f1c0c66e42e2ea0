// Puts the layers and sprites of a scene together. Everything lands on whole pixels of the screen and nothing is
// smoothed, so pixel art stays sharp as it moves. A layer is one picture, so its tiles have no seams.
import type { Point } from "../../core/point.ts";
import type { Size } from "../../core/rect.ts";
import { hexText, unpack } from "../../core/color/_color.ts";
import { isOpaque } from "../../display/canvas/_packed_color.ts";
import type { Hit } from "../../display/input/_events.ts";
import { hitOf, nearest, originOf } from "../../display/scene/_placing.ts";
import type { Label, Layer, Scene, Sprite } from "../../display/scene/_scene.ts";
import { over } from "../../display/tileset/_stamp.ts";
import type { Context, Document, HtmlCanvas } from "./_dom.ts";
import { cursorIn, type Lattice, pitchOf, placeOf } from "./_lattice.ts";
import { inFrame, type Sheet, sheetFor } from "./_layers.ts";
import type { Looks } from "./_looks.ts";
import { type SpritePictures, spritePictures } from "./_sprites.ts";

export interface Compositor {
  /** Paints a whole frame. Returns whether it has a glyph that blinks. */
  show(scene: Scene, frame: Size, hidesBlinking: boolean): boolean;
  /** What the last frame has at a pixel. */
  hitAt(pixel: Point): Hit | undefined;
  /** The pixel of the top layer's text cursor in the last frame. */
  cursor(): Point | undefined;
}

/** A layer in a frame. */
interface Placed {
  readonly layer: Layer;
  readonly sheet: Sheet;
  readonly lattice: Lattice;
  /** Where the layer's canvas begins, exactly, and on the nearest whole pixel. */
  readonly origin: Point;
  readonly corner: Point;
}

function drawItem(context: Context, picture: HtmlCanvas, x: number, y: number, item: Partial<Sprite>): void {
  const { opacity = 1, flip, angle = 0, scale = 1 } = item;
  if (opacity !== 1) context.globalAlpha = opacity;
  if (!flip && angle === 0 && scale === 1) context.drawImage(picture, nearest(x), nearest(y));
  else {
    const { width, height } = picture;
    context.translate(nearest(x) + width / 2, nearest(y) + height / 2);
    context.rotate(angle * Math.PI / 180);
    context.scale(flip === "horizontal" ? -scale : scale, flip === "vertical" ? -scale : scale);
    context.drawImage(picture, -width / 2, -height / 2);
    context.setTransform(1, 0, 0, 1, 0, 0);
  }
  if (opacity !== 1) context.globalAlpha = 1;
}

/** It serves for as long as the appearances of the looks stay the same. */
export function compositor(page: Document, context: Context, looks: Looks): Compositor {
  const { where, bg: backdrop } = looks.settingsOf();
  const spritesByLook = new Map<string | undefined, SpritePictures>();
  const paperOf = ({ look }: Layer): number => look === undefined ? 0 : looks.settingsOf(look).bg;
  let shown: readonly Placed[] = [];

  function picturesIn(look: string | undefined): SpritePictures {
    if (!spritesByLook.has(look)) spritesByLook.set(look, spritePictures(where, page, looks.appearanceOf(look, 0)));
    return spritesByLook.get(look)!;
  }

  function place(layer: Layer, isBottom: boolean, frame: Size, spare: Set<Sheet>): Placed {
    const { canvas, look } = layer;
    // An opaque sheet is quicker to paint, and saves a pass over the frame.
    const paper = isBottom && isOpaque(backdrop) ? over(backdrop, paperOf(layer)) : paperOf(layer);
    const appearance = looks.appearanceOf(look, paper);
    const { lattice } = appearance;
    const origin = originOf(layer, frame, lattice.extent(canvas), pitchOf(lattice));
    const corner = { x: nearest(origin.x), y: nearest(origin.y) };
    const sheet = sheetFor(where, page, { appearance, canvas, corner, frame }, spare);
    return { layer, sheet, lattice, origin, corner };
  }

  function clear({ width, height }: Size, bottom: Placed | undefined): void {
    if (!isOpaque(backdrop)) context.clearRect(0, 0, width, height);
    else if (bottom) {
      const [{ x, y }, extent] = [bottom.corner, bottom.lattice.extent(bottom.layer.canvas)];
      if (x <= 0 && y <= 0 && x + extent.width >= width && y + extent.height >= height) return;
    }
    context.fillStyle = hexText(unpack(backdrop));
    context.fillRect(0, 0, width, height);
  }

  function drawLabel({ layer, lattice, origin }: Placed, label: Label): void {
    const picture = picturesIn(label.look ?? layer.look)(label);
    const { x, y } = placeOf(lattice, label.at);
    const left = origin.x + x + (lattice.cell.width - picture.width) / 2;
    drawItem(context, picture, left, origin.y + y + (lattice.cell.height - picture.height) / 2, label);
  }

  function drawLayer(placed: Placed): void {
    const { layer, sheet, lattice, origin } = placed;
    for (const x of sheet.across.pieces) {
      for (const y of sheet.down.pieces) {
        // Without a graphics card, this is three times as quick as giving `drawImage` the part to draw.
        context.save();
        context.beginPath();
        context.rect(x.to, y.to, x.length, y.length);
        context.clip();
        context.drawImage(sheet.element, x.to - x.from, y.to - y.from);
        context.restore();
      }
    }
    const pictures = picturesIn(layer.look);
    for (const sprite of layer.sprites ?? []) {
      const { x, y } = placeOf(lattice, sprite.at);
      drawItem(context, pictures(sprite), origin.x + x, origin.y + y, sprite);
    }
    for (const label of layer.labels ?? []) drawLabel(placed, label);
  }

  function show({ layers }: Scene, frame: Size, hidesBlinking: boolean): boolean {
    const spare = new Set(shown.map(({ sheet }) => sheet));
    shown = layers.map((layer, index) => place(layer, index === 0, frame, spare));
    for (const { sheet } of shown) sheet.buffer.show(sheet.planes, hidesBlinking);
    context.imageSmoothingEnabled = false;
    clear(frame, shown[0]);
    shown.forEach(drawLayer);
    return shown.some(({ sheet }) => sheet.buffer.blinks());
  }

  function hitAt({ x, y }: Point): Hit | undefined {
    const cellIn = (_: Layer, index: number): Point => {
      const { lattice, corner } = shown[index];
      return lattice.cellAt(x - corner.x, y - corner.y);
    };
    return hitOf(shown.map(({ layer }) => layer), cellIn, (layer) => paperOf(layer) !== 0);
  }

  function cursor(): Point | undefined {
    const cursors = shown.map(({ sheet, lattice }) => {
      const found = cursorIn(lattice, sheet.planes);
      return found && inFrame(sheet, found);
    });
    return cursors.filter(Boolean).pop();
  }

  return { show, hitAt, cursor };
}
