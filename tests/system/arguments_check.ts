// Replays every call that the documentation's examples make, with one argument at a time made NaN, infinite,
// fractional, negative, empty or huge. Each must give a RangeError in the library's words, or an answer with no NaN in it.
import { deepStrictEqual as deepEqual, ok } from "node:assert/strict";
import * as gloam from "gloam";
import { filesIn, ROOT } from "../../scripts/_files.ts";
import { denoManifest } from "../../scripts/_manifest.ts";
import { isGrid, isPlain, made, recordCalls } from "../support/recorded_calls.ts";

const NUMBERS = [NaN, Infinity, -Infinity, 0.5, -1, 0, 2 ** 40, 1e300];
const VAST = 2 ** 31 - 1;

/** Functions that pass numbers through or answer as `Math` does, so that NaN in is rightly NaN out. */
const PASSES_NAN =
  /^(Maths|Point|Grid|Codec\.revive|Random\.(of|pick|shuffle)|Scheduler|Menu\.make|TextMap\.decodeGrid)\b/;

/** The optional numbers in a namespace's options, which its examples may leave out. */
function optionalNumbers(space) {
  const entry = denoManifest.exports[`./${space.toLowerCase()}`].slice(2);
  const files = entry.endsWith("/mod.ts") ? filesIn(entry.slice(0, -7), ".ts") : [entry];
  const source = files.map((path) => Deno.readTextFileSync(ROOT + path)).join("");
  return [...new Set([...source.matchAll(/readonly (\w+)\?: number\b/g)].map(([, name]) => name))];
}

/** Each way to spoil one part of a value, with a name for it. */
function* spoilt(value, extraFields, depth = 0) {
  if (typeof value === "number") { for (const number of NUMBERS) yield [`=${number}`, number]; }
  else if (typeof value === "string") yield ['=""', ""];
  else if (value instanceof Uint8Array) yield ["=no bytes", new Uint8Array(0)];
  else if (isGrid(value) && value.width > 0 && value.height > 0) {
    const cell = value.at(0, 0);
    for (const [width, height] of [[0, 0], [0, 3], [VAST, VAST], [NaN, 1], [-1, 1], [1.5, 1]]) {
      yield [`=${width}x${height}`, { ...value, width, height, at: () => cell }];
    }
    if (typeof cell === "number") yield ["=NaN cells", { ...value, at: () => NaN }];
  } else if ((Array.isArray(value) || isPlain(value)) && depth < 3) {
    if (Array.isArray(value)) yield ["=[]", []];
    const entries = Array.isArray(value) ? Object.entries(value).slice(0, 2) : Object.entries(value);
    const added = Array.isArray(value) ? [] : extraFields.filter((name) => !(name in value)).map((name) => [name, 1]);
    for (const [key, part] of [...entries, ...added]) {
      for (const [name, changed] of spoilt(part, [], depth + 1)) {
        yield [`.${key}${name}`, Object.assign(Array.isArray(value) ? [...value] : { ...value }, { [key]: changed })];
      }
    }
  }
}

function holdsNaN(value, depth = 0) {
  if (typeof value !== "object" || value === null || depth > 4) return Number.isNaN(value);
  if (value._tag === "Drawing") return holdsNaN(gloam.Canvas.draw(value)(gloam.Canvas.make(9, 9)), depth);
  if (isGrid(value) && value.width > 0 && value.height > 0 && holdsNaN(value.at(0, 0), depth + 1)) return true;
  return !ArrayBuffer.isView(value) && Object.values(value).slice(0, 50).some((part) => holdsNaN(part, depth + 1));
}

function faultOf(name, chain, isForged) {
  const [space, member] = name.split(".");
  try {
    const result = chain.reduce((call, args) => call(...args), gloam[space][member]);
    return holdsNaN(result) && !isForged && !PASSES_NAN.test(name) ? "gave NaN" : undefined;
  } catch (error) {
    return error instanceof RangeError && /^\w+(\.\w+)?: ./.test(error.message) ? undefined : String(error);
  }
}

const calls = await recordCalls();

Deno.test("no number, empty list or grid size gives an unclear error or a NaN", () => {
  const functions = Object.entries(gloam).flatMap(([space, members]) =>
    Object.keys(members).filter((name) => typeof members[name] === "function").map((name) => `${space}.${name}`)
  );
  deepEqual(functions.filter((name) => !calls.has(name)), [], "these functions have no example");
  const faults = new Set();
  let tries = 0;
  for (const [name, chains] of calls) {
    const extraFields = optionalNumbers(name.split(".")[0]);
    for (const chain of chains) {
      for (const [call, args] of chain.entries()) {
        for (const [position, argument] of args.entries()) {
          for (const [change, value] of spoilt(argument, call === 0 ? extraFields : [])) {
            const label = `${name} (${call})[${position}]${change}`;
            const fault = faultOf(name, chain.with(call, args.with(position, value)), made.has(argument));
            if (fault) faults.add(`${label}: ${fault}`);
            tries++;
          }
        }
      }
    }
  }
  ok(tries > 10_000, `only ${tries} calls were tried`);
  deepEqual([...faults], []);
});
