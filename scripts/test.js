// Sets up, builds, and runs every check.
import { buildAll } from "./build/index.js";
import * as js from "./checks/javascript.js";
import { inLanes, timed } from "./checks/lanes.js";
import * as rust from "./checks/rust.js";
import { setUpBrowsers, writeWebdriverSettings } from "./setup/browsers.js";
import { installWasmPack, setUpLinters, setUpRust } from "./setup/index.js";

await timed(async () => {
  await setUpRust();
  setUpLinters();
  setUpBrowsers();
  writeWebdriverSettings();
  const tools = installWasmPack();
  // A failure to install them is met below.
  tools.catch(() => {});
  await buildAll();
  await inLanes([rust.rustfmt, js.prettier, js.eslint], [js.tsc]);
  await inLanes(
    [() => js.testPage("firefox")],
    [js.testNode, () => js.testPage("chromium")],
    [
      rust.clippy,
      rust.testNative,
      js.testHandover,
      rust.clippyForWasm,
      rust.documentation,
      rust.packedCrate,
      rust.compileWasmTests,
      () => tools,
      rust.testWasm,
      rust.testThreads,
    ],
  );
});
