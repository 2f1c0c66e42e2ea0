export type { Cone } from "../sight/_cone.ts";
export * as Fov from "../sight/fov/mod.ts";
export * as Light from "../sight/light/mod.ts";
export * as Sense from "../sight/sense/mod.ts";
