import { checkFinite, checkOneOf } from "../_check.ts";
import { toChannel } from "./_arithmetic.ts";
import { type Color, pack, unpack } from "./_color.ts";
import { type ColorLike, readColor } from "./_resolve.ts";

/**
 * libtcod's ways to blend an upper colour with a lower one. In "overlay" and "colorDodge", the two colours have the
 * opposite roles to those in CSS.
 */
export type BlendMode =
  | "none"
  | "set"
  | "multiply"
  | "lighten"
  | "darken"
  | "screen"
  | "colorDodge"
  | "colorBurn"
  | "add"
  | "addAlpha"
  | "burn"
  | "overlay"
  | "alpha";

/** How one colour is put on another. */
export interface BlendOptions {
  /** The default is "set". */
  readonly mode?: BlendMode;
  /** The strength of "alpha" and "addAlpha", from 0 to 1. The default is 1. */
  readonly alpha?: number;
}

type ChannelBlend = (back: number, over: number, strength: number) => number;

const CHANNEL_BLENDS: Readonly<Record<BlendMode, ChannelBlend>> = {
  none: (back) => back,
  set: (_, over) => over,
  multiply: (back, over) => back * over / 255,
  lighten: (back, over) => Math.max(back, over),
  darken: (back, over) => Math.min(back, over),
  screen: (back, over) => 255 - Math.floor((255 - back) * (255 - over) / 255),
  colorDodge: (back, over) => back === 255 ? 255 : 255 * over / (255 - back),
  colorBurn: (back, over) => over === 0 ? 0 : 255 - Math.floor(255 * (255 - back) / over),
  add: (back, over) => back + over,
  addAlpha: (back, over, strength) => back + strength * over / 255,
  burn: (back, over) => back + over - 255,
  overlay: (back, over) =>
    over <= 128 ? 2 * back * over / 255 : 255 - Math.floor(2 * (255 - back) * (255 - over) / 255),
  alpha: (back, over, strength) => (over * strength + back * (255 - strength)) / 255,
};

/** Every blend mode, in the order of libtcod's flags. */
export const blendModes: readonly BlendMode[] = /* @__PURE__ */ Object.keys(CHANNEL_BLENDS) as BlendMode[];

/** Checks the options once, and gives the blend of two packed colours. */
export function packedBlend(where: string, options: BlendOptions): (back: number, over: number) => number {
  const { mode = "set", alpha = 1 } = options;
  checkOneOf(where, "mode", mode, blendModes);
  checkFinite(where, "alpha", alpha, 0, 1);
  const blendChannel = CHANNEL_BLENDS[mode];
  const strength = Math.floor(255 * alpha);
  const cover = mode === "none" ? 0 : mode === "alpha" || mode === "addAlpha" ? strength / 255 : 1;
  return (back, over) => {
    const overOpacity = (over >>> 24) / 255;
    const backOpacity = (back >>> 24) / 255;
    if (overOpacity === 0 || cover === 0) return back;
    // Source-over compositing: the blend counts where both are present, and each shows alone elsewhere.
    const both = overOpacity * backOpacity;
    const overOnly = overOpacity * cover * (1 - backOpacity);
    const opacity = backOpacity + overOnly;
    let result = Math.round(255 * opacity) << 24;
    for (let shift = 0; shift < 24; shift += 8) {
      const below = (back >> shift) & 255;
      const above = (over >> shift) & 255;
      const blended = toChannel(blendChannel(below, above, strength));
      result |= Math.round((both * blended + (backOpacity - both) * below + overOnly * above) / opacity) << shift;
    }
    return result;
  };
}

/**
 * Blends `over` on top of a colour. With opaque colours, the results equal libtcod's. A translucent `over` has an
 * effect in proportion to its opacity.
 *
 * ```ts
 * import { Color } from "gloam";
 * Color.blend(Color.rgb(0, 0, 200), { mode: "lighten" })(Color.rgb(90, 0, 90)); // => Color.rgb(90, 0, 200)
 * Color.blend(Color.rgb(255, 255, 255, 51))(Color.black); // => Color.rgb(51, 51, 51)
 * ```
 */
export function blend(over: ColorLike, options: BlendOptions = {}): (back: ColorLike) => Color {
  const overWord = pack(readColor("Color.blend", "over", over));
  const blendWords = packedBlend("Color.blend", options);
  return (back) => unpack(blendWords(pack(readColor("Color.blend", "back", back)), overWord));
}
