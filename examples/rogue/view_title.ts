// The screens before a game: the menu, the warning and the name, over the title's picture.
import { Draw, type Drawing, Image, Menu, Rect, TextField } from "gloam";
import type { ScreenSize } from "gloam/terminal";
import type { App } from "./app.ts";
import { suggestedName } from "./dungeon.ts";
import { menuRect, nameRect, padding } from "./layout.ts";
import { BUTTON, GOLD, INK, NIGHT, PANEL, RULE } from "./palette.ts";
import { logoRect, titleImage } from "./title_image.ts";

const WARNING = "That would replace the game in progress.";

function centered(text: string, { x, y, width }: Omit<Rect, "height">): Drawing {
  return Draw.text({ at: { x, y }, text, width, align: "center", fg: INK });
}

function panel(app: App, screen: ScreenSize): readonly Drawing[] {
  const [rect, row] = [menuRect(screen), nameRect(screen)];
  if (app.screen === "warning") return [centered(WARNING, { ...row, y: row.y - 1 + padding(screen) })];
  if (app.screen === "name") {
    const field = TextField.draw({ ...row, fg: INK, bg: NIGHT, placeholder: suggestedName(app.seed) })(app.name);
    return [centered("Your name", { ...row, y: row.y - 1 }), field];
  }
  return [
    Menu.draw({
      ...rect,
      align: "center",
      normal: { fg: INK },
      selected: { fg: GOLD, bg: BUTTON, style: { reverse: !screen.looks } },
      disabled: { fg: RULE, style: { strikethrough: true } },
    })(Menu.withPadding(padding(screen))(app.menu)),
  ];
}

export function drawTitle(app: App, screen: ScreenSize, isPlain: boolean): readonly Drawing[] {
  const frame = Rect.grow(1)(menuRect(screen));
  return [
    Image.draw({ blocks: "quadrant" })(titleImage(screen, isPlain)),
    centered("T H E   L A S T", { x: 0, width: screen.width, y: logoRect(screen).y - 1 - padding(screen) }),
    Draw.frame({ ...frame, title: "The Last Ember", fg: GOLD, bg: PANEL, filled: true }),
    ...panel(app, screen),
  ];
}
