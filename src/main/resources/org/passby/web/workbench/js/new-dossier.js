// Starts a dossier from a template, or from some runs.
import { ask } from "./ask.js";
import { byId, h } from "./dom.js";
import { showTab } from "./dossier-pane.js";
import { DossierTree, isSection, keyOf } from "./dossier-tree.js";
import { dossierTree, open } from "./dossier.js";
import { kindOf, schema, tablesOf, templates } from "./format.js";
import { go, started } from "./routes.js";
import { shelve } from "./shelf.js";
import { capitalised } from "./words.js";

const NAMES_THE_LAW = ["edition", "regulation"];
const SIMULATED = "simulated";
const READS_TABLES = ["columns", "cells"];

async function newDossier() {
  await started;
  const name = h("input", { id: "new-name", required: true, pattern: ".*\\S.*", autocomplete: "off" });
  const kind = h("select", { id: "new-kind" },
    templates().map((template) => h("option", { value: template.name }, capitalised(template.about))),
    h("option", { value: "" }, "Nothing: an empty dossier"));
  const simulated = h("input", { id: "new-simulated", type: "checkbox" });
  const content = [h("label", "Name", name), h("label", "Start from", kind), h("label.inline", simulated, "Keep the template's simulated figures")];
  if (!await ask("New dossier", content, ["Start"])) return;
  const template = templates().find((each) => each.name === kind.value);
  const tree = new DossierTree(template?.text ?? "");
  const columns = Object.fromEntries(tablesOf(tree.value).map(({ path, rows }) => [keyOf(path), [...new Set((rows ?? []).flatMap(Object.keys))]]));
  if (template && !simulated.checked) {
    tree.dropRemarks();
    blank(tree, [], schema(), tree.value);
  }
  tree.put(["id"], name.value.trim());
  open(shelve(name.value.trim(), tree.toString(), columns));
  showTab("form");
  go("report");
}

/** Starts a dossier that has some tables and the keys of the open one, but none of its figures and no other test. */
export function startWithRuns(name, tables) {
  const tree = dossierTree();
  const others = tablesOf(tree.value).map(({ path: [section] }) => section).filter((section) => !tables.some(({ path }) => path[0] === section));
  for (const key of ["edition", ...others]) tree.remove([key]);
  tree.dropRemarks();
  blank(tree, [], schema(), tree.value);
  tree.put(["id"], name);
  for (const { path, rows } of tables) tree.put(path, rows);
  open(shelve(name, tree.toString()));
}

/** Takes the figures out and leaves their keys, so that no simulated one is overlooked and passes for measured. */
function blank(tree, path, node, section) {
  for (const [key, value] of Object.entries(section)) {
    const [at, child] = [[...path, key], node.properties?.[key] ?? {}];
    if (READS_TABLES.includes(keyOf(at))) continue;
    if (keyOf(at) === SIMULATED) tree.remove(at);
    else if (isSection(value)) blank(tree, at, child, value);
    else if (kindOf(child) === "table" || kindOf(child) === "sections") tree.put(at, []);
    else if (!(child.enum && node.required?.includes(key)) && !NAMES_THE_LAW.includes(keyOf(at))) tree.put(at, null);
  }
}

byId("new-dossier").addEventListener("click", newDossier);
