// Stacked glyphs. A cell can keep the glyphs that lie beneath its own, so that a sprite shows the floor through it.
import { checkArray } from "../../core/_check.ts";
import { unpack } from "../../core/color/_color.ts";
import type { ColorLike } from "../../core/color/_resolve.ts";
import { SPACE } from "../text/_glyph.ts";
import type { StackedGlyph } from "./_cell.ts";
import { checkedColor, checkedGlyph } from "./_checked.ts";

/** A glyph beneath a cell's own: its packed word without style bits, its text and its packed colour. */
export interface Layer {
  readonly word: number;
  readonly text: string;
  readonly fg: number;
}

/** Without a limit, drawing on the last frame again and again would grow its stacks for ever. */
const MAX_LAYERS = 8;

/** The layers that a cell keeps of these: the top few that are not blank. */
export function keptLayers(layers: readonly Layer[]): readonly Layer[] {
  return layers.filter(({ word }) => word !== SPACE).slice(-MAX_LAYERS);
}

/** A caller's stacked glyphs, checked and packed. */
export function checkedLayers(where: string, glyphs: readonly StackedGlyph<ColorLike>[]): readonly Layer[] {
  checkArray(where, "beneath", glyphs);
  return keptLayers(glyphs.map((stacked) => ({
    ...checkedGlyph(where, "each glyph in beneath", stacked?.glyph),
    fg: checkedColor(where, "each fg in beneath", stacked.fg),
  })));
}

export function unpackLayers(layers: readonly Layer[]): StackedGlyph[] {
  return layers.map(({ text, fg }) => ({ glyph: text, fg: unpack(fg) }));
}

export function sameLayers(one: readonly Layer[], other: readonly Layer[]): boolean {
  return one.length === other.length &&
    one.every(({ text, fg }, depth) => text === other[depth].text && fg === other[depth].fg);
}
