// Turns the state of the program into a scene: the map in a look of its own, and over it a layer of text.
import {
  Canvas,
  type Color,
  Draw,
  type Drawing,
  Grid,
  Layout,
  MessageLog,
  Point,
  type Rect,
  type Scene,
  Text,
} from "gloam";
import type { ScreenSize } from "gloam/terminal";
import { type App, shownGame } from "./app.ts";
import { type Button, buttons } from "./buttons.ts";
import { camera, isUpright, panes, SMALLEST_SCREEN } from "./layout.ts";
import { type Game, standsAt } from "./model.ts";
import { BLOOD, BUTTON, EMBER, GOLD, INK, NIGHT, PANEL, RULE } from "./palette.ts";
import { actorSprites, placeOf, woundLabels } from "./view_actors.ts";
import { drawMap } from "./view_map.ts";
import { drawStats } from "./view_stats.ts";
import { drawTitle } from "./view_title.ts";

export interface Style {
  /** Whether the screen has no colours. */
  readonly isPlain?: boolean;
  /** Whether nothing slides or floats. */
  readonly isStill?: boolean;
}

const LEGEND = [
  ...["[gold]$[/] gold", "[violet]![/] potion", "[silver])[/] knife", "[orange]¡[/] oil", "[orange]¥[/] torch"],
  ...["[peru]+[/] door", "[gold]±[/] locked", "[gold]¬[/] key", "[plum]●[/] puffball", "[white]>[/] stairs"],
];
const HELP = `Find the Last Ember [orange]*[/] on the deepest floor.
[gold]Arrows, hjklyubn, the numpad[/] or a [gold]swipe[/] move and attack. A [gold]click[/] travels. \
[gold]\\[ \\][/] scroll the log.

${LEGEND.map((entry) => entry.replace(" ", "\u00a0")).join("  ")}

Doors, fights and wading wake what is near. [lime]Grass[/] is quiet, and it burns. \
A puffball bursts into [plum]choking spores[/].`;
const WIDEST_DIALOG = 60;
const KEY_CAPS: Readonly<Record<string, string>> = { escape: "Esc", enter: "Enter", " ": "Space" };

function dialog(title: string, markup: string, fg: Color, area: Rect): Drawing {
  const { width, height } = Text.measure({ markup: true, width: Math.min(area.width - 4, WIDEST_DIALOG) })(markup);
  const box = Layout.place({ width: width + 4, height: height + 2 })(area);
  return Draw.group([
    Draw.frame({ ...box, title, fg, bg: PANEL, filled: true }),
    Draw.text({ at: { x: box.x + 2, y: box.y + 1 }, text: markup, markup: true, width, fg: INK }),
  ]);
}

function ending({ outcome, player, depth, turn, seed, isClassic }: Game, area: Rect): Drawing {
  if (outcome === "playing") return Draw.empty;
  const fate = outcome === "won" ? "won the Last Ember" : `fell on floor ${depth}`;
  const text = `${Text.escape(player.name)} ${fate}
after ${turn} turns, with [gold]${player.gold} gold[/].

[gray]${isClassic ? "Classic seed" : "Seed"} ${Text.escape(Text.truncate({ width: 30 })(seed))}[/]`;
  return outcome === "won" ? dialog("Victory", text, EMBER, area) : dialog("You died", text, BLOOD, area);
}

function banner(text: string, { x, y, width }: Rect): Drawing {
  return Draw.text({ at: { x, y }, text, width, align: "center", fg: NIGHT, bg: GOLD });
}

function drawButton({ key, label, ...rect }: Button, hasKeys: boolean): Drawing {
  const face = { ...rect, x: rect.x + 1, width: Math.max(rect.width - 1, 0) };
  const text = hasKeys ? `[gold]${KEY_CAPS[key] ?? key}[/] ${label}` : label;
  const at = { x: face.x, y: face.y + Math.floor((face.height - 1) / 2) };
  // Half blocks leave a gap between rows of tall buttons.
  const edge = (y: number, glyph: string): Drawing =>
    Draw.rectangle({ ...face, y, height: 1, glyph, fg: BUTTON, bg: PANEL });
  return Draw.group([
    Draw.rectangle({ ...face, glyph: " ", bg: BUTTON }),
    ...face.height > 2 ? [edge(face.y, "▄"), edge(face.y + face.height - 1, "▀")] : [],
    Draw.text({ at, text, markup: true, width: face.width, align: "center", overflow: "truncate", fg: INK }),
  ]);
}

function drawHud(app: App, game: Game, screen: ScreenSize): readonly Drawing[] {
  const { map, log, stats, buttons: bar } = panes(screen);
  const across = isUpright(screen) ? withBleed(screen).width : map.width;
  const above = { ...bar, y: 0, height: bar.y };
  return [
    Draw.rectangle({ ...stats, width: stats.width + 1, bg: PANEL }),
    Draw.rectangle({ ...withBleed(screen), x: 0, y: log.y - 1, bg: PANEL }),
    Draw.rectangle({ x: 0, y: log.y - 1, width: across, height: 1, glyph: "─", fg: RULE }),
    MessageLog.draw({ ...log, fg: INK, track: { fg: PANEL }, thumb: { fg: RULE } })(game.log),
    drawStats(game, stats),
    banner(app.notice, map),
    app.screen === "help" ? dialog("Help", HELP, GOLD, above) : ending(game, above),
  ];
}

/** A browser has some pixels left over after the last whole cell, and one more row and column cover them. */
function withBleed({ width, height }: ScreenSize): ScreenSize {
  return { width: width + 1, height: height + 1 };
}

function mapLayers(app: App, game: Game, screen: ScreenSize, { isStill }: Style): readonly Scene.Layer[] {
  const motion = isStill ? { ...app.motion, slides: {} } : app.motion;
  const at = camera(placeOf(game.player, motion), game.map, screen);
  const canvas = drawMap(game, app.aim);
  const sprites = actorSprites(game, motion, screen.looks !== undefined);
  const map = { name: "map", look: "map", canvas, at, sprites, labels: isStill ? [] : woundLabels(game, motion) };
  if (!app.aim) return [map];
  // The aim must lie over the sprites. In a terminal, reverse video shows even without colours.
  const { x, y } = app.aim.at;
  const { glyph } = sprites.find(standsAt({ x, y })) ?? canvas.at(x, y);
  const mark = screen.looks ? { bg: { ...GOLD, a: 140 } } : { glyph, fg: GOLD, bg: NIGHT, style: { reverse: true } };
  return [map, { look: "map", canvas: Canvas.fromGrid(Grid.fromRows([[mark]])), at: Point.add(at)({ x, y }) }];
}

function layers(app: App, screen: ScreenSize, style: Style): readonly Scene.Layer[] {
  const { width: columns, height: rows } = withBleed(screen);
  const sheet = (...drawings: readonly Drawing[]): Canvas => Canvas.draw(...drawings)(Canvas.make(columns, rows));
  const { width, height } = SMALLEST_SCREEN;
  if (screen.width < width || screen.height < height) {
    const text = `Please make the window at least ${width}x${height}.`;
    return [{ canvas: sheet(Draw.text({ at: { x: 0, y: 0 }, text, width: Math.max(1, screen.width), fg: INK })) }];
  }
  const hasKeys = !screen.looks || !isUpright(screen);
  const controls = buttons(app, screen).map((button) => drawButton(button, hasKeys));
  const game = app.screen === "game" || app.screen === "help" ? shownGame(app) : undefined;
  if (!game) {
    const title = drawTitle(app, screen, style.isPlain ?? false);
    return [{ canvas: sheet(...title, ...controls, banner(app.notice, { ...screen, x: 0, y: 0 })) }];
  }
  // A terminal's own background may be light. A browser is given ours.
  const night = screen.looks ? [] : [{ canvas: sheet(Draw.rectangle({ x: 0, y: 0, ...screen, bg: NIGHT })) }];
  const hud = { name: "hud", canvas: sheet(...drawHud(app, game, screen), ...controls) };
  return [...night, ...mapLayers(app, game, screen, style), hud];
}

export function view(app: App, screen: ScreenSize, style: Style = {}): Scene {
  return { width: screen.width, height: screen.height, layers: layers(app, screen, style) };
}
