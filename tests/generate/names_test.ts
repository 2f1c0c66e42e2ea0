import { deepStrictEqual as deepEqual, match, ok, strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import { Cfg, Names, Random } from "gloam";
import { holds, leftOf, near, refuses, rightOf } from "../support/assertions.ts";
import { noSamples, sampleBytes, sampleText } from "../support/data.ts";
import { pin } from "../support/pin.ts";

const draw = (names, count = 200, seed = "ember") => Random.run(seed)(Random.repeat(count)(names));
const distinct = (names) => [...new Set(draw(names))].sort();
const namesOf = (set) => distinct(Names.fromSyllables(set));
const share = (set, name) => draw(Names.fromSyllables(set), 4000).filter((other) => other === name).length / 4000;
const faultOf = (set) => leftOf(Names.validate(set)).message;

Deno.test("each wildcard draws from its own list", () => {
  const lists = { pre: ["1"], start: ["2"], middle: ["3"], end: ["4"], post: ["5"], vowels: ["a"], consonants: ["b"] };
  deepEqual(namesOf({ ...lists, rules: ["$P$s$m$e$p$v$c"] }), ["12345ab"]);
  deepEqual(namesOf({ ...lists, rules: ["$?"] }), ["a", "b"]);
  deepEqual(namesOf({ middle: [], rules: ["a$m$eb"] }), ["ab"]);
});

Deno.test("rules have spaces, escapes and literal text, and parts are taken as they are", () => {
  deepEqual(namesOf({ rules: ["_$P_Al'-x/_/$s//_ _9%_$p_"] }), ["Al'-x_$s/ 9%"]);
  deepEqual(namesOf({ rules: ["$s$e"], start: ["$e_/"], end: ["Þórr", "𠮷田"] }), ["$e_/Þórr", "$e_/𠮷田"]);
});

Deno.test("chances are exact, and repeats in a list are weights", () => {
  const lists = { middle: ["m"], vowels: ["a", "a", "a", "e"], consonants: ["k"] };
  equal(share({ ...lists, rules: ["x$0m"] }, "x"), 1);
  equal(share({ ...lists, rules: ["x$100m"] }, "xm"), 1);
  near(share({ ...lists, rules: ["x$30m"] }, "xm"), 0.3, 0.025);
  near(share({ ...lists, rules: ["$v"] }, "a"), 0.75, 0.025);
  near(share({ ...lists, rules: ["$?"] }, "k"), 0.5, 0.025);
  near(share({ rules: ["a", "%25b", "%0ccc"] }, "b"), 0.2, 0.025);
});

Deno.test("stutters and illegal text are thrown away, anywhere in a name and in any case", () => {
  const start = ["Aaa", "Arnarn", "xabab", "Tor Victor", "Éééx", "𠮷𠮷𠮷", "BJÖRN", "ΟΔΟΣΑ", " ", "Anna", "Otto"];
  deepEqual(namesOf({ rules: ["$s"], start, illegal: ["jö", "ΟΣ", ""] }), ["Anna", "Otto"]);
});

Deno.test("a rule that can never pass fails at once, and says why", () => {
  refuses(
    () => Names.fromSyllables({ rules: ["ok", "aaa"] }),
    /^Names.fromSyllables: the rule "aaa" gave no name in 10000 tries: the last \("aaa"\) has one character three/,
  );
  match(faultOf({ rules: ["$s"] }), /is empty$/);
  match(faultOf({ rules: ["$s"], start: ["Bob"], illegal: ["OB"] }), /contains the illegal "ob"$/);
  match(faultOf({ rules: ["$s"], start: ["x".repeat(1e6)] }), /longer than 200 characters$/);
});

Deno.test("a rule that seldom passes never fails once it is built", () => {
  const set = { rules: ["$1s$2e"], start: ["a"], end: ["b"] };
  const strict = { ...set, rules: ["x$1s$2ey"], illegal: ["xy", "xb", "ay"] };
  equal(rightOf(Names.validate(set)), set);
  deepEqual(new Set(draw(Names.fromSyllables(strict), 12)), new Set(["xaby"]));
});

Deno.test("a malformed set is refused with the place", () => {
  match(faultOf({ rules: ["ab$x"] }), /^the rule "ab\$x" has "\$x" at column 3: expected one of the wildcards/);
  match(faultOf({ rules: ["a$"] }), /column 2: expected one of/);
  match(faultOf({ rules: ["$101s"] }), /column 1: expected a chance from 0 to 100/);
  match(faultOf({ rules: ["%a"] }), /expected a chance/);
  match(faultOf({ rules: ["%200a"] }), /expected a chance/);
  match(faultOf({ rules: ["a/"] }), /column 2: expected a character after it/);
  match(faultOf({ rules: ["a".repeat(1001)] }), /longer than 1000/);
  match(faultOf({ rules: ["a"], start: "abc" }), /^start must be an array of strings/);
  for (const set of [{ rules: [] }, { rules: ["%0a"] }, {}, null]) match(faultOf(set), /at least one rule/);
});

Deno.test("any rule gives either a printable error or names", () => {
  const rules = fc.string({ unit: fc.constantFrom(..."$$%/_5se?x\n\x1b"), maxLength: 6 }).map((rule) => `${rule}q`);
  holds(
    fc.property(rules, (rule) => {
      const set = { rules: [rule], start: ["ab"], end: ["c"] };
      const result = Names.validate(set);
      if (result._tag === "Left") match(result.left.message, /^[ -~]+$/);
      else ok(Random.run(rule)(Names.fromSyllables(set)).endsWith("q"));
    }),
    60,
  );
});

Deno.test("our own sets give many tidy names, with epithets too", () => {
  for (const [name, set] of Object.entries(Names.sets)) {
    const names = namesOf(set);
    ok(names.length > 150, `${name} gave ${names.length}`);
    for (const text of names) match(text, /^[A-Z][A-Za-z' -]{1,32}[A-Za-z]$/);
  }
  for (const name of ["human", "elf", "dwarf", "orc", "demon"]) {
    for (const text of namesOf({ ...Names.sets[name], rules: ["$s$e_$p"] })) match(text, /^\S+ \S/);
  }
});

Deno.test("every one of libtcod's sets gives varied, legal names", { ignore: noSamples }, () => {
  const files = Object.keys(JSON.parse(sampleText("libtcod/expected.json")).namegen);
  const sets = files.flatMap((file) =>
    Object.entries(rightOf(Cfg.decodeNames(sampleBytes(`libtcod/namegen/${file}`))))
  );
  equal(sets.length, 20);
  for (const [title, set] of sets) {
    const names = namesOf(set);
    ok(names.length > 40, `${title} gave ${names.length}`);
    for (const name of names) {
      match(name, /^[A-Za-z][A-Za-z' -]*[A-Za-z']$/);
      ok(!set.illegal?.some((text) => name.toLowerCase().includes(text)), name);
    }
  }
});

const ROMANS = ("Aurelia Cassia Claudia Cornelia Decima Drusilla Fabia Flavia Julia Livia Lucilla Marcella Octavia " +
  "Antonius Cassius Cornelius Felix Julius Lucius Marcus Maximus Octavius Quintus Septimus Tiberius Valerius").split(
    " ",
  );

Deno.test("every run of letters in a Markov name comes from an example", () => {
  for (const order of [1, 2, 3]) {
    const marked = (word) => `${"^".repeat(order)}${word.toLowerCase()}$`;
    const names = distinct(Names.fromExamples({ order })(ROMANS));
    ok(names.length > [100, 30, 3][order - 1], `order ${order} gave ${names}`);
    for (const name of names) {
      ok(!ROMANS.includes(name) && name.length >= 5 && name.length <= 9, name);
      for (let index = 0; index <= name.length; index++) {
        const run = marked(name).slice(index, index + order + 1);
        ok(ROMANS.some((word) => marked(word).includes(run)), `${run} in ${name}`);
      }
    }
  }
});

Deno.test("Markov options bound the length and allow the examples", () => {
  const lengths = (options) => new Set(distinct(Names.fromExamples(options)(ROMANS)).map((name) => name.length));
  deepEqual(lengths({ minLength: 6, maxLength: 7 }), new Set([6, 7]));
  deepEqual(lengths({ minLength: 12 }), new Set([12]));
  deepEqual(lengths({ maxLength: 4, order: 1, minLength: 4 }), new Set([4]));
  deepEqual(distinct(Names.fromExamples({ novel: false })([" Ann\r", "", "Bo"])), ["Ann", "Bo"]);
  const often = draw(Names.fromExamples({ novel: false })(["a", "a", "a", "b"]), 4000);
  near(often.filter((name) => name === "a").length / 4000, 0.75, 0.025);
});

Deno.test("Markov names keep whole characters and their accents together", () => {
  deepEqual(distinct(Names.fromExamples({ order: 1 })(["𠮷田一", "山田𠮟"])), ["山田一", "𠮷田𠮟"]);
  deepEqual(distinct(Names.fromExamples({ order: 1 })(["be\u0301n", "mes", "re\u0301t"])), ["be\u0301t", "re\u0301n"]);
});

Deno.test("hopeless examples and mistakes are refused by name", () => {
  refuses(() => Names.fromExamples()(["Bob"]), /the last \("Bob"\) is one of them. Give more examples/);
  refuses(() => Names.fromExamples({ minLength: 9 })(["Bob"]), /fewer than 9 letters/);
  refuses(() => Names.fromExamples({ maxLength: 2 })(["Bob"]), /more than 2 letters/);
  for (const examples of [[], [" "], "Bob"]) refuses(() => Names.fromExamples()(examples), /examples must be/);
  for (const word of [7, "x".repeat(201)]) refuses(() => Names.fromExamples()([word]), /each example must be/);
  refuses(() => Names.fromExamples(ROMANS), /the examples go in a second call/);
  for (const name of ["order", "minLength", "maxLength"]) {
    for (const value of [0, -1, 1.5, NaN, Infinity, 1e9]) {
      refuses(() => Names.fromExamples({ [name]: value }), new RegExp(`^Names.fromExamples: ${name} must`));
    }
  }
});

Deno.test("a seed keeps its names", () => {
  const pinned = (names) => pin((seed) => draw(names, 100, seed));
  const pins = Object.entries(Names.sets).map(([name, set]) => [name, pinned(Names.fromSyllables(set))]);
  deepEqual({
    ...Object.fromEntries(pins),
    syllables: pin(() => Names.sets),
    examples: pinned(Names.fromExamples()(ROMANS)),
  }, {
    human: "d2308a76af0d",
    elf: "0cf6e5be900b",
    dwarf: "9ed242fb206b",
    orc: "aabec3406bf5",
    demon: "799d67437091",
    town: "d7949b44a114",
    tavern: "3b8e246f4cb0",
    scroll: "f175580ca70f",
    syllables: "c97574db953c",
    examples: "75e9a6391d3f",
  });
});
