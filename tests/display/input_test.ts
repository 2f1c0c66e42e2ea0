import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import { Direction, Input } from "gloam";
import { holds, refuses, someOf } from "../support/assertions.ts";

const utf8 = (text) => new TextEncoder().encode(text);
const raw = (text) => Uint8Array.from(text, (unit) => unit.charCodeAt(0));

function decodeAll(...chunks) {
  let decoder = Input.decoder;
  const events = chunks.flatMap((chunk) => {
    const [found, next] = Input.decode(chunk)(decoder);
    decoder = next;
    return found;
  });
  return [...events, ...Input.flush(decoder)[0]];
}

const eventsOf = (text) => decodeAll(utf8(text));
const keys = (...names) => names.map(Input.key);
const unknown = (sequence) => ({ kind: "unknown", sequence });
const paste = (text) => ({ kind: "paste", text });
const plain = { ctrl: false, alt: false, shift: false };

// deno-fmt-ignore
const KEYS = {
  "a": "a", "Z": "Z", " ": " ", "+": "+", "é": "é", "漢": "漢", "😀": "😀", "\ufffd": "\ufffd", "\ufeff": "\ufeff",
  "\r": "enter", "\t": "tab", "\x7f": "backspace", "\0": "ctrl+ ", "\x01": "ctrl+a", "\b": "ctrl+h", "\n": "ctrl+j",
  "\x1a": "ctrl+z", "\x1c": "ctrl+\\", "\x1d": "ctrl+]", "\x1e": "ctrl+^", "\x1f": "ctrl+_",
  "\x1bx": "alt+x", "\x1bé": "alt+é", "\x1b\x7f": "alt+backspace", "\x1b\r": "alt+enter", "\x1b\x01": "ctrl+alt+a",
  "\x1b[A": "up", "\x1b[B": "down", "\x1b[C": "right", "\x1b[D": "left", "\x1b[H": "home", "\x1b[F": "end",
  "\x1bOA": "up", "\x1bOB": "down", "\x1bOC": "right", "\x1bOD": "left", "\x1bOH": "home", "\x1bOF": "end",
  "\x1b[E": "begin", "\x1b[G": "begin", "\x1b[Z": "shift+tab", "\x1b[1~": "home", "\x1b[4~": "end",
  "\x1b[2~": "insert", "\x1b[3~": "delete", "\x1b[5~": "pageUp", "\x1b[6~": "pageDown", "\x1b[7~": "home",
  "\x1b[8~": "end", "\x1bOP": "f1", "\x1bOQ": "f2", "\x1bOR": "f3", "\x1bOS": "f4", "\x1b[[A": "f1", "\x1b[[E": "f5",
  "\x1b[2;2~": "shift+insert", "\x1b[2;5~": "ctrl+insert", "\x1b[3;7~": "ctrl+alt+delete", "\x1b[1;3S": "alt+f4",
  "\x1b[15;2~": "shift+f5", "\x1b[1;9A": "alt+up", "\x1bO2P": "shift+f1", "\x1bO1;5Q": "ctrl+f2",
  "\x1bOM": "enter", "\x1bOj": "*", "\x1bOk": "+", "\x1bOn": ".", "\x1bOp": "0", "\x1bOy": "9", "\x1bOX": "=",
  "\x1b[a": "shift+up", "\x1bOd": "ctrl+left", "\x1b[2$": "shift+insert", "\x1b[5^": "ctrl+pageUp",
  "\x1b[3@": "ctrl+shift+delete", "\x1b[13;2u": "shift+enter", "\x1b[27u": "escape", "\x1b[97;6u": "ctrl+A",
  "\x1b[27;5;9~": "ctrl+tab", "\x1b[27;5;8~": "ctrl+backspace", "\x1b[27;3;127~": "alt+backspace", "\x1b[8u": "backspace",
  "\x1b[27;5;104~": "ctrl+h", "\x1b\x1b[A": "alt+up", "\x1b\x1bOP": "alt+f1", "\x1b\x1b[5^": "ctrl+alt+pageUp",
  "\x1b\x1b[Z": "alt+shift+tab", "\x1b\x1b[[A": "alt+f1", "\x1b[57406u": "7", "\x1b[57399;129u": "0", "\x1b[57413;5u": "ctrl++",
  "\x1b[57414u": "enter", "\x1b[57417;2u": "shift+left", "\x1b[57426u": "delete", "\x1b[57427~": "begin",
  "\x1b[57376u": "f13", "\x1b[57383;3u": "alt+f20", "\x1b[49:33;2u": "!", "\x1b[1092::97;5u": "ctrl+a", "\x1b[97;;229u": "å",
  "\x1b[97;1:2u": "a", "\x1b[1;5:1A": "ctrl+up", "\x1b[120;33u": "alt+x",
};

Deno.test("each key's bytes give that key at once, and the next key is not swallowed", () => {
  for (const [text, name] of Object.entries(KEYS)) {
    const [events, decoder] = Input.decode(utf8(`${text}q`))(Input.decoder);
    const named = events.map(({ code: _code, repeat: _repeat, ...rest }) => rest);
    deepEqual([named, decoder], [keys(name, "q"), Input.decoder], name);
    equal(Input.keyName(Input.key(name)), name);
  }
});

Deno.test("every function key takes every combination of modifiers", () => {
  const numbers = [11, 12, 13, 14, 15, 17, 18, 19, 20, 21, 23, 24, 25, 26, 28, 29, 31, 32, 33, 34];
  const held = ["", "shift+", "alt+", "alt+shift+", "ctrl+", "ctrl+shift+", "ctrl+alt+", "ctrl+alt+shift+"];
  held.forEach((prefix, bits) => {
    deepEqual(eventsOf(`\x1b[1;${bits + 1}C`), keys(`${prefix}right`));
    numbers.forEach((code, index) => deepEqual(eventsOf(`\x1b[${code};${bits + 1}~`), keys(`${prefix}f${index + 1}`)));
  });
});

Deno.test("Escape and Alt with an introducer are keys once there is silence", () => {
  const waitAfter = (text) => Input.timeout(Input.decode(raw(text))(Input.decoder)[1]);
  deepEqual(Input.decode(raw("\x1b"))(Input.decoder)[0], []);
  deepEqual(eventsOf("\x1b\x1b\x1b[A\x1b"), keys("escape", "alt+up", "escape"));
  for (const unit of "[O]P_") {
    deepEqual(eventsOf(`\x1b${unit}`), keys(`alt+${unit}`));
    equal(someOf(waitAfter(`\x1b${unit}`)), 50);
  }
  deepEqual(eventsOf("\x1bPa\x1b]x"), keys("alt+P", "a", "alt+]", "x"));
  for (const text of ["\x1b[1;", "\xe6", "\x1b[200~", "\x1b]11"]) equal(someOf(waitAfter(text)), 1000);
  equal(waitAfter("a")._tag, "None");
});

Deno.test("an ESC before anything but a special key is the Escape key", () => {
  for (
    const text of ["\x1b", "\x1bx", "\x1b[", "\x1b[I", "\x1b[<0;1;1M", "\x1b[200~a\x1b[201~", "\x1b[99~", "\x1b]1\x07"]
  ) {
    deepEqual(eventsOf(`\x1b${text}`), [Input.key("escape"), ...eventsOf(text)]);
  }
  equal(someOf(Input.timeout(Input.decode(raw("\x1b\x1b"))(Input.decoder)[1])), 50);
});

Deno.test("kitty's nameless keys and key releases type nothing", () => {
  for (
    const body of [
      "57344u",
      "57358u",
      "57375u",
      "57384u",
      "57398u",
      "57428u",
      "57441;2u",
      "63743u",
      "97;1:3u",
      "1;1:3A",
    ]
  ) {
    deepEqual(eventsOf(`\x1b[${body}`), [unknown(`\x1b[${body}`)]);
  }
});

Deno.test("kitty's reports give a key's place and whether it repeats, and older sequences claim neither", () => {
  const reports = [
    ["104;;104u", "h", "KeyH"],
    ["55:38;2;38u", "&", "Digit7"],
    ["57406;129;55u", "7", "Numpad7"],
    ["57406;2u", "shift+7", "Numpad7"],
    ["57423u", "home", "Numpad7"],
    ["57409;129;44u", ",", "NumpadDecimal"],
    ["57414;1:2u", "enter", "NumpadEnter", true],
    ["57427;1:2~", "begin", "Numpad5", true],
    ["13;1:1u", "enter", "Enter", false],
    ["32;;32u", " ", "Space"],
    ["1;2:2A", "shift+up", "ArrowUp", true],
    ["5;1:2~", "pageUp", "PageUp", true],
    ["57376u", "f13", "F13"],
    ["97::113;5u", "ctrl+a", "KeyQ"],
    ["1093::91;5u", "ctrl+[", "BracketLeft"],
    ["1099::115;3u", "alt+ы", "KeyS"],
    ["0;;233u", "é"],
    ["233u", "é"],
    ["A", "up"],
    ["5~", "pageUp"],
  ];
  for (const [body, name, code, repeat] of reports) {
    const expected = { ...Input.key(name), ...(code && { code }), ...(repeat !== undefined && { repeat }) };
    deepEqual(eventsOf(`\x1b[${body}`), [expected], body);
  }
  deepEqual(eventsOf("\x1b[0;;26085:26412u"), keys("日", "本"));
});

Deno.test("mouse reports", () => {
  const mouse = (
    action,
    button,
    x,
    y,
    held = {},
  ) => [{ kind: "mouse", action, button, at: { x, y }, ...plain, ...held }];
  deepEqual(eventsOf("\x1b[<0;1;1M"), mouse("press", "left", 0, 0));
  deepEqual(eventsOf("\x1b[<2;300;40m"), mouse("release", "right", 299, 39));
  deepEqual(eventsOf("\x1b[<33;0;2M"), mouse("move", "middle", 0, 1));
  deepEqual(eventsOf("\x1b[<35;5;6M"), mouse("move", "none", 4, 5));
  deepEqual(eventsOf("\x1b[<129;5;6M"), mouse("press", "forward", 4, 5));
  for (const [code, held] of [[4, "shift"], [8, "alt"], [16, "ctrl"]]) {
    deepEqual(eventsOf(`\x1b[<${code};1;1M`), mouse("press", "left", 0, 0, { [held]: true }));
  }
  deepEqual(decodeAll(raw("\x1b[M \xff!")), mouse("press", "left", 222, 0));
  deepEqual(decodeAll(raw("\x1b[M#A!")), mouse("release", "none", 32, 0));
  [[0, -1], [0, 1], [-1, 0], [1, 0]].forEach(([x, y], index) => {
    deepEqual(eventsOf(`\x1b[<${64 + index};3;4M`), [{ kind: "wheel", delta: { x, y }, at: { x: 2, y: 3 }, ...plain }]);
  });
});

Deno.test("focus and paste", () => {
  deepEqual(eventsOf("\x1b[I\x1b[O"), [{ kind: "focus", focused: true }, { kind: "focus", focused: false }]);
  deepEqual(eventsOf("\x1b[200~é\r\nb\r\x03\x1b[A\x1b[201\x1b[201~q"), [
    paste("é\nb\n\x03\x1b[A\x1b[201"),
    Input.key("q"),
  ]);
  deepEqual(eventsOf("\x1b[200~cut short"), [paste("cut short")]);
});

Deno.test("replies, bad UTF-8 and broken sequences are one unknown event each, and swallow no key", () => {
  const replies = ["\x1b]11;rgb:0/0/0\x07", "\x1b]10;?\x1b\\", "\x1bP1$r0m\x1b\\", "\x1b_Gi=1;OK\x1b\\", "\x1b[?1;2c"];
  const strange = ["\x1b[12;40R", "\x1b[99~", "\x1bOz", "\x1b[<64;1;1m", "\x1b[<130;1;1M", "\x1b[<999;1;1M"];
  const notText = ["\xff", "\x80", "\xe6\xbc", "\xc2\x9b", "\xed\xa0\x80", "\xe0\x80\x80", "\x1b[55296u"];
  for (const text of [...replies, ...strange, ...notText]) {
    deepEqual(decodeAll(raw(`${text}q`)), [unknown(text), Input.key("q")]);
  }
  for (const text of ["\x1b[1;", "\x1b]0;title", "\x1b[M!", "\xf0\x9f"]) {
    deepEqual(decodeAll(raw(`${text}\x03`)), [unknown(text), Input.key("ctrl+c")]);
    deepEqual(decodeAll(raw(`${text}\x1b[A`)), [unknown(text), Input.key("up")]);
  }
});

Deno.test("the events are the same however the bytes are split", () => {
  const fragments = ["\x1b", "\x1b[", "\x1b]1", "\x1b\\", "\x07", "\x1b[200~", "\x1b[201~", "\x1b[<0;3;4M", "\x1b[M"];
  const piece = fc.oneof(
    fc.constantFrom(...fragments, ...Object.keys(KEYS)).map(utf8),
    fc.uint8Array({ maxLength: 3 }),
  );
  const pieces = fc.array(fc.oneof(piece, fc.constantFrom(...fragments).map(utf8)), { maxLength: 20, size: "max" });
  holds(
    fc.property(pieces, fc.nat(), (parts, cut) => {
      const bytes = Uint8Array.from(parts.flatMap((part) => [...part]));
      const whole = decodeAll(bytes);
      const middle = cut % (bytes.length + 1);
      deepEqual(decodeAll(bytes.subarray(0, middle), bytes.subarray(middle)), whole);
      deepEqual(decodeAll(...Array.from(bytes, (byte) => Uint8Array.of(byte))), whole);
    }),
    500,
  );
});

Deno.test("a sequence that never ends takes bounded memory", () => {
  for (const opening of ["\x1b[", "\x1bO", "\x1b]", "\x1bP", "\x1b\x1b["]) {
    const [events, decoder] = Input.decode(raw(opening + "1".repeat(5000)))(Input.decoder);
    deepEqual([events, decoder.pending.length], [[], 256]);
  }
});

Deno.test("a huge paste comes in pieces that join to the whole", () => {
  const text = `${"x".repeat(2 ** 20 - 1)}漢\r\nmore`;
  const bytes = utf8(`\x1b[200~${text}\x1b[201~`);
  const events = decodeAll(bytes.subarray(0, 2 ** 20 + 6), bytes.subarray(2 ** 20 + 6));
  ok(events[0].text === text.slice(0, 2 ** 20));
  deepEqual(events.slice(1), [paste("\nmore")]);
  const [pieces, decoder] = Input.decode(raw("\x1b".repeat(40)))({
    reading: "paste",
    pending: "x".repeat(2 ** 20 - 1),
  });
  equal(pieces[0].text.length + decoder.pending.length, 2 ** 20 + 39);
  ok(decoder.pending.length < 40);
});

Deno.test("arrows, vi keys and the numpad agree on directions", () => {
  const numpad = ["up", "pageUp", "right", "pageDown", "down", "end", "left", "home"];
  for (const names of [[..."kulnjbhy"], [..."89632147"], numpad]) {
    deepEqual(keys(...names).map((event) => someOf(Input.direction(event))), Direction.all);
  }
  for (const event of [...keys("5", "ctrl+k", "K"), paste("k")]) equal(Input.direction(event)._tag, "None");
});

Deno.test("vi keys follow their places in other alphabets, and their letters in Latin layouts", () => {
  const codes = [..."KULNJBHY"].map((letter) => `Key${letter}`);
  const directions = (letters, places = []) =>
    [...letters].map((key, index) => someOf(Input.direction({ ...Input.key(key), code: places[index] })));
  for (const letters of ["лгдтоирн", "κθλνξβηυ", "לוךמחניט"]) deepEqual(directions(letters, codes), Direction.all);
  for (const letters of ["лгдтоирн", "κθλνξβηυ"]) deepEqual(directions(letters), Direction.all);
  deepEqual(directions("kulnjbhy", [..."VFPLCNJT"].map((letter) => `Key${letter}`)), Direction.all);
  for (const [key, code] of [["d", "KeyH"], ["é", "KeyH"], ["∆", "KeyJ"], ["л", "KeyQ"]]) {
    equal(Input.direction({ ...Input.key(key), code })._tag, "None", key);
  }
});

Deno.test("a direction comes with its modifiers, and a release has none", () => {
  const read = (event) => someOf(Input.directionWithModifiers(event));
  for (const event of [...keys("L", "shift+6", "shift+right", "Д"), { ...Input.key("Λ"), code: "KeyL" }]) {
    deepEqual([read(event), Input.direction(event)._tag], [{ direction: "east", ...plain, shift: true }, "None"]);
  }
  deepEqual(read(Input.key("ctrl+alt+pageUp")), { direction: "northEast", ctrl: true, alt: true, shift: false });
  equal(someOf(Input.direction({ kind: "swipe", direction: "west", at: { x: 0, y: 0 } })), "west");
  const release = { ...Input.key("l"), kind: "keyUp" };
  deepEqual([Input.directionWithModifiers(release)._tag, Input.keyName(release)], ["None", ""]);
});

Deno.test("the space bar may be named", () => {
  deepEqual(keys("space", "ctrl+space"), keys(" ", "ctrl+ "));
});

Deno.test("mistakes are refused", () => {
  for (const name of ["", "esc", "shift+a", "alt+ctrl+a", "ctrl+", "f21", 5]) {
    refuses(() => Input.key(name), /^Input.key: name must be/);
  }
  refuses(() => Input.decode("abc"), /^Input.decode: bytes must be a Uint8Array/);
  refuses(() => Input.flush({}), /^Input.flush: decoder must be/);
});
