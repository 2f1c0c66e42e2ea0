import { Color } from "gloam";

export const NIGHT = Color.rgb(10, 10, 18);
export const PANEL = Color.rgb(20, 20, 32);
export const BUTTON = Color.rgb(46, 44, 70);
export const RULE = Color.rgb(62, 62, 88);
export const FAINT = Color.rgb(136, 136, 160);
export const INK = Color.rgb(222, 218, 208);
export const GOLD = Color.rgb(255, 206, 84);
export const BLOOD = Color.rgb(240, 96, 86);
export const LEAF = Color.rgb(134, 212, 122);
export const POTION = Color.rgb(240, 122, 220);
export const EMBER = Color.rgb(255, 140, 50);
export const STEEL = Color.rgb(170, 200, 225);
export const SPORES = Color.rgb(160, 84, 210);
export const KEY_COLORS = { "brass key": Color.rgb(255, 190, 40), "silver key": Color.rgb(225, 240, 255) };
