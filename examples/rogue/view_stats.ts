// The panel with the player, and the monsters in sight. Its rows flow into as many columns as fit.
import { Color, Draw, type Drawing, Layout, pipe, type Rect } from "gloam";
import { FLOORS } from "./content.ts";
import { type Actor, capitalized, type Game, isHurt } from "./model.ts";
import { BLOOD, FAINT, GOLD, INK, KEY_COLORS, LEAF, PANEL } from "./palette.ts";
import { monstersInSight } from "./senses.ts";

type Row = (place: Rect) => Drawing;

const TWO_COLUMNS = 32;
/** A pane with this many rows can spare some blank ones. */
const ROOMY = 22;

function text(words: string, fg: Color, align: "left" | "right" = "left"): Row {
  return (place) => Draw.text({ at: place, text: words, fg, width: place.width, align, overflow: "truncate" });
}

function together(...rows: readonly Row[]): Row {
  return (place) => Draw.group(rows.map((row) => row(place)));
}

function entry(name: string, value: string | number, fg = INK): Row {
  return together(text(name, FAINT), text(String(value), fg, "right"));
}

/** It leaves `spare` columns free at its right. */
function healthBar(actor: Actor, spare = 0): Row {
  const fg = isHurt(actor) ? BLOOD : LEAF;
  const look = { proportion: actor.health / actor.maxHealth, fg, bg: Color.lerp(PANEL, 0.8)(fg) };
  return (place) => Draw.bar({ ...place, width: Math.max(place.width - spare, 0), ...look });
}

function foe(monster: Actor): readonly Row[] {
  const mood = monster.awake ? (isHurt(monster) ? "fleeing" : "hunting") : "asleep";
  const name = `${monster.glyph} ${capitalized(monster.name)}`;
  return [text(name, monster.color), together(healthBar(monster, 8), text(mood, FAINT, "right"))];
}

export function drawStats(game: Game, pane: Rect): Drawing {
  const { player, depth, keys } = game;
  const gap = pane.height >= ROOMY ? [together()] : [];
  const rows = [
    ...gap,
    text(player.name, GOLD),
    entry(FLOORS[depth - 1].name, `${depth}/${FLOORS.length}`),
    ...gap,
    entry("Health", `${player.health}/${player.maxHealth}`),
    healthBar(player),
    ...gap,
    entry("Attack", `${player.attack} at ${player.attackChance}%`),
    entry("Defence", `${player.defense} at ${player.defenseChance}%`),
    entry("Gold", player.gold, GOLD),
    entry("Turn", game.turn, FAINT),
    together(...keys.map((key, index) => text(`¬ ${key.split(" ")[0]}`, KEY_COLORS[key], index ? "right" : "left"))),
    ...monstersInSight(game).flatMap(foe),
  ];
  const places = Layout.columns(pane.width < TWO_COLUMNS ? ["rest"] : ["rest", "rest"])(pane).flatMap((column) =>
    Array.from({ length: column.height }, (_, y) => ({ x: column.x + 1, y: column.y + y, width: column.width - 2 }))
  );
  const drawings = rows.slice(0, places.length).map((row, index) => row({ ...places[index], height: 1 }));
  return pipe(Draw.group(drawings), Draw.clip(pane));
}
