// Opens a file that is chosen or dropped: as a dossier, as runs for the open one, as a fleet, or as a copy of the law's text.
import { fleetForm, post } from "./api.js";
import { ask } from "./ask.js";
import { byId, fill, h, offerFile } from "./dom.js";
import { onDossierChange, open } from "./dossier.js";
import { openFleet } from "./fleet-view.js";
import { kindOf, schema } from "./format.js";
import { faultList } from "./parts.js";
import { go } from "./routes.js";
import { openCopy } from "./rules-view.js";
import { importRuns } from "./runs-import.js";
import { shelve, shelved } from "./shelf.js";

const TABLE = /\.(xlsx|xlsm|xls|ods|csv|tsv|[ct]sv\.gz)$/i;
const LARGEST_TEXT = 10 * 1024 * 1024;

function openText(name, text) {
  const same = shelved().find((each) => !each.example && each.name === name && each.text === text.replaceAll("\r\n", "\n"));
  open(same ?? shelve(name, text));
  if (!byId("dossier").checkVisibility()) go("report");
}

async function utf8(file) {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(await file.arrayBuffer());
  } catch {
    return null;
  }
}

const reading = async (files) => post("workbench/reading", {}, await fleetForm(files));

/** JSON Lines, or a JSON array. */
const listsDossiers = async (file) => /\.(jsonl|ndjson)$/i.test(file.name) || /^\s*\[/.test(await file.slice(0, 100).text());

const isLawText = (file) => (document.body.dataset.view === "rules" ? /\.(pdf|txt|md)$/i : /\.pdf$/i).test(file.name);

/** A text file is a table unless it has a section of a dossier. It gets the ending that tells the server so. */
async function asWhatItIs(file) {
  if (!/\.(txt|dat|asc|prn)$/i.test(file.name) || isLawText(file) || await listsDossiers(file)) return file;
  // A spreadsheet saves its text as UTF-16.
  const start = (await file.slice(0, 20_000).text()).replaceAll("\0", "");
  const isDossier = /^\s*\{/.test(start) || [...start.matchAll(/^(\w+):(?= |\r?$)/gm)].some(([, key]) => kindOf(schema().properties[key] ?? {}) === "section");
  return isDossier || !/[\t;,]/.test(start) ? file : new File([file], file.name.replace(/\w+$/, start.includes("\t") ? "tsv" : "csv"));
}

async function openFile(file) {
  if (isLawText(file)) return openCopy(file);
  if (!TABLE.test(file.name) && await listsDossiers(file)) return openFleet({ dossier: file });
  const own = TABLE.test(file.name) || file.size > LARGEST_TEXT ? null : await utf8(file);
  if (own !== null) return openText(file.name, own);
  try {
    const { text, notes, fleet } = await reading({ dossier: file });
    if (fleet) return openFleet({ dossier: file });
    openText(file.name, text);
    if (notes.length > 0) fill(byId("file-notes"), h("b", "Left out, or to be checked:"), notes.map((note) => h("p", note)));
  } catch (error) {
    // A table that is no dossier at all is refused as a whole, with no row and no key.
    const areRuns = TABLE.test(file.name) && error.status === 422 && error.faults.every(({ line, key }) => line === 0 && key === "");
    await (areRuns ? importRuns(file) : ask(`${file.name} cannot be opened`, faultList(error)));
  }
}

async function drop(files, onRuns) {
  if (files.every(isLawText)) return openCopy(files[0]);
  const many = await Promise.all(files.map(async (file) => TABLE.test(file.name) || await listsDossiers(file)));
  const [tables, documents] = [true, false].map((wanted) => files.filter((_, at) => many[at] === wanted));
  const pair = { dossier: tables[0], base: documents[0] };
  const isFleet = document.body.dataset.view === "fleet" || (pair.dossier && pair.base && await reading(pair).then(({ fleet }) => fleet, () => false));
  if (isFleet) return openFleet(pair);
  // Tables come last, so that they find the dossier that was dropped with them.
  for (const file of documents) await openFile(file);
  for (const file of tables) await ((onRuns || pair.base) && TABLE.test(file.name) ? importRuns(file) : openFile(file));
}

onDossierChange((cause) => cause === "opened" && fill(byId("file-notes")));
offerFile(byId("open"), byId("file"), async (file) => openFile(await asWhatItIs(file)));
offerFile(byId("open-table"), byId("table-file"), importRuns);
addEventListener("dragover", (event) => {
  if (!event.dataTransfer.types.includes("Files")) return;
  event.preventDefault();
  document.body.classList.add("dropping");
});
addEventListener("dragleave", () => document.body.classList.remove("dropping"));
addEventListener("drop", async (event) => {
  document.body.classList.remove("dropping");
  if (event.dataTransfer.files.length === 0) return;
  event.preventDefault();
  drop(await Promise.all([...event.dataTransfer.files].map(asWhatItIs)), Boolean(event.target.closest?.("#dossier-runs")));
});
