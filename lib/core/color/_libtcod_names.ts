// libtcod's named colours, such as "lighter orange". Most are one of 21 hues in one of 8 shades.
import { lookUp } from "./_names.ts";

/** The red, green and blue of each hue, in quarters of the way from a shade's lowest channel to its highest. */
const HUES = `
red:400 flame:410 orange:420 amber:430 yellow:440 lime:340 chartreuse:240 green:040 sea:042 turquoise:043 cyan:044
sky:034 azure:024 blue:004 han:104 violet:204 purple:304 fuchsia:404 magenta:403 pink:402 crimson:401
`;

/** The lowest and highest channel of each shade. */
const SHADES = `
plain:00ff desaturated:3f7f lightest:bfff lighter:7fff light:3fff dark:00bf darker:007f darkest:003f
`;

/** The colours that follow no rule, less those whose names CSS has too. */
const OTHERS = `
lightestgrey:dfdfdf lightergrey:bfbfbf darkergrey:3f3f3f darkestgrey:1f1f1f
lightestsepia:ded3c3 lightersepia:bfab8f lightsepia:9e8664 sepia:7f653f darksepia:5e4b2f darkersepia:3f321f
darkestsepia:1f180f brass:bf9760 copper:c5887c celadon:acffaf peach:ff9f7f
`;

const SHADE_AND_HUE = /^(desaturated|(?:light|dark)(?:est|er)?)?(.*)$/;

/** The hexadecimal digits of a name in lower-case letters. */
export function hexOfLibtcodName(name: string): string | undefined {
  const [, shade = "plain", hue = ""] = SHADE_AND_HUE.exec(name) ?? [];
  const quarters = lookUp(HUES, hue);
  if (quarters === undefined) return lookUp(OTHERS, name.replace("gray", "grey"));
  const [low, high] = lookUp(SHADES, shade)!.match(/../g)!.map((digits) => parseInt(digits, 16));
  const channels = [...quarters].map((quarter) => low + Math.floor((high - low) * Number(quarter) / 4));
  return channels.map((channel) => channel.toString(16).padStart(2, "0")).join("");
}
