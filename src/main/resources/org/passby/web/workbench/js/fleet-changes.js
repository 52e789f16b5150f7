// The changes that are tried on a fleet. They go by the place of a value, so they hold in any edition of their law that has it.
import { get } from "./api.js";
import { byId, fill, h } from "./dom.js";
import { ancestry, edition } from "./editions.js";
import { fleet } from "./fleet-state.js";
import { itemsOf, parameterFields } from "./parameters.js";

const KINDS = ["set", "shift"];

/** The edition whose values are on show, with its digest and its items. */
let shown = null;

function typed(id = fleet.changed) {
  const line = ancestry(id).at(-1);
  if (!Object.hasOwn(fleet.changes, line)) fleet.changes[line] = { set: {}, shift: {} };
  return fleet.changes[line];
}

const placesOf = (changes) => KINDS.flatMap((kind) => Object.keys(changes[kind]));

export const anyChange = () => Boolean(edition(fleet.changed)) && placesOf(typed()).length > 0;

/** As the server takes them. */
export const statedChanges = () => Object.fromEntries(KINDS.map((kind) =>
  [kind, shown.items.filter(({ place }) => Object.hasOwn(typed()[kind], place)).map(({ name, place }) => `${name}=${typed()[kind][place]}`)]));

/** The days among the values on show, as they are changed. */
export const daysOnShow = () => [...byId("fleet-parameters").querySelectorAll("input[type=date]")].map(({ value }) => value);

/** Takes back all changes, or only those that the edition on show has a place for. */
export function dropChanges({ all }) {
  for (const kind of KINDS) for (const place of all ? Object.keys(typed()[kind]) : shown.items.map((item) => item.place)) delete typed()[kind][place];
  shown = null;
}

export async function offerParameters(id, onChange) {
  const digest = edition(id)?.rules_digest;
  if (id === shown?.id && digest === shown.digest) return;
  const parameters = await get(`api/v1/editions/${encodeURIComponent(id)}/parameters`);
  shown = { id, digest, items: itemsOf(parameters) };
  fleet.changed = byId("fleet-law").textContent = id;
  const own = typed();
  const aside = placesOf(own).filter((place) => !shown.items.some((item) => item.place === place));
  fill(byId("fleet-parameters"),
    aside.length > 0 && h("p.notice", { "data-tone": "open" }, `${id} has no value for these changes, so they wait: ${aside.join("; ")}.`),
    parameterFields(parameters, {
      get: (kind, { place }) => (Object.hasOwn(own[kind], place) ? own[kind][place] : undefined),
      put(kind, { place }, text) {
        if (text === null) delete own[kind][place];
        else own[kind][place] = text;
        onChange();
      },
    }));
}
