// The open dossier, which every view works on: an example, a file or pasted text.
import { byId, fill, h } from "./dom.js";
import { Editor } from "./editor.js";
import { failure } from "./panel.js";
import { card, linkButton, rows } from "./parts.js";
import { capitalised, counted } from "./words.js";

const FIRST_EXAMPLE = "family-car";
const LARGEST_EDITED = 2_000_000;

const editor = new Editor(byId("dossier-editor"), "The dossier, in YAML or JSON");
const select = byId("example");
// Each keeps its edits while another is open. One that cannot be edited, such as a workbook, has its bytes too.
const dossiers = new Map();
const current = () => dossiers.get(select.value);

export const dossierBody = () => current().bytes ?? new Blob([current().text.getValue()]);

export const approval = () => ({ date: byId("date").value, phase: byId("phase").value, complete: byId("complete").checked });

export const clearDossierFaults = () => editor.mark([]);

/** Shows why a dossier was refused, and marks its faults in the editor. */
export function dossierFailure(error) {
  const { text, bytes } = current();
  const faults = error.status === 422 ? error.faults : [];
  editor.mark(bytes ? [] : faults);
  if (text.getValue().trim() === "") return card("No dossier yet", "", h("p", "Paste one on the left, open a file, or pick an example."));
  if (faults.length === 0) return failure(error);
  const place = ({ file, line }) => line > 0 && (bytes ? `${file}, row ${line}` : linkButton(() => editor.goTo(line), `Line ${line}`));
  return card("This dossier cannot be checked", counted(faults.length, "fault"), rows(faults.map((fault) =>
    h("li", place(fault), " ", h("code", fault.key), h("p", capitalised(fault.message))))));
}

export function startDossier(examples, onChange) {
  const option = ({ name, about, text }) => offer(name, `${name} · ${about}`, text);
  fill(select, offer("", "Your own, typed or pasted", ""), h("optgroup", { label: "Examples (simulated)" }, examples.map(option)));
  select.addEventListener("change", () => editor.open(current().text, current().bytes !== null));
  choose(FIRST_EXAMPLE);
  select.addEventListener("change", onChange);
  editor.onEdit(onChange);
  for (const id of ["date", "phase", "complete"]) byId(id).addEventListener("input", onChange);
  acceptFiles();
}

function offer(value, label, text, bytes = null) {
  dossiers.set(value, { text: Editor.document("dossier.yaml", text), bytes });
  return h("option", { value }, label);
}

function choose(value) {
  select.value = value;
  select.dispatchEvent(new Event("change"));
}

async function openFile(file) {
  const bytes = await file.arrayBuffer();
  const text = bytes.byteLength > LARGEST_EDITED ? null : utf8(bytes);
  const value = `file/${file.name}`;
  [...select.options].find((option) => option.value === value)?.remove();
  select.prepend(text !== null
    ? offer(value, file.name, text)
    : offer(value, file.name, "# This file is checked as it is.\n# It cannot be edited here.\n", new Blob([bytes])));
  choose(value);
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
