export type { GlyphOptions } from "../formats/_cell_layout.ts";
export type { ImageEncodeOptions } from "../formats/_pixels.ts";
export type { ArtDecodeOptions } from "../formats/_read_cells.ts";
export type { DecodeOptions, EncodeError } from "../formats/_refusal.ts";
export type { TextSource } from "../formats/_text.ts";
export type { ArtEncodeOptions } from "../formats/_write_cells.ts";

export * as Apf from "../formats/apf/mod.ts";
export * as Art from "../formats/art.ts";
export * as Asc from "../formats/asc/mod.ts";
export * as Bmp from "../formats/bmp/mod.ts";
export * as Cfg from "../formats/cfg/mod.ts";
/** An io-ts codec between a value and its stored form. */
export type Codec<A> = import("../formats/codec/mod.ts").Codec<A>;
export * as Codec from "../formats/codec/mod.ts";
export * as MovingAi from "../formats/moving_ai.ts";
export * as Png from "../formats/png/mod.ts";
export * as TextMap from "../formats/text_map.ts";
export * as Xp from "../formats/xp/mod.ts";
