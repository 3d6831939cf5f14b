import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  {
    files: ["**/*.js"],
    // The parts of a template are joined into one script, and say which names they share.
    languageOptions: { sourceType: "script", globals: { ...globals.node, ...globals.browser } },
    rules: {
      "no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
      // A template holds the code of features that exclude each other, one after the other.
      "no-unreachable": "off",
      // The machine has its own `stop`, and so on, which hide the browser's.
      "no-redeclare": ["error", { builtinGlobals: false }],
    },
  },
];
