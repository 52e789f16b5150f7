// What an engineer reads first: the verdict, why, and the result beside its limit.
import { h } from "./dom.js";
import { linkButton } from "./parts.js";
import { capitalised, counted, plain, tone } from "./words.js";

const DECIDING = { non_compliant: "fail", invalid_test: "invalid", incomplete: "missing" };
const MOST_CAUSES = 3;

/** With `explain`, the verdict and its figures can be asked for their derivation. */
export function verdictCard({ report, edition_title, margin, terms }, explain = null) {
  const unit = terms.find(({ name }) => name === "limit")?.unit;
  const content = (name, value) => [h("span", capitalised(name)), h("b", value), " ", h("small", unit)];
  const figure = (name) => name in report.results
    && h("button.figure", { onclick: () => explain(name), title: "How this was derived" }, content(name, report.results[name]));
  const causes = report.findings.filter(({ status }) => status === DECIDING[report.verdict]);
  return h("section.card.verdict", { "data-tone": tone(report.verdict), "data-verdict": report.verdict },
    h("div",
      h("h1", capitalised(plain(report.verdict)), explain && linkButton(() => explain("verdict"), "Why?")),
      h("p.quiet", `${report.id} under ${edition_title}`)),
    explain && [figure("result"), figure("limit"), margin != null && h("div.figure", content("margin", signed(margin)))],
    causes.length > 0 && h("ul.causes",
      causes.slice(0, MOST_CAUSES).map(({ test, message }) => h("li", h("b", `${capitalised(plain(test))}: `), message)),
      causes.length > MOST_CAUSES && h("li", `And ${causes.length - MOST_CAUSES} more.`)),
    explain && h("p.caveats.quiet.small", caveats(report)));
}

/** What the verdict does not vouch for. The details are far down the page. */
function caveats({ findings, unconfirmed }) {
  const outstanding = findings.filter((finding) => finding.outstanding).length;
  return [
    outstanding > 0 && `An approval needs ${counted(outstanding, "more item")} than this dossier holds. `,
    unconfirmed.length > 0 && `The result rests on ${counted(unconfirmed.length, "unconfirmed rule")}.`,
  ];
}

const signed = (number) => (number > 0 ? `+${number}` : String(number).replace("-", "−"));
