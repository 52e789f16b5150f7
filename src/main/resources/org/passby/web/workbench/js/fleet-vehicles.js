// Lists some of a fleet's vehicles, the least margin first.
import { h } from "./dom.js";
import { card, linkButton } from "./parts.js";
import { capitalised, counted, keyBadge } from "./words.js";

const AT_ONCE = 100;

export const verdictOf = (vehicle) => vehicle.verdict ?? "not_checked";

export function vehicleList({ title, subject, save }, vehicles, openVehicle) {
  const sorted = vehicles.toSorted((a, b) => (a.margin ?? Infinity) - (b.margin ?? Infinity) || a.index - b.index);
  const body = h("tbody");
  const range = h("span", { "aria-live": "polite" });
  const lastPage = Math.max(0, Math.ceil(sorted.length / AT_ONCE) - 1) * AT_ONCE;
  let start = 0;
  const show = (from) => {
    start = Math.min(Math.max(from, 0), lastPage);
    const shown = sorted.slice(start, start + AT_ONCE);
    body.replaceChildren(...shown.map((vehicle) => row(vehicle, openVehicle)));
    range.textContent = [start + 1, start + shown.length].map((number) => number.toLocaleString("en")).join(" to ");
  };
  const pages = lastPage > 0 && h("p.pages",
    linkButton(() => show(0), "First"), " · ", linkButton(() => show(start - AT_ONCE), "Previous"), " · ", range, " · ",
    linkButton(() => show(start + AT_ONCE), "Next"), " · ", linkButton(() => show(lastPage), "Last"));
  show(0);
  const head = [capitalised(subject), "Verdict", "Result", "Limit", "Margin", "Why"].map((name) => h("th", { scope: "col" }, name));
  return card(title, [counted(vehicles.length, subject), save], pages, vehicles.length > 0 && h("table.vehicles", h("thead", h("tr", head)), body));
}

const row = (vehicle, openVehicle) => h("tr",
  h("th", { scope: "row" },
    vehicle.verdict ? linkButton(() => openVehicle(vehicle), vehicle.name || vehicle.id) : vehicle.id,
    h("span.quiet.small", [vehicle.name && vehicle.id, vehicle.row].filter(Boolean).join(" · "))),
  h("td", keyBadge(verdictOf(vehicle))),
  [vehicle.result, vehicle.limit, vehicle.margin].map((number) => h("td", String(number ?? "–").replace("-", "−"))),
  h("td.small", vehicle.why));

/** The same as a table for a spreadsheet, in the order of the file. */
export function vehicleRows(vehicles, by) {
  const before = vehicles.some(({ law }) => law);
  return [
    ["id", "name", "edition", "limit_row", "sales", "verdict", "result", "limit", "margin", "cause", ...(by ? [by] : []), ...(before ? ["verdict_before"] : [])],
    ...vehicles.map((each) => [each.id, each.name, each.edition, each.row, each.verdict && each.sales, verdictOf(each), each.result, each.limit, each.margin, each.why,
      ...(by ? [each.groups.at(-1)] : []), ...(before ? [verdictOf(each.law)] : [])]),
  ];
}
