// Draws what a fleet comes to: its shares, beside the law's where they are changed, and its vehicles.
import { fleetForm, post } from "./api.js";
import { announce, byId, fill, h } from "./dom.js";
import { DossierTree } from "./dossier-tree.js";
import { open } from "./dossier.js";
import { caveatsOf, saveButton, saveCsv, withCaveats, withDownloads } from "./exports.js";
import { files } from "./fleet-state.js";
import { vehicleList, vehicleRows, verdictOf } from "./fleet-vehicles.js";
import { page } from "./page.js";
import { failure } from "./panel.js";
import { describeChanges } from "./parameters.js";
import { linkButton, notice } from "./parts.js";
import { go } from "./routes.js";
import { lend } from "./shelf.js";
import { capitalised, counted, plain, plural } from "./words.js";

/** The vehicles that the list is narrowed to. */
let chosen = null;

export function showAllVehicles() {
  chosen = null;
}

export const fleetName = () => files.dossier.name.replace(/\.[^.]+(\.gz)?$/, "");

// The server sends each outcome once, and its vehicles share it.
const vehiclesOf = (fleet, law) => fleet.ids.map((id, index) => Object.assign(Object.create(fleet.outcomes[fleet.outcome_of[index]]),
  { id, index, name: fleet.names[index], sales: fleet.sales[index], law: law && law.outcomes[law.outcome_of[index]] }));

export function fleetSheet(now, law, asked) {
  const [vehicles, { subject }, stem] = [vehiclesOf(now, law), now, fleetName()];
  const list = h("div", { id: "fleet-vehicles" });
  const drawList = () => {
    const [title, some] = [chosen?.title ?? `All ${plural(subject)}`, vehicles.filter(chosen?.test ?? Boolean)];
    const save = saveButton("CSV", title, () => saveCsv(withCaveats(vehicleRows(some, asked.by), caveatsOf(shown)), `${stem} - ${title}`));
    fill(list, vehicleList({ title, subject, save }, some, (vehicle) => openVehicle(vehicle, asked)));
  };
  const choose = (title, test) => {
    chosen = { title, test };
    drawList();
    list.scrollIntoView({ block: "start" });
  };
  const actions = {
    vehicles: (verdicts, group) => choose(`${group}: ${verdicts.split(",").map(plain).join(" or ")}`,
      (vehicle) => verdicts.split(",").includes(vehicle.verdict) && vehicle.groups.includes(group)),
  };
  const shown = withDownloads(page(now.shares, actions), stem);
  if (law) compareShares(shown, page(law.shares, actions));
  const turned = (vehicle) => vehicle.law && verdictOf(vehicle.law) !== verdictOf(vehicle);
  const refused = vehicles.filter(({ verdict }) => !verdict).length;
  drawList();
  announce(`${vehicles.filter(({ verdict }) => verdict === "non_compliant").length} of ${counted(vehicles.length, subject)} fail`);
  return [
    h("header.page-head", h("h1", `${counted(vehicles.length, subject)} in ${files.dossier.name}`), h("p.quiet", scope(now, asked))),
    law && notice("open", h("b", `Not law: ${describeChanges(asked)}. `),
      linkButton(() => choose(`${capitalised(plural(subject))} whose verdict changes`, turned), `${counted(vehicles.filter(turned).length, "verdict")} changed`),
      ". Below a share that moved stands what it was.", unreached(vehicles, subject)),
    refused > 0 && notice("bad", "The shares leave out ",
      linkButton(() => choose("Not checked", ({ verdict }) => !verdict), `${counted(refused, "dossier")} that could not be checked`), "."),
    shown,
    list,
  ];
}

const editionsOf = (outcomes) => [...new Set(outcomes.map(({ edition }) => edition))].filter(Boolean).sort().join(", ");

const scope = ({ outcomes }, { adopted, date, phase, by }) => `${[
  `Under ${editionsOf(outcomes)}`, adopted && `as if ${adopted} were adopted`, date && `as if approved on ${date}`, phase && `in phase ${phase}`, by && `grouped by ${by}`,
].filter(Boolean).join("; ")}.`;

/** Puts below each share that moved what it is under the law. */
function compareShares(changed, law) {
  const shares = (shown) => [...shown.querySelectorAll("[data-link=vehicles]")].map((button) => [`${button.dataset.target} ${button.dataset.scope}`, button]);
  const before = new Map(shares(law));
  for (const [key, button] of shares(changed)) {
    const was = before.get(key)?.textContent;
    if (was && was !== button.textContent) button.after(h("small.was", `was ${was}`));
  }
}

function unreached(vehicles, subject) {
  const others = vehicles.filter(({ verdict, changes }) => verdict && !describeChanges(changes));
  return others.length > 0 && `\nNo change reaches the ${counted(others.length, subject)} under ${editionsOf(others)}: that law is another regulation, or has no such value.`;
}

async function openVehicle({ index, id, name, edition, changes }, { date, phase, adopted, edition: named }) {
  try {
    const { text } = await post("workbench/reading", { number: index + 1 }, await fleetForm(files));
    const tree = new DossierTree(text);
    tree.put(["id"], id);
    open(lend(name || id, tree.toString(), { edition: adopted ? edition : named, date, phase, ...changes }));
    go("report");
  } catch (error) {
    byId("fleet-body").prepend(failure(error));
  }
}
