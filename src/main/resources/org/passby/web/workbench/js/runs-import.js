// Takes runs from the clipboard or a file into the open dossier. The server reads them, as it does for `--runs`.
import { form, post } from "./api.js";
import { ask } from "./ask.js";
import { byId, fill, h } from "./dom.js";
import { onOutcome, showTab } from "./dossier-pane.js";
import { DossierTree, keyOf } from "./dossier-tree.js";
import { changeDossier, dossierTree, onDossierChange, openDossier } from "./dossier.js";
import { isA, meaning, tablesOf } from "./format.js";
import { startWithRuns } from "./new-dossier.js";
import { faultList, notice } from "./parts.js";
import { address, go } from "./routes.js";
import { shownColumns } from "./runs-grid.js";
import { inWords, legendForms, proposals, unknownWords, wordsOf } from "./table-legend.js";
import { counted } from "./words.js";

const [ADD, REPLACE, NEW] = ["Add below", "Replace", "Start a new dossier"];
const status = byId("reading");
/** The rows that were last added below others: for each table, its `list` and how many rows it had `before`. */
let added = [];

const filled = (tree) => tablesOf(tree.value).filter(({ rows }) => Array.isArray(rows) && rows.length > 0);

const isNumber = (cell) => /^[-−+]?\d[\d.,\s]*$/.test(cell);

/** Text whose first row is mostly numbers has no header, and gets that of the one grid that is as wide. */
async function headed(file, tables) {
  const start = /\.(csv|tsv|txt)$/i.test(file.name) ? (await file.slice(0, 20_000).text()).split(/\r?\n/).filter((line) => line.trim()) : [];
  const between = ["\t", ";", ","].find((mark) => start[0]?.includes(mark));
  const cells = between ? start[0].split(between).map((cell) => cell.trim()) : [];
  if (cells.filter(isNumber).length * 2 <= cells.filter(Boolean).length) return { file };
  const grids = tables.map((table) => ({ ...table, names: shownColumns(table) }));
  const fitting = grids.filter(({ names, columns }) => cells.length <= names.length && names.slice(cells.length).every((name) => isA("boolean", columns[name])));
  if (fitting.length !== 1) {
    throw new Error(`They have no header, and ${fitting.length > 1 ? "fit several tables: choose one above" : `no table here has ${counted(cells.length, "column")}`}. `
      + "You can also copy them with their header, or click the cell where they start and paste there.");
  }
  const [{ names, columns, path }] = fitting;
  const header = names.slice(0, cells.length);
  return {
    file: new File([`${header.join(between)}\n`, await file.text()], file.name),
    into: keyOf(path),
    remark: `They had no header, so their columns were taken as: ${header.map((name) => meaning(name, columns[name])).join("; ")}.`,
  };
}

/** What the server makes of a table for the open dossier, whose own rows it is not shown. */
async function readRuns(given) {
  const bare = dossierTree();
  if (bare.obstacle) throw new Error(`${bare.obstacle.message} Mend it under Text first.`);
  const chosen = byId("paste-into").value;
  const { file, into = chosen, remark } = await headed(given, tablesOf(bare.value).filter(({ path }) => (chosen ? keyOf(path) === chosen : path.length === 2)));
  // The server gives a file that is named after a table to that table.
  const runs = into ? new File([file], into + (/\.\w+$/.exec(file.name)?.[0] ?? ".csv")) : file;
  for (const { path, rows } of tablesOf(bare.value)) if (rows !== undefined) bare.remove(path);
  const { text, notes } = await post("workbench/reading", {}, form({ dossier: new File([bare.toString()], "dossier.yaml"), runs }));
  return { tables: filled(new DossierTree(text)), notes: notes.map(inWords), remark };
}

export async function importRuns(file) {
  const dossier = openDossier();
  if (!byId("dossier").checkVisibility()) go("report");
  showTab("runs");
  fill(status, notice("plain", `Reading ${file.name}…`));
  byId("dossier-runs").scrollTop = 0;
  let taken = null;
  const readAgain = (edit) => {
    if (dossier.text === taken) dossier.document.undo();
    changeDossier(edit);
    importRuns(file);
  };
  const legend = !dossierTree().obstacle && legendForms(await wordsOf(file), readAgain);
  try {
    const reading = await readRuns(file);
    const before = dossier.text;
    if (dossier === openDossier()) await take(reading, legend, file.name.replace(/\.\w+$/, ""));
    if (dossier.text !== before) taken = dossier.text;
  } catch (error) {
    const { faults = [] } = error;
    fill(status, notice("bad", h("b", "These runs were not taken."),
      faultList({ message: error.message, faults: faults.map((fault) => ({ ...fault, file: "", message: inWords(fault.message) })) }),
      unknownWords(faults, readAgain), proposals(faults, readAgain), faults.length > 0 && legend,
      faults.length > 0 && faults.every(({ key }) => key === "") && h("p.small", "A register of many vehicles goes to the ", h("a", { href: address("fleet") }, "Fleet"), " view, with its base.")));
  }
}

const count = (tables) => tables.map(({ about, rows }) => `${counted(rows.length, "row")} in “${about}”`).join(", ");

/** Measured runs do not belong under an example's simulated vehicle, so there the usual answer is a new dossier. */
function askWhere(tables, occupied) {
  const { example, name } = openDossier();
  const table = `The table has ${count(tables)}.`;
  if (example && tables.length > 0) {
    return ask("The open dossier is an example", h("p", `“${name}” is simulated${occupied.length > 0 ? `, and has ${count(occupied)}` : ""}. ${table}`),
      occupied.length > 0 ? [NEW, REPLACE, ADD] : [NEW, ADD]);
  }
  return occupied.length === 0 ? REPLACE : ask("This dossier has runs already", h("p", `It has ${count(occupied)}. ${table}`), [ADD, REPLACE, NEW]);
}

async function take({ tables, notes, remark }, legend, name) {
  const occupied = filled(dossierTree()).filter((old) => tables.some(({ path }) => keyOf(path) === keyOf(old.path)));
  fill(status);
  const answer = await askWhere(tables, occupied);
  if (!answer) return;
  if (answer === NEW) startWithRuns(name, tables);
  else changeDossier((tree) => tables.forEach(({ path, rows }) => (answer === ADD ? tree.append(path, rows) : tree.put(path, rows))));
  added = answer === ADD ? occupied.map(({ path, rows }) => ({ list: keyOf(path), before: rows.length })) : [];
  fill(status, notice(notes.length > 0 ? "open" : "good", `Took ${count(tables) || "no row"}.`, answer === NEW && " Now describe the vehicle under Form.",
    remark && h("p", remark), notes.map((note) => h("p", note)), notes.length > 0 && legend));
}

onOutcome(({ rows }) => {
  const idle = added.flatMap(({ list, before }) => {
    const [earlier, later] = [true, false].map((old) => rows.filter((row) => row.list === list && (row.number <= before) === old));
    return earlier.some((row) => row.counted) && !later.some((row) => row.counted) ? later : [];
  });
  fill(byId("idle-runs"), idle.length > 0 && notice("bad", h("b", "No added run counts. "),
    `The verdict rests on the runs that were there before, and not on the ${counted(idle.length, "row")} that you added. To judge those, remove the earlier ones.`));
});

// Cells that a grid took for itself, and any single value, are no table.
addEventListener("paste", (event) => {
  const text = event.clipboardData.getData("text/plain");
  const meant = event.target.id === "paste" || (/\S\s*\n\s*\S/.test(text) && !byId("dossier-runs").hidden && byId("dossier").checkVisibility());
  if (event.defaultPrevented || !meant || event.target.closest("dialog")) return;
  event.preventDefault();
  importRuns(new File([text], text.includes("\t") ? "clipboard.tsv" : "clipboard.csv"));
});
byId("paste").addEventListener("input", ({ target }) => { target.value = ""; });
onDossierChange((cause) => {
  // A refusal is about rows that were not taken, and is out of date once others are.
  if (cause === "text" && status.querySelector("[data-tone=bad]")) fill(status);
  if (cause !== "opened") return;
  byId("paste-into").value = "";
  added = [];
  fill(status);
  fill(byId("idle-runs"));
});
