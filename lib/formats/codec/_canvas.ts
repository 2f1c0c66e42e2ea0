// Glyphs, foregrounds, backgrounds and styles are each a list of the values in use, and an index into it for each cell.
import { pack, unpack } from "../../core/color/_color.ts";
import type { Size } from "../../core/rect.ts";
import * as t from "../../deps/io_ts.ts";
import { type Canvas, packStyle, STYLE, unpackStyle } from "../../display/canvas/_cell.ts";
import { unpackLayers } from "../../display/canvas/_stack.ts";
import { beneathAt, blankPlanes, canvasOf, glyphAt, readPlanes, writeTail } from "../../display/canvas/_planes.ts";
import { storedStack } from "../../display/canvas/_value.ts";
import { cellGlyph, CLUSTER, GLYPH, type Glyph, TAIL, WIDE } from "../../display/text/_glyph.ts";
import { readBeneath } from "./_beneath.ts";
import { cellCount, type Codec, define, isGrid, isRecord, type Read, type Reject, sizeFields } from "./_define.ts";
import { packBits, unpackBits } from "./_packing.ts";
import { color } from "./_simple.ts";

interface Indexed {
  readonly values: readonly unknown[];
  readonly indices: string;
}

type Part = "glyph" | "fg" | "bg" | "style";
type Form = Size & Readonly<Record<Part, Indexed>> & { readonly beneath?: unknown };

/** The fewest bits, but at least one, that tell this many values apart. */
function depthFor(count: number): number {
  return 32 - Math.clz32(Math.max(1, count - 1));
}

function writePart<K>(count: number, keyAt: (index: number) => K, store: (key: K) => unknown): Indexed {
  const keys = new Map<K, number>();
  const indices = new Int32Array(count);
  for (let cell = 0; cell < count; cell++) {
    const key = keyAt(cell);
    if (!keys.has(key)) keys.set(key, keys.size);
    indices[cell] = keys.get(key) as number;
  }
  return { values: [...keys.keys()].map(store), indices: packBits(indices, depthFor(keys.size)) };
}

function readPart<B>(
  form: Form,
  part: Part,
  reject: Reject,
  restore: (path: string, stored: unknown) => B,
): (cell: number) => B {
  const { values: stored, indices: text } = form[part];
  const count = cellCount(form, reject);
  if (stored.length > count) reject(`${part}.values`, `at most ${count} values, one for each cell`, stored);
  const indices = unpackBits(Int32Array, { text, count, depth: depthFor(stored.length) }, `${part}.indices`, reject);
  const stray = indices.find((index) => index >= stored.length);
  if (stray !== undefined) reject(`${part}.indices`, `indices below ${stored.length}`, stray);
  const values = stored.map((value, index) => restore(`${part}.values.${index}`, value));
  return (cell) => values[indices[cell]];
}

export function readGlyph(path: string, stored: unknown, reject: Reject): Glyph {
  if (stored === "") return { word: TAIL, text: "" };
  const glyph = typeof stored === "string" ? cellGlyph(stored) : undefined;
  return glyph && glyph.text === stored ? glyph : reject(path, "one printable glyph", stored);
}

function load(form: Form, reject: Reject, read: Read): Canvas {
  const { width, height } = form;
  const styleNames = t.array(t.keyof(unpackStyle(0) as unknown as Record<string, unknown>));
  const glyphOf = readPart(form, "glyph", reject, (path, stored) => readGlyph(path, stored, reject));
  const fgOf = readPart(form, "fg", reject, (path, stored) => pack(read(path, color, stored)));
  const bgOf = readPart(form, "bg", reject, (path, stored) => pack(read(path, color, stored)));
  const styleOf = readPart(
    form,
    "style",
    reject,
    (path, stored) => packStyle(Object.fromEntries(read(path, styleNames, stored).map((name) => [name, true]))),
  );

  const planes = blankPlanes("Codec.canvas", width, height);
  const { glyphs, fgs, bgs } = planes;
  for (let cell = 0; cell < glyphs.length; cell++) {
    const { word, text } = glyphOf(cell);
    const hasTail = (cell + 1) % width !== 0 && glyphOf(cell + 1).word === TAIL;
    if ((word & GLYPH) === TAIL || (word & WIDE) !== 0 && !hasTail) {
      reject("glyph", 'each wide glyph, and no other, to have "" after it', {
        x: cell % width,
        y: Math.floor(cell / width),
      });
    }
    glyphs[cell] = word | styleOf(cell);
    fgs[cell] = fgOf(cell);
    bgs[cell] = bgOf(cell);
    if (word & CLUSTER) planes.clusters.set(cell, text);
    if (word & WIDE) writeTail(planes, cell++);
  }
  readBeneath("beneath", form.beneath, { planes, start: 0, end: glyphs.length }, reject, read);
  return canvasOf(planes);
}

function save(value: Canvas, reject: Reject): Form {
  const count = cellCount(value, reject);
  const planes = readPlanes("Codec.canvas", value);
  const colors = (words: Int32Array): Indexed =>
    writePart(count, (cell) => words[cell], (word) => color.encode(unpack(word)));
  const namesOf = (word: number): string[] =>
    Object.entries(unpackStyle(word)).flatMap(([name, on]) => on ? [name] : []);
  const stacked = [...planes.beneath.keys()].filter((cell) => beneathAt(planes, cell)).sort((a, b) => a - b);
  const beneath = stacked.map((cell) => storedStack(cell, unpackLayers(beneathAt(planes, cell)!)));
  return {
    width: planes.width,
    height: planes.height,
    glyph: writePart(count, (cell) => glyphAt(planes, cell), t.identity),
    fg: colors(planes.fgs),
    bg: colors(planes.bgs),
    style: writePart(count, (cell) => planes.glyphs[cell] & STYLE, namesOf),
    ...(beneath.length > 0 && { beneath }),
  };
}

/**
 * A canvas, with all its glyphs, colours and styles. A grid of your own is first tidied as `Canvas.fromGrid` does.
 *
 * ```ts
 * import { Canvas, Codec, Grid } from "gloam";
 * const stored = Codec.canvas.encode(Canvas.fromGrid(Grid.fromRows([[{ glyph: "龍" }, {}, { glyph: "@" }]])));
 * const restored = Codec.canvas.decode(stored);
 * restored._tag === "Right" && Canvas.toText(restored.right); // => "龍@"
 * ```
 */
export const canvas: Codec<Canvas> = /* @__PURE__ */ define<Canvas, Form>({
  where: "Codec.canvas",
  version: 2,
  fitsVersion1: ({ beneath }) => beneath === undefined,
  form: () => {
    const part = t.type({ values: t.UnknownArray, indices: t.string });
    return t.type({ ...sizeFields(), glyph: part, fg: part, bg: part, style: part });
  },
  is: (value) => {
    if (!isGrid(value)) return false;
    const first = value.width * value.height === 0 ? { glyph: "" } : value.at(0, 0);
    return isRecord(first) && typeof first.glyph === "string";
  },
  load,
  save,
});
