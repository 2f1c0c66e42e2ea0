#!/usr/bin/env node
// The program behind `deno task gloam` and the npm bin.
import { start } from "./_run.ts";

start();
