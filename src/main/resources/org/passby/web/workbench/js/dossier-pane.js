// The pane that shows the open dossier as a form, as grids of runs or as text, with what the last check made of it.
import { ask } from "./ask.js";
import { byId, download, fill, h } from "./dom.js";
import { dossierForm } from "./dossier-form.js";
import { dossierBody, dossierEditor, dossierTree, onDossierChange, open, openDossier, setOptions } from "./dossier.js";
import { labelOf } from "./format.js";
import { failure } from "./panel.js";
import { describeChanges } from "./parameters.js";
import { card, linkButton, notice, rows } from "./parts.js";
import { runsGrids } from "./runs-grid.js";
import { capitalised, counted } from "./words.js";

const pane = byId("dossier");
const SHEETS = { form: dossierForm, runs: runsGrids };
const NO_OUTCOME = { faults: [], findings: [], rows: [] };
const outcomeListeners = [];
let outcome = NO_OUTCOME;

/** The listener is told what each check made of the dossier's `rows`. */
export const onOutcome = (listener) => outcomeListeners.push(listener);

export function showTab(name) {
  pane.dataset.tab = name;
  sessionStorage.setItem("tab", name);
  for (const button of pane.querySelectorAll("button[data-tab]")) {
    button.ariaPressed = button.dataset.tab === name;
    byId(`dossier-${button.dataset.tab}`).hidden = button.dataset.tab !== name;
  }
  redrawDossier();
}

/** Draws the form or the grids anew, and leaves the focus where it was. */
export function redrawDossier() {
  const sheet = SHEETS[pane.dataset.tab];
  if (!sheet) return;
  const tree = dossierTree();
  const { obstacle } = tree;
  const focused = document.activeElement?.name;
  fill(sheet.element, obstacle
    ? notice("open", obstacle.message, " ", linkButton(() => goTo({ line: obstacle.line ?? 1 }), "Edit it as text"))
    : sheet.draw(tree.value, redrawDossier));
  if (focused) named(focused)?.focus();
  sheet.mark(outcome);
}

/** Marks the dossier with a report's findings and rows, or with the faults that kept it from being checked. */
export function markDossier(news = {}) {
  outcome = { ...NO_OUTCOME, ...news };
  dossierEditor.mark(outcome.faults);
  SHEETS[pane.dataset.tab]?.mark(outcome);
  for (const listener of outcomeListeners) listener(outcome);
}

/** Shows why a dossier was refused, and marks its faults. */
export function dossierFailure(error) {
  const faults = error.status === 422 ? error.faults ?? [] : [];
  markDossier({ faults });
  if (openDossier().text.trim() === "") return card("No dossier yet", "", h("p", "Fill in the form, paste a dossier under Text, or open a file."));
  if (faults.length === 0) return failure(error);
  return card("This dossier cannot be checked", counted(faults.length, "fault"), rows(faults.map((fault) =>
    h("li", placeOf(fault), h("p", capitalised(fault.message))))));
}

/** Beside the form a fault goes by its label, and beside the text by its line and key. */
function placeOf(fault) {
  const label = pane.dataset.tab !== "text" && labelOf(fault.key);
  return label ? linkButton(() => goTo(fault), label) : [fault.line > 0 && linkButton(() => goTo(fault), `Line ${fault.line}`), " ", h("code", fault.key)];
}

const named = (key) => [...pane.querySelectorAll("[name]")].find(({ name }) => name === key);

function goTo({ key, line }) {
  for (const tab of key && pane.dataset.tab !== "text" ? Object.keys(SHEETS) : []) {
    showTab(tab);
    if (named(key)?.checkVisibility()) return named(key).focus();
  }
  showTab("text");
  dossierEditor.goTo(line || 1);
}

async function discard() {
  const dossier = openDossier();
  const question = dossier.example ? `Take back every change to the example “${dossier.name}”?` : `Remove “${dossier.title}” from this browser? A file that you downloaded stays.`;
  if (!await ask("Discard", h("p", question), ["Discard"])) return;
  dossier.discard();
  open(dossier.example ? dossier : undefined);
}

function save() {
  const { title, text } = openDossier();
  download(dossierBody(), `${title}.${text.startsWith("{") ? "json" : "yaml"}`);
}

function follow(cause) {
  const dossier = openDossier();
  // A mark belongs to a row's number, which may now be another row's.
  if (cause === "opened" || cause === "text") {
    outcome = NO_OUTCOME;
    redrawDossier();
  }
  byId("adjusted").hidden = !describeChanges(dossier.options);
  byId("adjusted").firstChild.textContent = `Checked with ${describeChanges(dossier.options)}.`;
  byId("undo").disabled = dossier.document.historySize().undo === 0;
  byId("discard").disabled = !dossier.edited;
  byId("kept").textContent = dossier.kept ? "Edits are kept in this browser." : "This browser has no room for these edits: download the dossier.";
  byId("kept").dataset.tone = dossier.kept ? "plain" : "bad";
}

export function startPane() {
  onDossierChange(follow);
  showTab(sessionStorage.getItem("tab") ?? "form");
  follow("options");
  for (const button of pane.querySelectorAll("button[data-tab]")) button.addEventListener("click", () => showTab(button.dataset.tab));
  byId("undo").addEventListener("click", () => openDossier().document.undo());
  byId("adjusted").lastChild.addEventListener("click", () => setOptions({ set: null, shift: null }));
  byId("discard").addEventListener("click", discard);
  byId("save-dossier").addEventListener("click", save);
}
