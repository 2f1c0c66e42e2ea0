// A state machine that takes one byte at a time, so that it cannot matter how the bytes are split.
// Here a byte is a string of one character, called a unit.
import { fail } from "../../core/_check.ts";
import type { Event } from "./_events.ts";
import { ALT } from "./_modifiers.ts";
import { characterKey, controlSequenceEvent, keyEvent, longTextKeys, singleShiftEvent, unknown } from "./_sequences.ts";

/** What a decoder remembers between chunks of bytes. */
export interface Decoder {
  /** The kind of input that it has begun to read. */
  readonly reading: "nothing" | "escape" | "character" | "sequence" | "string" | "stringEnd" | "paste";
  /** The bytes of that input so far, one character for each: at most 256, or about 2^20 in a paste. */
  readonly pending: string;
  /**
   * In a paste, how many bytes of its end marker have come. Finding that in `pending` would make the engine copy the
   * whole paste for each chunk.
   */
  readonly matched?: number;
}

export interface Machine {
  reading: Decoder["reading"];
  pending: string;
  /** How much of the marker that ends a paste has been seen. */
  matched: number;
  /** Whether another ESC came just before what is pending. rxvt and PuTTY send that for Alt with a special key. */
  hasPrefix: boolean;
  readonly events: Event[];
}

const ESCAPE = "\x1b";
const BELL = "\x07";
const PASTE_START = "\x1b[200~";
const PASTE_END = "\x1b[201~";
const LONGEST_SEQUENCE = 256;
const LONGEST_PASTE = 0x100000;

/** How terminals' replies (OSC, DCS and APC) begin. Anything else after these two bytes was typed with Alt. */
const STRING_OPENINGS: Readonly<Record<string, RegExp | undefined>> = { "]": /[\dlL]/, "P": /[\d>!]/, "_": /G/ };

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
  if (machine.pending.length + Number(machine.hasPrefix) < LONGEST_SEQUENCE) machine.pending += unit;
}

/** What follows the prefix is no special key, so the prefix was the Escape key. */
function releasePrefix(machine: Machine): void {
  if (machine.hasPrefix) machine.events.push(keyEvent("escape"));
  machine.hasPrefix = false;
}

function finish(machine: Machine, event?: Event): void {
  releasePrefix(machine);
  machine.events.push(event ?? unknown(machine.pending));
  machine.reading = "nothing";
  machine.pending = "";
}

function finishSequence(machine: Machine, event: Event | undefined): void {
  if (!machine.hasPrefix || event?.kind !== "key") return finish(machine, event);
  machine.hasPrefix = false;
  finish(machine, { ...event, alt: true });
}

function finishControlSequence(machine: Machine, body: string): void {
  const typed = longTextKeys(body);
  if (typed.length === 0) finishSequence(machine, controlSequenceEvent(body));
  for (const event of typed) finish(machine, event);
}

function pasteEvent(units: string): Event {
  return { kind: "paste", text: fromUtf8(units).replace(/\r\n?/g, "\n") };
}

/** Ends what is pending as if no more of it will come. */
export function settle(machine: Machine): void {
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
  if (unit === "[" || unit === "O") return keep(machine, "sequence", unit);
  releasePrefix(machine);
  if (unit === ESCAPE) machine.hasPrefix = true;
  else if (unit in STRING_OPENINGS) keep(machine, "sequence", unit);
  else addToCharacter(machine, unit);
}

/** Whether `unit` ends a control sequence. `body` is what follows ESC [, as far as it was kept. */
function isComplete(body: string, unit: string): boolean {
  if (body[0] === "M") return body.length === 4;
  // The Linux console's function keys go on after a second "[", and rxvt ends some keys with "$".
  return (unit >= "@" && body !== "[") || /^\d+\$$/.test(body);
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
    if (!/[\d;]/.test(unit)) finishSequence(machine, singleShiftEvent(body));
  } else if (machine.pending === PASTE_START) {
    releasePrefix(machine);
    machine.reading = "paste";
    machine.pending = "";
  } else if (isComplete(body, unit)) finishControlSequence(machine, body);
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

export function readByte(machine: Machine, byte: number): void {
  READERS[machine.reading](machine, String.fromCharCode(byte));
}

/** How many bytes of the end marker a paste ends with. */
function matchedIn(paste: string): number {
  let matched = PASTE_END.length - 1;
  while (!paste.endsWith(PASTE_END.slice(0, matched))) matched--;
  return matched;
}

export function machineOf(where: string, state: Decoder): Machine {
  if (!(state?.reading in READERS)) fail(where, "decoder", "Input.decoder or one that came from it", state);
  const { reading, pending } = state;
  if (reading === "paste") {
    return { reading, pending, matched: state.matched ?? matchedIn(pending), hasPrefix: false, events: [] };
  }
  const hasPrefix = pending.startsWith(ESCAPE + ESCAPE);
  return { reading, pending: hasPrefix ? pending.slice(1) : pending, matched: 0, hasPrefix, events: [] };
}

export function decoderOf({ reading, pending, matched, hasPrefix }: Machine): Decoder {
  if (reading === "paste") return { reading, pending, matched };
  return { reading, pending: hasPrefix ? ESCAPE + pending : pending };
}
