// Lets a page, and each of its charts and tables, leave the workbench: as a file, or on paper.
import { ask } from "./ask.js";
import { download, h } from "./dom.js";
import { failure } from "./panel.js";

const SVG = "http://www.w3.org/2000/svg";
const LINE_HEIGHT = 14;
const LETTER_WIDTH = 5.2;
const NUMBER = /^[-+−]?\d[\d,]*(\.\d+)?%?$/;
/** The caveats without which a figure would pass for the law's. */
const CAVEAT = /^(NOT LAW|DRAFT|PROPOSAL|AS IF): /;

export const saveHtml = (html, stem) => download(new Blob([html], { type: "text/html" }), `${stem}.html`);

/** A cell that a spreadsheet would take for a formula gets a leading apostrophe. */
export function saveCsv(rows, stem) {
  const field = (text) => `"${(/^\s*[-=+@]/.test(text) && !NUMBER.test(text) ? `'${text}` : text).replaceAll('"', '""')}"`;
  const lines = rows.map((row) => `${row.map((cell) => field(String(cell ?? ""))).join(",")}\r\n`);
  download(new Blob(["\uFEFF", ...lines], { type: "text/csv" }), `${stem}.csv`);
}

/** Lets a button show that its action is under way, and tell why it failed. */
export const patiently = (action) => async ({ currentTarget: button }) => {
  button.disabled = button.ariaBusy = true;
  try {
    await action();
  } catch (error) {
    ask("Nothing was downloaded", failure(error));
  }
  button.disabled = button.ariaBusy = false;
};

export const saveButton = (format, what, onclick) =>
  h("button.link.save", { "data-format": format, "aria-label": `Download ${what} as ${format}`, onclick });

export const caveatsOf = (shown) => [...shown.querySelectorAll(".banner, .aside")].map(({ textContent }) => textContent).filter((text) => CAVEAT.test(text));

/** Gives each chart and table of a page its button. Their files carry the page's caveats. */
export function withDownloads(shown, stem) {
  const named = (title) => `${stem} - ${title}`;
  for (const figure of shown.querySelectorAll("figure:has(svg)")) {
    const title = figure.querySelector("figcaption").textContent;
    figure.firstElementChild.append(saveButton("SVG", title, () => saveSvg(figure.querySelector("svg"), title, caveatsOf(shown), named(title))));
  }
  for (const table of shown.querySelectorAll("table:not(.contents)")) {
    const title = table.tHead?.rows[0].cells[0].textContent || table.closest("section, details")?.firstElementChild.textContent || "table";
    (table.matches("h2 + *") ? table.previousElementSibling : table.createCaption()).append(saveButton("CSV", title, () => saveCsv(withCaveats(rowsOf(table), caveatsOf(shown), table.tHead), named(title))));
  }
  return shown;
}

export const withCaveats = (rows, caveats, headed = true) =>
  (caveats.length === 0 ? rows : rows.map((row, at) => [...row, at === 0 && headed ? "caveat" : caveats.join(" ")]));

/** A cell with a count and its share becomes two. */
function rowsOf(table) {
  const rows = [...table.rows].filter((row) => !row.querySelector("[colspan]"));
  const shared = (column) => table.matches(".shares") && rows.some((row) => row.cells[column].querySelector("b"));
  return rows.map((row) => [...row.cells].flatMap((cell, column) => {
    if (!shared(column)) return textOf(cell);
    return cell.matches("th") ? [textOf(cell), `${textOf(cell)}, share`] : [".quiet", "b"].map((part) => textOf(cell.querySelector(part) ?? h("td")));
  }));
}

function textOf(cell) {
  const copy = cell.cloneNode(true);
  for (const part of copy.querySelectorAll("sub, sup, small, br")) part.before({ SUB: "_", SUP: "^" }[part.tagName] ?? " ");
  const text = copy.textContent.replace(/\s+/g, " ").trim();
  return cell.closest(".number") && NUMBER.test(text) ? text.replaceAll(",", "").replace("−", "-") : text;
}

/** The chart below its title and above its caveats, on a ground of its own. */
function saveSvg(chart, title, caveats, stem) {
  const { width, height } = chart.viewBox.baseVal;
  const wrapped = new RegExp(`\\S.{0,${Math.floor(width / LETTER_WIDTH)}}(?=\\s|$)`, "g");
  const lines = caveats.flatMap((caveat) => caveat.match(wrapped));
  const box = { x: -LINE_HEIGHT, y: -2.5 * LINE_HEIGHT, width: width + 2 * LINE_HEIGHT, height: height + (lines.length + 3.5) * LINE_HEIGHT };
  const copy = drawn(chart.cloneNode(true), { viewBox: Object.values(box).join(" "), width: box.width, height: box.height });
  const text = (words, attributes) => Object.assign(drawn(document.createElementNS(SVG, "text"), attributes), { textContent: words });
  copy.firstElementChild.after(drawn(document.createElementNS(SVG, "rect"), { ...box, fill: "white" }));
  copy.append(text(title, { y: -LINE_HEIGHT, "font-weight": "bold" }), ...lines.map((line, at) => text(line, { y: height + (at + 1) * LINE_HEIGHT, "font-size": 10 })));
  download(new Blob([new XMLSerializer().serializeToString(copy)], { type: "image/svg+xml" }), `${stem}.svg`);
}

function drawn(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return element;
}

// What is folded on the screen belongs on paper.
addEventListener("beforeprint", () => {
  const folded = document.querySelectorAll(":is(#fleet-body, #compare-body, #rules-body) details:not([open])");
  for (const each of folded) each.open = true;
  addEventListener("afterprint", () => folded.forEach((each) => { each.open = false; }), { once: true });
});
for (const button of document.querySelectorAll("button.print")) button.addEventListener("click", () => print());
