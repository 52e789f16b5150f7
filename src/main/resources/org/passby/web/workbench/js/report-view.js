// The view that checks the open dossier against one edition.
import { post, send } from "./api.js";
import { announce, byId, h } from "./dom.js";
import { approval, clearDossierFaults, dossierBody, dossierFailure } from "./dossier.js";
import { offerEditions } from "./editions.js";
import { explain } from "./explanation.js";
import { failure, Panel } from "./panel.js";
import { reportSheet } from "./report-sheet.js";
import { plain } from "./words.js";

const select = byId("report-edition");
const save = byId("save-report");
const panel = new Panel(byId("report-body"));
let shownReport = null;

/** The edition of the report that was last on show. */
export const reportedEdition = () => shownReport?.edition;

export const reportView = {
  panel,
  enter() {
    offerEditions(select, select.value, h("option", { value: "" }, "As the dossier and its dates call for"));
    this.refresh();
  },
  refresh() {
    panel.show(() => post("workbench/report", parameters(), dossierBody()), draw, drawError);
  },
};

const parameters = () => ({ ...approval(), edition: select.value });

function draw(view) {
  if (view.report.id !== shownReport?.id) byId("report-body").scrollTop = 0;
  shownReport = view.report;
  save.disabled = false;
  clearDossierFaults();
  announce(`${view.report.id} is ${plain(view.report.verdict)}`);
  return reportSheet(view, (value) => explain(value, view.report.edition));
}

function drawError(error) {
  save.disabled = true;
  announce("The dossier cannot be checked");
  return dossierFailure(error);
}

async function savePage() {
  try {
    const page = await (await send("POST", "workbench/page", parameters(), dossierBody())).blob();
    const href = URL.createObjectURL(page);
    h("a", { href, download: `${shownReport.id}.html` }).click();
    URL.revokeObjectURL(href);
  } catch (error) {
    byId("report-body").prepend(failure(error));
  }
}

select.addEventListener("change", reportView.refresh);
save.addEventListener("click", savePage);
