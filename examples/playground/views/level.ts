import { Color, type Level, Mask, type TileMap } from "gloam";
import { mapCode, printCode, program } from "../code.ts";
import { AMBER, CYAN, dots, plural, SAND, shade, type View } from "./view.ts";

export const level: View<{ level: Level; map: TileMap }> = {
  title: "Level",
  about: "Every level is connected, and a seed gives the same one on every engine.",
  markers: {},
  controls: () => [],
  compute: ({ level, map }) => ({ level, map }),
  code: (scene) =>
    program(`${mapCode(scene)}

${printCode(["+", "level.doors"], ["<", "[level.start]"], [">", "[level.exit]"])}`),
  draw: ({ level: { rooms, doors, start, exit }, map }) => ({
    colors: shade(map, (ground) => ground === "floor" ? SAND : undefined),
    figures: [
      {
        label: "room",
        color: Color.rgb(232, 222, 196),
        weight: 0.1,
        path: rooms.map(({ x, y, width, height }) => `M${x - 0.5} ${y - 0.5}h${width}v${height}h${-width}z`).join(""),
      },
      dots("door", Color.rgb(150, 62, 30), doors),
      { ...dots("start", AMBER, [start]), weight: 1 },
      { ...dots("exit", CYAN, [exit]), weight: 1 },
    ],
    caption: `${plural(Mask.count(map.walkable), "floor cell")}, ${plural(rooms.length, "room")} and ${
      plural(doors.length, "door")
    }.`,
  }),
};
