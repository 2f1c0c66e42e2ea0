// The input side of a session: raw mode, and the clock that the pure decoder lacks.
import { decode, type Decoder, decoder as fresh, flush, timeout } from "../../display/input/_decoder.ts";
import type { Event, ExtraEvent } from "../../display/input/_events.ts";
import { filterKeys } from "./_kitty.ts";
import { type InputStream, listen } from "./_streams.ts";

/** Passes on the events of an input, and gives the function that stops doing so. */
export function openKeyboard(input: InputStream, send: (event: Event | ExtraEvent) => void): () => void {
  const wasRaw = input.isRaw === true;
  const filter = filterKeys(send);
  let decoder = fresh;
  let timer: ReturnType<typeof setTimeout> | undefined;

  // A slow frame can make the timeout pass with the rest of a sequence already waiting, and timers run before reads.
  // So the flush waits for one more turn of the event loop.
  const flushSoon = (): void => void (timer = setTimeout(() => accept(flush(decoder)), 1));

  function accept([events, next]: [readonly Event[], Decoder]): void {
    clearTimeout(timer);
    decoder = next;
    const wait = timeout(decoder);
    if (wait._tag === "Some") timer = setTimeout(flushSoon, wait.value);
    filter.receive(events);
  }

  input.setRawMode?.(true);
  const stopListening = listen(input, "data", (chunk) => {
    accept(decode(typeof chunk === "string" ? new TextEncoder().encode(chunk) : chunk as Uint8Array)(decoder));
  });
  input.resume();
  return () => {
    clearTimeout(timer);
    stopListening();
    filter.close();
    input.pause();
    input.setRawMode?.(wasRaw);
  };
}
