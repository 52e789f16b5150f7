// Draws what a draft comes to: its problems, or else its effect on the open dossier and its scenarios.
import { h } from "./dom.js";
import { page } from "./page.js";
import { badge, card, linkButton, notice, rows } from "./parts.js";
import { capitalised, counted } from "./words.js";

export const problemText = ({ message, mend, warning }) => [warning ? `Warning: ${message}` : message, mend].filter(Boolean).map(sentence).join(" ");

/** Errors keep a draft from loading; warnings only point at a likely slip. */
export const errorsAmong = (problems) => problems.filter(({ warning }) => !warning);

export function problemCount(problems) {
  const errors = errorsAmong(problems).length;
  const warnings = problems.length - errors;
  return [errors > 0 && counted(errors, "problem"), warnings > 0 && counted(warnings, "warning")].filter(Boolean).join(" and ") || "No problems";
}

const sentence = (text) => capitalised(/[.?!]$/.test(text) ? text : `${text}.`);

export function trialSheet({ problems, scenarios, effect }, goTo, isOwn) {
  return [
    problems.length > 0 && [
      errorsAmong(problems).length === 0
        ? notice("open", h("b", problemCount(problems)))
        : notice("bad", h("b", problemCount(problems)), effect ? "" : ". There is no verdict until the draft loads."),
      h("section.card", rows(problems.map((problem) => h("li",
        linkButton(() => goTo(problem.file, problem.line), problem.file, problem.line > 0 && `:${problem.line}`),
        h("p", problemText(problem)))))),
    ],
    effect?.error && notice("bad", `The dossier cannot be checked.\n${effect.error}`),
    effect?.page && page(effect.page),
    scenarios && scenarioCard(scenarios.toSorted((a, b) => isOwn(b.file) - isOwn(a.file)), goTo),
  ];
}

function scenarioCard(scenarios, goTo) {
  const failed = scenarios.filter(({ mismatches }) => mismatches.length > 0);
  const passed = scenarios.filter(({ mismatches }) => mismatches.length === 0);
  if (scenarios.length === 0) return card("Scenarios", "", h("p.quiet", "None yet. They go in the folder “scenarios”."));
  return card("Scenarios", `${passed.length} of ${scenarios.length} pass`, rows([...failed, ...passed].map((scenario) =>
    h("li.scenario",
      scenario.mismatches.length > 0 ? badge("bad", "fail") : badge("good", "pass"),
      linkButton(() => goTo(scenario.file, scenario.line), scenario.name),
      h("p.quiet.small", `${scenario.file}, under ${scenario.edition}`),
      scenario.mismatches.map(({ what, expected, actual, rule }) =>
        h("p.small", `${what}: expected ${expected}, got `, h("b", actual), rule && h("span.quiet", ` (${rule.clause})`)))))));
}
