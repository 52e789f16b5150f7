// A draft's dates and values as a form. The manifest's text is the truth, and the form only reads and changes it.
import { post } from "./api.js";
import { h } from "./dom.js";
import { DossierTree, isSection } from "./dossier-tree.js";
import { parameterFields } from "./parameters.js";
import { card, notice } from "./parts.js";

/** How a working document writes the number of a paragraph that has none yet. */
const UNNUMBERED = "[X]";

export async function manifestForm({ name, document }) {
  const tree = () => new DossierTree(document.getValue());
  if (tree().obstacle) return notice("open", "This manifest cannot be shown as a form. Edit its text.");
  const get = (path) => path.reduce((part, step) => (isSection(part) && Object.hasOwn(part, step) ? part[step] : undefined), manifest) ?? undefined;
  let manifest = tree().value;
  const put = (path, text) => {
    const edited = tree();
    if (text) edited.put(path, text);
    else edited.remove(path);
    if (path.length > 1 && Object.keys(edited.value[path[0]]).length === 0) edited.remove([path[0]]);
    if (edited.value.extensions?.from && !edited.value.extensions.paragraph) edited.put(["extensions", "paragraph"], UNNUMBERED);
    manifest = edited.value;
    document.setValue(edited.toString());
  };
  const field = (label, path, attributes = {}) => h("label", label,
    h("input", { name: path.join("."), value: get(path), autocomplete: "off", oninput: ({ target }) => put(path, target.value.trim()), ...attributes }));
  const day = { type: "date", max: "9999-12-31" };

  const unchanged = tree();
  for (const key of ["set", "shift"]) unchanged.remove([key]);
  const parameters = await post("edit/values", {}, JSON.stringify({ name, text: unchanged.toString() })).catch(() => null);
  return [
    card("The draft", get(["amends"]) && `amends ${get(["amends"])}`, h("div.fields",
      field("Title", ["title"]),
      field("Summary", ["summary"]),
      h("div.pair",
        field("In force from", ["in_force"], day),
        field("Binds extensions from", ["extensions", "from"], day),
        field("by paragraph", ["extensions", "paragraph"], { placeholder: UNNUMBERED })))),
    parameters ? parameterFields(parameters, { get: (kind, item) => get([kind, item.name]), put: (kind, item, text) => put([kind, item.name], text) })
      : notice("open", "The values are shown once the draft loads."),
  ];
}
