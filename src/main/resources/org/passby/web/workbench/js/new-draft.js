// The dialogs that start a draft, and that add a clause or a scenario to one.
import { get, post } from "./api.js";
import { askUntilDone } from "./ask.js";
import { fill, h } from "./dom.js";
import { dossierTree, openDossier } from "./dossier.js";
import { saveAll, unsavedNames } from "./draft-files.js";
import { loadEditions, offerEditions } from "./editions.js";
import { failure } from "./panel.js";
import { go } from "./routes.js";

/** A field for the id of a draft. */
export const draftIdField = () => h("input", {
  id: "draft-id", required: true, autofocus: true, pattern: "[A-Za-z0-9][A-Za-z0-9._\\-]*", title: "Letters, digits, dots and hyphens", placeholder: "cap-2.5", autocomplete: "off",
});

/** Opens the first rule among the files that were written, or else the first of them. */
async function showWritten({ names }) {
  await loadEditions();
  go("drafts", names.find((name) => name.endsWith(".drl")) ?? names[0]);
}

const existingDrafts = () => get("edit/drafts").catch(() => []);

const draftOptions = (drafts, chosen) => drafts.map(({ id }) => h("option", { value: id, selected: id === chosen }, id));

/** The server works from the saved drafts, so a dialog offers to save the editor's text first. */
export function askOnSaved(title, content, answer, action) {
  const saves = h("input", { id: "save-first", type: "checkbox", checked: true });
  const offer = unsavedNames() && h("label.inline", saves, `First save my edits to ${unsavedNames()}, which otherwise play no part`);
  return askUntilDone(title, [content, offer], answer, async () => {
    if (saves.checked) await saveAll();
    await action();
  });
}

export const askAndWrite = (title, content, answer, write) => askOnSaved(title, content, answer, async () => showWritten(await write()));

function reveal(control, shown) {
  control.disabled = control.closest("label").hidden = !shown;
}

/** Asks for a clause to change or to add, in a new draft or in one that exists. */
export async function newDraft(edition, chosenClause = "", chosenDraft = "") {
  const drafts = await existingDrafts();
  const target = h("select", { id: "draft-target" }, h("option", { value: "" }, "A new one"), draftOptions(drafts, chosenDraft));
  const name = draftIdField();
  const amends = offerEditions(h("select", { id: "draft-amends" }), edition);
  const clause = h("select", { id: "draft-clause" }, h("option", chosenClause));
  const insert = h("input", { id: "draft-insert", required: true, placeholder: "horn-level", autocomplete: "off" });
  const problem = h("div");
  const content = [
    h("p.quiet", "A draft amends an edition. It gets a copy of the clause, or a pattern for a new one."),
    h("label", { hidden: drafts.length === 0 }, "Draft", target), h("label", "Name", name), h("label", "Amends", amends),
    h("label", "Clause", clause), h("label", "Name of the new clause", insert), problem,
  ];
  const update = async () => {
    for (const control of [name, amends]) reveal(control, target.value === "");
    reveal(insert, clause.value === "");
    const base = drafts.find(({ id }) => id === target.value)?.amends ?? (target.value || amends.value);
    await offerClauses(clause, base).catch((error) => fill(problem, failure(error)));
    reveal(insert, clause.value === "");
  };
  for (const control of [target, amends, clause]) control.addEventListener("change", update);
  update();
  await askAndWrite(chosenDraft ? "Add a clause" : "Change the rules", content, "Create", () => {
    const clauses = clause.value ? { replace: [clause.value], insert: [] } : { replace: [], insert: [insert.value] };
    return target.value
      ? post("edit/clauses", {}, JSON.stringify({ draft: target.value, ...clauses }))
      : post("edit/drafts", {}, JSON.stringify({ id: name.value, amends: amends.value, ...clauses }));
  });
}

async function offerClauses(select, edition) {
  const { rules } = await get(`api/v1/editions/${encodeURIComponent(edition)}`);
  const ids = [...new Set(rules.map((rule) => rule.clause))].sort();
  fill(select,
    h("option", { value: "" }, "Add a new clause"),
    h("optgroup", { label: "Change a clause" }, ids.map((id) => h("option", { value: id, selected: id === select.value }, id))));
}

/** Keeps the open dossier as a test of a draft. */
export async function newScenario(chosenDraft) {
  const drafts = await existingDrafts();
  // With no draft chosen, the list must not fall to its first.
  const unchosen = !drafts.some(({ id }) => id === chosenDraft) && h("option", { value: "" }, "Choose a draft…");
  const target = h("select", { id: "scenario-draft", required: true }, unchosen, draftOptions(drafts, chosenDraft));
  const name = h("input", { id: "scenario-name", required: true, autofocus: true, placeholder: "The loud coupe fails", autocomplete: "off" });
  const about = h("p.quiet", `The scenario keeps “${openDossier().name}”, and expects what the saved draft makes of it now. Check those values before you trust them.`);
  await askAndWrite("Add a scenario", [about, h("label", "Draft", target), h("label", "What it shows", name)], "Save", () =>
    post("edit/scenarios", {}, JSON.stringify({ draft: target.value, name: name.value, dossier: asChecked() })));
}

/** The open dossier with the date and the phase that are set beside it. */
function asChecked() {
  const { text, options: { date, phase } } = openDossier();
  const tree = dossierTree();
  if (tree.obstacle || !(date || phase)) return text;
  tree.remove(["phase"]);
  if (date) tree.put(["approval_date"], date);
  if (phase) tree.put(["phase"], phase);
  return tree.toString();
}
