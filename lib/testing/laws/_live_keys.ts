// Which keys a program responds to. A game uses a dozen of more than a hundred, so keys picked evenly would seldom
// spell out even two of its commands in a row.
import { key } from "../../display/input/_keys.ts";
import { allKeys, USUAL_SCREEN } from "../arbitrary/_events.ts";
import { after, type Moment, type Player } from "./_play.ts";
import { difference, snapshot } from "./_snapshot.ts";

const STATES_EXPLORED = 16;
const SHARES_PER_STATE = 60;
/** No program binds this one, so it shows what "any other key" does. */
const UNBOUND_KEY = "f19";

/** What a step gives, unless it throws. A law will come upon that error, and report the keys that lead to it. */
function attempt<A>(step: () => A): A | undefined {
  try {
    return step();
  } catch {
    return undefined;
  }
}

/**
 * Tries every key in a few states, and lists those that do something of their own. Each state has the same number of
 * shares in the list, so that a text field, which takes any key, does not drown out a menu's three.
 */
export function liveKeys<State>(program: Player<State>): readonly string[] {
  const shares: string[] = [];
  const followed = new Set<string>();
  const waiting: (Moment<State> | undefined)[] = [
    attempt(() => ({ state: program.init(USUAL_SCREEN), size: USUAL_SCREEN })),
  ];
  for (let count = 0; count < STATES_EXPLORED && waiting.length > 0; count++) {
    const moment = waiting.shift();
    if (!moment) continue;
    const press = (name: string): Moment<State> | undefined => attempt(() => after(program, moment, key(name)));
    const usual = press(UNBOUND_KEY);
    const usualState = snapshot(usual?.state);
    const outcomes = allKeys().map((name) => ({ name, next: press(name) }))
      .filter(({ next }) => !next?.quits && difference("", usualState, snapshot(next?.state)));
    const live = outcomes.map(({ name }) => name);
    for (const name of live) shares.push(...new Array(Math.floor(SHARES_PER_STATE / live.length)).fill(name));
    // Each set of live keys is taken for one screen of the program, and is left only once by each of them.
    if (followed.has(live.join(" "))) continue;
    followed.add(live.join(" "));
    const isTextField = live.length > SHARES_PER_STATE;
    const leads = outcomes.filter(({ name }) => !isTextField || name === "enter").map(({ next }) => next);
    // The arrows come first in the list, and are the least likely to open another screen.
    waiting.push(...leads.reverse(), usual);
  }
  return shares;
}
