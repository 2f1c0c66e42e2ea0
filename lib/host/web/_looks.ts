// A screen's own look and its named ones, each with its font, and their appearances as things stand.
import { checkOneOf, fail } from "../../core/_check.ts";
import { type Appearance, appearanceOf, latticeOf, scaleOf } from "./_appearance.ts";
import type { Document } from "./_dom.ts";
import { openFont } from "./_font.ts";
import type { Lattice } from "./_lattice.ts";
import type { Settings } from "./_options.ts";

/** A name that is left out means the screen's own look. */
export interface Looks {
  settingsOf(name?: string): Settings;
  /** By default, at the scale that the look is shown at. */
  latticeOf(name?: string, scale?: number): Lattice;
  /** With `bg` beneath every cell. It is kept until `forget`. */
  appearanceOf(name: string | undefined, bg: number): Appearance;
  forget(): void;
}

/** `ownScale` gives the scale of the screen's own look, and `onFont` is called when a font has loaded. */
export function openLooks(page: Document, own: Settings, ownScale: () => number, onFont: () => void): Looks {
  const all = [[undefined, own] as const, ...own.looks];
  const fonts = new Map(all.map(([name, { where, font }]) => [name, openFont(where, page, font, onFont)]));
  const appearances = new Map<string, Appearance>();
  const density = (): number => page.defaultView.devicePixelRatio;
  const scaleFor = (name?: string): number => name === undefined ? ownScale() : scaleOf(settingsOf(name), density());

  function settingsOf(name?: string): Settings {
    if (name === undefined) return own;
    if (own.looks.size === 0) fail(own.where, "look", "left out unless the option looks has it", name);
    checkOneOf(own.where, "look", name, [...own.looks.keys()]);
    return own.looks.get(name)!;
  }

  return {
    settingsOf,
    latticeOf: (name, scale = scaleFor(name)) => latticeOf(settingsOf(name), fonts.get(name)!, scale, density()),
    appearanceOf(name, bg) {
      const key = name === undefined ? `${bg}` : `${bg} ${name}`;
      if (!appearances.has(key)) {
        const settings = { ...settingsOf(name), bg };
        appearances.set(
          key,
          appearanceOf(settings, fonts.get(name)!, scaleFor(name), density(), bg === own.bg ? 0 : own.bg),
        );
      }
      return appearances.get(key)!;
    },
    forget: () => appearances.clear(),
  };
}
