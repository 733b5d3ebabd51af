import { buildAll } from "./build/index.js";

await buildAll();
