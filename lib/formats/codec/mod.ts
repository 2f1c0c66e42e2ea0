/**
 * io-ts codecs for gloam's values, for building a save format of your own. Each stored form is plain JSON, and every
 * later release reads it.
 *
 * @module
 */
export type { Codec } from "./_define.ts";
export { color, number, point, rect } from "./_simple.ts";
export { rng } from "./_rng.ts";
export { grid } from "./_grid.ts";
export { mask } from "./_mask.ts";
export { level, tileMap } from "./_level.ts";
export { bsp } from "./_bsp.ts";
export { canvas } from "./_canvas.ts";
export { scheduler } from "./_scheduler.ts";
export * from "./_spatial.ts";
export * from "./_locks.ts";
export { migrate, type Migration, type Versioned, versioned } from "./_versioned.ts";
export { toDecodeError } from "./_errors.ts";
export { fromPlain, revive } from "./_revive.ts";
export { toPlain } from "./_plain.ts";
export { parse, stringify } from "./_json.ts";
