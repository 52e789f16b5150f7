// The dialogs that rename and delete a draft, a clause or a scenario.
import { get, post } from "./api.js";
import { askUntilDone } from "./ask.js";
import { fill, h } from "./dom.js";
import { forget, saveAll, unsavedBuffers, unsavedNames } from "./draft-files.js";
import { kindOfFile, stemOf } from "./draft-index.js";
import { draftIdField } from "./new-draft.js";
import { failure } from "./panel.js";
import { notice } from "./parts.js";
import { go } from "./routes.js";

/** What a file holds: its `kind`, the `names` of it or of its scenarios, and a list that chooses the `place` of one. */
function partOf(name, listing) {
  const kind = kindOfFile(name, listing);
  const names = (kind === "draft" ? [listing.owners[name]] : listing.titles[name]?.length > 0 && listing.titles[name]) || [stemOf(name)];
  const place = h("select", { id: "part-place" }, names.map((each, value) => h("option", { value }, each)));
  return { kind, names, place, choice: h("label", { hidden: names.length < 2 }, "Scenario", place) };
}

export function renamePart(name, listing) {
  const { kind, names, place, choice } = partOf(name, listing);
  const to = kind === "scenario" ? h("input", { id: "draft-id", required: true, autofocus: true, autocomplete: "off" }) : draftIdField();
  place.addEventListener("change", () => { to.value = names[place.value]; });
  [to.value] = names;
  const about = kind !== "scenario" && h("p.quiet", `The name changes in every file of the folder that refers to the ${kind}.`);
  const saving = unsavedNames() && notice("open", `Your edits to ${unsavedNames()} are saved first.`);
  return askUntilDone(`Rename the ${kind}`, [about, choice, h("label", "Name", to), saving], "Rename", async () => {
    await saveAll();
    const { names: [renamed] } = await post("edit/rename", { name, place: place.value, to: to.value });
    go("drafts", renamed);
  });
}

export function deletePart(name, listing) {
  const { kind, names, place, choice } = partOf(name, listing);
  const asked = () => ({ name, place: place.value });
  const effect = h("div.deletion");
  const tell = () => get("edit/deletion", asked()).then(({ removed, edited }) => {
    const lost = unsavedBuffers().filter((buffer) => removed.includes(buffer.name)).map((buffer) => buffer.name);
    const saved = unsavedBuffers().filter((buffer) => edited.includes(buffer.name)).map((buffer) => buffer.name);
    fill(effect,
      removed.length > 0 && [h("p", "These files go:"), h("ul.faults", removed.map((file) => h("li", h("code", file))))],
      edited.length > 0 && h("p", `It is taken out of ${edited.join(", ")}.`),
      lost.length > 0 && notice("bad", `Your unsaved edits to ${lost.join(", ")} are lost.`),
      saved.length > 0 && notice("open", `Your edits to ${saved.join(", ")} are saved first.`),
      h("p.quiet", "A copy stays in the folder “.deleted”, among the drafts."));
  }, (error) => fill(effect, failure(error)));
  place.addEventListener("change", tell);
  const told = tell();
  return askUntilDone(names.length > 1 ? "Delete a scenario?" : `Delete the ${kind} “${names[0]}”?`, [choice, effect], "Delete", async () => {
    await told;
    const { removed, edited } = await get("edit/deletion", asked());
    for (const buffer of unsavedBuffers()) if (edited.includes(buffer.name)) await buffer.save();
    const { names: left, owners } = await post("edit/deletion", asked());
    removed.forEach(forget);
    go("drafts", [name, ...left].find((each) => left.includes(each) && owners[each] === listing.owners[name]) ?? "");
  });
}
