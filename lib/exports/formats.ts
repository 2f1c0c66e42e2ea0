export type { DecodeOptions, EncodeError } from "../formats/_refusal.ts";
export type { TextSource } from "../formats/_text.ts";
export * as MovingAi from "../formats/moving_ai.ts";
export * as TextMap from "../formats/text_map.ts";
