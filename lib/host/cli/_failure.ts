import { quote } from "../../core/_check.ts";
import type { Either } from "../../core/_result.ts";
import { FROM_THE_LEGEND } from "../../formats/_map_symbols.ts";
import { NAME_THE_ENCODING } from "../../formats/_text.ts";

/** Ends a command with one line on standard error. */
export class Failure extends Error {}

/** A mistake on the command line itself. */
export class Misuse extends Failure {}

/** The value of a Right. A Left ends the command, with what it is about, and with flags for the library's advice. */
export function required<A>(about: string, result: Either<{ readonly message: string }, A>): A {
  if (result._tag === "Right") return result.right;
  const message = result.left.message
    .replace(NAME_THE_ENCODING, "name its encoding with --encoding, such as windows-1251, or save it as UTF-8")
    .replace(FROM_THE_LEGEND, "a character given in --legend");
  throw new Failure(`${about}: ${message}`);
}

/** Runs a library function on a user's data. A RangeError ends the command, without the function's name. */
export function inOwnWords<A>(about: string, work: () => A, advice = ""): A {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new Failure(`${about}: ${error.message.replace(/^\w+\.\w+: /, "")}${advice}`);
  }
}

export function codeOf(error: unknown): string | undefined {
  return (error as { readonly code?: string } | undefined)?.code;
}

const CAUSES: Readonly<Record<string, string>> = {
  EACCES: "permission denied",
  EADDRINUSE: "the port is in use",
  EADDRNOTAVAIL: "the address is not one of this machine's",
  EDQUOT: "the disk quota is used up",
  EEXIST: "it is a link to nothing, or has just been made by another program",
  EFBIG: "the file is too large",
  EISDIR: "it is a folder",
  ELOOP: "its symbolic links form a loop",
  ENAMETOOLONG: "the name is too long",
  ENOENT: "there is no such file or folder",
  ENOSPC: "the disk is full",
  ENOTDIR: "a part of the path is not a folder",
  EPERM: "permission denied",
  EROFS: "the file system is read-only",
};

/** The system's refusal of an action such as `read "a.xp"`, in the same words on every runtime. */
export function systemFailure(action: string, error: unknown): Failure {
  if (error instanceof Failure) return error;
  return new Failure(`cannot ${action}: ${CAUSES[codeOf(error) ?? ""] ?? (error as Error).message}`);
}

/** A path is quoted whole, since its end matters most. */
export function quotePath(path: string): string {
  return path.length > 1000 ? quote(path) : JSON.stringify(path);
}
