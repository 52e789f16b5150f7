// The view in which a draft's files are edited, and tried as they are typed.
import { get, post } from "./api.js";
import { announce, byId, debounced, fill, h } from "./dom.js";
import { approval, dossierBody } from "./dossier.js";
import { bufferOf, unsavedBuffers } from "./draft-files.js";
import { noDrafts, notEditable, noToken } from "./drafts-welcome.js";
import { newest } from "./editions.js";
import { Editor } from "./editor.js";
import { newDraft, newScenario } from "./new-draft.js";
import { failure, Panel } from "./panel.js";
import { badge, notice } from "./parts.js";
import { reportedEdition } from "./report-view.js";
import { address } from "./routes.js";
import { errorsAmong, problemCount, problemText, trialSheet } from "./trial-sheet.js";
import { plain } from "./words.js";

const TYPING_PAUSE = 200;

const editor = new Editor(byId("draft-editor"), "The draft's file", { indentUnit: 4, lineWrapping: true });
const panel = new Panel(byId("trial"));
let names = [];
/** The draft of each file that has one. */
let owners = {};
/** The file that tells which draft is meant: the open one, or for a shared dossier the last that had a draft. */
let telling = null;
let problems = [];
let buffer = null;

export const draftsView = {
  panel,
  async enter([name], { editable }) {
    if (!editable) return welcome(notEditable());
    try {
      const listing = await get("edit/files");
      ({ names, owners } = listing);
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

const openDraft = () => owners[telling];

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
  telling = [name, telling, ...names].find((each) => Object.hasOwn(owners, each)) ?? name;
  editor.open(buffer.document);
  history.replaceState(null, "", address("drafts", name));
  drawFiles();
  draftsView.refresh();
}

async function goTo(name, line) {
  if (!names.includes(name)) return;
  await open(name);
  editor.goTo(line);
}

function drawFiles() {
  const unsaved = unsavedBuffers().map(({ name }) => name);
  const folderOf = (name) => name.slice(0, name.lastIndexOf("/") + 1);
  const link = (name) => {
    const own = problems.filter(({ file }) => file === name);
    const errors = errorsAmong(own).length;
    return h("a", { href: address("drafts", name), "aria-current": name === buffer?.name && "page" },
      name.slice(folderOf(name).length),
      errors > 0 ? badge("bad", errors) : unsaved.includes(name) ? badge("open", "edited") : own.length > 0 && badge("open", problemCount(own)));
  };
  const list = byId("draft-files");
  const focused = list.contains(document.activeElement) && document.activeElement.hash;
  fill(list, [...new Set(names.map(folderOf))].sort().map((folder) =>
    [h("h3", folder || "Manifests"), names.filter((name) => folderOf(name) === folder).map(link)]));
  [...list.querySelectorAll("a")].find(({ hash }) => hash === focused)?.focus();
  byId("draft-name").textContent = buffer?.name ?? "";
  byId("draft-state").textContent = buffer?.unsaved ? "Not saved" : "Saved";
  byId("draft-save").disabled = !buffer?.unsaved;
}

async function trial() {
  const edits = unsavedBuffers().filter(({ name }) => names.includes(name)).map(({ name, text }) => ({ name, text }));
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
  return trialSheet(result, goTo);
}

async function save() {
  if (!buffer?.unsaved) return;
  try {
    await buffer.save();
    fill(byId("draft-notice"));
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
byId("draft-save").addEventListener("click", save);
addEventListener("keydown", (event) => {
  if (!byId("drafts").hidden && event.key === "s" && (event.ctrlKey || event.metaKey)) {
    event.preventDefault();
    save();
  }
});
