import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["**/target/"] },
  js.configs.recommended,
  { files: ["src/**/*.js"], languageOptions: { globals: globals.browser } },
  // The page loads CodeMirror as a plain script.
  { files: ["src/main/resources/org/passby/web/**/*.js"], languageOptions: { globals: { CodeMirror: "readonly" } } },
];
