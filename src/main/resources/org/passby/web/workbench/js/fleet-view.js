// The view that checks a whole fleet, and shows what a change to a parameter or a table would do to it.
import { fleetForm, get, post } from "./api.js";
import { ask } from "./ask.js";
import { announce, byId, debounced, fill, h, offerFile } from "./dom.js";
import { DossierTree } from "./dossier-tree.js";
import { open } from "./dossier.js";
import { edition, editions, offerEditions } from "./editions.js";
import { vehicleList, verdictOf } from "./fleet-vehicles.js";
import { askAndWrite, draftIdField } from "./new-draft.js";
import { page } from "./page.js";
import { failure, Panel } from "./panel.js";
import { Changes, describeChanges, parameterFields } from "./parameters.js";
import { faultList, linkButton, notice } from "./parts.js";
import { go } from "./routes.js";
import { lend } from "./shelf.js";
import { counted, plain } from "./words.js";

const TYPING_PAUSE = 150;

const panel = new Panel(byId("fleet-body"));
const select = byId("fleet-edition");
const files = { dossier: null, base: null };
let server;
let changes = new Changes();
/** The last answer without any change, and the options that it was for. */
let lawful = null;
/** The edition whose parameters are on show. */
let adjusted = null;
let chosen = null;

export const fleetView = {
  enter(_, started) {
    server = started;
    offerEditions(select, select.value, h("option", { value: "" }, "As each dossier's dates call for"));
    if (!files.dossier || lawful?.key !== question()) refresh();
  },
};

/** Takes a fleet, its base, or both. Another fleet starts with no date or phase, and without the last one's base. */
export function openFleet({ dossier, base }) {
  if (dossier && files.dossier) {
    files.base = null;
    byId("fleet-date").value = byId("fleet-phase").value = "";
  }
  Object.assign(files, { dossier: dossier ?? files.dossier, base: base ?? files.base });
  lawful = chosen = null;
  go("fleet");
}

const options = () => ({ edition: select.value, date: byId("fleet-date").value, phase: byId("fleet-phase").value });

/** All that the shares under the law depend on. A draft may be saved at any time. */
const question = () => JSON.stringify([
  options(), Object.values(files).map((file) => [file?.name, file?.size, file?.lastModified]), editions().map(({ rules_digest }) => rules_digest),
]);

function refresh() {
  byId("open-fleet").textContent = files.dossier?.name ?? "Open a fleet…";
  byId("open-base").textContent = files.base ? `Base: ${files.base.name}` : "Base…";
  byId("keep-draft").disabled = byId("reset-changes").disabled = !changes.any;
  byId("fleet-side").hidden = !files.dossier;
  if (files.dossier) panel.show(check, draw, (error) => notice("bad", h("b", "This fleet cannot be checked."), faultList(error),
    !files.base && "If the register's columns have names of their own, give it a base."));
  else panel.show(() => null, welcome);
}

const welcome = () => h("section.card.welcome", h("h1", "What would a change do to a fleet?"),
  h("p", "Drop a register (CSV, a workbook) or a ", h("code", ".jsonl"), " file here, such as ", h("code", "examples/fleet.jsonl"),
    ". A register whose columns have names of their own needs its base too, as in ", h("code", "examples/register"), ". Then change a limit or a parameter, and watch the shares move."),
  h("p.quiet", `A fleet has at most ${server.largest_fleet.toLocaleString("en")} vehicles, in 10 MB once it is packed. For more, use `, h("code", "passby sweep"), "."));

async function check() {
  const [asked, made, key] = [options(), changes.parameters, question()];
  const body = await fleetForm(files);
  const law = lawful?.key === key ? lawful : { key, ...await post("workbench/fleet", asked, body) };
  if (!law.commonest_edition) throw new Error(law.outcomes[0]?.why ?? "It holds no dossier.");
  lawful = law;
  // Changes stay with the edition that they were typed into.
  await offerParameters(asked.edition || (changes.any && adjusted?.edition) || law.commonest_edition);
  const now = describeChanges(made) ? await post("workbench/fleet", { ...asked, ...made, changed: adjusted.edition }, body) : law;
  return { shares: now.shares, lawfulShares: now !== law && law.shares, asked: { ...asked, ...made }, vehicles: vehiclesOf(now, now !== law && law) };
}

// The server sends each outcome once, and its vehicles share it.
const vehiclesOf = (fleet, law) => fleet.ids.map((id, index) => Object.assign(Object.create(fleet.outcomes[fleet.outcome_of[index]]),
  { id, index, name: fleet.names[index], law: law && law.outcomes[law.outcome_of[index]] }));

async function offerParameters(id) {
  const digest = edition(id)?.rules_digest;
  if (id === adjusted?.edition && digest === adjusted.digest) return;
  adjusted = { edition: id, digest, parameters: await get(`api/v1/editions/${encodeURIComponent(id)}/parameters`) };
  drawParameters();
}

const refreshSoon = debounced(TYPING_PAUSE, refresh);

function drawParameters() {
  byId("fleet-law").textContent = adjusted.edition;
  fill(byId("fleet-parameters"), parameterFields(adjusted.parameters, changes, () => {
    panel.expire();
    refreshSoon();
  }));
}

function draw({ shares, lawfulShares, vehicles, asked }) {
  const list = h("div", { id: "fleet-vehicles" });
  const drawList = () => fill(list, vehicleList(chosen?.title ?? "All vehicles", vehicles.filter(chosen?.test ?? Boolean), (vehicle) => openVehicle(vehicle, asked)));
  const choose = (title, test) => {
    chosen = { title, test };
    drawList();
    list.scrollIntoView({ block: "start" });
  };
  const actions = {
    vehicles: (verdicts, group) => choose(`${group}: ${verdicts.split(",").map(plain).join(" or ")}`,
      (vehicle) => verdicts.split(",").includes(vehicle.verdict) && vehicle.groups.includes(group)),
  };
  const shown = page(shares, actions);
  if (lawfulShares) compareShares(shown, page(lawfulShares, actions));
  const turned = (vehicle) => vehicle.law && verdictOf(vehicle.law) !== verdictOf(vehicle);
  const refused = vehicles.filter(({ verdict }) => !verdict).length;
  drawList();
  announce(`${vehicles.filter(({ verdict }) => verdict === "non_compliant").length} of ${counted(vehicles.length, "vehicle")} fail`);
  return [
    describeChanges(asked) && notice("open", h("b", `Not law: ${describeChanges(asked)}. `),
      linkButton(() => choose("Vehicles whose verdict changes", turned), `${counted(vehicles.filter(turned).length, "verdict")} changed`),
      ". Below a share that moved stands the law's.", unreached(vehicles)),
    refused > 0 && notice("bad", "The shares leave out ",
      linkButton(() => choose("Not checked", ({ verdict }) => !verdict), `${counted(refused, "dossier")} that could not be checked`), "."),
    shown,
    list,
  ];
}

/** Puts below each share that moved what it is under the law. */
function compareShares(changed, law) {
  const shares = (shown) => [...shown.querySelectorAll("[data-link=vehicles]")].map((button) => [`${button.dataset.target} ${button.dataset.scope}`, button]);
  const before = new Map(shares(law));
  for (const [key, button] of shares(changed)) {
    const was = before.get(key)?.textContent;
    if (was && was !== button.textContent) button.after(h("small.was", `was ${was}`));
  }
}

function unreached(vehicles) {
  const others = vehicles.filter(({ verdict, changes: made }) => verdict && !describeChanges(made));
  const ids = [...new Set(others.map((vehicle) => vehicle.edition))].sort().join(", ");
  return others.length > 0 && `\nNo change reaches the ${counted(others.length, "vehicle")} under ${ids}: that law is another regulation, or has no such value.`;
}

async function openVehicle({ index, id, name, changes: made }, asked) {
  try {
    const { text } = await post("workbench/reading", { number: index + 1 }, await fleetForm(files));
    const tree = new DossierTree(text);
    tree.put(["id"], id);
    open(lend(name || id, tree.toString(), { ...asked, ...made }));
    go("report");
  } catch (error) {
    byId("fleet-body").prepend(failure(error));
  }
}

async function keepAsDraft() {
  if (!server.editable) return ask("Keep as a draft", [h("p", "To write drafts, start the workbench like this:"), h("code", "passby serve --edit --amendments drafts")]);
  const name = draftIdField();
  const about = h("p", `The draft amends ${adjusted.edition}: ${describeChanges(changes.parameters)}.`);
  await askAndWrite("Keep as a draft", [about, h("label", "Name", name)], "Keep", () =>
    post("edit/changes", { id: name.value, edition: adjusted.edition, ...changes.parameters }));
}

function reset() {
  changes = new Changes();
  if (adjusted) drawParameters();
  refresh();
}

offerFile(byId("open-fleet"), byId("fleet-file"), (dossier) => openFleet({ dossier }));
offerFile(byId("open-base"), byId("base-file"), (base) => openFleet({ base }));
// A cell's name may mean another row in another edition.
select.addEventListener("change", reset);
for (const id of ["fleet-date", "fleet-phase"]) byId(id).addEventListener("input", refreshSoon);
byId("reset-changes").addEventListener("click", reset);
byId("keep-draft").addEventListener("click", keepAsDraft);
