// The dialog that makes a draft's proposal, from the open fleet and the user's copy of the text.
import { fleetForm, send } from "./api.js";
import { copiesRestored, copyFor, keepCopy } from "./book-page.js";
import { h, offerFile } from "./dom.js";
import { ancestry, edition, editions } from "./editions.js";
import { saveHtml } from "./exports.js";
import { files, fleet, restored } from "./fleet-state.js";
import { askOnSaved } from "./new-draft.js";

const lawOf = (draft) => ancestry(draft).find((id) => edition(id)?.standing !== "draft") ?? ancestry(draft).at(-1);

const tick = (id, ...words) => h("label.inline", h("input", { id, type: "checkbox", checked: true }), h("span", words));

export async function propose(chosen) {
  await Promise.all([restored, copiesRestored]);
  const ids = editions().filter(({ standing, amends }) => standing === "draft" && amends).map(({ id }) => id);
  const draft = h("select", { id: "proposal-draft", required: true, onchange: () => showSource() },
    !ids.includes(chosen) && h("option", { value: "" }, "Choose a draft…"), ids.map((id) => h("option", { value: id, selected: id === chosen }, id)));
  const { dossier, base } = files;
  const impact = dossier && tick("proposal-fleet", `Show the impact on ${dossier.name}`, base && `, read by ${base.name}`, fleet.options.by && `, grouped by ${fleet.options.by}`);
  const date = h("input", { id: "proposal-date", type: "date", max: "9999-12-31", value: fleet.options.date });
  const phase = h("input", { type: "number", min: 1, placeholder: "auto", value: fleet.options.phase });
  const source = h("div.proposal-source");
  const [input, choose] = [h("input", { id: "proposal-source", type: "file", accept: ".pdf,.txt,.md", hidden: true }), h("button", { type: "button" }, "Open your copy of the text…")];
  const copy = () => copyFor(lawOf(draft.value));
  const showSource = () => source.replaceChildren(copy() ? tick("proposal-wording", `Take the wording from ${copy().name}`)
    : h("p.quiet", "With the consolidated text, each paragraph stands in its own words."), choose, input);
  offerFile(choose, input, (file) => {
    keepCopy(lawOf(draft.value), file);
    showSource();
  });
  showSource();
  await askOnSaved("Make the proposal", [
    h("label", "Draft", draft),
    source,
    impact ? [impact, h("div.pair", h("label", "As if approved", date), h("label", "Phase", phase)),
      h("p.quiet.small", "With neither, the fleet is taken as approved on the first day on which all of the draft applies.")]
      : h("p.quiet", "To show the impact too, first open a register under Fleet."),
  ], "Download", async () => {
    const body = impact?.control.checked ? await fleetForm(files) : new FormData();
    if (source.querySelector(":checked")) body.append("source", copy());
    const asked = { edition: draft.value, date: date.value, phase: phase.value, by: fleet.options.by };
    const response = await send("POST", "workbench/proposal", asked, body.has("dossier") || body.has("source") ? body : undefined);
    saveHtml(await response.text(), `${draft.value}-proposal`);
  });
}
