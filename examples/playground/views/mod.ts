import type { Settings } from "../settings.ts";
import { dungeon } from "./dungeon.ts";
import { fire } from "./fire.ts";
import { hex } from "./hex.ts";
import { level } from "./level.ts";
import { light } from "./light.ts";
import { locks } from "./locks.ts";
import { flee, goal, path } from "./movement.ts";
import { noise } from "./noise.ts";
import { sense } from "./sense.ts";
import { sight } from "./sight.ts";
import type { View } from "./view.ts";
import { walls } from "./walls.ts";
import { wfc } from "./wfc.ts";

export const VIEWS: Readonly<Record<Settings["view"], View>> = {
  level,
  dungeon,
  fire,
  sight,
  light,
  sense,
  goal,
  flee,
  path,
  hex,
  wfc,
  locks,
  walls,
  noise,
};
