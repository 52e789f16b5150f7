// Lists some of a fleet's vehicles, the least margin first.
import { h } from "./dom.js";
import { card, linkButton } from "./parts.js";
import { counted, keyBadge } from "./words.js";

const AT_ONCE = 100;

export const verdictOf = (vehicle) => vehicle.verdict ?? "not_checked";

export function vehicleList(title, vehicles, openVehicle) {
  const sorted = vehicles.toSorted((a, b) => (a.margin ?? Infinity) - (b.margin ?? Infinity) || a.index - b.index);
  const body = h("tbody");
  const showMore = () => {
    body.append(...sorted.slice(body.rows.length, body.rows.length + AT_ONCE).map((vehicle) => row(vehicle, openVehicle)));
    more.hidden = body.rows.length === sorted.length;
  };
  const more = h("p", linkButton(showMore, "Show more"));
  showMore();
  const head = ["Vehicle", "Verdict", "Result", "Limit", "Margin", "Why"].map((name) => h("th", { scope: "col" }, name));
  return card(title, counted(vehicles.length, "vehicle"), vehicles.length > 0 && h("table.vehicles", h("thead", h("tr", head)), body), more);
}

const row = (vehicle, openVehicle) => h("tr",
  h("th", { scope: "row" },
    vehicle.verdict ? linkButton(() => openVehicle(vehicle), vehicle.name || vehicle.id) : vehicle.id,
    h("span.quiet.small", [vehicle.name && vehicle.id, vehicle.row || vehicle.category].filter(Boolean).join(" · "))),
  h("td", keyBadge(verdictOf(vehicle))),
  [vehicle.result, vehicle.limit, vehicle.margin].map((number) => h("td", String(number ?? "–").replace("-", "−"))),
  h("td.small", vehicle.why));
