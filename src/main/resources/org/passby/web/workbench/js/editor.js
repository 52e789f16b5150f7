// A code editor that marks faults on their lines.
import "./drl-mode.js";
import { h } from "./dom.js";

export class Editor {
  #view;
  #unmark = [];

  constructor(parent, label, options = {}) {
    this.#view = CodeMirror(parent, {
      theme: "passby",
      lineNumbers: true,
      matchBrackets: true,
      dragDrop: false,
      screenReaderLabel: label,
      // Tab moves on, as everywhere else on the page: an editor that kept it would trap the keyboard.
      extraKeys: { Tab: false, "Shift-Tab": false, "Ctrl-/": "toggleComment", "Cmd-/": "toggleComment" },
      ...options,
    });
    new ResizeObserver(() => this.#view.refresh()).observe(parent);
  }

  /** A text with its own cursor and history of undoing. */
  static document(name, text) {
    return CodeMirror.Doc(text, name.endsWith(".drl") ? "drl" : "yaml");
  }

  open(document) {
    this.mark([]);
    if (this.#view.getDoc() !== document) this.#view.swapDoc(document);
  }

  onEdit(listener) {
    this.#view.on("changes", listener);
  }

  goTo(line) {
    this.#view.refresh();
    this.#view.focus();
    this.#view.setCursor(Math.max(line - 1, 0), 0);
    this.#view.scrollIntoView(null, 80);
  }

  /** Replaces the marks. Each fault has a `line` from 1 and a `message`, and may quote the offending `text` or be a mere `warning`. */
  mark(faults) {
    this.#view.operation(() => {
      this.#unmark.splice(0).forEach((undo) => undo());
      faults.filter(({ line }) => line > 0).forEach((fault) => this.#markOne(fault));
    });
  }

  #markOne({ line, text, message, warning }) {
    const document = this.#view.getDoc();
    const index = Math.min(line, document.lineCount()) - 1;
    const tone = warning ? " doubtful" : "";
    const handle = document.addLineClass(index, "background", warning ? "doubtful-line" : "faulty-line");
    const note = document.addLineWidget(index, h(warning ? "div.fault-note.doubtful" : "div.fault-note", message));
    const start = text ? handle.text.indexOf(text) : -1;
    const underline = start < 0 ? null
      : document.markText({ line: index, ch: start }, { line: index, ch: start + text.length }, { className: `faulty-text${tone}` });
    this.#unmark.push(() => {
      document.removeLineClass(handle, "background", warning ? "doubtful-line" : "faulty-line");
      note.clear();
      underline?.clear();
    });
  }
}
