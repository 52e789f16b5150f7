// Rule text and diffs, coloured but not editable.
import "./drl-mode.js";
import { h } from "./dom.js";

const CONTEXT = 2;

function coloured(text) {
  const lines = [[]];
  CodeMirror.runMode(text, "drl", (token, style) => {
    if (token === "\n") lines.push([]);
    else lines.at(-1).push(style ? h(`span.cm-${style}`, token) : token);
  });
  return lines;
}

const row = (selector, margin, content) => h(selector, { "data-margin": margin }, h("span", content));

export function listing(text, firstLine = 1) {
  return h("div.listing", coloured(text.trimEnd()).map((line, index) => row("div", firstLine + index, line)));
}

/** The one rule that starts on a line of a clause's text. */
export function ruleListing(text, line) {
  const rest = text.split(/\r?\n/).slice(line - 1);
  const length = rest.findIndex((each) => /^\s*end\s*$/.test(each)) + 1;
  return listing(rest.slice(0, length || rest.length).join("\n"), line);
}

/** Passages that were kept, removed or added, word by word. Lines far from any change are left out. */
export function diffListing(passages) {
  const lines = [{ parts: [], changed: false }];
  for (const { kind, text } of passages) {
    text.split("\n").forEach((piece, index) => {
      if (index > 0) lines.push({ parts: [], changed: false });
      if (piece === "") return;
      lines.at(-1).parts.push(kind === "kept" ? piece : h(kind === "added" ? "ins" : "del", piece));
      lines.at(-1).changed ||= kind !== "kept";
    });
  }
  if (lines.at(-1).parts.length === 0) lines.pop();
  const near = lines.map((_, at) => lines.slice(Math.max(at - CONTEXT, 0), at + CONTEXT + 1).some(({ changed }) => changed));
  return h("div.listing.diff", lines.map(({ parts }, at) => (near[at] ? row("div", "", parts) : near[at + 1] && row("div.gap", "", "⋯"))));
}
