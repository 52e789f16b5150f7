// What a dossier may hold, as the server's JSON Schema tells it. Nothing here names a key of any regulation.
import { get } from "./api.js";
import { isSection } from "./dossier-tree.js";

let format;

/** Tells whether the format has changed, as it does when a draft declares a test. */
export async function loadFormat() {
  const before = JSON.stringify(format);
  format = await get("workbench/format");
  return JSON.stringify(format) !== before;
}

export const schema = () => format.schema;

export const templates = () => format.templates;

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

/** The tables of the sections that a dossier has, each with its `path`, the schema of its `columns`, and its `rows`. */
export function tablesOf(value, node = schema(), path = []) {
  return Object.entries(node.properties).flatMap(([key, child]) => {
    const [at, part] = [[...path, key], value?.[key]];
    switch (kindOf(child)) {
      case "table": return [{ path: at, about: meaning(path.at(-1), node), columns: child.items.properties, rows: part }];
      case "section": return part === undefined ? [] : tablesOf(part, child, at);
      case "sections": return [part].flat().filter(isSection).flatMap((item, index) => tablesOf(item, child.items, [...at, index]));
      default: return [];
    }
  });
}

/** The tables of a dossier that has every section. */
export const allTables = () => tablesOf(Object.fromEntries(Object.keys(schema().properties).map((key) => [key, {}])));
