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
  TextField,
} from "gloam";
import { suggestedName } from "./dungeon.ts";
import { menuRect, nameRect, panes, SMALLEST_SCREEN } from "./layout.ts";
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
[gold]Escape[/]  pause, save  [gold]t[/]    throw a knife

[gold]$[/] gold    [violet]![/] potion  [silver])[/] knife  [orange]¥[/] torch
[peru]+[/] door    [gold]±[/] locked  [gold]¬[/] key

Steps, doors and fights wake what is near.
Find the Last Ember [orange]*[/] on the deepest floor.`;

const AIMING = " Enter: throw  Space: next foe  Escape: cancel ";
const UNSAVED = " The game could not be saved. Escape says why. ";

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

function gameScreen({ aim, isUnsaved }: App, game: Game, screen: Size): readonly Drawing[] {
  const { map, log, stats } = panes(screen);
  const hint = aim ? AIMING : isUnsaved ? UNSAVED : "";
  return [
    drawMap(game, aim, screen),
    Draw.rectangle({ x: 0, y: map.height, width: map.width, height: 1, glyph: "─", fg: RULE }),
    Draw.text({
      at: { x: 0, y: map.height },
      text: hint,
      width: map.width,
      align: "center",
      overflow: "truncate",
      fg: GOLD,
    }),
    MessageLog.draw({ ...log, fg: INK, track: { fg: PANEL }, thumb: { fg: RULE } })(game.log),
    drawStats(game, stats),
    ending(game, screen),
  ];
}

function namePrompt({ name, seed }: App, screen: Size): readonly Drawing[] {
  const row = nameRect(screen);
  const at = { x: 1, y: row.y + 3 };
  return [
    Draw.frame({ ...Rect.grow(2)(row), title: "Your name", fg: GOLD, bg: PANEL, filled: true }),
    TextField.draw({ ...row, fg: INK, bg: NIGHT, placeholder: suggestedName(seed) })(name),
    Draw.text({ at, text: "Enter begins. Escape goes back.", width: screen.width - 2, align: "center", fg: FAINT }),
  ];
}

function mainMenu({ menu, notice }: App, screen: Size): readonly Drawing[] {
  const rect = menuRect(menu, screen);
  const at = { x: 1, y: rect.y + rect.height + 1 };
  return [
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
  if (app.screen === "menu" || app.screen === "name" || !app.game) {
    const title = Image.draw({ blocks: "quadrant" })(titleImage(screen, isPlain));
    return [title, ...app.screen === "name" ? namePrompt(app, screen) : mainMenu(app, screen)];
  }
  const help = app.screen === "help" ? dialog("Help", HELP, GOLD, screen) : Draw.empty;
  return [...gameScreen(app, app.frames[0] ?? app.game, screen), help];
}

/** `isPlain` is for a terminal with no colours. */
export function view(app: App, screen: Size, isPlain = false): Canvas {
  const night = isPlain ? Draw.empty : Draw.rectangle({ x: 0, y: 0, ...screen, bg: NIGHT });
  return pipe(Canvas.make(screen.width, screen.height), Canvas.draw(night, ...drawings(app, screen, isPlain)));
}
