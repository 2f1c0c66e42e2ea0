import { fail } from "../../core/_check.ts";
import { none, type Option, some } from "../../core/_result.ts";
import type { State } from "../../deps/types.ts";
import type { Event } from "./_events.ts";
import { type Decoder, decoderOf, machineOf, readByte, settle } from "./_machine.ts";

export type { Decoder };

const ESCAPE_TIMEOUT = 50;
const SEQUENCE_TIMEOUT = 1000;

/** A decoder that has seen nothing yet. */
export const decoder: Decoder = { reading: "nothing", pending: "" };

/**
 * Decodes a chunk of a terminal's input. Returns its events, and the decoder to use for the next chunk. The events are
 * the same however the bytes are split into chunks. This is an fp-ts `State`.
 *
 * It reads the keys of xterm (normal, application and `modifyOtherKeys`), kitty (`CSI u`), rxvt, PuTTY and the Linux
 * console, SGR and X10 mouse reports, bracketed paste and focus reports. Releases, and keys with no name here such as
 * Caps Lock and F21, are "unknown" events. A paste of over 1 MiB comes as several events.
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
  const ownBytes = new Uint8Array(bytes);
  return (state) => {
    const machine = machineOf("Input.decode", state);
    for (const byte of ownBytes) readByte(machine, byte);
    return [machine.events, decoderOf(machine)];
  };
}

/**
 * Returns the events for the bytes that a decoder still holds, and a fresh decoder. The Escape key sends the same byte
 * that starts a sequence, so call this when no more bytes have come within the {@link timeout}.
 *
 * ```ts
 * import { Input } from "gloam";
 * const [, waiting] = Input.decode(Uint8Array.of(0x1b))(Input.decoder);
 * Input.flush(waiting); // => [[Input.key("escape")], Input.decoder]
 * ```
 */
export function flush(state: Decoder): [readonly Event[], Decoder] {
  const machine = machineOf("Input.flush", state);
  settle(machine);
  return [machine.events, decoder];
}

/**
 * Returns how many milliseconds to wait for more bytes before calling {@link flush}. It is 50 if the pending bytes may
 * be a whole key, 1000 if they are surely unfinished, and None if there are none.
 *
 * ```ts
 * import { Input } from "gloam";
 * const [, waiting] = Input.decode(Uint8Array.of(0x1b))(Input.decoder);
 * Input.timeout(waiting); // => { _tag: "Some", value: 50 }
 * ```
 */
export function timeout(state: Decoder): Option<number> {
  const { reading, pending } = machineOf("Input.timeout", state);
  if (reading === "nothing") return none;
  const mayBeKey = reading === "escape" || (reading === "sequence" && pending.length === 2);
  return some(mayBeKey ? ESCAPE_TIMEOUT : SEQUENCE_TIMEOUT);
}
