// Bundles the game for a browser, and serves it on loopback or writes it to a folder.
import { serveSite } from "../_serve.ts";

await serveSite({
  task: "play:web",
  title: "The game",
  defaultPort: 8001,
  files: [new URL("index.html", import.meta.url)],
  script: { name: "rogue.js", entry: "examples/rogue/main_web.ts" },
});
