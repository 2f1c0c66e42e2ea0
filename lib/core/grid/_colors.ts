import { type Color, hexText } from "../color/_color.ts";
import { GridValue } from "./_value.ts";

/** A grid of valid colours, such as an image. It is stored and shown as hexadecimal colours. */
export class ColorGrid extends GridValue<Color> {
  override storedRow(row: readonly Color[]): unknown {
    return row.map(hexText).join(" ");
  }

  override cellText(color: Color): string {
    return hexText(color);
  }
}
