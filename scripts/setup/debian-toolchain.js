// A wasm toolchain from Debian's rustc-web, for machines where rustup cannot download one.
// Debian ships that compiler's library source but no wasm build of it, so one is made here.
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { step } from "../progress.js";
import { output, say } from "../shell.js";
import { CACHE } from "./cache.js";
import { NEEDS, provide } from "./packages.js";

export const TARGET = "wasm32-unknown-unknown";

/** Named by version, so that an upgrade renews it. */
function sysrootFolder() {
  const version = output("/usr/bin/rustc", ["--version"])?.split(" ")[1];
  return join(CACHE, `rust-${version}`);
}

export function hasDebianToolchain() {
  return existsSync(join(sysrootFolder(), "complete"));
}

/** Makes the toolchain if it is missing, and returns its folder. */
export async function debianToolchain() {
  provide(NEEDS.wasmTarget);
  const sysroot = sysrootFolder();
  if (!hasDebianToolchain()) {
    say(`Making a toolchain of Debian's compiler in ${sysroot}`);
    rmSync(sysroot, { recursive: true, force: true });
    linkCompiler(sysroot);
    await buildStandardLibrary(sysroot);
    writeFileSync(join(sysroot, "complete"), "");
  }
  return sysroot;
}

/** @param {string} sysroot */
function linkCompiler(sysroot) {
  const host = output("/usr/bin/rustc", ["--print", "host-tuple"]);
  const links = {
    "lib/rustlib/src": "/usr/lib/rustlib/src",
    [`lib/rustlib/${host}/lib`]: `/usr/lib/rustlib/${host}/lib`,
    [`lib/rustlib/${host}/bin/rust-lld`]: "/usr/bin/lld-22",
    "bin/cargo": "/usr/bin/cargo",
    "bin/cargo-fmt": "/usr/bin/cargo-fmt",
    "bin/rustfmt": "/usr/bin/rustfmt",
    "bin/clippy-driver": "/usr/bin/clippy-driver",
  };
  for (const [path, target] of Object.entries(links)) {
    mkdirSync(dirname(join(sysroot, path)), { recursive: true });
    symlinkSync(target, join(sysroot, path));
  }
  // Debian's programs ignore where a link to them lives, so wrappers name the sysroot.
  const quoted = `'${sysroot.replaceAll("'", "'\\''")}'`;
  const wrappers = {
    rustc: `exec /usr/bin/rustc --sysroot ${quoted} "$@"`,
    rustdoc: `exec /usr/bin/rustdoc --sysroot ${quoted} "$@"`,
    "cargo-clippy": `SYSROOT=${quoted} exec /usr/bin/cargo-clippy "$@"`,
  };
  for (const [name, line] of Object.entries(wrappers)) {
    writeFileSync(join(sysroot, "bin", name), `#!/bin/sh\n${line}\n`, { mode: 0o755 });
  }
}

/** @param {string} sysroot */
async function buildStandardLibrary(sysroot) {
  const crate = join(sysroot, "empty");
  mkdirSync(join(crate, "src"), { recursive: true });
  writeFileSync(join(crate, "Cargo.toml"), '[package]\nname = "empty"\nedition = "2021"\n[workspace]\n');
  writeFileSync(join(crate, "src/lib.rs"), "");
  await step(
    "Building Rust's standard library for wasm",
    ["/usr/bin/cargo", ["build", "--release", "--target", TARGET, "-Zbuild-std=std,panic_abort,test"]],
    {
      cwd: crate,
      env: {
        RUSTC: join(sysroot, "bin/rustc"),
        RUSTC_BOOTSTRAP: "1",
        RUSTFLAGS: "-Cembed-bitcode=yes",
        CARGO_TARGET_DIR: join(crate, "target"),
      },
    },
  );
  const built = join(crate, "target", TARGET, "release/deps");
  const libraries = join(sysroot, "lib/rustlib", TARGET, "lib");
  mkdirSync(libraries, { recursive: true });
  for (const file of readdirSync(built).filter((name) => /^lib(?!empty).*\.rlib$/.test(name))) {
    copyFileSync(join(built, file), join(libraries, file));
  }
  rmSync(crate, { recursive: true });
}
