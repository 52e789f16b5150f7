// The dossier as a form, made from its schema. A section shows the keys that it has, and the others on request.
import { ask } from "./ask.js";
import { byId, h } from "./dom.js";
import { isSection, keyOf } from "./dossier-tree.js";
import { changeDossier, dossierTree, openDossier } from "./dossier.js";
import { control } from "./field.js";
import { kindOf, meaning, schema, tablesOf, unitOf } from "./format.js";
import { linkButton } from "./parts.js";
import { capitalised, counted } from "./words.js";

const element = byId("dossier-form");

export const dossierForm = {
  element,
  draw: (dossier) => section([], schema(), dossier, "Dossier"),
  mark({ faults, findings }) {
    const needs = findings.filter(({ status, outstanding }) => status === "missing" && !outstanding);
    const needed = new Set(needs.flatMap(({ message }) => message.match(/\w+([._]\w+)+/g) ?? []));
    for (const field of element.querySelectorAll(".field")) {
      const input = field.querySelector("[name]");
      const fault = faults.find(({ key }) => key === input.name || key.startsWith(`${input.name}[`));
      const wanted = input.value === "" && needed.has(input.name);
      input.ariaInvalid = Boolean(fault);
      field.dataset.tone = fault ? "bad" : wanted ? "open" : "plain";
      field.querySelector(".note").textContent = fault ? capitalised(fault.message) : wanted ? "Needed for a verdict" : "";
      if (fault || wanted) field.hidden = false;
    }
  },
};

function section(path, node, value, title) {
  const stated = isSection(value) ? value : {};
  const keys = (...kinds) => Object.entries(node.properties).filter(([key, child]) => kinds.includes(kindOf(child)) && !key.startsWith("$"));
  const fields = keys("value").map(([key, child]) => field([...path, key], child, stated[key], key in stated || node.required?.includes(key)));
  if (path.length > 0 && fields.every(({ hidden }) => hidden)) fields.forEach((each) => { each.hidden = false; });
  const parts = keys("section", "names", "sections");
  return [
    box(path, title, fields, more(fields), adder(path, parts.filter(([key, child]) => !(key in stated) || kindOf(child) === "sections"))),
    parts.filter(([key]) => key in stated).map(([key, child]) => part([...path, key], child, stated[key])),
  ];
}

function part(path, node, value) {
  const title = capitalised(meaning(path.at(-1), node));
  if (kindOf(node) === "section") return section(path, node, value, title);
  if (kindOf(node) === "names") return names(path, value, title);
  return [value].flat().filter(isSection).map((item, index) => section([...path, index], node.items, item, `${title}: ${index + 1}`));
}

const box = (path, title, ...content) => h("section.card.fields",
  h("header", h("h2", title), h("code.quiet", keyOf(path)), path.length > 0
    && h("button.remove.pushed", { "aria-label": `Remove ${keyOf(path)}`, title: "Remove this section", onclick: () => remove(path, title) }, "×")),
  content);

const valuesIn = (part) => (part && typeof part === "object" ? Object.values(part).flatMap(valuesIn) : [part].filter(Boolean));

/** A section's runs stand on another tab, so the question counts them. */
async function remove(path, title) {
  const [dossier, { value }] = [openDossier(), dossierTree()];
  const before = dossier.text;
  const values = valuesIn(path.reduce((part, step) => part?.[step], value)).length;
  const rows = tablesOf(value).filter((table) => Array.isArray(table.rows) && path.every((step, at) => table.path[at] === step)).flatMap((table) => table.rows).length;
  const content = rows > 0 ? `${counted(rows, "row")} under Runs, and ${counted(values, "value")} in all` : counted(values, "value");
  if (values > 0 && !await ask("Remove a section", h("p", `“${title}” holds ${content}.`), ["Remove"])) return;
  if (dossier === openDossier() && dossier.text === before) changeDossier((tree) => tree.remove(path));
}

const field = (path, node, value, shown) => h("label.field", { hidden: !shown, title: keyOf(path) },
  h("span", capitalised(meaning(path.at(-1), node))),
  control(path, node, value),
  h("small.quiet", unitOf(node)),
  h("small.note"));

function more(fields) {
  const reveal = ({ target }) => {
    const first = fields.find(({ hidden }) => hidden);
    fields.forEach((each) => { each.hidden = false; });
    first?.querySelector("[name]").focus();
    target.parentElement.remove();
  };
  return fields.some(({ hidden }) => hidden) && h("p", linkButton(reveal, "More fields"));
}

function adder(path, parts) {
  const add = ({ target: { value: key } }) => {
    const listed = kindOf(new Map(parts).get(key)) === "sections";
    changeDossier((tree) => (listed ? tree.append([...path, key], [{}]) : tree.put([...path, key], {})));
    [...element.querySelectorAll("header code")].findLast(({ textContent }) => textContent.startsWith(keyOf([...path, key])))
      ?.closest("section").querySelector("input, select")?.focus();
  };
  return parts.length > 0 && h("p", h("select.adder", { "aria-label": "Add a section", onchange: add },
    h("option", { value: "" }, "Add a section…"),
    parts.map(([key, node]) => h("option", { value: key }, `${capitalised(meaning(key, node))} (${key})`))));
}

/** A section whose keys the user chooses. */
function names(path, value, title) {
  const stated = Object.entries(isSection(value) ? value : {});
  const add = ({ target }) => {
    const name = target.value.trim();
    if (name === "" || stated.some(([key]) => key === name)) return;
    target.value = "";
    changeDossier((tree) => tree.put([...path, name], ""));
    [...element.querySelectorAll("[name]")].find((input) => input.name === keyOf([...path, name]))?.focus();
  };
  return box(path, title,
    stated.map(([key, text]) => (text !== null && typeof text === "object"
      ? h("p.quiet", `“${key}” is edited under Text.`)
      : field([...path, key], { description: key }, text, true))),
    h("p", h("input", { placeholder: "Add a name…", title: "Type it, and press Enter", "aria-label": `Add a name to ${keyOf(path)}`, onchange: add })));
}
