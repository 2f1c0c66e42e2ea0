import { createReadStream, readFileSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { joinBytes } from "../../formats/_bytes.ts";
import { codeOf, Failure, Misuse, quotePath, systemFailure } from "./_failure.ts";
import type { Io } from "./_io.ts";
import { demand } from "./_permissions.ts";

export interface Source {
  /** For messages: a quoted path, or "standard input". */
  readonly name: string;
  readonly bytes: Uint8Array;
  /** Where the files are that it names. For standard input, that is the current folder. */
  readonly folder: string;
  /** Warns of something in it. */
  readonly warn: (line: string) => Promise<void>;
}

/** More than any file that a decoder accepts. It stops an endless pipe. */
const MOST_MEBIBYTES = 256;

async function drain(name: string, open: () => AsyncIterable<Uint8Array>): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  try {
    for await (const chunk of open()) {
      if ((length += chunk.length) > MOST_MEBIBYTES * 0x100000) {
        throw new Failure(`${name} is over ${MOST_MEBIBYTES} MiB`);
      }
      chunks.push(chunk);
    }
  } catch (error) {
    throw systemFailure(`read ${name}`, error);
  }
  if (length === 0) throw new Failure(`${name} is empty`);
  return joinBytes(chunks);
}

/** A file, or standard input for "-" or no path. */
export async function readSource(path: string | undefined, io: Io): Promise<Source> {
  if (path === undefined && io.input().isTTY) throw new Misuse("name a file, or pipe one in");
  if (path === "") throw new Misuse("the name of the file is empty");
  const isFile = path !== undefined && path !== "-";
  const name = isFile ? quotePath(path) : "standard input";
  if (isFile) demand(`read ${name}`, { name: "read", path });
  const bytes = await drain(name, isFile ? () => createReadStream(path) : io.input);
  return { name, bytes, folder: isFile ? dirname(path) : ".", warn: (line) => io.note(`${name}: ${line}`) };
}

/** A file that another one names, if there is one. Since a stranger may have named it, it must be a plain file. */
export function readIfPresent(path: string): Uint8Array | undefined {
  const action = `read ${quotePath(path)}`;
  demand(action, { name: "read", path });
  try {
    const stats = statSync(path);
    if (!stats.isFile()) throw new Failure(`cannot ${action}: it is not a plain file`);
    if (stats.size > MOST_MEBIBYTES * 0x100000) throw new Failure(`${quotePath(path)} is over ${MOST_MEBIBYTES} MiB`);
    return readFileSync(path);
  } catch (error) {
    if (codeOf(error) === "ENOENT" || codeOf(error) === "ENOTDIR") return undefined;
    throw systemFailure(action, error);
  }
}
