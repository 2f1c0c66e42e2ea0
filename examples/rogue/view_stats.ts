// The panel on the right: the player, and the monsters in sight.
import { Color, Draw, type Drawing, pipe, type Rect } from "gloam";
import { capitalized } from "./combat.ts";
import { FLOORS } from "./content.ts";
import { type Actor, type Game, isHurt } from "./model.ts";
import { BLOOD, FAINT, GOLD, INK, KEY_COLORS, LEAF, PANEL, POTION, RULE, STEEL } from "./palette.ts";
import { monstersInSight } from "./senses.ts";

const FIRST_MONSTER_ROW = 14;

export function drawStats(game: Game, pane: Rect): Drawing {
  const { player, depth } = game;
  const width = pane.width - 3;
  const text = (y: number, words: string, fg: Color, align: "left" | "right" = "left"): Drawing =>
    Draw.text({ at: { x: 2, y }, text: words, fg, width, align, overflow: "truncate" });
  const entry = (y: number, name: string, value: string | number, fg = INK): Drawing =>
    Draw.group([text(y, name, FAINT), text(y, String(value), fg, "right")]);
  const healthBar = (y: number, actor: Actor, length: number): Drawing => {
    const fg = isHurt(actor) ? BLOOD : LEAF;
    const proportion = actor.health / actor.maxHealth;
    return Draw.bar({ x: 2, y, width: length, height: 1, proportion, fg, bg: Color.lerp(PANEL, 0.8)(fg) });
  };
  const room = Math.max(0, Math.floor((pane.height - 1 - FIRST_MONSTER_ROW) / 2));
  const foes = monstersInSight(game).slice(0, room).flatMap((monster, index) => {
    const y = FIRST_MONSTER_ROW + 2 * index;
    const mood = monster.awake ? (isHurt(monster) ? "fleeing" : "hunting") : "asleep";
    const name = `${monster.glyph} ${capitalized(monster.name)}`;
    return [text(y, name, monster.color), healthBar(y + 1, monster, width - 8), text(y + 1, mood, FAINT, "right")];
  });
  const contents = Draw.group([
    Draw.rectangle({ ...pane, x: 0, y: 0, bg: PANEL }),
    Draw.rectangle({ x: 0, y: 0, width: 1, height: pane.height, glyph: "▏", fg: RULE }),
    text(0, player.name, GOLD),
    entry(1, FLOORS[depth - 1].name, `${depth}/${FLOORS.length}`),
    ...game.keys.map((key, index) =>
      Draw.text({ at: { x: 2 + 9 * index, y: 2 }, text: `¬ ${key.split(" ")[0]}`, fg: KEY_COLORS[key] })
    ),
    entry(3, "Health", `${player.health}/${player.maxHealth}`),
    healthBar(4, player, width),
    entry(6, "Attack", `${player.attack} at ${player.attackChance}%`),
    entry(7, "Defence", `${player.defense} at ${player.defenseChance}%`),
    entry(8, "Awareness", player.awareness),
    entry(9, "Speed", player.speed),
    entry(10, "Gold", player.gold, GOLD),
    entry(11, "Potions", game.potions, POTION),
    entry(12, "Knives", game.knives, STEEL),
    ...foes,
    entry(pane.height - 1, "? help", `turn ${game.turn}`, FAINT),
  ]);
  return pipe(contents, Draw.translate(pane), Draw.clip(pane));
}
