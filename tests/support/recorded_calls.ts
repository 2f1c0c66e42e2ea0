// The calls that the documentation's examples make, for checks that replay them across the whole API.
import { pathToFileURL } from "node:url";
import * as gloam from "gloam";
import { allExamples, writeExample } from "../../scripts/_examples.ts";
import { inScratchFolder } from "../../scripts/_run.ts";

export const isGrid = (value) => typeof value?.at === "function" && "width" in Object(value);
export const isPlain = (value) =>
  value?.constructor === Object && !isGrid(value) && !("algorithm" in value && "a" in value);

/** Records that the library made, such as a tree or a tween. A NaN forged into one may come out again untouched. */
export const made = new WeakSet();

/** The names and types of what some arguments hold. Two calls of one shape test much the same. */
function shapeOf(value, depth = 0) {
  if (depth > 5 || !(Array.isArray(value) || isPlain(value)) || made.has(value)) return typeof value;
  const parts = Object.entries(value).map(([key, part]) =>
    (Array.isArray(value) && depth > 1 ? "" : key) + shapeOf(part, depth + 1)
  );
  return `(${[...new Set(parts)]})`;
}

/**
 * For each function, the longest curried calls that were made of it: lists of argument lists. It keeps the first
 * `most`, and with `everyShape` also each later call whose arguments have a new shape.
 */
export async function recordCalls({ most = 2, everyShape = false, places = /^lib\/(?!host|testing)/ } = {}) {
  const calls = new Map();
  const shapes = new Set();
  const recorded = (name, call, earlier) => {
    const wrapper = (...args) => {
      const chain = [...earlier, args];
      const known = calls.get(name) ?? [];
      const isNewShape = everyShape && shapes.size < shapes.add(name + shapeOf(chain)).size;
      if (chain.length > (known[0]?.length ?? 0)) calls.set(name, [chain]);
      else if (chain.length === known[0].length && (known.length < most || isNewShape)) known.push(chain);
      const result = call(...args);
      if (isPlain(result)) made.add(result);
      return typeof result === "function" ? recorded(name, result, chain) : result;
    };
    return wrapper;
  };
  const wrapped = (space, members) =>
    Object.fromEntries(
      Object.entries(members).map((
        [name, member],
      ) => [name, typeof member === "function" ? recorded(`${space}.${name}`, member, []) : member]),
    );
  globalThis.recordedGloam = Object.fromEntries(
    Object.entries(gloam).map(([name, value]) => [name, typeof value === "object" ? wrapped(name, value) : value]),
  );
  const { log } = console;
  console.log = () => {};
  await inScratchFolder(async (folder) => {
    for (
      const { place, code } of allExamples().filter(({ place, isQuiet }) => isQuiet && places.test(place))
    ) {
      const names = (list) => list.replace(/type \w+,?/g, "");
      const rewired = code.replace(
        /import \{([^}]*)\} from "gloam";/,
        (_, list) => `const {${names(list)}} = recordedGloam;`,
      );
      // Whether an example's claims are true is for examples_test.ts to say.
      await import(pathToFileURL(writeExample(folder, { place, code: rewired })).href).catch((error) => {
        if (error.name !== "AssertionError") throw error;
      });
    }
  });
  console.log = log;
  return new Map([...calls].map(([name, chains]) => [name, [...chains]]));
}
