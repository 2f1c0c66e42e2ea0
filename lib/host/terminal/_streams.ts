// The little that is needed of Node's streams, so that users need not have Node's types.

/** The part of Node's `EventEmitter` that is used. */
export interface Listenable {
  /** Adds a listener. */
  on(name: string, listener: (...values: unknown[]) => void): unknown;
  /** Removes a listener. */
  off(name: string, listener: (...values: unknown[]) => void): unknown;
}

/** A keyboard, such as `process.stdin`. It emits "data", "end", "close" and "error". */
export interface InputStream extends Listenable {
  /** Whether it is a terminal. */
  readonly isTTY?: boolean;
  /** Whether it is in raw mode. */
  readonly isRaw?: boolean;
  /** Turns raw mode on or off. */
  setRawMode?(raw: boolean): unknown;
  /** Starts the flow of data. */
  resume(): unknown;
  /** Stops the flow of data. */
  pause(): unknown;
}

/** A screen, such as `process.stdout`. It emits "resize" and "error". */
export interface OutputStream extends Listenable {
  /** Whether it is a terminal. */
  readonly isTTY?: boolean;
  /** Its width. */
  readonly columns?: number;
  /** Its height. */
  readonly rows?: number;
  /** Whether its buffer is full, so that frames should wait. */
  readonly writableNeedDrain?: boolean;
  /** Sends text. */
  write(text: string): unknown;
}

/** Adds a listener, and gives the function that removes it. */
export function listen(source: Listenable, name: string, listener: (value: unknown) => void): () => void {
  source.on(name, listener);
  return () => void source.off(name, listener);
}
