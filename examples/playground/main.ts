// One script is both the page and its worker.
import { startPage } from "./page/app.ts";
import { answerRequests } from "./page/worker.ts";

if ("document" in globalThis) startPage();
else answerRequests();
