// A table of one dossier's results under several editions, with what differs marked.
import { h } from "./dom.js";
import { linkButton } from "./parts.js";
import { keyBadge, shown, symbol } from "./words.js";

const FIRST = ["result", "limit"];

/** With `explain`, the table has room for the symbols' meanings, and its values can be asked for their derivation. */
export function sideBySide(views, explain = null) {
  const reports = views.map(({ report }) => report);
  const terms = views.flatMap((view) => view.terms);
  const all = new Set(reports.flatMap(({ results }) => Object.keys(results)));
  const differs = (name) => new Set(reports.map(({ results }) => shown(results[name]))).size > 1;
  const rank = (name) => (FIRST.includes(name) ? FIRST.indexOf(name) : FIRST.length + (differs(name) ? 0 : 1));
  const names = [...all].filter((name) => explain || FIRST.includes(name) || differs(name)).sort((a, b) => rank(a) - rank(b));
  const cells = (valueOf, draw) => reports.map((report, index) =>
    h(index > 0 && shown(valueOf(report)) !== shown(valueOf(reports[index - 1])) ? "td.changed" : "td", draw(report)));
  const row = (name) => {
    const term = terms.find((each) => each.name === name);
    const value = ({ results, edition }) =>
      explain && name in results ? linkButton(() => explain(name, edition), shown(results[name])) : shown(results[name]);
    return h("tr",
      h("th", { scope: "row" }, symbol(name), h("span.quiet.small", [explain && term?.means !== name && term?.means, term?.unit].filter(Boolean).join(", "))),
      cells(({ results }) => results[name], value));
  };
  return h("div.card.side-by-side", h("table",
    h("thead", h("tr", h("td"), views.map(({ report: { edition, standing }, adjustments }) => {
      const aside = [...(standing === "in_force" ? [] : [standing]), ...adjustments].join(", ");
      return h("th", { scope: "col" }, edition, aside && h("small", `${aside}, not law`));
    }))),
    h("tbody",
      h("tr", h("th", { scope: "row" }, "verdict"), reports.map(({ verdict }) => h("td", keyBadge(verdict)))),
      names.map(row))),
    reports[0].replaced.map(({ message }) => h("p.footnote", message)));
}
