// The editions that the server knows, and the lists that offer them.
import { get } from "./api.js";
import { fill, h } from "./dom.js";

const GROUPS = { in_force: "In force", proposal: "Proposals", draft: "Your drafts" };

let known = [];

export const editions = () => known;

export const edition = (id) => known.find((each) => each.id === id);

export async function loadEditions() {
  known = await get("api/v1/editions");
}

/** The ids of an edition and of all that it builds on. */
export const ancestry = (id) => (id ? [id, ...ancestry(edition(id)?.amends)] : []);

/** The edition that came into force last. */
export const newest = () =>
  known.filter((each) => each.in_force && each.standing === "in_force").reduce((best, each) => (each.in_force >= best.in_force ? each : best)).id;

/** Fills a list. A chosen draft that no longer loads stays chosen: no other edition may silently take its place. */
export function offerEditions(select, chosen, firstOption = null) {
  const groups = Object.entries(GROUPS).map(([standing, label]) => {
    const members = known.filter((each) => each.standing === standing);
    const name = ({ id, title }) => (title === id ? id : `${id} · ${title}`);
    return members.length > 0 && h("optgroup", { label }, members.map((each) => h("option", { value: each.id }, name(each))));
  });
  fill(select, firstOption, groups, chosen && !edition(chosen) && h("option", { value: chosen }, `${chosen} (not loaded)`));
  select.value = chosen;
  return select;
}
