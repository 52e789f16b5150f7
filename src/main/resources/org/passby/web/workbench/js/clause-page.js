// Draws one clause of an edition: what its rules say, their text, and what each amendment did to it.
import { BOOK_LINKS } from "./book-page.js";
import { h } from "./dom.js";
import { ancestry } from "./editions.js";
import { withDownloads } from "./exports.js";
import { diffListing, listing } from "./listing.js";
import { newDraft } from "./new-draft.js";
import { page } from "./page.js";
import { card } from "./parts.js";
import { address } from "./routes.js";
import { keyBadge } from "./words.js";

export function clausePage(edition, clause, rules, history, editable) {
  const line = ancestry(edition.id);
  const latest = history.findLast((change) => line.includes(change.edition) && change.kind !== "renumbered");
  return [
    h("header.page-head",
      h("h1", clause.id),
      editable && h("button.primary.pushed", { id: "change-clause", onclick: () => newDraft(edition.id, clause.id) }, "Change in a draft…"),
      h("p.quiet", `${clause.paragraph} of ${edition.title}`)),
    h("div.clause",
      h("div",
        rules && card("What it says", "", withDownloads(page(rules, BOOK_LINKS), edition.id)),
        h("details.card", { open: !rules }, h("summary", "Rule text ", h("span.quiet.small", clause.file)), listing(clause.text),
          clause.written_by !== edition.id && h("p.footnote", `Written for ${clause.written_by}, whose paragraph numbers and evidence it states.`)),
        latest?.kind === "replaced" && card(`What ${latest.edition} changed`, "", diffListing(latest.words))),
      card("History", "", h("ol.history", history.map((change) => event(change, change === latest))))),
  ];
}

const event = ({ clause, edition, kind, source, after }, current) => h("li", { "aria-current": current && "true" },
  h("a", { href: after ? address("rules", edition, clause) : address("rules", edition) }, edition),
  keyBadge(kind),
  h("p.quiet.small", kind === "renumbered" ? `Now ${after.paragraph}` : source));
