// The view that checks the open dossier against one edition.
import { post, send, withQuery } from "./api.js";
import { announce, byId, download, h } from "./dom.js";
import { dossierFailure, markDossier } from "./dossier-pane.js";
import { approval, dossierBody, openDossier, setOptions } from "./dossier.js";
import { offerEditions } from "./editions.js";
import { explain } from "./explanation.js";
import { withDownloads } from "./exports.js";
import { page } from "./page.js";
import { failure, Panel } from "./panel.js";
import { address, AT_PARAGRAPH } from "./routes.js";
import { plain } from "./words.js";

const select = byId("report-edition");
const save = byId("save-report");
const print = byId("print-form");
const panel = new Panel(byId("report-body"));
let shownReport = null;

/** The edition of the report that was last on show. */
export const reportedEdition = () => shownReport?.edition;

export const reportView = {
  panel,
  enter() {
    this.refresh();
  },
  refresh() {
    offerEditions(select, parameters().edition, h("option", { value: "" }, "As the dossier and its dates call for"));
    panel.show(() => post("workbench/report", parameters(), dossierBody()), draw, drawError);
  },
};

const parameters = () => ({ ...approval(), edition: openDossier().options.edition ?? "" });

const pageParameters = () => ({ ...parameters(), content: byId("page-content").value });

function draw(view) {
  if (view.report.id !== shownReport?.id) byId("report-body").scrollTop = 0;
  shownReport = view.report;
  save.disabled = byId("print-report").disabled = false;
  markDossier({ findings: view.report.findings, rows: view.rows, edition: view.report.edition, foreign: view.foreign });
  announce(`${view.report.id} is ${plain(view.report.verdict)}`);
  const shown = withDownloads(page(view.page, { explanation: explain }), openDossier().title);
  shown.querySelectorAll(".cite [data-link]").forEach(leadToParagraph);
  return shown;
}

function leadToParagraph(button) {
  const paragraph = button.textContent;
  button.before(h("a", { href: address("rules", button.dataset.scope, AT_PARAGRAPH, paragraph) }, paragraph), " · ");
  button.textContent = "why?";
  button.ariaLabel = `Why, under ${paragraph}?`;
}

function drawError(error) {
  save.disabled = byId("print-report").disabled = true;
  announce("The dossier cannot be checked");
  return dossierFailure(error);
}

async function savePage() {
  try {
    const printed = await send("POST", "workbench/page", pageParameters(), dossierBody());
    download(await printed.blob(), `${openDossier().title}.html`);
  } catch (error) {
    byId("report-body").prepend(failure(error));
  }
}

// The page has styles of its own, which this one's security policy would block, so the server sends it to a new tab.
print.addEventListener("submit", () => {
  print.action = withQuery("workbench/page", pageParameters());
  print.elements.dossier.value = openDossier().text;
});
select.addEventListener("change", () => setOptions({ edition: select.value }));
save.addEventListener("click", savePage);
