// The view that checks the open dossier against several editions, and names the causes of what differs.
import { get, post } from "./api.js";
import { announce, byId, fill, h } from "./dom.js";
import { dossierFailure, markDossier } from "./dossier-pane.js";
import { approval, dossierBody, openDossier } from "./dossier.js";
import { edition, editions, newest, offerEditions } from "./editions.js";
import { explain } from "./explanation.js";
import { saveHtml, withDownloads } from "./exports.js";
import { diffListing } from "./listing.js";
import { page } from "./page.js";
import { failure, Panel } from "./panel.js";
import { notice } from "./parts.js";
import { reportedEdition } from "./report-view.js";
import { go } from "./routes.js";
import { recall, remember } from "./settings.js";

const FEWEST = 2;
const MOST = 4;
const bar = byId("compare-editions");
const save = byId("save-comparison");
const panel = new Panel(byId("compare-body"));
let chosen = recall("compare") ?? [];
let chosenByUser = chosen.length > 0;

export const compareView = {
  panel,
  enter() {
    if (!chosenByUser) chosen = neighbours(reportedEdition() ?? newest());
    drawChoices();
    this.refresh();
  },
  refresh() {
    save.disabled = true;
    if (new Set(chosen).size < chosen.length) panel.show(() => null, () => notice("info", "Choose editions that differ from each other."));
    else panel.show(() => post("workbench/comparison", { ...approval(), editions: chosen.join(",") }, dossierBody()), draw, dossierFailure);
  },
};

/** An edition and a draft that amends it; or else its neighbour in the line of amendments. */
function neighbours(id) {
  const next = editions().filter(({ amends }) => amends === id);
  const draft = next.find(({ standing }) => standing === "draft");
  const earlier = edition(id)?.amends;
  return earlier && !draft ? [earlier, id] : [id, (draft ?? next[0])?.id ?? id];
}

function choose(ids, focused) {
  chosen = ids;
  chosenByUser = true;
  remember("compare", ids);
  if (focused !== undefined) {
    drawChoices();
    bar.querySelectorAll("select")[focused].focus();
  }
  compareView.refresh();
}

function drawChoices() {
  const choice = (id, at) => h("span.choice",
    offerEditions(h("select", { "aria-label": `Edition ${at + 1}`, onchange: ({ target }) => choose(chosen.with(at, target.value)) }), id),
    chosen.length > FEWEST && h("button", { "aria-label": `Remove edition ${at + 1}`, onclick: () => choose(chosen.toSpliced(at, 1), 0) }, "×"));
  const add = () => {
    const unused = editions().filter(({ id }) => !chosen.includes(id));
    const next = unused.find(({ amends }) => amends === chosen.at(-1)) ?? unused[0];
    choose([...chosen, next.id], chosen.length);
  };
  fill(bar, chosen.map(choice), chosen.length < MOST && h("button", { onclick: add }, "Add an edition"));
}

function draw({ screen, file }) {
  const name = openDossier().title;
  const shown = page(screen, { explanation: explain, clause: (clause, id) => go("rules", id, clause), diff: toggleWords });
  Object.assign(save, { disabled: false, onclick: () => saveHtml(file, `${name} - ${chosen.join(", ")}`) });
  markDossier();
  announce([...shown.querySelectorAll(".answer")].map(({ textContent }) => textContent).join(" "));
  return [h("h1.printed", `${name}: editions compared`), withDownloads(shown, name)];
}

/** Shows or hides, below a cause, the words in which its clause changed. */
async function toggleWords(clause, pair, button) {
  const [row, [from, to]] = [button.closest("tr"), pair.split(",")];
  button.ariaExpanded = button.ariaExpanded !== "true";
  if (button.ariaExpanded === "false") return row.nextElementSibling.remove();
  const cell = h("td", { colspan: row.cells.length });
  row.after(h("tr", cell));
  cell.append(await get("workbench/diff", { from, to })
    .then((changes) => diffListing(changes.find((each) => each.clause === clause)?.words ?? []), failure));
}
