// Every key in the terminfo entries of today's terminals, from Debian's ncurses-term, goes through the decoder.
import { deepStrictEqual as deepEqual, ok } from "node:assert/strict";
import { Input } from "gloam";

// deno-fmt-ignore
const TERMINALS = [
  "xterm-256color", "xterm-vt220", "xterm-xfree86", "rxvt", "rxvt-unicode-256color", "putty", "linux", "screen",
  "tmux-256color", "kitty", "alacritty", "konsole", "vte", "gnome", "st-256color", "iTerm2.app", "nsterm", "mintty",
  "ms-terminal", "vscode", "Eterm", "mlterm", "teraterm", "vt220", "cygwin", "terminology",
];
// deno-fmt-ignore
const PLAIN = {
  kcuu1: "up", kcud1: "down", kcub1: "left", kcuf1: "right", khome: "home", kend: "end", kpp: "pageUp", knp: "pageDown",
  kich1: "insert", kdch1: "delete", kbs: "backspace", kcbt: "shift+tab", kent: "enter",
};
// deno-fmt-ignore
const MODIFIED = {
  UP: "up", DN: "down", LFT: "left", RIT: "right", HOM: "home", END: "end", PRV: "pageUp", NXT: "pageDown", IC: "insert",
  DC: "delete",
};
const HELD = ["", "shift+", "alt+", "alt+shift+", "ctrl+", "ctrl+shift+", "ctrl+alt+", "ctrl+alt+shift+"];
/** Keys whose bytes are those of another key on most terminals, so that they cannot be told apart. */
const AMBIGUOUS = {
  rxvt: { kUP6: "up", kDN6: "down", kLFT6: "left", kRIT6: "right" },
  linux: { kcbt: "alt+tab" },
  nsterm: { kLFT3: "alt+b", kRIT3: "alt+f" },
  teraterm: { kbs: "ctrl+h" },
  vt220: { kbs: "ctrl+h" },
  cygwin: { kbs: "ctrl+h" },
};

/** The key that a capability stands for, where terminfo's naming settles it. */
function expectedName(capability: string) {
  const [, key, held] = /^k([A-Z]+)(\d?)$/.exec(capability) ?? [];
  if (key in MODIFIED) return HELD[(held || 2) - 1] + MODIFIED[key];
  return /^kf([1-9]|1[0-2])$/.test(capability) ? capability.slice(1) : PLAIN[capability];
}

function bytesOf(notation: string) {
  const text = notation.replace(/\\E|\^(.)|\\(\d{3})|\\(.)/g, (whole, control, octal, literal) => {
    if (whole === "\\E") return "\x1b";
    if (control) return String.fromCharCode(control.charCodeAt(0) ^ 0x40);
    return octal ? String.fromCharCode(parseInt(octal, 8)) : { r: "\r", n: "\n", s: " " }[literal] ?? literal;
  });
  return Uint8Array.from(text, (unit) => unit.charCodeAt(0));
}

Deno.test("each key in terminfo is one key event, with its right name", () => {
  const wrong = [];
  for (const terminal of TERMINALS) {
    const { stdout } = new Deno.Command("infocmp", { args: ["-1", "-x", terminal] }).outputSync();
    const keys = [...new TextDecoder().decode(stdout).matchAll(/^\t(k(?!mous)\w+)=(.*),$/gm)];
    ok(keys.length > 20, `terminfo has no keys for ${terminal}`);
    for (const [, capability, notation] of keys) {
      const [events, rest] = Input.decode(bytesOf(notation))(Input.decoder);
      const names = events.map(Input.keyName);
      const expected = AMBIGUOUS[terminal]?.[capability] ?? expectedName(capability) ?? names[0];
      const isRight = names.length === 1 && names[0] === expected && expected !== "" && rest.reading === "nothing";
      if (!isRight) wrong.push(`${terminal} ${capability}=${notation} gives [${names}]`);
    }
  }
  deepEqual(wrong, []);
});
