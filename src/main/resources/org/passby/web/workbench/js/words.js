// How the API's keys and values read on a page.
import { h } from "./dom.js";
import { badge } from "./parts.js";

const TONES = {
  compliant: "good", pass: "good", inserted: "good",
  non_compliant: "bad", fail: "bad", deleted: "bad",
  invalid_test: "open", incomplete: "open", invalid: "open", missing: "open", unconfirmed: "open", draft: "open",
  proposal: "info", replaced: "info",
};
const EVIDENCE = {
  primary: "It stands in the document that this edition encodes.",
  secondary: "It was read in an extract, a summary or a parallel act.",
  unconfirmed: "No text at hand attests it, or a draft has changed it.",
};

export const tone = (key) => TONES[key] ?? "plain";

export const plain = (key) => key.replace("non_", "non-").replaceAll("_", " ");

/** A text that starts with a symbol, a key or a file's name keeps its spelling. */
export const capitalised = (text) => text.replace(/^[a-z](?=[a-z-]*(?:[ ,;]|$))/, (letter) => letter.toUpperCase());

export const keyBadge = (key) => badge(tone(key), plain(key));

export const evidenceBadge = (key) =>
  h("span.badge", { "data-tone": tone(key), title: EVIDENCE[key] }, key === "unconfirmed" ? key : `${key} source`);

export const plural = (noun) => `${noun.replace(/(?<=[^aeiou])y$/, "ie").replace(/(s|x|ch|sh)$/, "$1e")}s`;

export const counted = (count, noun) => `${count.toLocaleString("en")} ${count === 1 ? noun : plural(noun)}`;

/** A symbol such as `L_wot_rep`, with its subscript lowered. */
export function symbol(name) {
  const [, letter, subscript] = /^([A-Za-z]{1,2})_(.+)$/.exec(name) ?? [];
  return letter ? [letter, h("sub", plain(subscript))] : plain(name);
}
