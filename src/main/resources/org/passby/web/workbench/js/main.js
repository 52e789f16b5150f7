// Starts the workbench, and shows the view that the address names.
import { get } from "./api.js";
import { compareView } from "./compare-view.js";
import { byId, debounced, fill, h } from "./dom.js";
import { redrawDossier, startPane } from "./dossier-pane.js";
import { onDossierChange, startDossier } from "./dossier.js";
import { drawDraftBanners, loadLeftOut } from "./draft-banners.js";
import { draftsView } from "./drafts-view.js";
import { loadEditions } from "./editions.js";
import "./files.js";
import { fleetView } from "./fleet-view.js";
import { loadFormat } from "./format.js";
import "./new-dossier.js";
import { failure } from "./panel.js";
import { reportView } from "./report-view.js";
import { currentRoute, finishStart } from "./routes.js";
import { rulesView } from "./rules-view.js";
import { capitalised } from "./words.js";

const TYPING_PAUSE = 200;
const views = new Map(Object.entries({ report: reportView, compare: compareView, fleet: fleetView, rules: rulesView, drafts: draftsView }));
let current = null;

async function route(server) {
  // Drafts come and go while the server runs; if it has stopped, the view will say so.
  if (server.editable && current) await Promise.all([loadFormat(), loadEditions(), loadLeftOut()]).then(([changed]) => changed && redrawDossier(), () => {});
  const [asked, ...rest] = currentRoute();
  const name = views.has(asked) ? asked : "report";
  current = views.get(name);
  document.body.dataset.view = name;
  document.title = `${capitalised(name)} · passby`;
  for (const each of views.keys()) byId(each).hidden = each !== name;
  for (const link of document.querySelectorAll("a[data-view]")) link.ariaCurrent = link.dataset.view === name ? "page" : null;
  drawDraftBanners(name);
  current.enter(rest, server);
}

try {
  const [server] = await Promise.all([get("workbench/start"), loadEditions(), loadFormat(), loadLeftOut()]);
  byId("version").textContent = server.version;
  byId("skip").addEventListener("click", () => byId("content").focus());
  const refresh = debounced(TYPING_PAUSE, () => current?.refresh?.());
  startDossier(server.examples);
  startPane();
  onDossierChange(() => {
    current?.panel?.expire();
    refresh();
  });
  addEventListener("hashchange", () => route(server));
  await route(server);
  finishStart();
} catch (error) {
  fill(byId("content"), h("div.sheet", failure(error)));
}
