export type { Cone } from "../sight/_cone.ts";
export * as Fov from "../sight/fov/mod.ts";
