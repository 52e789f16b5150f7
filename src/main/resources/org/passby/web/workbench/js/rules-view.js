// The view in which the law is read as a book, and an edition's clauses are browsed.
import { get } from "./api.js";
import { makeTabStop, moveByArrowKeys } from "./arrow-keys.js";
import { bookPage, turnTo, useCopy } from "./book-page.js";
import { clausePage } from "./clause-page.js";
import { byId, debounced, fill, h } from "./dom.js";
import { ABOUT, editionPage } from "./edition-page.js";
import { editions, newest, offerEditions } from "./editions.js";
import { failure, Panel } from "./panel.js";
import { reportedEdition } from "./report-view.js";
import { address, AT_PARAGRAPH, go } from "./routes.js";
import { recall, remember } from "./settings.js";

const TYPING_PAUSE = 300;
const PENDING = Symbol("pending");

const date = byId("rules-date");
const category = byId("rules-category");
const select = byId("rules-edition");
const filter = byId("rules-filter");
const index = byId("clauses");
const body = byId("rules-body");
const panel = new Panel(body);
const kept = recall("book");
let listed = null;
let chosen;
let indexedBy = "";
/** The edition that the date has led to, or `PENDING` from the moment that it is typed. */
let dated = kept?.dated ?? null;

export const rulesView = {
  enter([asked, place, paragraph], { editable }) {
    const id = asked ?? usualEdition();
    const clause = place === AT_PARAGRAPH ? undefined : place;
    const cited = place === AT_PARAGRAPH && paragraph;
    if (cited) filter.value = "";
    offerEditions(select, id);
    if (id !== dated && dated !== PENDING) date.value = "";
    const categories = [...new Set(editions().flatMap((each) => each.categories))];
    fill(category, h("option", { value: "" }, "all"), categories.map((each) => h("option", { value: each, selected: each === category.value }, each)));
    remember("book", { dated: dated === id ? id : null, date: date.value, category: category.value });
    const ask = async () => {
      const edition = await get(`api/v1/editions/${encodeURIComponent(id)}`);
      return [edition, await page(edition, clause, editable)];
    };
    panel.show(ask, ([edition, content]) => {
      chosen = clause;
      if (edition.id !== listed?.id || edition.rules_digest !== listed.rules_digest) {
        listed = edition;
        drawIndex();
      }
      markChosen();
      body.scrollTop = 0;
      queueMicrotask(() => settle(cited));
      return content;
    });
  },
};

const usualEdition = () => listed?.id ?? reportedEdition() ?? newest();

/** Sets the user's copy of a text beside the rules that are on show, or that were last. */
export function openCopy(file) {
  const id = usualEdition();
  history.pushState(null, "", address("rules", id));
  useCopy(id, file);
}

// A cited paragraph may have no rule for the category that was last chosen.
function settle(cited) {
  filter.dispatchEvent(new Event("input", { bubbles: true }));
  if (cited && !turnTo(body, cited) && category.value) {
    category.value = "";
    dispatchEvent(new Event("hashchange"));
  }
}

const bookParameters = (edition) => ({ ...(date.value ? { date: date.value } : { edition }), category: category.value });

async function turnToDate() {
  const day = date.value;
  const found = day ? await get("workbench/book", bookParameters()).catch((error) => ({ error })) : { edition: select.value };
  if (day !== date.value) return;
  dated = found.edition;
  if (found.error) panel.show(() => found.error, failure);
  else go("rules", dated);
}

async function page(edition, clause, editable) {
  if (!clause) return bookPage(edition, bookParameters(edition.id)).catch(failure);
  if (clause === ABOUT) return editionPage(edition, edition.amends ? await get("workbench/diff", { from: edition.amends, to: edition.id }) : []);
  const answers = [
    ...["clause", "clause-page"].map((route) => get(`workbench/${route}`, { edition: edition.id, clause })),
    get("workbench/history", { clause }),
  ];
  return Promise.all(answers).then(([text, rules, changes]) => clausePage(edition, text, rules.page, changes, editable), failure);
}

const order = new Intl.Collator("en", { numeric: true }).compare;

/** Splits `Annex 3, 3.1.2` into its annex and its number. */
function place(paragraph) {
  const [, annex, number] = /^(Annex \w+(?:, Appendix \w+)?)?,? ?(.*)$/s.exec(paragraph);
  return { annex: annex ?? "", number };
}

const matches = (rule) =>
  filter.value.toLowerCase().split(/\s+/).every((word) => `${rule.clause} ${rule.paragraph} ${rule.rule} ${rule.says}`.toLowerCase().includes(word));

function drawIndex() {
  indexedBy = filter.value;
  const firstRules = new Map(listed.rules.filter(matches).reverse().map((rule) => [rule.clause, rule]));
  const entries = [...firstRules.values()].map(({ clause, paragraph }) => ({ clause, ...place(paragraph) }))
    .sort((a, b) => order(a.annex, b.annex) || order(a.number, b.number));
  const link = ({ clause, number }) => h("a", { href: address("rules", listed.id, clause) }, clause, h("span.quiet.small", number));
  fill(index,
    h("a", { href: address("rules", listed.id) }, h("b", "The law as it stands")),
    h("a", { href: address("rules", listed.id, ABOUT) }, h("b", "About this edition")),
    entries.length === 0 && h("p.quiet", "No clause matches."),
    entries.map((entry, at) => [entry.annex !== entries[at - 1]?.annex && h("h3", entry.annex || "Main text"), link(entry)]));
}

// The list itself stays, so that the keyboard's place in it does.
function markChosen() {
  const wanted = chosen ? address("rules", listed.id, chosen) : address("rules", listed.id);
  for (const link of index.querySelectorAll("a")) link.ariaCurrent = link.hash === wanted ? "page" : null;
  const current = index.querySelector("[aria-current]");
  makeTabStop(index, current ?? index.querySelector("a"));
  if (!index.contains(document.activeElement)) current?.scrollIntoView({ block: "center" });
}

date.value = kept?.date ?? "";
fill(category, h("option", kept?.category));
moveByArrowKeys(index);
select.addEventListener("change", () => go("rules", select.value, ...(chosen ? [chosen] : [])));
date.addEventListener("input", debounced(TYPING_PAUSE, turnToDate));
category.addEventListener("change", turnToDate);
date.addEventListener("input", () => { dated = PENDING; });
filter.addEventListener("input", ({ target }) => {
  if (!listed || target.value === indexedBy) return;
  drawIndex();
  markChosen();
});
