// The packed tarball in apps that real bundlers build, with no settings.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { rmSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { buildSync } from "esbuild";
import webpack from "webpack";
import { ISOLATION } from "../../scripts/server.js";
import { packaged, run } from "../../scripts/shell.js";
import { projectWithPackage } from "../project.js";
import { eventually, inEachBrowser, shows } from "./support.js";

const APP = `import { createCalculator } from "cyclic-squares";
import "cyclic-squares/element";
createCalculator({ threads: 2 }).then(async (calc) => {
  const { lower } = await calc.distance({ kind: "generatingSet", n: 47, set: [0, 1] });
  const { label } = await calc.rating({ length: 47, dimension: 24, distance: lower });
  document.querySelector("output").textContent = [lower, label, calc.threads].join(", ");
}).catch((error) => (document.querySelector("output").textContent = error));
`;
const THREADS = Math.min(2, availableParallelism());
const pageWith = (script) =>
  `<!doctype html><link rel="icon" href="data:,"><output></output><cyclic-squares kind="bch" n="15" distance="5"></cyclic-squares>${script}`;

const cwd = projectWithPackage({
  "app.js": APP,
  "index.html": pageWith('<script type="module" src="/app.js"></script>'),
});
const servers = [];
after(async () => {
  await Promise.all(servers.map((server) => (server.kill(), once(server, "exit"))));
  rmSync(cwd, { recursive: true });
});

const withPage = (folder) =>
  writeFileSync(join(folder, "index.html"), pageWith('<script src="main.js"></script>'));
const viteBuild = (vite) => (outDir) =>
  run(...packaged(`${vite}/bin/vite.js`, "build", "--outDir", outDir, "--logLevel", "error"), { cwd });

const BUILDS = {
  async "webpack 5"(path) {
    const compiler = webpack({ mode: "production", context: cwd, entry: "./app.js", output: { path } });
    const stats = await new Promise((done, fail) =>
      compiler.run((error, stats) => (error ? fail(error) : done(stats))),
    );
    const { errors, warnings } = stats.toJson();
    assert.deepEqual(
      [...errors, ...warnings.filter(({ message }) => !/size limit|performance/.test(message))],
      [],
    );
    withPage(path);
  },
  esbuild(path) {
    const settings = {
      absWorkingDir: cwd,
      entryPoints: ["app.js"],
      bundle: true,
      outfile: join(path, "main.js"),
    };
    assert.deepEqual(buildSync(settings).warnings, []);
    withPage(path);
  },
  "Vite 7": viteBuild("vite7"),
  "Vite 8": viteBuild("vite"),
};

/** Both browsers use one build, and one server. */
const made = new Map();
const only = (key, make) => made.get(key) ?? made.set(key, make()).get(key);

const built = (name) =>
  only(name, async () => {
    const folder = join(cwd, `out-${name.replace(" ", "")}`);
    await BUILDS[name](folder);
    return folder;
  });

const devServer = (vite) =>
  only(vite, () => {
    // The headers are the one thing that an app must set itself, if it wants threads.
    const settings = { cacheDir: `node_modules/.${vite}`, server: { headers: ISOLATION } };
    const config = join(cwd, `${vite}.settings.js`);
    writeFileSync(config, `export default ${JSON.stringify(settings)}`);
    const command = packaged(`${vite}/bin/vite.js`, "--config", config, "--host", "127.0.0.1", "--port", "0");
    const server = spawn(...command, { cwd, env: { ...process.env, NO_COLOR: "1" } });
    servers.push(server);
    let printed = "";
    server.stdout.on("data", (text) => (printed += text));
    return eventually(() => printed.match(/http:\/\/127\.0\.0\.1:\d+\//)[0]);
  });

inEachBrowser("Bundlers", ({ site, open }) => {
  async function works(url, threads) {
    const page = await open(url);
    await shows(page, "output", `11, optimal, ${threads}`);
    await eventually(async () =>
      assert.equal(await page.$eval("cyclic-squares", (element) => element.result.analysis.dimension), 7),
    );
  }

  for (const name of Object.keys(BUILDS)) {
    test(`${name} builds an app that has threads where it is isolated`, async () => {
      await works(await site({ root: await built(name) }), THREADS);
      await works(await site({ root: await built(name), isolated: false }), 1);
    });
  }

  for (const [name, vite] of [
    ["Vite 7", "vite7"],
    ["Vite 8", "vite"],
  ]) {
    test(`the dev server of ${name} runs it with threads`, async () => works(await devServer(vite), THREADS));
  }

  test("where blobs are forbidden, the API takes the worker that the bundler carried", async () => {
    for (const name of ["webpack 5", "Vite 7"]) {
      const headers = { "Content-Security-Policy": "worker-src 'self'" };
      const page = await open(await site({ root: await built(name), headers }), {
        expectedError: /blocked a worker script/,
      });
      await shows(page, "output", `11, optimal, ${THREADS}`);
    }
  });
});
