import js from "@eslint/js";
import globals from "globals";

const BUILD_CONSTANTS = Object.fromEntries(
  ["CALCULATOR_STYLES", "WORKER_SOURCE", "FILES", "RELEASE", "VERSION"].map((name) => [name, "readonly"]),
);

export default [
  { ignores: ["dist", "target", "fuzz/target", "www/generated"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "prefer-const": "error", "no-var": "error" } },
  {
    files: ["www/**"],
    languageOptions: { globals: { ...globals.browser, ...BUILD_CONSTANTS, setImmediate: "readonly" } },
  },
  { files: ["scripts/**"], languageOptions: { globals: globals.node } },
  // These run in Node, and hand functions to a browser.
  {
    files: ["tests/**", "benches/**"],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
];
