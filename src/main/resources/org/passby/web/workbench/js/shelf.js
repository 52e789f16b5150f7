// The dossiers that can be opened: the examples, and the user's own. The browser keeps every edit.
import { DossierTree } from "./dossier-tree.js";
import { Editor } from "./editor.js";

const PREFIX = "dossier:";
const LAST_OPEN = "open-dossier";
const FILE_ENDING = /\.(ya?ml|json|xlsx|xlsm|ods|csv|tsv|txt)(?=$| \(\d+\)$)/i;
const KEPT_STEPS = 40;
const LARGEST_HISTORY = 200_000;

const dossiers = new Map();

class ShelvedDossier {
  /** What is set in place of the dossier's own date, phase and edition, and of the law's values. */
  options = {};
  /** For a table with no rows yet, the columns that its template had. */
  columns = {};
  /** Whether the browser holds the latest edit. */
  kept = true;
  lent = false;
  /** The state that this tab last stored or was told of. Storing it again would undo what another tab has typed since. */
  #shared = null;
  /** The id that was last read, with the text that it was read from. */
  #read = {};

  constructor(key, example = null) {
    this.key = key;
    this.name = key.slice(key.indexOf("/") + 1);
    this.example = example;
    this.document = Editor.document("dossier.yaml", example?.text ?? "");
    dossiers.set(key, this);
  }

  get text() {
    return this.document.getValue();
  }

  /** What the list and a download call it: its id, or else the name under which it came. */
  get title() {
    const { text } = this;
    if (this.#read.text !== text) this.#read = { text, id: new DossierTree(text).id };
    return this.#read.id || this.name.replace(FILE_ENDING, "");
  }

  get edited() {
    return this.text !== this.example?.text;
  }

  get #state() {
    const { text, options, columns } = this;
    return { text, options, columns };
  }

  /** The latest steps that Undo can take back. Each starts with its selection. */
  get #history() {
    const { done } = this.document.getHistory();
    const first = done.findIndex((step, at) => step.ranges && at >= done.length - KEPT_STEPS);
    const steps = done.slice(first);
    return JSON.stringify(steps).length > LARGEST_HISTORY ? undefined : { done: steps, undone: [] };
  }

  keep() {
    const state = this.#state;
    if (JSON.stringify(state) === this.#shared) return;
    this.lent = false;
    const store = (value) => {
      try {
        if (this.edited || Object.values(this.options).some(Boolean)) localStorage.setItem(PREFIX + this.key, JSON.stringify(value));
        else localStorage.removeItem(PREFIX + this.key);
        return true;
      } catch {
        return false;
      }
    };
    this.kept = store({ ...state, history: this.#history }) || store(state);
    this.#shared = this.kept ? JSON.stringify(state) : null;
  }

  /** Takes on what the browser holds, and stores nothing. */
  adopt({ text, options = {}, columns = {}, history }) {
    Object.assign(this, { options, columns, kept: true, lent: false });
    this.#shared = JSON.stringify({ text, options, columns });
    if (this.text !== text) this.document.setValue(text);
    if (history) this.document.setHistory(history);
    else this.document.clearHistory();
  }

  /** Takes an example back to its own text, and any other dossier off the shelf. */
  discard() {
    this.options = {};
    if (this.example) {
      this.document.setValue(this.example.text);
      this.keep();
    } else {
      dossiers.delete(this.key);
      localStorage.removeItem(PREFIX + this.key);
    }
  }
}

/** Brings a dossier to what the browser holds now, which may be newer than the event that told of it. */
function restore(key) {
  const stored = JSON.parse(localStorage.getItem(PREFIX + key));
  const dossier = dossiers.get(key) ?? new ShelvedDossier(key);
  if (stored || dossier.example) dossier.adopt(stored ?? { text: dossier.example.text });
  else dossiers.delete(key);
  return dossier;
}

/** `onOtherTab` hears of a dossier that another tab has changed or discarded. */
export function fillShelf(examples, onOtherTab) {
  for (const example of examples) new ShelvedDossier(`example/${example.name}`, example);
  for (const key of Object.keys(localStorage).filter((each) => each.startsWith(PREFIX)).sort()) restore(key.slice(PREFIX.length));
  addEventListener("storage", ({ key }) => {
    if (key?.startsWith(PREFIX)) onOtherTab(restore(key.slice(PREFIX.length)));
  });
}

export const shelved = () => [...dossiers.values()];

function added(name, text, settings) {
  let key = `own/${name}`;
  for (let number = 2; dossiers.has(key); number++) key = `own/${name} (${number})`;
  const dossier = Object.assign(new ShelvedDossier(key), settings);
  dossier.document.setValue(text);
  dossier.document.clearHistory();
  return dossier;
}

/** Adds a dossier beside any that has its name. */
export function shelve(name, text, columns = {}) {
  const dossier = added(name, text, { columns });
  dossier.keep();
  return dossier;
}

/** Adds a vehicle of a fleet, which makes way for the next one unless it has been changed. */
export function lend(name, text, options) {
  for (const { key, lent } of shelved()) if (lent) dossiers.delete(key);
  return added(name, text, { options, lent: true });
}

export const lastOpen = () => dossiers.get(sessionStorage.getItem(LAST_OPEN) ?? localStorage.getItem(LAST_OPEN));

export function rememberOpen({ key, kept }) {
  sessionStorage.setItem(LAST_OPEN, key);
  if (kept) localStorage.setItem(LAST_OPEN, key);
}

addEventListener("beforeunload", (event) => {
  if (shelved().some(({ kept }) => !kept)) event.preventDefault();
});
