/**
 * A log of a game's messages. It wraps them to fit a panel, and shows the newest unless the player scrolls back.
 *
 * @module
 */
import { checkInteger, checkText } from "../../core/_check.ts";
import { type Color, Eq as ColorEq, transparent } from "../../core/color/_color.ts";
import type { Rect } from "../../core/rect.ts";
import { type ColorLike, resolveColor } from "../../core/color/_resolve.ts";
import type { Drawing } from "../draw/_drawing.ts";
import { text as drawText } from "../draw/_text.ts";
import type { Event, ExtraEvent } from "../input/_events.ts";
import { layoutWith } from "../text/_layout.ts";
import { copySyntax, type SyntaxOptions } from "../text/_syntax.ts";
import { copyEvent } from "./_events.ts";
import { drawList } from "./list/_draw.ts";
import {
  afterEvent,
  checkRows,
  initial,
  type List,
  scrolled,
  settle,
  type Viewport,
  viewportOf,
} from "./list/_list.ts";
import { isAtEnd } from "./list/_scroll.ts";
import { copyScrollbarOptions, type ScrollbarOptions } from "./list/_scrollbar.ts";

/** One entry. It is plain data, and survives JSON. */
export interface Message<C = Color> {
  /** What happened. */
  readonly text: string;
  /** Its colour. The default is the panel's. */
  readonly fg?: C;
  /** How many times in a row it happened. Above 1, it shows as "(x3)". The default is 1. */
  readonly count?: number;
}

/** Messages, and how far back the player has scrolled. It is plain data, but a saved game needs only `messages`. */
export interface MessageLog {
  /** The messages, from the oldest. */
  readonly messages: readonly Message[];
  /** The most messages that are kept. */
  readonly capacity: number;
  /** The place that the player has scrolled back to. If it is absent, the newest messages show. */
  readonly scrolledTo?: List;
}

/** What a log begins with. */
export interface MakeOptions<C = Color> {
  /** Messages to start from, such as those of a saved game. */
  readonly messages?: readonly Message<C>[];
  /** The most messages to keep. The default is 500. */
  readonly capacity?: number;
}

/** A log's rectangle on the screen, and how its text is read. */
export interface Options<C = Color> extends Rect, SyntaxOptions<C> {
  /** Whether the last column is kept for a scrollbar (the default), which shows when the messages do not fit. */
  readonly scrollbar?: boolean;
}

/** How a log looks. */
export interface DrawOptions<C = Color> extends Options<C>, ScrollbarOptions<C> {
  /** The colour of messages that have none. The default is the terminal's own. */
  readonly fg?: C;
}

function checkedMessage(where: string, name: string, message: Message<ColorLike>): Message {
  checkText(where, `${name}.text`, message?.text);
  const { text, fg, count = 1 } = message;
  const color = fg === undefined ? undefined : resolveColor(where, `${name}.fg`, fg);
  checkInteger(where, `${name}.count`, count, 1);
  return { text, ...(color && { fg: color }), ...(count > 1 && { count }) };
}

function repeats(message: Message, last: Message | undefined): last is Message {
  return message.text === last?.text &&
    (message.fg && last.fg ? ColorEq.equals(message.fg, last.fg) : message.fg === last.fg);
}

function captionOf({ text, count = 1 }: Message): string {
  return count > 1 ? `${text} (x${count})` : text;
}

function copyOptions(where: string, options: Options<ColorLike>): Options {
  const { x, y, width, height, scrollbar } = options;
  return { x, y, width, height, scrollbar, ...copySyntax(where, options) };
}

/** The log as a list, and where that is scrolled to. A message is wrapped only if it is asked for, and only once. */
function asList(where: string, options: Options, log: MessageLog): [Viewport, List] {
  const heights = new Map<number, number>();
  function itemHeight(index: number, width: number): number {
    const height = heights.get(index) ??
      Math.max(layoutWith(where, { ...options, width })(captionOf(log.messages[index])).rows.length, 1);
    heights.set(index, height);
    return height;
  }
  const count = log.messages.length;
  const viewport = viewportOf(where, { ...options, count, itemHeight, selectable: false });
  return [viewport, settle(viewport, log.scrolledTo ?? { ...initial, top: count })];
}

function showing(viewport: Viewport, list: List, { messages, capacity }: MessageLog): MessageLog {
  return isAtEnd(viewport, list) && !list.dragging ? { messages, capacity } : { messages, capacity, scrolledTo: list };
}

/**
 * Returns a log that shows its newest messages.
 *
 * ```ts
 * import { MessageLog } from "gloam";
 * MessageLog.make({ messages: [{ text: "a" }, { text: "b" }], capacity: 1 }).messages; // => [{ text: "b" }]
 * ```
 */
export function make(options: MakeOptions<ColorLike> = {}): MessageLog {
  const { messages = [], capacity = 500 } = options;
  checkInteger("MessageLog.make", "capacity", capacity, 1);
  const checked = messages.map((message, index) => checkedMessage("MessageLog.make", `messages[${index}]`, message));
  return { messages: checked.slice(-capacity), capacity };
}

/**
 * Adds a message. If it repeats the last one, that one's count goes up instead. If the player has scrolled back, the
 * view stays where it is. It copies up to `capacity` references.
 *
 * ```ts
 * import { MessageLog, pipe } from "gloam";
 * const miss = MessageLog.add({ text: "You miss." });
 * pipe(MessageLog.make(), miss, miss).messages; // => [{ text: "You miss.", count: 2 }]
 * ```
 */
export function add(message: Message<ColorLike>): (log: MessageLog) => MessageLog {
  const entry = checkedMessage("MessageLog.add", "message", message);
  return (log) => {
    const { messages, capacity, scrolledTo } = log;
    const last = messages.at(-1);
    if (repeats(entry, last)) {
      return {
        ...log,
        messages: [...messages.slice(0, -1), { ...last, count: (last.count ?? 1) + (entry.count ?? 1) }],
      };
    }
    const dropped = Math.max(messages.length + 1 - capacity, 0);
    const kept = { messages: [...messages.slice(dropped), entry], capacity };
    if (!scrolledTo) return kept;
    const top = scrolledTo.top - dropped;
    return { ...kept, scrolledTo: { ...scrolledTo, ...(top < 0 ? { top: 0, skip: 0 } : { top }) } };
  };
}

/**
 * Returns the log after an event. Up, down, Page Up, Page Down, Home, End, the wheel and the scrollbar all scroll it,
 * so pass it only the keys that the game does not use. Once it is back at the end, it follows new messages again.
 *
 * ```ts
 * import { Input, MessageLog } from "gloam";
 * const log = MessageLog.make({ messages: [{ text: "a" }, { text: "b" }, { text: "c" }] });
 * MessageLog.update(Input.key("up"), { x: 0, y: 0, width: 9, height: 1 })(log).scrolledTo?.top; // => 1
 * ```
 */
export function update(event: Event | ExtraEvent, options: Options<ColorLike>): (log: MessageLog) => MessageLog {
  const panel = copyOptions("MessageLog.update", options);
  const ownEvent = copyEvent("MessageLog.update", event);
  return (log) => {
    const [viewport, list] = asList("MessageLog.update", panel, log);
    return showing(viewport, afterEvent(viewport, list, ownEvent), log);
  };
}

/**
 * Scrolls down by some rows, or back if they are negative. Infinity returns to the newest message.
 *
 * ```ts
 * import { MessageLog, pipe } from "gloam";
 * const panel = { x: 0, y: 0, width: 9, height: 1 };
 * const log = MessageLog.make({ messages: [{ text: "a" }, { text: "b" }] });
 * pipe(log, MessageLog.scroll(-1, panel), MessageLog.scroll(Infinity, panel)); // => log
 * ```
 */
export function scroll(rows: number, options: Options<ColorLike>): (log: MessageLog) => MessageLog {
  checkRows("MessageLog.scroll", rows);
  const panel = copyOptions("MessageLog.scroll", options);
  return (log) => {
    const [viewport, list] = asList("MessageLog.scroll", panel, log);
    return showing(viewport, scrolled(viewport, list, rows), log);
  };
}

/**
 * Draws the messages that show. Cells beside the text do not change.
 *
 * ```ts
 * import { Canvas, MessageLog, pipe } from "gloam";
 * const log = MessageLog.make({ messages: [{ text: "Welcome." }, { text: "A rat bites." }] });
 * const drawing = MessageLog.draw({ x: 0, y: 0, width: 8, height: 2, scrollbar: false })(log);
 * pipe(Canvas.make(8, 2), Canvas.draw(drawing), Canvas.toText); // => "A rat   \nbites.  "
 * ```
 */
export function draw(options: DrawOptions<ColorLike>): (log: MessageLog) => Drawing {
  const where = "MessageLog.draw";
  const { fg: givenFg = transparent } = options;
  const fg = resolveColor(where, "fg", givenFg);
  const panel = copyOptions(where, options);
  const syntax = copySyntax(where, options);
  const brushes = copyScrollbarOptions(where, options);
  return (log) => {
    const [viewport, list] = asList(where, panel, log);
    return drawList(viewport, list, brushes, ({ index, x, y, width }) => {
      const message = log.messages[index];
      return drawText({ ...syntax, at: { x, y }, width, text: captionOf(message), fg: message.fg ?? fg });
    });
  };
}
