import { deepStrictEqual as deepEqual, match, ok, strictEqual as equal } from "node:assert/strict";
import { Cfg, Color, Dice, Names, Random } from "gloam";
import { leftOf, refuses, rightOf } from "../support/assertions.ts";
import { noSamples, sampleBytes, sampleText } from "../support/data.ts";
import { mutationsOf, rejects, savedForms, survives, utf8 } from "./support.ts";

const schema = {
  item: {
    flags: ["cursed", "color"],
    structs: ["effect"],
    properties: {
      cost: { type: "int", mandatory: true },
      slots: { type: "string[]", oneOf: ["hand", "belt"] },
      char: "char",
    },
  },
  effect: { properties: { damage: "dice", color: "color" } },
};
const ITEMS = `// Arms /* not a block
item "épée" " longue" {
  cursed color cost=0x10 /* a /* nested */ comment */
  slots=["hand", "belt",] char='/'
  float weight=1.5
  effect { damage="2d6+1" color=#ff8000 }
}
item { cost=1 cost=2 weight=3 struct note { bool[] seen=[] } }`;
const NAMES = `name "nisse" {
  syllablesStart = "Ås, Ce'N; Jo-Jo,Ås" syllablesEnd = "_the_Red, r/2/_"
  illegal = "xx" rules = "%50$s$25e, $s_/#$?"
}
name "nisse" { rules = "second" }`;

Deno.test("structures, flags, lists and declarations are read, however the file was saved", () => {
  const effect = { damage: rightOf(Dice.parse("2d6+1")), color: Color.rgb(255, 128, 0) };
  const expected = (shift) => [{
    type: "item",
    name: "épée longue",
    line: 2 + shift,
    flags: ["cursed", "color"],
    properties: { cost: 16, slots: ["hand", "belt"], char: "/", weight: 1.5 },
    structs: [{ type: "effect", line: 6 + shift, flags: [], properties: effect, structs: [] }],
  }, {
    type: "item",
    line: 8 + shift,
    flags: [],
    properties: { cost: 2, weight: 3 },
    structs: [{ type: "note", line: 8 + shift, flags: [], properties: { seen: [] }, structs: [] }],
  }];
  for (const [name, source] of Object.entries(savedForms(ITEMS))) {
    deepEqual(rightOf(Cfg.decode({ schema })(source)), expected(name === "padded" ? 2 : 0), name);
  }
});

const value = (type, text) => Cfg.decode()(`a { ${type} v=${text} }`);

Deno.test("every type of value is read", () => {
  for (
    const [type, text, expected] of [
      ["bool", "false", false],
      ["int", "-12", -12],
      ["int", "017", 15],
      ["int", "-0XfF", -255],
      ["int", "-0", 0],
      ["float", "5.", 5],
      ["float", "-.5e1", -5],
      ["float", "010.5", 10.5],
      ["char", "65", "A"],
      ["char", "'\\''", "'"],
      ["char", "'🐉'", "🐉"],
      ["string", '"a\\n\\t\\"\\\\\\x41 \\101" /* */ "//"', 'a\n\t"\\A A//'],
      ["color", '"1, 2,3"', Color.rgb(1, 2, 3)],
      ["dice[]", '["0.5x3d5+2"]', [rightOf(Dice.parse("0.5x3d5+2"))]],
      ["dice", '"2*1d6+3"', { notation: "2x1d6+3", min: 8, max: 18 }],
      ["", "[1, 2.5, true, 'c', \"s\", #000000]", [1, 2.5, true, "c", "s", Color.black]],
    ]
  ) deepEqual(rightOf(value(type, text))[0].properties.v, expected, text);
});

Deno.test("a value that is not of its type is refused", () => {
  for (
    const [type, text, message] of [
      ["bool", '"true"', /true or false, but found the string "true"/],
      ["int", "1.5", /an integer/],
      ["int", "08", /an integer/],
      ["int", "12px", /found "12px"/],
      ["int", "9".repeat(17), /an integer/],
      ["float", "1e999", /a number/],
      ["float", "3,14", /found ","/],
      ["char", "'ab'", /one character/],
      ["string", "word", /double quotes/],
      ["string", "“a”", /use straight quotes/],
      ["string", '"C:\\games"', /unknown escape \\g/],
      ["string", '"\\x100"', /at most 255/],
      ["string", '"open\n"', /not closed on its line/],
      ["color", '"300,2,3"', /not a colour/],
      ["color", "#GGGGGG", /not a colour/],
      ["color", "7", /a colour/],
      ["dice", '"3d"', /line 1, column 12/],
      ["dice", "3", /dice in quotes/],
      ["int[]", "1", /expected "\["/],
      ["int[]", "[1 2]", /expected "," or "]"/],
      ["", "maybe", /expected a value/],
    ]
  ) rejects(value(type, text), message);
});

Deno.test("a file is held to its schema, with the line and column of the fault", () => {
  const decode = Cfg.decode({ schema });
  deepEqual(leftOf(decode('item "🐉" {\r\n  cost=1 "🐉" }')), {
    message: 'line 2, column 10: expected a property, a flag, a structure or "}", but found the string "🐉"',
    line: 2,
    column: 10,
  });
  rejects(
    decode('item "🐉" { cots=1 }'),
    /column 12: unknown property "cots"; expected one of "cost", "slots", "char"/,
  );
  rejects(decode("\n item { }"), /^line 2, column 2: "item" lacks its mandatory property "cost"/);
  rejects(decode('item { slots=["foot"] }'), /one of "hand", "belt", but found the string "foot"/);
  rejects(decode("effect { blessed }"), /unknown flag "blessed"; none is declared/);
  rejects(decode("item { cost 3 }"), /expected "="/);
  rejects(decode("item { item {} }"), /unknown structure "item"; expected one of "effect"/);
  rejects(decode("constructor {}"), /unknown structure/);
  rejects(decode("item { float cost=1.5 }"), /an integer/);
  rejects(decode("item { cost=1; }"), /unexpected ";"/);
  rejects(decode("item { cost=1"), /column 1: the structure "item" has no "}"/);
  rejects(decode("# items"), /a comment starts with \/\//);
  rejects(decode("item"), /found the end of the text/);
  rejects(decode("/* /* */"), /column 1: this comment has no/);
  refuses(() => Cfg.decode({ schema: { a: { properties: { b: "long" } } } }), /the type of a.b/);
  refuses(() => Cfg.decode({ schema: { a: { properties: { b: { type: "int", oneOf: [] } } } } }), /oneOf/);
  refuses(() => Cfg.decode({ schema: { a: { structs: ["b"] } } }), /a.structs/);
});

Deno.test("one file's declarations do not reach the next, and no name reaches a prototype", () => {
  const decode = Cfg.decode({ schema });
  rightOf(decode("effect { int reach=1 }"));
  rejects(decode("effect { reach=1 }"), /unknown property/);
  deepEqual(Object.keys(rightOf(Cfg.decode()("a { __proto__=#000000 }"))[0].properties), ["__proto__"]);
});

Deno.test("deep nesting and endless files are refused", () => {
  rejects(Cfg.decode()("a{".repeat(100_000)), /nested more than 100 deep/);
  rejects(Cfg.decode()("/*".repeat(100_000)), /comment has no/);
  rejects(Cfg.decode()(`a{${"b ".repeat(2 ** 20)}}`), /more than 1048576 tokens/);
});

Deno.test("name sets are split as libtcod splits them, and keep letters past ASCII", () => {
  for (const [name, source] of Object.entries(savedForms(NAMES))) {
    deepEqual(rightOf(Cfg.decodeNames(source)), {
      nisse: {
        start: ["Ås", "Ce'N", "Jo-Jo", "Ås"],
        end: [" the Red", "r2_"],
        illegal: ["xx"],
        rules: ["%50$s$25e", "$s_/#$?"],
      },
    }, name);
  }
  rejects(Cfg.decodeNames(""), /no name set/);
  rejects(Cfg.decodeNames('name { rules="a" }'), /needs a name/);
  rejects(Cfg.decodeNames('name "a" { rules="," }'), /has no rule/);
  rejects(Cfg.decodeNames('\nname "a" { rules="$x" }'), /^line 2: the rule "\$x" of "a"/);
  rejects(Cfg.decodeNames(`name "a" { rules="${"a".repeat(70_000)}" }`), /longer than/);
});

Deno.test("the readers of configuration survive mutations", () => {
  survives(
    Cfg.decode({ schema }),
    mutationsOf(utf8(ITEMS)),
    (items) => ok(items.every(({ type, properties }) => type !== "item" || Number.isInteger(properties.cost))),
    1000,
  );
  survives(Cfg.decodeNames, mutationsOf(utf8(NAMES)), (sets) => ok(Object.values(sets)[0].rules.length > 0));
});

/** The structures that libtcod's events describe. */
function fromEvents(events) {
  const convert = (type, item) => {
    if (type.endsWith("[]")) return item.map((each) => convert(type.slice(0, -2), each));
    if (type === "color") return Color.rgb(...item);
    if (type !== "dice") return item;
    const [min, max] = [1, item.faces].map((face) => Math.trunc((item.rolls * face + item.add) * item.multiplier));
    return { min, max };
  };
  const open = [{ structs: [] }];
  for (const { event, struct, name, type, value } of events) {
    if (event === "begin") open.push({ type: struct, ...name && { name }, flags: [], properties: {}, structs: [] });
    else if (event === "end") open.at(-2).structs.push(open.pop());
    else open.at(-1).properties[name] = convert(type, value);
  }
  return open[0].structs;
}

Deno.test("libtcod's samples have the contents that libtcod found", { ignore: noSamples }, () => {
  const { cfg, namegen } = JSON.parse(sampleText("libtcod/expected.json"));
  const comparable = (structs) =>
    JSON.parse(JSON.stringify(structs, (key, part) => key === "line" || key === "notation" ? undefined : part));
  for (const [name, { schema, events }] of Object.entries(cfg)) {
    deepEqual(comparable(rightOf(Cfg.decode({ schema })(sampleBytes(`libtcod/cfg/${name}`)))), fromEvents(events));
    equal(rightOf(Cfg.decode()(sampleBytes(`libtcod/cfg/${name}`))).length, fromEvents(events).length);
  }
  for (const [name, expected] of Object.entries(namegen)) {
    const sets = rightOf(Cfg.decodeNames(sampleBytes(`libtcod/namegen/${name}`)));
    deepEqual(Object.keys(sets), expected);
    for (const set of Object.values(sets)) match(Random.run(1)(Names.fromSyllables(set)), /^[A-Za-z' -]+$/);
  }
});
