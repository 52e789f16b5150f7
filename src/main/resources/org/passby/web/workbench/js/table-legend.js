// Lets the user say what a table's own headers and words mean, which the dossier keeps as `columns` and `cells`.
import { fill, h } from "./dom.js";
import { DossierTree, isSection } from "./dossier-tree.js";
import { dossierTree } from "./dossier.js";
import { choicesOf } from "./field.js";
import { allTables, meaning, tablesOf } from "./format.js";

const MOST_SUGGESTED = 200;

/** The words of a table in plain text, to suggest. */
export async function wordsOf(file) {
  const text = /\.(csv|tsv|txt)$/i.test(file.name) ? await file.slice(0, 20_000).text() : "";
  const words = text.split(text.includes("\t") ? /[\t\r\n]/ : /[,;\r\n]/).map((word) => word.trim());
  return [...new Set(words.filter((word) => /[^-+\d.,\s]/.test(word)))].slice(0, MOST_SUGGESTED);
}

const SETTING = /\b(?:columns|cells): \{[^{}]*(?:\{[^{}]*\})?\}/;
const EXAMPLE = new RegExp(`as in (${SETTING.source})`);
const PROPOSED = new RegExp(`(?<!as in )${SETTING.source}`, "g");
const FOR_A_FILE = new RegExp(`[,;] [^,;{]*(?:${SETTING.source}|--[a-z]+)[^,;]*`, "g");

/** A message without the parts that tell what to write in a file or on a command line. The controls below do that. */
export const inWords = (message) => message.replace(FOR_A_FILE, "");

/** Each setting of a line such as `cells: {valid: {x: no}}`, as its path and its value. */
function settingsOf(line) {
  const tree = new DossierTree(line);
  const leaves = (path, value) => (isSection(value) ? Object.entries(value).flatMap(([key, inner]) => leaves([...path, key], inner)) : [[path, value]]);
  return tree.obstacle ? [] : leaves([], tree.value);
}

function told([[kind, name, word], value]) {
  if (kind === "cells") return `“${word}” under ${name} as ${value ?? "not stated"}`;
  return value === "ignore" ? `without “${name}”` : `“${name}” as ${value}`;
}

/** A button for each line of `columns` or `cells` that a refusal proposes. */
export function proposals(faults, readAgain) {
  const lines = [...new Set(faults.flatMap(({ message }) => message.match(PROPOSED) ?? []))].filter((line) => !/VALUE|…/.test(line));
  return lines.map(settingsOf).filter((settings) => settings.length > 0).map((settings) =>
    h("button.proposal", { onclick: () => readAgain((tree) => settings.forEach((setting) => tree.put(...setting))) }, `Read ${settings.map(told).join(", ")}`));
}

function knownColumns() {
  const own = tablesOf(dossierTree().value);
  return new Map((own.length > 0 ? own : allTables()).flatMap((table) => Object.entries(table.columns)));
}

/** Asks once for each word that a refusal does not know. The example in its message is no answer. */
export function unknownWords(faults, readAgain) {
  const columns = knownColumns();
  const asked = [...new Set(faults.flatMap(({ message }) => EXAMPLE.exec(message)?.[1] ?? []))].flatMap(settingsOf)
    .map(([path]) => ({ path, choices: path[0] === "cells" && choicesOf(columns.get(path[1]) ?? {}) })).filter(({ choices }) => choices)
    .map(({ path, choices }) => ({ path, select: h("select", { required: true }, [["", ""], ...choices].map(([value, label]) => h("option", { value }, label))) }));
  const onsubmit = (event) => {
    event.preventDefault();
    readAgain((tree) => asked.forEach(({ path, select }) => tree.put(path, select.value)));
  };
  return asked.length > 0 && h("form", { id: "unknown-words", onsubmit },
    asked.map(({ path, select }) => h("label.legend-line", `“${path[2]}” means`, select)), h("button.primary", "Read again"));
}

/** `readAgain` is given the edit that adds what the user said to the dossier. */
export function legendForms(words, readAgain) {
  const columns = knownColumns();
  const keys = () => [...columns].map(([key, node]) => h("option", { value: key }, `${key}: ${meaning(key, node)}`));
  const written = (label, required) => h("input", { list: "table-words", "aria-label": label, required, autocomplete: "off" });
  const line = (id, setting, ...content) => h("form.legend-line", {
    id,
    onsubmit(event) {
      event.preventDefault();
      readAgain((tree) => tree.put(...setting()));
    },
  }, content, h("button", "Read again"));

  const header = written("The column's header", true);
  const held = h("select", { "aria-label": "What the column holds" }, keys(), h("option", { value: "ignore" }, "nothing that is needed"));
  const word = written("What the cell says", false);
  const meant = h("select", { "aria-label": "What it means" });
  const offerMeanings = () => fill(meant,
    (choicesOf(columns.get(under.value)) ?? []).map(([value, label]) => h("option", { value }, label)), h("option", { value: "" }, "not stated"));
  const under = h("select", { "aria-label": "The column", onchange: offerMeanings }, keys());
  offerMeanings();
  return h("details", { id: "legend" }, h("summary", "Say what a header or a word means"),
    h("datalist", { id: "table-words" }, words.map((value) => h("option", { value }))),
    line("legend-column", () => [["columns", header.value.trim()], held.value], "The column", header, "holds", held),
    line("legend-word", () => [["cells", under.value, word.value.trim()], meant.value || null], "Under", under, word, "means", meant));
}
