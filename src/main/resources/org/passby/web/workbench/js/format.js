// What a dossier may hold, as the server's JSON Schema tells it. Nothing here names a key of any regulation.
import { get } from "./api.js";
import { isSection, keyOf } from "./dossier-tree.js";
import { capitalised, plain } from "./words.js";

let format;

/** Tells whether the format has changed, as it does when a draft declares a test. */
export async function loadFormat() {
  const before = JSON.stringify(format);
  format = await get("workbench/format");
  return JSON.stringify(format) !== before;
}

export const schema = () => format.schema;

export const templates = () => format.templates;

/** The names that the editions' forms ask for, each with whether it is `common` to all reports, and its `editions`. */
export const details = () => format.details;

export const isA = (type, node) => [node?.type].flat().includes(type);

/** How a key is edited: as a `section`, a `table`, a list of `sections`, `names` with their texts, or one `value`. */
export function kindOf(node) {
  if (node.properties) return "section";
  if (isA("object", node)) return "names";
  if (!node.items?.properties) return "value";
  return Object.values(node.items.properties).every((column) => kindOf(column) === "value") ? "table" : "sections";
}

export const unitOf = (node) => (node?.items ?? node)?.["x-unit"] ?? "";

/** A key's description, without any aside. */
export const meaning = (key, node) => (node.description ?? key).split(";")[0];

/** What heads a section or a column, as in the report. */
export const titleOf = (key, node) => node?.title ?? capitalised(plain(key));

/** What the form calls a key such as `pass_by.runs[3].left`; nothing if there is no such key. */
export function labelOf(key) {
  let node = schema();
  const words = key.match(/\[\d+\]|[^.[]+/g)?.map((step) => {
    node = step.startsWith("[") ? node?.items : node?.properties?.[step];
    if (!node) return null;
    return step.startsWith("[") ? `row ${step.slice(1, -1)}` : { value: meaning(step, node), table: plain(step) }[kindOf(node)] ?? titleOf(step, node);
  });
  return node && words ? capitalised(words.join(", ")) : null;
}

/** The tables of the sections that a dossier has, each with its `path`, the schema of its `columns`, and its `rows`. */
export function tablesOf(value, node = schema(), path = []) {
  return Object.entries(node.properties).flatMap(([key, child]) => {
    const [at, part] = [[...path, key], value?.[key]];
    switch (kindOf(child)) {
      case "table": return [{ path: at, about: labelOf(keyOf(at)), columns: child.items.properties, rows: part }];
      case "section": return part === undefined ? [] : tablesOf(part, child, at);
      case "sections": return [part].flat().filter(isSection).flatMap((item, index) => tablesOf(item, child.items, [...at, index]));
      default: return [];
    }
  });
}

/** The tables of a dossier that has every section. */
export const allTables = () => tablesOf(Object.fromEntries(Object.keys(schema().properties).map((key) => [key, {}])));
