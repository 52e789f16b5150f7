// The small pieces that the views are put together from.
import { h } from "./dom.js";

export const badge = (tone, text) => h("span.badge", { "data-tone": tone }, text);

export const notice = (tone, ...content) => h("div.notice", { "data-tone": tone, role: tone === "bad" && "alert" }, content);

export const card = (title, aside, ...content) =>
  h("section.card", h("header", h("h2", title), aside && h("span.quiet.small", aside)), content);

export const rows = (items) => h("ul.rows", items);

/** A card that starts closed; nothing, if it would be empty. */
export const folded = (title, items) =>
  items.length > 0 && h("details.card", h("summary", title, " ", badge("plain", items.length)), rows(items));

export const remark = (label, ...text) => h("li.remark", h("span.quiet", label), h("span", text));

export const linkButton = (onclick, ...text) => h("button.link", { type: "button", onclick }, text);

/** Why a file was refused: each of its faults with its place, or else the one message. What many rows share is said once. */
export const faultList = ({ message, faults = [] }) => h("ul.faults", faults.length === 0 ? h("li", message)
  : [...Map.groupBy(faults, (fault) => JSON.stringify([fault.file, fault.key, fault.message])).values()].map(([{ file, line, key, message: text }, ...more]) =>
    h("li", h("b", [file, line > 0 && `row ${line}${more.length > 0 ? ` and ${more.length} more` : ""}`, key].filter(Boolean).join(", ")), `: ${text}`)));
