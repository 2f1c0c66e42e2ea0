// Turns the state of the program into a canvas.
import {
  Canvas,
  type Color,
  Draw,
  type Drawing,
  Image,
  Layout,
  Menu,
  MessageLog,
  pipe,
  Rect,
  type Size,
  Text,
} from "gloam";
import { menuRect, panes, SMALLEST_SCREEN } from "./layout.ts";
import type { Game } from "./model.ts";
import { BLOOD, EMBER, FAINT, GOLD, INK, NIGHT, PANEL, RULE } from "./palette.ts";
import { titleImage } from "./title_image.ts";
import type { App } from "./update.ts";
import { drawMap } from "./view_map.ts";
import { drawStats } from "./view_stats.ts";

const HELP = `[gold]arrows  hjklyubn  numpad[/]  move or attack
[gold]. 5[/]     wait         [gold]q[/]    drink a potion
[gold]x[/]       explore      [gold]>[/]    go to the stairs
[gold]click[/]   travel       [gold]\\[ \\][/]  scroll the log
[gold]Escape[/]  save and pause

[gold]$[/] gold   [violet]![/] potion   [peru]+[/] door   [orange]¥[/] torch

Steps, doors and fights wake what is near.
Find the Last Ember [orange]*[/] on the deepest floor.`;

function dialog(title: string, markup: string, fg: Color, screen: Size): Drawing {
  const { width, height } = Text.measure({ markup: true })(markup);
  const box = Layout.place({ width: width + 4, height: height + 4 })(screen);
  return Draw.group([
    Draw.frame({ ...box, title, fg, bg: PANEL, filled: true }),
    Draw.text({ at: Rect.grow(-2)(box), text: markup, markup: true, fg: INK }),
  ]);
}

function ending({ outcome, player, depth, turn, seed }: Game, screen: Size): Drawing {
  if (outcome === "playing") return Draw.empty;
  const fate = outcome === "won" ? "won the Last Ember" : `fell on floor ${depth}`;
  const text = `${Text.escape(player.name)} ${fate}
after ${turn} turns, with [gold]${player.gold} gold[/].

[gray]Seed ${Text.escape(Text.truncate({ width: 30 })(seed))}
Escape returns to the menu.[/]`;
  return outcome === "won" ? dialog("Victory", text, EMBER, screen) : dialog("You died", text, BLOOD, screen);
}

function gameScreen(game: Game, screen: Size): readonly Drawing[] {
  const { map, log, stats } = panes(screen);
  return [
    drawMap(game, screen),
    Draw.rectangle({ x: 0, y: map.height, width: map.width, height: 1, glyph: "─", fg: RULE }),
    MessageLog.draw({ ...log, fg: INK, track: { fg: PANEL }, thumb: { fg: RULE } })(game.log),
    drawStats(game, stats),
    ending(game, screen),
  ];
}

function menuScreen({ menu, notice }: App, screen: Size, isPlain: boolean): readonly Drawing[] {
  const rect = menuRect(menu, screen);
  const at = { x: 1, y: rect.y + rect.height + 1 };
  return [
    Image.draw({ blocks: "quadrant" })(titleImage(screen, isPlain)),
    Draw.frame({ ...Rect.grow(1)(rect), fg: RULE, bg: PANEL, filled: true }),
    Menu.draw({
      ...rect,
      normal: { fg: INK },
      selected: { fg: GOLD, style: { reverse: true } },
      disabled: { fg: RULE, style: { strikethrough: true } },
    })(menu),
    Draw.text({ at, text: notice, width: screen.width - 2, align: "center", fg: FAINT }),
  ];
}

function drawings(app: App, screen: Size, isPlain: boolean): readonly Drawing[] {
  const { width, height } = SMALLEST_SCREEN;
  if (screen.width < width || screen.height < height) {
    const text = `Please make the window at least ${width}x${height}.`;
    return [Draw.text({ at: { x: 0, y: 0 }, text, width: Math.max(1, screen.width), fg: INK })];
  }
  if (app.screen === "menu" || !app.game) return menuScreen(app, screen, isPlain);
  const help = app.screen === "help" ? dialog("Help", HELP, GOLD, screen) : Draw.empty;
  return [...gameScreen(app.frames[0] ?? app.game, screen), help];
}

/** `isPlain` is for a terminal with no colours. */
export function view(app: App, screen: Size, isPlain = false): Canvas {
  const night = isPlain ? Draw.empty : Draw.rectangle({ x: 0, y: 0, ...screen, bg: NIGHT });
  return pipe(Canvas.make(screen.width, screen.height), Canvas.draw(night, ...drawings(app, screen, isPlain)));
}
