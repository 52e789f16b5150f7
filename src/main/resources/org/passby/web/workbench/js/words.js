// How the API's keys and values read on a page.
import { h } from "./dom.js";
import { badge } from "./parts.js";

const TONES = {
  compliant: "good", pass: "good", inserted: "good",
  non_compliant: "bad", fail: "bad", deleted: "bad",
  invalid_test: "open", incomplete: "open", invalid: "open", missing: "open", unconfirmed: "open", draft: "open",
  proposal: "info", replaced: "info",
};
const HYPHENATED = { non_compliant: "non-compliant", pass_by: "pass-by" };

export const tone = (key) => TONES[key] ?? "plain";

export const plain = (key) => HYPHENATED[key] ?? key.replaceAll("_", " ");

export const capitalised = (text) => text.charAt(0).toUpperCase() + text.slice(1);

export const keyBadge = (key) => badge(tone(key), plain(key));

export const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** A symbol such as `L_wot_rep`, with its subscript lowered. */
export function symbol(name) {
  const [, letter, subscript] = /^([A-Za-z]{1,2})_(.+)$/.exec(name) ?? [];
  return letter ? [letter, h("sub", plain(subscript))] : plain(name);
}

/** One of a report's results: a number, a word, a list of gears, or a number for each gear. */
export function shown(value) {
  if (value == null) return "–";
  if (Array.isArray(value)) return value.join(", ");
  if (typeof value === "object") return Object.entries(value).map(([key, each]) => `${key}: ${each}`).join(" · ");
  return plain(String(value));
}
