// A state machine that takes one byte at a time, so that it cannot matter how the bytes are split.
import { fail } from "../../core/_check.ts";
import { none, type Option, some } from "../../core/_result.ts";
import type { State } from "../../deps/types.ts";
import type { Event } from "./_events.ts";
import { ALT, characterKey, controlSequenceEvent, keyEvent, singleShiftEvent, unknown } from "./_sequences.ts";

/** What a decoder remembers between chunks of bytes. */
export interface Decoder {
  /** What it is in the middle of. */
  readonly reading: "nothing" | "escape" | "character" | "sequence" | "string" | "stringEnd" | "paste";
  /** The bytes of that so far, one character for each: at most 256, or about 2^20 in a paste. */
  readonly pending: string;
}

interface Machine {
  reading: Decoder["reading"];
  pending: string;
  /** How much of the marker that ends a paste has been seen. */
  matched: number;
  readonly events: Event[];
}

const ESCAPE = "\x1b";
const BELL = "\x07";
const PASTE_START = "\x1b[200~";
const PASTE_END = "\x1b[201~";
const LONGEST_SEQUENCE = 256;
const LONGEST_PASTE = 0x100000;
const ESCAPE_TIMEOUT = 50;
const SEQUENCE_TIMEOUT = 1000;

/** How terminals' replies (OSC, DCS and APC) begin. Anything else after these two bytes was typed with Alt. */
const STRING_OPENINGS: Readonly<Record<string, RegExp | undefined>> = { "]": /[\dlL]/, "P": /[\d>!]/, "_": /G/ };

/** A decoder that has seen nothing yet. */
export const decoder: Decoder = { reading: "nothing", pending: "" };

function isPrintable(unit: string): boolean {
  return unit >= " " && unit <= "~";
}

function isContinuation(unit: string): boolean {
  return unit >= "\x80" && unit < "\xc0";
}

/** The number of bytes in the UTF-8 character that begins with this one, or 0 if none does. */
function characterLength(lead: string): number {
  return lead < "\x80" ? 1 : lead < "\xc2" ? 0 : lead < "\xe0" ? 2 : lead < "\xf0" ? 3 : lead < "\xf5" ? 4 : 0;
}

function fromUtf8(units: string): string {
  const bytes = new Uint8Array(units.length).map((_, index) => units.charCodeAt(index));
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
}

function keep(machine: Machine, reading: Decoder["reading"], unit: string): void {
  machine.reading = reading;
  if (machine.pending.length < LONGEST_SEQUENCE) machine.pending += unit;
}

function finish(machine: Machine, event?: Event): void {
  machine.events.push(event ?? unknown(machine.pending));
  machine.reading = "nothing";
  machine.pending = "";
}

function pasteEvent(units: string): Event {
  return { kind: "paste", text: fromUtf8(units).replace(/\r\n?/g, "\n") };
}

/** Ends what is pending as if no more of it will come. */
function settle(machine: Machine): void {
  const { reading, pending } = machine;
  if (reading === "nothing") return;
  if (reading === "paste") finish(machine, pasteEvent(pending));
  else if (reading === "escape") finish(machine, keyEvent("escape"));
  else finish(machine, reading === "sequence" && pending.length === 2 ? keyEvent(pending[1], ALT) : undefined);
}

/** For a byte that cannot go on with what is pending, and so begins something else. */
function interrupt(machine: Machine, unit: string): void {
  settle(machine);
  readFirst(machine, unit);
}

function readFirst(machine: Machine, unit: string): void {
  if (unit === ESCAPE) keep(machine, "escape", unit);
  else addToCharacter(machine, unit);
}

function addToCharacter(machine: Machine, unit: string): void {
  keep(machine, "character", unit);
  const withAlt = machine.pending[0] === ESCAPE;
  const units = withAlt ? machine.pending.slice(1) : machine.pending;
  if (units.length < characterLength(units[0])) return;
  const text = units < "\x80" ? units : fromUtf8(units);
  const isValid = text[0] !== "\ufffd" || units === "\xef\xbf\xbd";
  finish(machine, isValid ? characterKey(text.codePointAt(0)!, withAlt ? ALT : 0) : undefined);
}

function readAfterEscape(machine: Machine, unit: string): void {
  if (unit === ESCAPE) interrupt(machine, unit);
  else if (unit === "[" || unit === "O" || unit in STRING_OPENINGS) keep(machine, "sequence", unit);
  else addToCharacter(machine, unit);
}

function readSequence(machine: Machine, unit: string): void {
  const introducer = machine.pending[1];
  const opening = STRING_OPENINGS[introducer];
  if (opening) return opening.test(unit) ? keep(machine, "string", unit) : interrupt(machine, unit);
  // The older mouse report is ESC [ M and three bytes of any value from 32 up.
  const isOldMouse = machine.pending.startsWith("\x1b[M");
  if (isOldMouse ? unit < " " : !isPrintable(unit)) return interrupt(machine, unit);
  keep(machine, "sequence", unit);
  const body = machine.pending.slice(2);
  if (introducer === "O") {
    if (!/[\d;]/.test(unit)) finish(machine, singleShiftEvent(body));
  } else if (machine.pending === PASTE_START) {
    machine.reading = "paste";
    machine.pending = "";
  } else if (isOldMouse ? body.length === 4 : (unit >= "@" && body !== "M" && body !== "[") || /^\d+\$$/.test(body)) {
    finish(machine, controlSequenceEvent(body));
  }
}

function readString(machine: Machine, unit: string): void {
  if (unit === ESCAPE) machine.reading = "stringEnd";
  else if (unit < " " && unit !== BELL) interrupt(machine, unit);
  else {
    keep(machine, "string", unit);
    if (unit === BELL) finish(machine);
  }
}

function readStringEnd(machine: Machine, unit: string): void {
  if (unit === "\\") {
    for (const last of [ESCAPE, unit]) keep(machine, "string", last);
    return finish(machine);
  }
  interrupt(machine, ESCAPE);
  readAfterEscape(machine, unit);
}

function readPaste(machine: Machine, unit: string): void {
  const excess = machine.pending.length - LONGEST_PASTE;
  // A long paste goes out in pieces, cut outside any character, CR LF or end marker unless the bytes never allow it.
  if (excess >= 0 && ((machine.matched === 0 && !isContinuation(unit) && unit !== "\n") || excess >= 16)) {
    const cut = machine.pending.length - machine.matched;
    machine.events.push(pasteEvent(machine.pending.slice(0, cut)));
    machine.pending = machine.pending.slice(cut);
  }
  machine.pending += unit;
  machine.matched = unit === PASTE_END[machine.matched] ? machine.matched + 1 : unit === ESCAPE ? 1 : 0;
  if (machine.matched < PASTE_END.length) return;
  machine.matched = 0;
  finish(machine, pasteEvent(machine.pending.slice(0, -PASTE_END.length)));
}

const READERS: Readonly<Record<Decoder["reading"], (machine: Machine, unit: string) => void>> = {
  nothing: readFirst,
  escape: readAfterEscape,
  character: (machine, unit) => (isContinuation(unit) ? addToCharacter : interrupt)(machine, unit),
  sequence: readSequence,
  string: readString,
  stringEnd: readStringEnd,
  paste: readPaste,
};

function start(where: string, state: Decoder): Machine {
  if (!(state?.reading in READERS)) fail(where, "decoder", "Input.decoder or one that came from it", state);
  const { reading, pending } = state;
  let matched = reading === "paste" ? PASTE_END.length - 1 : 0;
  while (!pending.endsWith(PASTE_END.slice(0, matched))) matched--;
  return { reading, pending, matched, events: [] };
}

/**
 * The events in a chunk of a terminal's input, and the decoder for the next chunk. The events are the same however the
 * bytes are split. This is an fp-ts `State`.
 *
 * ```ts
 * import { Input } from "gloam";
 * const [first, decoder] = Input.decode(Uint8Array.of(0x61, 0x1b, 0x5b))(Input.decoder);
 * first; // => [Input.key("a")]
 * Input.decode(Uint8Array.of(0x41))(decoder)[0]; // => [Input.key("up")]
 * ```
 */
export function decode(bytes: Uint8Array): State<Decoder, readonly Event[]> {
  if (bytes?.BYTES_PER_ELEMENT !== 1) fail("Input.decode", "bytes", "a Uint8Array", bytes);
  return (state) => {
    const machine = start("Input.decode", state);
    for (const byte of bytes) READERS[machine.reading](machine, String.fromCharCode(byte));
    return [machine.events, { reading: machine.reading, pending: machine.pending }];
  };
}

/**
 * Ends what a decoder is waiting on. Only silence tells the Escape key from the start of a sequence, so call this when
 * no byte has come for the {@link timeout}.
 *
 * ```ts
 * import { Input } from "gloam";
 * const [, waiting] = Input.decode(Uint8Array.of(0x1b))(Input.decoder);
 * Input.flush(waiting); // => [[Input.key("escape")], Input.decoder]
 * ```
 */
export function flush(state: Decoder): [readonly Event[], Decoder] {
  const machine = start("Input.flush", state);
  settle(machine);
  return [machine.events, decoder];
}

/**
 * How many milliseconds of silence to allow before a {@link flush}: 50 if what is pending may be a key by itself, 1000
 * if it is surely unfinished, and none if nothing is pending.
 *
 * ```ts
 * import { Input } from "gloam";
 * const [, waiting] = Input.decode(Uint8Array.of(0x1b))(Input.decoder);
 * Input.timeout(waiting); // => { _tag: "Some", value: 50 }
 * ```
 */
export function timeout(state: Decoder): Option<number> {
  const { reading, pending } = start("Input.timeout", state);
  if (reading === "nothing") return none;
  const mayBeKey = reading === "escape" || (reading === "sequence" && pending.length === 2);
  return some(mayBeKey ? ESCAPE_TIMEOUT : SEQUENCE_TIMEOUT);
}
