// Replays every call that the documentation's examples make, to check two promises across the whole API: arguments are
// read once, and results are ordinary values.
import { deepStrictEqual as deepEqual, ok } from "node:assert/strict";
import { inspect, isDeepStrictEqual } from "node:util";
import * as gloam from "gloam";
import { RARE_OPTIONS } from "../support/rare_options.ts";
import { isGrid, isPlain, made, recordCalls } from "../support/recorded_calls.ts";

const { Canvas, Codec, Grid, Random } = gloam;
const calls = await recordCalls({ most: 4, everyShape: true, places: /^(lib\/(?!host|testing)|docs\/(?!testing))/ });
const functionOf = (name) => name.split(".").reduce((space, member) => space[member], gloam);

/** What a user can see of a value, with all that is lazy in it forced. */
function observe(value, depth = 0) {
  if (depth > 12) return "deep";
  const inner = (part) => observe(part, depth + 1);
  if (typeof value === "function") {
    // The function that a chain ends with is a recipe, a step of a recipe, or a function of position.
    const rng = Random.fromSeed("observe");
    const plan = gloam.MapGen.fill({ width: 15, height: 15, coverage: 0.5 });
    return [() => value(rng), () => value(plan)(rng), () => value(0.3, 0.6)].map((call) => {
      try {
        const result = call();
        return typeof result === "function" ? "a function" : inner(result);
      } catch {
        return "an error";
      }
    });
  }
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return value;
  if (value._tag === "Drawing") return JSON.stringify(Canvas.draw(value)(Canvas.make(30, 12)));
  if (typeof value.chunk === "function") return inner(value.chunk(0, 0));
  if (Symbol.iterator in value) return [...value].map(inner);
  const { at: _, ...fields } = value;
  const corner = isGrid(value) && Grid.toRows(Grid.crop({ x: 0, y: 0, width: 40, height: 40 })(value));
  const parts = Object.entries(corner ? { ...fields, corner } : value);
  return Object.fromEntries(parts.filter(([, part]) => part !== undefined).map(([key, part]) => [key, inner(part)]));
}

/** A point, a rectangle or a colour. */
const isSmallRecord = (value) => /^(x,y(,width,height)?|r,g,b,a)$/.test(Object.keys(value).join());

/** Whether a caller wrote a value as a literal, and so may well change and reuse it. */
const isCallers = (value) => (Array.isArray(value) || isPlain(value)) && (!made.has(value) || isSmallRecord(value));

function copyOf(value) {
  if (!isCallers(value)) return value;
  if (Array.isArray(value)) return value.map(copyOf);
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, copyOf(part)]));
}

/** Changes everything that the caller owns in a value. A scheduler finds an actor with `===`, so it keeps that itself. */
function scramble(value) {
  if (!isCallers(value)) return;
  for (const [key, part] of Object.entries(value)) {
    if (key !== "actor") scramble(part);
    const changed = { number: () => part + 1, boolean: () => !part, string: () => `${part}x` }[typeof part];
    value[key] = changed?.();
  }
  if (Array.isArray(value)) value.length = 0;
}

/** These put the caller's own values into their result as items, much as an array would. */
const SHARES_ITEMS = ["Codec.revive", "Grid.fromRows", "Menu.update", "Path.reverse", "Path.walk", "Shape.clip"];

function replay(name, chain, afterEachCall) {
  return chain.reduce((call, args) => {
    const own = args.map(copyOf);
    const result = call(...own);
    own.forEach(afterEachCall);
    return result;
  }, functionOf(name));
}

function outcomeOf(name, chain, afterEachCall) {
  try {
    return observe(replay(name, chain, afterEachCall));
  } catch (error) {
    return String(error);
  }
}

Deno.test("changing an argument after a call changes nothing", () => {
  const faults = new Set();
  let tried = 0;
  for (const [name, chains] of calls) {
    for (const chain of chains.filter((chain) => chain.flat().some(isCallers))) {
      const isSame = isDeepStrictEqual(outcomeOf(name, chain, scramble), outcomeOf(name, chain, () => {}));
      if (!isSame && !SHARES_ITEMS.includes(name)) faults.add(name);
      tried++;
    }
  }
  ok(tried > 200, `only ${tried} calls were tried`);
  deepEqual([...faults], []);
});

Deno.test("that also holds for the options that the examples leave out", () => {
  const faults = new Set();
  for (const [takers, options] of RARE_OPTIONS) {
    const label = `with ${Object.keys(options)}`;
    let hasEffect = false;
    for (const [name, chains] of [...calls].filter(([name]) => takers.test(name))) {
      for (const [args, ...later] of chains.slice(0, 3)) {
        const position = args.length === 0 ? 0 : args.findLastIndex(isPlain);
        if (position < 0) continue;
        const chain = [Object.assign([...args], { [position]: { ...args[position], ...options } }), ...later];
        const outcome = outcomeOf(name, chain, () => {});
        if (!isDeepStrictEqual(outcomeOf(name, chain, scramble), outcome)) faults.add(`${name} ${label}`);
        const isError = /^\w*Error: /.test(typeof outcome === "string" && outcome);
        hasEffect ||= !isError && !isDeepStrictEqual(outcomeOf(name, [args, ...later], () => {}), outcome);
      }
    }
    if (!hasEffect) faults.add(`no call of ${takers} works differently ${label}`);
  }
  deepEqual([...faults].filter((fault) => !SHARES_ITEMS.includes(fault.split(" ")[0])), []);
});

/** Whether a value is code rather than data, or has code in it. */
function holdsCode(value, depth = 0) {
  if (typeof value === "function") return true;
  if (typeof value !== "object" || value === null || isGrid(value) || ArrayBuffer.isView(value)) return false;
  const isCode = value._tag === "Drawing" || typeof value.next === "function" ||
    isPlain(value) && Symbol.iterator in value;
  return isCode || depth < 6 && Object.values(value).some((part) => holdsCode(part, depth + 1));
}

const ROUTES = {
  JSON: (value) => JSON.parse(JSON.stringify([value]), Codec.revive)[0],
  structuredClone: (value) => Codec.fromPlain(structuredClone(Codec.toPlain(value))).right,
};

/** Results that are files or raw pixels, bare numbers such as Infinity, stored forms already, or whatever a user stored. */
const isNoState = (name, value) =>
  typeof value !== "object" || ArrayBuffer.isView(value?.right ?? value?.data ?? value) ||
  /^Codec\.(to|from)Plain/.test(name);

const isEndless = (value) => isGrid(value) && value.width * value.height > 2 ** 24 && !value.knownExtent?.();

Deno.test("every result survives JSON and structuredClone, and every grid in it prints its cells", () => {
  const faults = new Set();
  let tried = 0;
  for (const [name, chains] of calls) {
    for (const chain of chains.filter((chain) => typeof outcomeOf(name, chain, () => {}) !== "string")) {
      let result = replay(name, chain, () => {});
      if (isNoState(name, result) || holdsCode(result)) continue;
      if (isEndless(result) || isEndless(result?.walkable)) continue;
      if (/\bat: \[Function/.test(inspect(result, { depth: 8 }))) faults.add(`${name}: a bare grid`);
      // The translation of a two-way view is code.
      if (name === "Grid.twoWay") result = Grid.map((cell) => cell)(result);
      for (const [route, send] of Object.entries(ROUTES)) {
        try {
          if (!isDeepStrictEqual(observe(send(result)), observe(result))) faults.add(`${name}: changed by ${route}`);
        } catch (error) {
          faults.add(`${name}: ${error.message}`);
        }
      }
      tried++;
    }
  }
  ok(tried > 300, `only ${tried} results were tried`);
  deepEqual([...faults], []);
});
