// Both halves of the zoo, as functions that give the laws of each implementation.
import { Arb, Laws } from "gloam/testing";
import { faults as ownFaults } from "./faults.ts";
import * as Levels from "./fresh_levels.ts";
import * as Movement from "./fresh_movement.ts";
import * as Sight from "./fresh_sight.ts";
import * as Values from "./fresh_values.ts";
import { caught, withoutTaste } from "./judge.ts";
import { sound as ownSound } from "./sound.ts";

function entryOf({ family, mistake, subject, inputs, options: { weighted, ...options } = {} }, index) {
  const scenes = weighted ? { scenes: Arb.terrainScene({ points: 2 }) } : {};
  return [`fresh ${family}: ${mistake ?? index}`, () => Laws[family](subject, inputs ?? { ...options, ...scenes })];
}

const fresh = (part) =>
  Object.fromEntries([Sight, Movement, Levels, Values].flatMap((file) => file[part]).map(entryOf));

export const faults = { ...ownFaults, ...fresh("specimens") };
export const sound = { ...ownSound, ...fresh("sound") };

/** The laws of taste for each of the fresh faults of sight, for those that some sound algorithms share. */
export const styles = Object.fromEntries(
  Sight.specimens.map((specimen) => [entryOf(specimen)[0], () => Laws.sightStyle(specimen.subject)]),
);

/** Sound algorithms share these two, so only a law of taste may catch them. */
const MATTERS_OF_TASTE = /compared with < and not <=|wall is seen only if its centre/;

export const SLOW = /on hexes|after 500|eight sweeps|in a byte|history|locks|program/i;

/** Which of some faults no law catches with one seed. */
export function escaped(isChosen) {
  const lawsFor = (name) => MATTERS_OF_TASTE.test(name) ? Object.entries(styles[name]()) : withoutTaste(faults[name]());
  return Object.keys(faults).filter((name) => isChosen(name) && !caught(lawsFor(name), 1, { shrinks: false }));
}
