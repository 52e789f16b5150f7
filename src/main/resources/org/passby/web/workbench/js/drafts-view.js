// The view in which a draft's files are edited, and tried as they are typed.
import { get, post } from "./api.js";
import { announce, byId, debounced, fill, h } from "./dom.js";
import { approval, dossierBody } from "./dossier.js";
import { bufferOf, unsavedBuffers } from "./draft-files.js";
import { drawIndex, kindOfFile, unfold } from "./draft-index.js";
import { deletePart, renamePart } from "./draft-parts.js";
import { noDrafts, notEditable, noToken } from "./drafts-welcome.js";
import { loadEditions, newest } from "./editions.js";
import { Editor } from "./editor.js";
import { manifestForm } from "./manifest-form.js";
import { newDraft, newScenario } from "./new-draft.js";
import { failure, Panel } from "./panel.js";
import { badge, notice } from "./parts.js";
import { propose } from "./proposal.js";
import { reportedEdition } from "./report-view.js";
import { address } from "./routes.js";
import { errorsAmong, problemCount, problemText, trialSheet } from "./trial-sheet.js";
import { plain } from "./words.js";

const TYPING_PAUSE = 200;

const editor = new Editor(byId("draft-editor"), "The draft's file", { indentUnit: 4 });
const panel = new Panel(byId("trial"));
const form = new Panel(byId("draft-form"));
/** The files' `names`, and for each its draft among the `owners` and its `titles`. */
let listing = { names: [], owners: {}, titles: {} };
/** Whether a manifest is shown as text, and not as a form. */
let asText = false;
/** The file that tells which draft is meant: the open one, or for a shared dossier the last that had a draft. */
let telling = null;
let problems = [];
let buffer = null;

export const draftsView = {
  panel,
  async enter([name], { editable }) {
    if (!editable) return welcome(notEditable());
    try {
      listing = await get("edit/files");
      const { names } = listing;
      if (names.length === 0) return welcome(noDrafts(listing.folder, start));
      byId("draft-folder").textContent = listing.folder;
      await open([name, buffer?.name, names.find((each) => each.endsWith(".drl"))].find((each) => names.includes(each)) ?? names[0]);
    } catch (error) {
      welcome(error.status === 401 ? noToken() : failure(error));
    }
  },
  refresh() {
    if (buffer) panel.show(trial, drawTrial);
  },
};

const start = () => newDraft(reportedEdition() ?? newest());

const openDraft = () => listing.owners[telling];

function welcome(content) {
  fill(byId("drafts-welcome"), content);
  byId("drafts-welcome").hidden = content === null;
  byId("drafts-desk").hidden = content !== null;
}

async function open(name) {
  welcome(null);
  try {
    buffer = await bufferOf(name);
  } catch (error) {
    drawFiles();
    return fill(byId("draft-notice"), failure(error));
  }
  fill(byId("draft-notice"));
  telling = [name, telling, ...listing.names].find((each) => Object.hasOwn(listing.owners, each)) ?? name;
  unfold(listing.owners[name]);
  editor.open(buffer.document);
  showTab(asText);
  history.replaceState(null, "", address("drafts", name));
  drawFiles();
  draftsView.refresh();
}

async function goTo(name, line) {
  if (!listing.names.includes(name)) return;
  asText ||= kindOfFile(name, listing) === "draft";
  await open(name);
  editor.goTo(line);
}

function showTab(text) {
  asText = text;
  const manifest = kindOfFile(buffer.name, listing) === "draft";
  byId("draft-tabs").hidden = !manifest;
  for (const tab of byId("draft-tabs").children) tab.ariaPressed = (tab.value === "text") === asText;
  byId("draft-editor").hidden = byId("draft-keys").hidden = manifest && !asText;
  byId("draft-form").hidden = !byId("draft-editor").hidden;
  fill(byId("draft-form"));
  if (manifest && !asText) form.show(() => manifestForm(buffer), (fields) => fields);
}

function drawFiles() {
  const unsaved = unsavedBuffers().map(({ name }) => name);
  drawIndex(listing, buffer?.name, (name) => {
    const own = problems.filter(({ file }) => file === name);
    const errors = errorsAmong(own).length;
    return errors > 0 ? badge("bad", errors) : unsaved.includes(name) ? badge("open", "edited") : own.length > 0 && badge("open", problemCount(own));
  });
  byId("rename-part").hidden = !buffer || kindOfFile(buffer.name, listing) === "dossier";
  byId("draft-name").textContent = buffer?.name ?? "";
  byId("draft-state").textContent = buffer?.unsaved ? "Not saved" : "Saved";
  byId("draft-save").disabled = !buffer?.unsaved;
}

async function trial() {
  const edits = unsavedBuffers().filter(({ name }) => listing.names.includes(name)).map(({ name, text }) => ({ name, text }));
  return post("edit/trial", { ...approval(), set: null, shift: null }, JSON.stringify({ open: telling, edits, dossier: await base64(dossierBody()) }));
}

const base64 = (blob) => new Promise((resolve) => {
  const reader = new FileReader();
  reader.addEventListener("load", () => resolve(reader.result.split(",")[1] ?? ""));
  reader.readAsDataURL(blob);
});

function drawTrial(result) {
  problems = result.problems;
  editor.mark(problems.filter(({ file }) => file === buffer.name).map((problem) => ({ ...problem, message: problemText(problem) })));
  drawFiles();
  announce(result.effect?.verdict ? plain(result.effect.verdict) : problemCount(problems));
  return trialSheet(result, goTo, (file) => listing.owners[file] === openDraft());
}

async function save() {
  if (!buffer?.unsaved) return;
  try {
    await buffer.save();
    fill(byId("draft-notice"));
    drawFiles();
    [listing] = await Promise.all([get("edit/files"), loadEditions()]);
  } catch (error) {
    fill(byId("draft-notice"), error.status === 409 ? conflict(error) : failure(error));
  }
  drawFiles();
}

const conflict = (error) => notice("bad", `${error.message}. After loading that version, Undo brings yours back.\n`,
  h("button", { onclick: () => buffer.reload({ discarding: true }).then(() => open(buffer.name)) }, "Load the version on disk"));

const tryAfterPause = debounced(TYPING_PAUSE, draftsView.refresh);
editor.onEdit(() => {
  drawFiles();
  panel.expire();
  tryAfterPause();
});
byId("new-draft").addEventListener("click", start);
byId("add-clause").addEventListener("click", () => newDraft(reportedEdition() ?? newest(), "", openDraft()));
byId("add-scenario").addEventListener("click", () => newScenario(openDraft()));
byId("draft-proposal").addEventListener("click", () => propose(openDraft()));
byId("rename-part").addEventListener("click", () => renamePart(buffer.name, listing));
byId("delete-part").addEventListener("click", () => deletePart(buffer.name, listing));
for (const tab of byId("draft-tabs").children) tab.addEventListener("click", () => showTab(tab.value === "text"));
byId("draft-save").addEventListener("click", save);
addEventListener("keydown", (event) => {
  if (!byId("drafts").hidden && event.key === "s" && (event.ctrlKey || event.metaKey)) {
    event.preventDefault();
    save();
  }
});
