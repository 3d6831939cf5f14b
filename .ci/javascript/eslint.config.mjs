import js from "@eslint/js";
import globals from "globals";

// Each of these is one way of joining the parts. It mentions some names of the other ways.
const fromOtherParts = {
  "rvm.js": "hasEnded HAS_ENDED",
  "direct.js": "capture hasEnded HAS_ENDED NEEDS_INPUT PROGRAM push redirect",
  "page.js": "appendToFile continuation controlTerminal Frame load roots",
  "module.mjs": "continuation controlTerminal EXPORTS filesByName Frame hasEnded HAS_ENDED roots",
};

export default [
  js.configs.recommended,
  {
    files: ["**/*.js"],
    languageOptions: { sourceType: "script" },
  },
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      "no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
      // A template holds the code of features that exclude each other, one after the other.
      "no-unreachable": "off",
      // The machine has its own `stop`, and so on, which hide the browser's.
      "no-redeclare": ["error", { builtinGlobals: false }],
    },
  },
  ...Object.entries(fromOtherParts).map(([file, names]) => ({
    files: ["**/lint/" + file],
    languageOptions: { globals: Object.fromEntries(names.split(" ").map((name) => [name, true])) },
  })),
  {
    files: ["**/lint/module.mjs"],
    rules: {
      "no-unused-vars": [
        "error",
        {
          argsIgnorePattern: "^_",
          varsIgnorePattern: "^(fromBoolean|openConsole|reportUncaught)$",
        },
      ],
    },
  },
];
