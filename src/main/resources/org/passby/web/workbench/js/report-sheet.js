// Draws a report.
import { h } from "./dom.js";
import { card, folded, linkButton, notice, remark, rows } from "./parts.js";
import { address } from "./routes.js";
import { verdictCard } from "./verdict.js";
import { capitalised, counted, evidenceBadge, keyBadge, plain, shown, symbol, tone } from "./words.js";

const STANDINGS = { draft: "Checked against a draft, which is not law.", proposal: "Checked against a proposal, which is not law." };
const LONG_VALUE = 12;

export function reportSheet(view, explain) {
  const { report } = view;
  const clauseLink = ({ clause, paragraph }) => h("a", { href: address("rules", report.edition, clause) }, paragraph);
  const advice = report.advice.length > 0 && card("What to do next", "", rows(report.advice.map(({ message }) => h("li", message))));
  const undecided = report.verdict === "invalid_test" || report.verdict === "incomplete";
  return [
    STANDINGS[report.standing] && notice("open", STANDINGS[report.standing]),
    view.adjustments.length > 0 && notice("open", `Checked with ${view.adjustments.join(", ")}, which is not law.`),
    report.replaced.map(({ message }) => notice("open", message)),
    report.production && notice("open", "This is a check of production."),
    verdictCard(view, explain),
    report.reliefs.length > 0 && card("Reliefs", "", rows(report.reliefs.map((each) => remark(clauseLink(each), each.message)))),
    report.warnings.length > 0 && notice("open", report.warnings.join("\n")),
    undecided && advice,
    results(view, explain),
    view.charts.length > 0 && h("div.charts", view.charts.map(chart)),
    findings(report.findings.filter(({ outstanding }) => !outstanding), explain),
    !undecided && advice,
    runs(report),
    folded("An approval also needs", report.findings.filter(({ outstanding }) => outstanding).map((each) => finding(each, explain))),
    folded("Unconfirmed rules behind this result", report.unconfirmed.map((rule) => remark(clauseLink(rule), rule.says))),
    folded("Rulings behind this result", report.rulings.map((rule) => remark(clauseLink(rule), rule.ruling))),
    folded("Not encoded in this edition", report.not_encoded.map(({ paragraph, reason }) => remark(paragraph, reason))),
    report.notes.map((note) => h("p.quiet.small", note)),
    h("p.quiet.small.digest", `A calculation aid, not an approval. passby ${report.version}, ${report.edition}, rules ${report.rules_digest}`),
  ];
}

function results({ report, terms }, explain) {
  const inVerdict = (name) => report.decided_by?.figures.some((figure) => figure.name === name && Number(figure.value) === Number(report.results[name]));
  const tiles = Object.entries(report.results).filter(([name]) => !inVerdict(name)).map(([name, value]) => {
    const term = terms.find((each) => each.name === name);
    return h(shown(value).length > LONG_VALUE ? "li.long" : "li",
      h("button", { onclick: () => explain(name), title: term && capitalised(term.means), "data-value": name },
        h("span", symbol(name)), h("b", { "data-tone": tone(value) }, shown(value)), " ", h("small", term?.unit)));
  });
  return tiles.length > 0 && card("Values", "Choose one to see how it was derived", h("ul.results", tiles));
}

// As an image, a chart can run no script and load nothing.
const chart = ({ title, svg, wide }) => h(wide ? "figure.card.wide" : "figure.card",
  h("header", h("h2", title)),
  h("img", { src: `data:image/svg+xml,${encodeURIComponent(svg)}`, alt: `Chart: ${title}` }));

function findings(all, explain) {
  const routine = ({ status, measured }) => (status === "pass" && !measured) || status === "not_applicable";
  const list = (chosen) => rows(chosen.map((each) => finding(each, explain)));
  const rest = all.filter(routine);
  return all.length > 0 && card("Findings", "",
    list(all.filter((each) => !routine(each))),
    rest.length > 0 && h("details", h("summary", `${counted(rest.length, "other requirement")}, met or not applicable`), list(rest)));
}

const finding = ({ status, test, message, clause, paragraph, evidence }, explain) => h("li.finding",
  keyBadge(status),
  h("span.quiet", capitalised(plain(test))),
  h("span", message, evidence === "unconfirmed" && [" ", evidenceBadge(evidence)]),
  linkButton(() => explain(clause), paragraph));

function runs({ selections, omissions }) {
  const items = [
    ...selections.map(({ test, gears, reason }) =>
      remark(capitalised(plain(test)) + (gears.length > 0 ? `, gear ${gears.join(" and ")}` : ""), capitalised(reason))),
    ...omissions.map(({ test, number, side, reason }) =>
      remark(`${capitalised(plain(test))}, no. ${number}${side ? `, ${side}` : ""}`, `Left out: ${reason}`)),
  ];
  return items.length > 0 && card("Gears and runs", "", rows(items));
}
