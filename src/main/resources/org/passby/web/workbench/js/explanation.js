// The drawer that shows how a value was derived, step by step, down to the rules and the dossier.
import { get, post } from "./api.js";
import { byId, fill, h } from "./dom.js";
import { approval, dossierBody } from "./dossier.js";
import { ruleListing } from "./listing.js";
import { failure, Panel } from "./panel.js";
import { linkButton } from "./parts.js";
import { address, AT_PARAGRAPH } from "./routes.js";
import { evidenceBadge, symbol } from "./words.js";

const LEVELS_UNFOLDED = 2;
const FEW = 3;

const drawer = byId("explanation");
const panel = new Panel(byId("explanation-body"));

export function explain(value, edition) {
  const subject = value === "verdict" ? "the verdict" : value.includes(": ") ? "this finding" : symbol(value);
  fill(byId("explanation-title"), "Derivation of ", subject, h("span.quiet", ` under ${edition}`));
  fill(byId("explanation-body"));
  drawer.showModal();
  panel.show(() => post("workbench/explanation", { ...approval(), edition, value }, dossierBody()), (root) => tree(root, edition));
}

function tree(root, edition) {
  // A value that several steps use is derived in one of them only; here it unfolds wherever it is met.
  const derived = new Map();
  const collect = (node) => {
    if (!node.repeated) derived.set(node.statement, node);
    node.reasons.forEach(collect);
  };
  collect(root);
  const step = (met, levels) => {
    const open = levels > 0;
    const node = met.repeated ? derived.get(met.statement) ?? met : met;
    const body = h("div");
    const unfold = () => body.hasChildNodes() || fill(body,
      node.provision && basis(node, edition),
      node.reasons.map((reason) => step(reason, node.reasons.length <= FEW ? levels - 1 : 0)));
    if (open) unfold();
    return h("details.step", { open, ontoggle: unfold }, h("summary", h("b", node.statement), " ", h("span.quiet", node.meaning)), body);
  };
  return step(root, LEVELS_UNFOLDED);
}

function basis({ provision, given }, edition) {
  const source = h("div", { hidden: true });
  const toggle = linkButton(async () => {
    source.hidden = !source.hidden;
    toggle.textContent = source.hidden ? "Show the rule" : "Hide the rule";
    if (source.hidden) return;
    fill(source, await get("workbench/clause", { edition, clause: provision.clause })
      .then(({ text }) => ruleListing(text, provision.line), failure));
  }, "Show the rule");
  return h("div.basis",
    h("p", provision.says),
    provision.ruling && h("p.ruling", h("b", "Ruling: "), provision.ruling),
    given.length > 0 && h("ul.given", given.map((entry) => h("li", entry))),
    h("p.citation",
      h("a", { href: address("rules", edition, AT_PARAGRAPH, provision.paragraph) }, provision.paragraph),
      provision.evidence !== "primary" && evidenceBadge(provision.evidence),
      h("a", { href: address("rules", edition, provision.clause) }, provision.clause),
      toggle),
    source);
}

drawer.addEventListener("click", ({ target }) => {
  if (target === drawer || target.closest("a")) drawer.close();
});
