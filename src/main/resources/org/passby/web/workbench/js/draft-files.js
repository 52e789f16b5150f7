// The drafts' files as the editor holds them: each with its unsaved text, and the version on disk that it came from.
import { get, put } from "./api.js";
import { Editor } from "./editor.js";

const buffers = new Map();

class Buffer {
  #saved;
  #version;
  #lineEnd;

  constructor(content) {
    this.name = content.name;
    this.document = Editor.document(content.name, content.text);
    this.#startFrom(content);
  }

  get text() {
    return this.document.getValue(this.#lineEnd);
  }

  get unsaved() {
    return this.text !== this.#saved;
  }

  /** Takes what is on disk. Undo brings back what was replaced. */
  async reload({ discarding }) {
    const content = await get("edit/file", { name: this.name });
    if (!discarding && (this.unsaved || content.version === this.#version)) return;
    this.document.setValue(content.text);
    this.#startFrom(content);
  }

  async save() {
    const content = await put("edit/file", JSON.stringify({ name: this.name, text: this.text, version: this.#version }));
    this.#saved = content.text;
    this.#version = content.version;
  }

  #startFrom({ text, version }) {
    this.#lineEnd = text.includes("\r\n") ? "\r\n" : "\n";
    this.#saved = this.text;
    this.#version = version;
  }
}

export async function bufferOf(name) {
  if (buffers.has(name)) await buffers.get(name).reload({ discarding: false });
  else buffers.set(name, new Buffer(await get("edit/file", { name })));
  return buffers.get(name);
}

export const forget = (name) => buffers.delete(name);

export const unsavedBuffers = () => [...buffers.values()].filter((buffer) => buffer.unsaved);

export const unsavedNames = () => unsavedBuffers().map(({ name }) => name).join(", ");

export async function saveAll() {
  for (const buffer of unsavedBuffers()) await buffer.save();
}

addEventListener("beforeunload", (event) => {
  if (unsavedBuffers().length > 0) event.preventDefault();
});
