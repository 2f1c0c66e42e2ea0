// Each button presses a key, so a mouse or a finger can do all that a keyboard can.
import { Layout, type Rect } from "gloam";
import type { ScreenSize } from "gloam/terminal";
import { type App, modeOf } from "./app.ts";
import { buttonHeight, menuRect, panes } from "./layout.ts";

export interface Button extends Rect {
  readonly key: string;
  readonly label: string;
}

type Labels = readonly (readonly [key: string, label: string])[];

function labelsOf(app: App): Labels {
  const { potions = 0, knives = 0, flasks = 0 } = app.game ?? {};
  switch (modeOf(app)) {
    case "menu":
      return [];
    case "warning":
      return [["y", "Replace"], ["escape", "Keep"]];
    case "name":
      return [["enter", "Begin"], ["escape", "Back"]];
    case "help":
      return [["escape", "Back"]];
    case "aiming":
      return [["enter", "Throw"], [" ", "Next foe"], ["escape", "Cancel"]];
    case "ended":
      return [["escape", "Menu"]];
    case "game":
      return [
        ["x", "Explore"],
        [".", "Wait"],
        [">", "Stairs"],
        ["q", `Drink ${potions}`],
        ["t", `Knife ${knives}`],
        ["f", `Fire ${flasks}`],
        ["?", "Help"],
        ["escape", "Menu"],
      ];
  }
}

export function buttons(app: App, screen: ScreenSize): readonly Button[] {
  const [labels, height] = [labelsOf(app), buttonHeight(screen)];
  const isPrompt = app.screen === "warning" || app.screen === "name";
  const area = isPrompt ? Layout.place({ height, anchor: "bottom" })(menuRect(screen)) : panes(screen).buttons;
  const rows = labels.length > 4 ? Math.max(Math.floor(area.height / height), 1) : 1;
  const shares = (count: number): "rest"[] => Array.from({ length: count }, () => "rest");
  // Each is drawn with a gap at its left, so the last needs one at its right.
  const places = Layout.rows(shares(rows))({ ...area, width: Math.max(area.width - 1, 0) }).flatMap(
    Layout.columns(shares(labels.length / rows)),
  );
  return labels.map(([key, label], index) => ({ ...places[index], key, label }));
}
