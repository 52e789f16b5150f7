// The view that checks a whole fleet, and shows what a change to a parameter, a table or a date would do to it.
import { fleetForm, post, send } from "./api.js";
import { ask } from "./ask.js";
import { byId, debounced, fill, h, offerFile } from "./dom.js";
import { edition, editions, offerEditions } from "./editions.js";
import { patiently, saveHtml, withDownloads } from "./exports.js";
import { anyChange, daysOnShow, dropChanges, offerParameters, statedChanges } from "./fleet-changes.js";
import { fleetName, fleetSheet, showAllVehicles } from "./fleet-sheet.js";
import { files, fleet, keepSettings, restored, useFiles } from "./fleet-state.js";
import { kindOf, schema } from "./format.js";
import { askAndWrite, draftIdField } from "./new-draft.js";
import { page } from "./page.js";
import { Panel } from "./panel.js";
import { describeChanges } from "./parameters.js";
import { faultList, linkButton, notice } from "./parts.js";
import { propose } from "./proposal.js";
import { go } from "./routes.js";

const TYPING_PAUSE = 150;
const YEARS_AHEAD = 5;
const DATE = "\\d{4}-\\d\\d-\\d\\d";

const panel = new Panel(byId("fleet-body"));
const control = (option) => byId(`fleet-${option}`);
let server;
/** The last answer without any change, and the question that it was for. */
let lawful = null;
/** Gives what is on show as a page of its own. */
let asFile = null;

export const fleetView = {
  async enter(_, started) {
    server = started;
    await restored;
    drawOptions();
    if (!files.dossier || lawful?.key !== question()) refresh();
  },
};

/** Takes a fleet, its base, or both. Another fleet starts with no date, phase or group, and without the last one's base. */
export async function openFleet({ dossier, base }) {
  await restored;
  const another = dossier && files.dossier;
  if (another) Object.assign(fleet, { options: { ...fleet.options, date: "", phase: "", by: "" }, dates: [] });
  await changeFiles({ ...(dossier && { dossier }), ...((base || another) && { base }) });
}

async function changeFiles(given) {
  panel.expire();
  byId("fleet-unkept").hidden = await useFiles(given);
  lawful = null;
  showAllVehicles();
  go("fleet");
}

/** All that the shares under the law depend on. A draft may be saved at any time. */
const question = () => JSON.stringify([
  fleet.options, Object.values(files).map((file) => [file?.name, file?.size, file?.lastModified]), editions().map(({ rules_digest }) => rules_digest),
]);

const drafts = () => editions().filter(({ standing, amends }) => standing === "draft" && amends);

/** The keys that hold one value each. */
const keysOf = (node, path = []) => Object.entries(node.properties).flatMap(([key, child]) =>
  ({ section: () => keysOf(child, [...path, key]), value: () => [[...path, key].join(".")] })[kindOf(child)]?.() ?? []);

function drawOptions() {
  const { adopted } = fleet.options;
  offerEditions(control("edition"), fleet.options.edition, h("option", { value: "" }, "As each dossier's dates call for"));
  const offer = (id) => h("option", { value: id, disabled: !edition(id)?.in_force }, id, !edition(id)?.in_force && (edition(id) ? " (has no date yet)" : " (not loaded)"));
  fill(control("adopted"), h("option", { value: "" }, "no draft"), [...new Set([...drafts().map(({ id }) => id), adopted])].filter(Boolean).map(offer));
  fill(byId("fleet-keys"), ["details.make", "details.model", ...keysOf(schema())].map((value) => h("option", { value })));
  for (const [option, value] of Object.entries(fleet.options)) control(option).value = value;
}

function refresh() {
  keepSettings();
  asFile = null;
  byId("open-fleet").textContent = files.dossier?.name ?? "Open a fleet…";
  byId("open-base").textContent = files.base ? `Base: ${files.base.name}` : "Base…";
  byId("close-fleet").hidden = byId("fleet-side").hidden = byId("fleet-tools").hidden = !files.dossier;
  byId("close-base").hidden = !files.base;
  byId("fleet-proposal").hidden = drafts().length === 0;
  control("date").disabled = fleet.dates.length > 0;
  byId("keep-draft").disabled = byId("reset-changes").disabled = byId("save-fleet").disabled = true;
  if (files.dossier) panel.show(check, draw, refusal);
  else panel.show(() => null, welcome);
}

const refreshSoon = debounced(TYPING_PAUSE, refresh);

function changed() {
  keepSettings();
  panel.expire();
  refreshSoon();
}

const welcome = () => h("section.card.welcome", h("h1", "What would a change do to a fleet?"),
  h("p", "Drop a register (CSV, a workbook) or a ", h("code", ".jsonl"), " file here, such as ", h("code", "examples/fleet.jsonl"),
    ". A register whose columns have names of their own needs its base too, as in ", h("code", "examples/register"), ". Then change a limit or a parameter, and watch the shares move."),
  h("p.quiet", `A fleet has at most ${server.largest_fleet.toLocaleString("en")} vehicles, in 10 MB once it is packed. For more, use `, h("code", "passby sweep"), "."));

function refusal(error) {
  byId("reset-changes").disabled = !anyChange();
  return [sweepNotice(), notice("bad", h("b", "This fleet cannot be checked."), faultList(error),
    !files.base && !lawful && "If the register's columns have names of their own, give it a base.")];
}

async function check() {
  const [options, dates, key] = [{ ...fleet.options }, fleet.dates.join(), question()];
  const body = await fleetForm(files);
  const law = lawful?.key === key ? lawful : { key, ...await post("workbench/fleet", options, body) };
  if (!law.commonest_edition) throw new Error(law.outcomes[0]?.why.replace(/^--by/, "Group by") ?? "It holds no dossier.");
  lawful = law;
  // Changes stay with the edition that they were typed into.
  await offerParameters(options.edition || options.adopted || (anyChange() && fleet.changed) || law.commonest_edition, changed);
  const asked = { ...options, ...statedChanges(), changed: fleet.changed };
  if (dates) return { asked, sweep: await post("workbench/sweep", { ...asked, date: null, dates }, body) };
  const file = async () => (await send("POST", "workbench/fleet-file", asked, body)).text();
  return { asked, file, law, now: describeChanges(asked) ? await post("workbench/fleet", asked, body) : law };
}

function draw({ asked, sweep, file, law, now }) {
  asFile = file ?? (() => sweep.file);
  byId("save-fleet").disabled = false;
  byId("reset-changes").disabled = !anyChange();
  byId("keep-draft").disabled = !describeChanges(asked);
  return sweep ? [sweepNotice(), withDownloads(page(sweep.screen), fleetName())] : fleetSheet(now, now !== law && law, asked);
}

const sweepNotice = () => fleet.dates.length > 0 && h("p.quiet.unprinted", "The fleet is judged on several dates. ", linkButton(() => sweepOver([]), "Back to one date"));

function sweepOver(dates) {
  fleet.dates = dates;
  refresh();
}

/** Today and the days ahead on which the law on show changes; with none, the start of each coming year. */
function tellingDates() {
  const today = new Date().toLocaleDateString("sv");
  const ahead = [edition(fleet.changed)?.in_force, ...daysOnShow()].filter((day) => day > today);
  const years = Array.from({ length: YEARS_AHEAD }, (_, at) => `${Number(today.slice(0, 4)) + at + 1}-01-01`);
  return [...new Set([today, ...(ahead.length > 0 ? ahead : years)])].sort();
}

async function askForDates() {
  const dates = h("input", {
    id: "sweep-dates", required: true, pattern: ` *${DATE}([ ,]+${DATE})* *`, title: "Dates such as 2028-07-01, with commas between them",
    value: (fleet.dates.length > 0 ? fleet.dates : tellingDates()).join(", "), autocomplete: "off",
  });
  const about = h("p.quiet", "The whole fleet is taken as approved on each of these dates. To see a draft arrive, choose it under “As if adopted”.");
  if (await ask("Over time", [about, h("label", "Dates", dates)], ["Show"])) sweepOver([...new Set(dates.value.match(new RegExp(DATE, "g")))].sort());
}

async function keepAsDraft() {
  if (!server.editable) return ask("Keep as a draft", [h("p", "To write drafts, start the workbench like this:"), h("code", "passby serve --edit --amendments drafts")]);
  const [name, amends, changes] = [draftIdField(), fleet.changed, statedChanges()];
  const about = h("p", `The draft amends ${amends}: ${describeChanges(changes)}.`);
  await askAndWrite("Keep as a draft", [about, h("label", "Name", name)], "Keep", async () => {
    const written = await post("edit/changes", { id: name.value, edition: amends, ...changes });
    // The draft now holds the changes, which would else be made twice.
    dropChanges({ all: false });
    fleet.options.edition &&= name.value;
    lawful = null;
    keepSettings();
    return written;
  });
}

for (const option of Object.keys(fleet.options)) {
  control(option).addEventListener(["date", "phase"].includes(option) ? "input" : "change", ({ target }) => {
    fleet.options[option] = target.value.trim();
    // A named edition leaves the dates nothing to choose.
    const other = { edition: "adopted", adopted: "edition" }[option];
    if (other) fleet.options[other] = control(other).value = "";
    changed();
  });
}
offerFile(byId("open-fleet"), byId("fleet-file"), (dossier) => openFleet({ dossier }));
offerFile(byId("open-base"), byId("base-file"), (base) => openFleet({ base }));
byId("close-fleet").addEventListener("click", () => changeFiles({ dossier: null, base: null }));
byId("close-base").addEventListener("click", () => changeFiles({ base: null }));
byId("reset-changes").addEventListener("click", () => {
  dropChanges({ all: true });
  refresh();
});
byId("keep-draft").addEventListener("click", keepAsDraft);
byId("fleet-sweep").addEventListener("click", askForDates);
byId("fleet-proposal").addEventListener("click", () => propose(fleet.options.edition || fleet.options.adopted));
byId("save-fleet").addEventListener("click", patiently(async () => saveHtml(await asFile(), fleetName())));
