import { join } from "node:path";
import { buildPage } from "./build/index.js";
import { serve } from "./server.js";
import { main, ROOT } from "./shell.js";

await main(buildPage);
const dist = join(ROOT, "dist");
// If the usual port is taken, any free one will do.
const { url } = await serve(dist, { port: Number(process.env.PORT ?? 8080) }).catch(() => serve(dist));
console.log(`cyclic-squares is at ${url} (Ctrl+C stops it)`);
