// Places locks one after another, from the start towards the exit. The first pass aims for zones of equal size.
// If too few locks fit, later passes aim for smaller zones, and at last let keys lie in earlier ones.
import { cellsOf, reachable } from "./_areas.ts";
import { type Aim, type Outlook, outlookOf, rankCuts, type Stage } from "./_fronts.ts";
import { COST_PER_CELL } from "./_gates.ts";
import { placeKey } from "./_keys.ts";
import type { PlacedLock } from "./_play.ts";
import type { Survey } from "./_survey.ts";

interface Pass {
  /** The size of zone to aim for, as a share of an equal part of what is left. */
  readonly share: number;
  readonly mayGoBack: boolean;
}

export interface ChainLink extends PlacedLock {
  /** The lock's nodes among the areas. */
  readonly gates: readonly number[];
  /** 1 for each node that can be reached before this lock is opened. */
  readonly before: Uint8Array;
}

const PASSES: readonly Pass[] = [
  { share: 1, mayGoBack: false },
  { share: 0.55, mayGoBack: false },
  { share: 0.2, mayGoBack: false },
  { share: 0, mayGoBack: false },
  { share: 0.5, mayGoBack: true },
  { share: 0, mayGoBack: true },
];

/** A zone that is twice or half the size aimed for costs this much, which is about two more doors. */
const UNEVEN_COST = 16;
/** Chance moves the size that is aimed for by up to this share, so that seeds differ. */
const SIZE_NOISE = 0.2;

/** A zone is more than a step or two of corridor. */
function smallestZone({ minDetour }: Survey): number {
  return Math.max(4, 2 * minDetour);
}

/** `left` is the number of locks that are still to be placed. */
function aimOf(survey: Survey, { ahead }: Outlook, left: number, { share }: Pass): Aim {
  const smallest = smallestZone(survey);
  const noise = 1 + SIZE_NOISE * (2 * survey.stream.float() - 1);
  const wanted = Math.max(smallest, (noise * share * ahead) / (left + 1));
  const score = (cost: number, beyond: number, shortfall: number): number => {
    const unevenness = Math.max((ahead - beyond) / wanted, shortfall, (left * wanted) / beyond);
    // The tightest pass takes the nearest lock, whatever it costs.
    return share === 0 ? ahead - beyond : cost + UNEVEN_COST * unevenness;
  };
  return {
    wanted,
    scoreOf: ({ cost, beyond }) =>
      ahead - beyond < smallest ? Infinity : score(cost, beyond, wanted / (ahead - beyond)),
    bestWith: (beyond) => score(COST_PER_CELL, beyond, 0),
  };
}

function nextLink(
  survey: Survey,
  outlook: Outlook,
  chain: readonly ChainLink[],
  left: number,
  pass: Pass,
): ChainLink | undefined {
  const { board, areas } = survey;
  const { fromEntry } = outlook;
  for (const gates of rankCuts(survey, outlook, aimOf(survey, outlook, left, pass))) {
    const cells = gates.flatMap((gate) => survey.gates[gate].cells).sort((a, b) => a - b);
    const before = reachable(areas, areas.nodeOf[board.start], gates);
    const passable = cellsOf(areas, before, 1);
    const key = placeKey(survey, { lock: cells, passable, fromEntry, mayGoBack: pass.mayGoBack, others: chain });
    if (key !== undefined) return { gates, cells, before, key };
  }
  return undefined;
}

function stageAfter({ before, gates, cells }: ChainLink): Stage {
  const behind = before.slice();
  for (const gate of gates) behind[gate] = 1;
  return { behind, entry: cells };
}

/** Up to `count` locks, each of which cuts off the exit and all later locks. */
export function placeChain(survey: Survey, count: number): readonly ChainLink[] {
  const opening = outlookOf(survey, { behind: new Uint8Array(survey.areas.sizes.length), entry: [survey.board.start] });
  let best: readonly ChainLink[] = [];
  for (const pass of PASSES) {
    const chain: ChainLink[] = [];
    while (chain.length < count) {
      const outlook = chain.length === 0 ? opening : outlookOf(survey, stageAfter(chain[chain.length - 1]));
      const link = nextLink(survey, outlook, chain, count - chain.length, pass);
      if (!link) break;
      chain.push(link);
    }
    if (chain.length > best.length) best = chain;
    if (best.length === count) break;
  }
  return best;
}
