// The open dossier, which every view works on: an example, a file or pasted text.
import { byId, fill, h } from "./dom.js";
import { Editor } from "./editor.js";
import { failure } from "./panel.js";
import { card, linkButton, rows } from "./parts.js";
import { capitalised, counted } from "./words.js";

const FIRST_EXAMPLE = "family-car";
const LARGEST_EDITED = 2_000_000;

const editor = new Editor(byId("dossier-editor"), "The dossier, in YAML or JSON");
let text;
// A workbook, or a file too large or in too odd an encoding to edit, goes to the server as it is.
let uneditable = null;
let changed;

export const dossierBody = () => uneditable ?? new Blob([text.getValue()]);

export const approval = () => ({ date: byId("date").value, phase: byId("phase").value, complete: byId("complete").checked });

export const clearDossierFaults = () => editor.mark([]);

/** Shows why a dossier was refused, and marks its faults in the editor. */
export function dossierFailure(error) {
  const faults = error.status === 422 ? error.faults : [];
  editor.mark(uneditable ? [] : faults);
  if (text.getValue().trim() === "") return card("No dossier yet", "", h("p", "Paste one on the left, open a file, or pick an example."));
  if (faults.length === 0) return failure(error);
  const place = ({ file, line }) => line > 0 && (uneditable ? `${file}, row ${line}` : linkButton(() => editor.goTo(line), `Line ${line}`));
  return card("This dossier cannot be checked", counted(faults.length, "fault"), rows(faults.map((fault) =>
    h("li", place(fault), " ", h("code", fault.key), h("p", capitalised(fault.message))))));
}

export function startDossier(examples, onChange) {
  changed = onChange;
  const select = byId("example");
  const option = ({ name, about }) => h("option", { value: name }, `${name} · ${about}`);
  fill(select, h("option", { value: "" }, "Empty, to paste your own"), h("optgroup", { label: "Examples (simulated)" }, examples.map(option)));
  const openExample = () => {
    byId("opened")?.remove();
    open(examples.find(({ name }) => name === select.value)?.text ?? "");
  };
  select.value = FIRST_EXAMPLE;
  openExample();
  select.addEventListener("change", openExample);
  editor.onEdit(onChange);
  for (const id of ["date", "phase", "complete"]) byId(id).addEventListener("input", onChange);
  acceptFiles();
}

function open(content, file = null) {
  text = Editor.document("dossier.yaml", content);
  uneditable = file;
  editor.open(text, file !== null);
  changed();
}

async function openFile(file) {
  const bytes = await file.arrayBuffer();
  byId("opened")?.remove();
  byId("example").prepend(h("option", { id: "opened", value: "/" }, file.name));
  byId("example").value = "/";
  const content = bytes.byteLength > LARGEST_EDITED ? null : utf8(bytes);
  if (content !== null) open(content);
  else open(`# ${file.name} is checked as it is.\n# It cannot be edited here.\n`, new Blob([bytes]));
}

function utf8(bytes) {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return null;
  }
}

function acceptFiles() {
  const input = byId("file");
  byId("open").addEventListener("click", () => input.click());
  input.addEventListener("change", async () => {
    if (input.files.length > 0) await openFile(input.files[0]);
    input.value = "";
  });
  const pane = byId("dossier");
  addEventListener("dragover", (event) => {
    event.preventDefault();
    pane.classList.add("dropping");
  });
  addEventListener("dragleave", () => pane.classList.remove("dropping"));
  addEventListener("drop", (event) => {
    event.preventDefault();
    pane.classList.remove("dropping");
    if (event.dataTransfer.files.length > 0) openFile(event.dataTransfer.files[0]);
  });
}
