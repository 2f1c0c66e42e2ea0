import { checkColor, type Color } from "../../core/color/_color.ts";
import { type ColorLike, resolveColor } from "../../core/color/_resolve.ts";
import type { Grid } from "../../core/grid/mod.ts";
import { WHERE } from "./_source.ts";

/** A checked read of a grid of colours. Each text in it is parsed once. */
export function colorReader(name: string, colors: Grid<ColorLike>): (x: number, y: number) => Color {
  const label = `${name}.at(x, y)`;
  const parsed = new Map<string, Color>();
  return (x, y) => {
    const color = colors.at(x, y);
    if (typeof color !== "string") {
      checkColor(WHERE, label, color);
      return color;
    }
    if (!parsed.has(color)) parsed.set(color, resolveColor(WHERE, label, color));
    return parsed.get(color)!;
  };
}
