// A dossier's text as a tree that the form and the grids read and change. Its comments and its order are kept.
import { isAlias, isCollection, isMap, isScalar, isSeq, parseDocument, Scalar, visit, YAMLMap, YAMLSeq } from "../yaml/browser/index.js";

// Every value stays the text that was written: only the server decides what it means.
const READING = { schema: "failsafe", customTags: ["null"] };
const WRITING = { lineWidth: 0, flowCollectionPadding: false, nullStr: "" };

// A run stays on one line, however long.
Object.getPrototypeOf(YAMLMap).maxFlowStringSingleLineLength = Infinity;

export const isSection = (value) => value?.constructor === Object;

/** A path as the server's messages spell it, such as `pass_by.runs[3].left`. */
export const keyOf = (path) => path.map((step, at) => (typeof step === "number" ? `[${step + 1}]` : at > 0 ? `.${step}` : step)).join("");

export class DossierTree {
  #document;

  constructor(text) {
    this.#document = parseDocument(text, READING);
  }

  /** What keeps the text from being changed as a tree, with its line if it has one. */
  get obstacle() {
    const { errors: [error], contents } = this.#document;
    if (error) return { message: "The text is not well-formed YAML.", line: error.linePos?.[0].line };
    if (contents && !isMap(contents) && contents.value !== null) return { message: "The text is not a dossier." };
    let alias = false;
    visit(this.#document, (_, node) => { alias ||= isAlias(node); });
    return alias ? { message: "The text repeats a part by an alias, which a form cannot show." } : null;
  }

  /** The whole dossier, as objects, lists and texts. */
  get value() {
    return this.#document.toJS() ?? {};
  }

  /** The user's name for the dossier; empty if it has none. */
  get id() {
    const id = isMap(this.#document.contents) && this.#document.get("id");
    return typeof id === "string" ? id.trim() : "";
  }

  /** What stands at a path, if anything does. */
  at(path) {
    return path.reduce((part, step) => part?.[step], this.value);
  }

  /** Sets a text, a list or a section, and makes the sections on the way to it. `null` leaves the key with no value. */
  put(path, value) {
    const parent = this.#collection(path.slice(0, -1), path.at(-1));
    const old = parent.get(path.at(-1), true);
    if (value === null && parent.flow) parent.delete(path.at(-1));
    else this.#place(parent, path.at(-1), Object.assign(this.#node(value), { comment: old?.comment }));
  }

  append(path, items) {
    const list = this.#collection(path, 0);
    list.flow = false;
    list.items.push(...items.map((item) => Object.assign(this.#node(item), { flow: true })));
  }

  remove(path) {
    this.#collection(path.slice(0, -1), path.at(-1)).delete(path.at(-1));
  }

  /** Drops the comments that have lines of their own. */
  dropRemarks() {
    this.#document.commentBefore = this.#document.comment = null;
    visit(this.#document, {
      Scalar: (_, node) => { node.commentBefore = null; },
      Collection: (_, node) => { node.commentBefore = node.comment = null; },
    });
  }

  toString() {
    return this.#document.toString(WRITING);
  }

  #node(value) {
    return value === null ? new Scalar(null) : restyle(this.#document.createNode(value, { aliasDuplicateObjects: false }));
  }

  #collection(path, nextStep) {
    if (!isMap(this.#document.contents)) this.#document.contents = new YAMLMap();
    if (this.#document.contents.flow) restyle(this.#document.contents);
    return path.reduce((parent, step, at) => {
      const wanted = typeof (path[at + 1] ?? nextStep) === "number" ? YAMLSeq : YAMLMap;
      if (!(parent.get(step, true) instanceof wanted)) this.#place(parent, step, new wanted());
      const child = parent.get(step, true);
      parent.flow = false;
      child.flow &&= child.items.length > 0 || typeof step === "number";
      return child;
    }, this.#document.contents);
  }

  /** A new key of one line goes above the sections and tables beside it. */
  #place(parent, step, node) {
    if (isSeq(parent) || parent.has(step)) return parent.set(step, node);
    const firstBlock = parent.items.findIndex(({ value }) => isCollection(value) && !value.flow);
    parent.items.splice(isScalar(node) && firstBlock >= 0 ? firstBlock : parent.items.length, 0, this.#document.createPair(step, node));
  }
}

/** Lays a node out as the templates do: a line for each key, and one for each run. */
function restyle(root) {
  visit(root, {
    Scalar: (_, node) => { node.type = Scalar.PLAIN; },
    Seq: (_, node) => { node.flow = node.items.every(isScalar); },
    Map: (key, node) => { node.flow = typeof key === "number" && node.items.every(({ value }) => !isCollection(value) || value.items.every(isScalar)); },
  });
  return root;
}
