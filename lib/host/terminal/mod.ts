/**
 * Runs a pure program in a terminal, on Deno and Node. This is the subpath `gloam/terminal`.
 *
 * @module
 */
export { type Capabilities, detect, type DetectOptions } from "./_detect.ts";
export { type Logger, logger, type LoggerOptions, type LogLevel, logLevels } from "./_logger.ts";
export type { Outcome, Program, Reason, SceneProgram, ScreenSize, SessionOptions, Step } from "./_program.ts";
export { run } from "./_session.ts";
export type { InputStream, Listenable, OutputStream } from "./_streams.ts";
