// The open dossier, which every view works on. Its text is the truth: the form and the grids only read and change it.
import { byId, fill, h } from "./dom.js";
import { DossierTree } from "./dossier-tree.js";
import { Editor } from "./editor.js";
import { fillShelf, lastOpen, rememberOpen, shelved } from "./shelf.js";

const FIRST_EXAMPLE = "family-car";
const OPTIONS = { date: "value", phase: "value", complete: "checked" };

export const dossierEditor = new Editor(byId("dossier-editor"), "The dossier, in YAML or JSON");
const select = byId("example");
const listeners = [];
let current;

export const openDossier = () => current;

export const dossierBody = () => new Blob([current.text]);

export const dossierTree = () => new DossierTree(current.text);

/** What is set for this dossier and for no other, apart from its edition. */
export const approval = () => ({ ...current.options, edition: null });

/** The listener is told the cause: `opened`, `options`, `typed` into a field, or any other change of the `text`. */
export const onDossierChange = (listener) => listeners.push(listener);

/** Lets a function change the dossier's tree. Undo takes back the change, or a burst of typing. */
export function changeDossier(edit, { typed = false } = {}) {
  const tree = dossierTree();
  edit(tree);
  const [before, after] = [current.text, tree.toString()];
  let [start, end] = [0, 0];
  while (start < before.length && before[start] === after[start]) start++;
  while (end < Math.min(before.length, after.length) - start && before.at(-end - 1) === after.at(-end - 1)) end++;
  const place = (index) => current.document.posFromIndex(index);
  current.document.replaceRange(after.slice(start, after.length - end), place(start), place(before.length - end), typed ? "*typed" : "form");
}

export function setOptions(options) {
  current.options = { ...current.options, ...options };
  changed("options");
}

export function open(dossier = shelved().find(({ name, example }) => example && name === FIRST_EXAMPLE)) {
  current = dossier;
  dossierEditor.open(dossier.document);
  for (const [name, property] of Object.entries(OPTIONS)) byId(name)[property] = dossier.options[name] ?? "";
  rememberOpen(dossier);
  tell("opened");
}

export function startDossier(examples) {
  fillShelf(examples, (dossier) => (dossier === current ? open(shelved().find((each) => each === dossier)) : drawShelf()));
  open(lastOpen());
  dossierEditor.onEdit((_, [{ origin }]) => changed(origin === "*typed" ? "typed" : "text"));
  select.addEventListener("change", () => open(shelved().find((each) => listed(each) === select.value)));
  for (const [name, property] of Object.entries(OPTIONS)) byId(name).addEventListener("input", () => setOptions({ [name]: byId(name)[property] }));
}

function changed(cause) {
  current.keep();
  tell(cause);
}

function tell(cause) {
  drawShelf();
  for (const listener of listeners) listener(cause);
}

const listed = ({ example, name, key }) => (example ? name : key);

function drawShelf() {
  const label = (dossier) => {
    const { example, name, edited } = dossier;
    if (example) return `${edited ? `${dossier.title} (edited)` : name} · ${example.about}`;
    const namesake = shelved().some((other) => other !== dossier && !other.example && other.title === dossier.title);
    return namesake && name !== dossier.title ? `${dossier.title} · ${name}` : dossier.title;
  };
  const group = (title, members) => members.length > 0
    && h("optgroup", { label: title }, members.map((each) => h("option", { value: listed(each), selected: each === current }, label(each))));
  fill(select, group("Your own", shelved().filter(({ example }) => !example)), group("Examples (simulated)", shelved().filter(({ example }) => example)));
}
