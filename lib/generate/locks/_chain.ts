// Places locks one after another, from the start towards the exit. The first pass aims for zones of equal size.
// If too few locks fit, later passes aim for smaller zones, and at last let keys lie in earlier ones.
import { type Front, frontOf, gatesBetween, type Outlook, outlookOf, type Stage } from "./_fronts.ts";
import { cellsOf } from "./_graph.ts";
import { type PlacedLock, placeKey } from "./_keys.ts";
import type { Survey } from "./_survey.ts";

interface Pass {
  /** The size of zone to aim for, as a share of an equal part of what is left. */
  readonly share: number;
  readonly mayGoBack: boolean;
}

export interface ChainLink extends PlacedLock {
  /** The lock's nodes in the graph. */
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

/** Where the stretches that are searched begin, as multiples of the size of zone that is aimed for. */
const STRETCH_STARTS: readonly number[] = [0, 0.3, 0.55, 0.8, 1.1, 1.5];
/** A zone that is twice or half the size aimed for costs this much, which is about two more doors. */
const UNEVEN_COST = 16;
/** Chance moves the size that is aimed for by up to this share, so that seeds differ. */
const SIZE_NOISE = 0.2;

/** A zone is more than a step or two of corridor. */
function smallestZone({ minDetour }: Survey): number {
  return Math.max(4, 2 * minDetour);
}

/** The distinct fronts near the place where the next zone would have `wanted` cells. */
function frontsNear(survey: Survey, outlook: Outlook, wanted: number): Front[] {
  const { ranking } = outlook;
  const marks = STRETCH_STARTS.map((multiple) => Math.floor(multiple * wanted));
  while (marks[marks.length - 1] < ranking.length) marks.push(Math.ceil(1.4 * marks[marks.length - 1]));
  const progressAt = (mark: number): number =>
    marks[mark] === 0 ? -Infinity : marks[mark] < ranking.length ? ranking[marks[mark]] : Infinity;
  const fronts = new Map<string, Front>();
  for (let first = 0; first < marks.length - 1; first++) {
    // The shortest stretch that has a cut, and then a longer one, whose cut may be cheaper.
    for (let last = first + 1, found = 0; last < marks.length && found < 2; last++) {
      const cut = gatesBetween(survey, outlook, progressAt(first), progressAt(last));
      if (!cut) continue;
      found++;
      if (!fronts.has(cut.join())) fronts.set(cut.join(), frontOf(survey, outlook, cut));
    }
  }
  return [...fronts.values()];
}

function nextLink(
  survey: Survey,
  outlook: Outlook,
  chain: readonly ChainLink[],
  left: number,
  pass: Pass,
): ChainLink | undefined {
  const { graph, stream } = survey;
  const { fromEntry, behind } = outlook;
  const ahead = graph.sizes.reduce((sum, size, node) => sum + size * (1 - behind[node]), 0);
  const smallest = smallestZone(survey);
  const noise = 1 + SIZE_NOISE * (2 * stream.float() - 1);
  const wanted = Math.max(smallest, (noise * pass.share * ahead) / (left + 1));
  const scoreOf = ({ cost, area }: Front): number => {
    const unevenness = Math.max(area / wanted, wanted / area, (left * wanted) / (ahead - area));
    // The tightest pass takes the nearest lock, whatever it costs.
    return pass.share === 0 ? area : cost + UNEVEN_COST * unevenness;
  };
  const fronts = frontsNear(survey, outlook, wanted).filter((front) => front.area >= smallest);
  for (const { gates, cells, before } of fronts.sort((a, b) => scoreOf(a) - scoreOf(b))) {
    const passable = cellsOf(graph, before, 1);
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
  const opening = outlookOf(survey, { behind: new Uint8Array(survey.graph.sizes.length), entry: [survey.board.start] });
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
