// Each table of the dossier as a grid that can be edited, and that marks every row as used or not.
import { byId, fill, h } from "./dom.js";
import { isSection, keyOf } from "./dossier-tree.js";
import { changeDossier, openDossier } from "./dossier.js";
import { choicesOf, control, valueOf } from "./field.js";
import { isA, meaning, tablesOf, unitOf } from "./format.js";
import { badge, linkButton } from "./parts.js";
import { capitalised, counted, plain, symbol } from "./words.js";

const ROWS_AT_ONCE = 100;
const STEPS = { ArrowDown: 1, Enter: 1, ArrowUp: -1 };

const element = byId("grids");
const shownRows = new Map();

export const runsGrids = {
  element,
  draw(dossier, redraw) {
    const tables = tablesOf(dossier).toSorted((a, b) => (a.rows === undefined) - (b.rows === undefined));
    offerTables(tables);
    return tables.length > 0 ? tables.map((table) => grid(table, redraw)) : h("p.quiet", "This dossier has no test yet. Paste its runs, or add a section in the form.");
  },
  mark({ faults, rows, findings }) {
    const judged = new Set(rows.filter(({ counted: used, reason }) => used || reason).map(({ list }) => list));
    const lacking = findings.some(({ status, outstanding }) => ["missing", "invalid"].includes(status) && !outstanding);
    const outcomes = new Map(rows.map((row) => [`${row.list}[${row.number}]`, row]));
    for (const body of element.querySelectorAll("tbody")) {
      const { key } = body.dataset;
      const own = faults.filter((fault) => fault.key === key || fault.key.startsWith(`${key}.`));
      for (const input of body.querySelectorAll("[name]")) input.ariaInvalid = own.some((fault) => fault.key === input.name);
      const outcome = outcomes.get(key);
      // The rules keep no account of some lists, such as a track's cores.
      markRow(body, own.length > 0 ? ["fault", "bad", own.map(({ message }) => message).join("; ")]
        : outcome && (lacking || judged.has(outcome.list)) ? stateOf(outcome, lacking) : ["", "plain", ""]);
    }
  },
};

/** The list beside the field for pasting. Rows of a list of sections go in at a cell. */
function offerTables(tables) {
  const select = byId("paste-into");
  const chosen = select.value;
  fill(select, h("option", { value: "" }, "Into the table that fits"), tables.filter(({ path }) => path.length === 2)
    .map(({ path, about }) => h("option", { value: keyOf(path), selected: keyOf(path) === chosen }, `Into ${about}`)));
}

function stateOf({ counted: used, reason }, lacking) {
  if (used) return ["used", "good", reason];
  if (!reason && lacking) return ["waiting", "plain", ""];
  return ["not used", "open", reason || "no result is made from it"];
}

function markRow(body, [state, tone, reason]) {
  Object.assign(body.dataset, { state, tone });
  fill(body.querySelector(".state"), state && badge(tone, state));
  body.querySelector(".state").title = state === "waiting" ? "It cannot count until the dossier has what the report asks for." : "";
  body.querySelector(".reason").hidden = reason === "";
  body.querySelector(".reason td:last-child").textContent = capitalised(reason);
}

const withRows = (table) => ({ ...table, rows: Array.isArray(table.rows) ? table.rows.map((row) => (isSection(row) ? row : {})) : [] });

/** The keys of the columns that a table's grid shows, in their order. */
export const shownColumns = (table) => columnsOf(withRows(table));

/** The unit has a line of its own, so a key's ending for it is left off. */
const heading = (name, node) => (node?.title ? symbol(node.title)
  : plain(name.replace(/_([a-z]+)$/, (ending, unit) => (unitOf(node).replace(/\W/g, "").toLowerCase().startsWith(unit) ? "" : ending))));

/** A workbook keeps 69.0 as 69, so a number is shown with the decimals that others of its column have. */
const decimalsOf = ({ columns, rows }, name) =>
  (isA("number", columns[name]) && !isA("string", columns[name]) ? rows.reduce((most, row) => Math.max(most, /\.(\d\d?)$/.exec(row[name])?.[1].length ?? 0), 0) : 0);

const padded = (value, decimals) => (decimals > 0 && /^-?\d{1,9}(\.\d)?$/.test(value) ? Number(value).toFixed(decimals) : value);

/** Those that a row has or that were asked for, and every flag, which is how a run is marked as spoilt. */
function columnsOf({ path, columns, rows }) {
  const stated = [...(openDossier().columns[keyOf(path)] ?? []), ...rows.flatMap(Object.keys)];
  const known = Object.keys(columns).filter((key) => stated.length === 0 || stated.includes(key) || isA("boolean", columns[key]));
  return [...new Set([...known, ...stated])];
}

function grid(given, redraw) {
  const { path, about, columns } = given;
  const key = keyOf(path);
  const table = withRows(given);
  const names = columnsOf(table);
  table.decimals = Object.fromEntries(names.map((name) => [name, decimalsOf(table, name)]));
  const shown = table.rows.slice(0, shownRows.get(key) ?? ROWS_AT_ONCE);
  const keepColumns = (...more) => {
    openDossier().columns[key] = [...names, ...more];
    openDossier().keep();
  };
  const addRow = () => {
    keepColumns();
    shownRows.set(key, Math.max(table.rows.length + 1, ROWS_AT_ONCE));
    changeDossier((tree) => tree.append(path, [{}]));
    focusCell([...path, table.rows.length, names[0]]);
  };
  const unused = Object.keys(columns).filter((name) => !names.includes(name));
  return h("section.card.grid", { "data-table": key },
    h("header", h("h2", { title: key }, about), h("span.quiet.small", counted(table.rows.length, "row"))),
    typeof given.rows === "string" && h("p.quiet", `These rows stand in “${given.rows}”, which the server does not open. Drop that file here.`),
    shown.length > 0 && h("table",
      h("thead", h("tr", h("td"), h("td"), names.map((name) => h("th", { scope: "col", title: `${name}: ${columns[name]?.description ?? "unknown"}` }, heading(name, columns[name]), h("small", unitOf(columns[name])))), h("td"))),
      shown.map((row, index) => rowOf(table, names, row, index))),
    h("p.tools",
      linkButton(addRow, "Add a row"),
      shown.length < table.rows.length && linkButton(() => redraw(shownRows.set(key, shown.length + ROWS_AT_ONCE)), `Show more of the ${table.rows.length} rows`),
      shown.length > 0 && unused.length > 0 && h("select.adder", { "aria-label": "Add a column", onchange: ({ target }) => redraw(keepColumns(target.value)) },
        h("option", { value: "" }, "Add a column…"),
        unused.map((name) => h("option", { value: name }, capitalised(meaning(name, columns[name])))))));
}

function rowOf(table, names, row, index) {
  const path = [...table.path, index];
  const cell = (name, at) => h("td", control([...path, name], table.columns[name] ?? {}, padded(row[name], table.decimals[name]), {
    "aria-label": `${name}, row ${index + 1}`,
    onkeydown: (event) => step(event, table.path, index, name),
    onpaste: (event) => pasteCells(event, table, index, names.slice(at)),
  }));
  return h("tbody", { "data-key": keyOf(path) },
    h("tr",
      h("th", { scope: "row" }, index + 1),
      h("td.state"),
      names.map(cell),
      h("td", h("button.remove", { "aria-label": `Remove row ${index + 1}`, onclick: () => changeDossier((tree) => tree.remove(path)) }, "×"))),
    h("tr.reason", { hidden: true }, h("td"), h("td", { colspan: names.length + 2 })));
}

const focusCell = (path) => [...element.querySelectorAll("[name]")].find(({ name }) => name === keyOf(path))?.focus();

function step(event, path, index, name) {
  if (event.target.tagName !== "INPUT" || !STEPS[event.key]) return;
  event.preventDefault();
  focusCell([...path, index + STEPS[event.key], name]);
  document.activeElement.select?.();
}

/** Bare values fill the grid from the cell on, as in a spreadsheet. Anything else is left to be read as a table. */
function pasteCells(event, { path, columns, rows }, first, names) {
  const lines = event.clipboardData.getData("text/plain").trimEnd().split(/\r?\n/).map((line) => line.split("\t"));
  const fits = (text, node) => node && (/^[-−+\d.,\s]*$/.test(text) || choicesOf(node)?.flat().includes(text.trim()));
  if (lines.flat().length === 1 || !lines.every((line) => line.every((text, at) => fits(text, columns[names[at]])))) return;
  event.preventDefault();
  changeDossier((tree) => lines.forEach((line, down) => {
    if (first + down >= rows.length) tree.append(path, [{}]);
    line.forEach((text, at) => tree.put([...path, first + down, names[at]], valueOf(text, columns[names[at]])));
  }));
}
