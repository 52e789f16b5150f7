// The dialog that starts a draft.
import { get, post } from "./api.js";
import { byId, fill, h } from "./dom.js";
import { loadEditions, offerEditions } from "./editions.js";
import { failure } from "./panel.js";
import { go } from "./routes.js";

const dialog = byId("draft-dialog");
const amends = byId("draft-amends");
const clause = byId("draft-clause");
const showError = (error) => fill(byId("draft-error"), failure(error));

export function newDraft(edition, chosenClause = "") {
  byId("draft-id").value = "";
  fill(byId("draft-error"));
  fill(clause, h("option", chosenClause));
  offerEditions(amends, edition);
  askForName();
  dialog.showModal();
  offerClauses();
}

async function offerClauses() {
  try {
    const { rules } = await get(`api/v1/editions/${encodeURIComponent(amends.value)}`);
    const ids = [...new Set(rules.map((rule) => rule.clause))].sort();
    const chosen = clause.value;
    fill(clause,
      h("option", { value: "" }, "Add a new clause"),
      h("optgroup", { label: "Change a clause" }, ids.map((id) => h("option", { selected: id === chosen }, id))));
    askForName();
  } catch (error) {
    showError(error);
  }
}

function askForName() {
  byId("draft-new-clause").hidden = byId("draft-insert").disabled = clause.value !== "";
}

async function create(event) {
  event.preventDefault();
  byId("draft-create").disabled = true;
  try {
    const [replace, insert] = clause.value ? [[clause.value], []] : [[], [byId("draft-insert").value]];
    const wanted = { id: byId("draft-id").value, amends: amends.value, replace, insert };
    const { names } = await post("edit/drafts", {}, JSON.stringify(wanted));
    await loadEditions();
    dialog.close();
    go("drafts", names.find((name) => name.endsWith(".drl")) ?? names[0]);
  } catch (error) {
    showError(error);
  } finally {
    byId("draft-create").disabled = false;
  }
}

clause.addEventListener("change", askForName);
amends.addEventListener("change", offerClauses);
byId("draft-form").addEventListener("submit", create);
byId("draft-cancel").addEventListener("click", () => dialog.close());
