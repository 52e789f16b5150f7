// The list of a folder's files: draft by draft, and each under the name of what it holds.
import { byId, fill, h } from "./dom.js";
import { address } from "./routes.js";
import { counted } from "./words.js";

const KINDS = ["draft", "clause", "scenario", "dossier"];

/** With more drafts than this, they start folded. */
const FEW = 3;
/** Whether a group is unfolded, where the user has said so or has opened one of its files. */
const unfolded = new Map();

export function kindOfFile(name, { titles }) {
  if (name.endsWith(".drl")) return "clause";
  if (!name.includes("/")) return "draft";
  return titles[name]?.length > 0 || !name.includes("/dossiers/") ? "scenario" : "dossier";
}

export const stemOf = (name) => name.replace(/^.*\/|\.\w+$/g, "");

function label(name, listing) {
  const [first, ...more] = listing.titles[name] ?? [];
  const kind = kindOfFile(name, listing);
  if (kind === "draft") return "Dates and values";
  return kind === "scenario" && first ? [first, more.length > 0 && h("span.quiet", ` and ${counted(more.length, "other")}`)] : stemOf(name);
}

export function unfold(draft) {
  unfolded.set(draft ?? "", true);
}

/** `badgeOf` gives what stands beside a file. A group with any badge is unfolded. */
export function drawIndex(listing, current, badgeOf) {
  const { names, owners, titles } = listing;
  const drafts = [...new Set(Object.values(owners))].sort();
  const link = (name) => h("a", { href: address("drafts", name), title: name, "aria-current": name === current && "page" }, h("span", label(name, listing)), badgeOf(name));
  const group = (draft) => {
    const own = names.filter((name) => (owners[name] ?? "") === draft);
    const [title] = titles[own.find((name) => kindOfFile(name, listing) === "draft")] ?? [];
    const open = (unfolded.get(draft) ?? drafts.length <= FEW) || own.some(badgeOf);
    return h("details", { open },
      h("summary", { onclick: ({ currentTarget }) => unfolded.set(draft, !currentTarget.parentElement.open) },
        draft || "Shared files", title && title !== `Draft ${draft}` && h("small.quiet", title)),
      KINDS.map((kind) => {
        const some = own.filter((name) => kindOfFile(name, listing) === kind);
        return some.length > 0 && [kind !== "draft" && h("h3", `${kind}s`), some.map(link)];
      }));
  };
  const list = byId("draft-files");
  const focused = list.contains(document.activeElement) && document.activeElement.hash;
  fill(list, drafts.map(group), names.some((name) => !owners[name]) && group(""));
  [...list.querySelectorAll("a")].find(({ hash }) => hash === focused)?.focus();
}
