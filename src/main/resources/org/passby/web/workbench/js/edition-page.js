// Draws an edition: where it comes from, what it changes, and what it leaves unencoded.
import { h } from "./dom.js";
import { diffListing } from "./listing.js";
import { card, folded, remark, rows } from "./parts.js";
import { address } from "./routes.js";
import { capitalised, counted, evidenceBadge, keyBadge, symbol } from "./words.js";

/** Stands where an address has a clause's id, none of which has a space. */
export const ABOUT = "about it";

export function editionPage(edition, changes) {
  const accounts = (list) => list.map(({ paragraph, reason }) => remark(paragraph, reason));
  const reworded = changes.filter(({ kind }) => kind !== "renumbered");
  return [
    h("header.page-head", h("h1", edition.title), keyBadge(edition.standing), h("p.quiet", edition.summary)),
    h("section.card", rows([
      edition.source && remark("Source", edition.source),
      edition.amends && remark("Amends", h("a", { href: address("rules", edition.amends, ABOUT) }, edition.amends)),
      edition.in_force && remark("In force", edition.in_force, " ", evidenceBadge(edition.in_force_evidence)),
      remark("Covers", `${edition.categories.join(", ") || "Its own subject"}, with ${counted(edition.rules.length, "rule")}`),
      edition.notes.map((note) => remark("Note", note)),
    ])),
    reworded.length > 0 && card("What it changes", counted(reworded.length, "clause"), rows(reworded.map((each) => change(each, edition)))),
    folded("Renumbered", changes.filter(({ kind }) => kind === "renumbered")
      .map(({ clause, before, after }) => remark(clause, `${before.paragraph} → ${after.paragraph}`))),
    folded("Not encoded", accounts(edition.not_encoded)),
    folded("Paragraphs with nothing to check", accounts(edition.nothing_to_check)),
    folded("Quantities", Object.entries(edition.glossary)
      .map(([name, { means, unit }]) => remark(symbol(name), capitalised(means), unit && `, in ${unit}`))),
  ];
}

function change({ clause, kind, before, after, words }, edition) {
  const { paragraph, says } = after ?? before;
  return h("li.cause",
    h("header", h("a", { href: address("rules", after ? edition.id : edition.amends, clause) }, h("b", clause)), keyBadge(kind), h("span.quiet.small", paragraph)),
    h("p", says),
    kind === "replaced" && h("details", h("summary.quiet.small", "Changed words"), diffListing(words)));
}
