// The dossier as a form, made from its schema. A section shows the keys that it has, and the others on request.
import { ask } from "./ask.js";
import { byId, h } from "./dom.js";
import { isSection, keyOf } from "./dossier-tree.js";
import { changeDossier, dossierTree, onDossierChange, openDossier } from "./dossier.js";
import { control } from "./field.js";
import { details, kindOf, meaning, schema, tablesOf, titleOf, unitOf } from "./format.js";
import { linkButton } from "./parts.js";
import { capitalised, counted, plain, symbol } from "./words.js";

const DETAILS = "details";

const element = byId("dossier-form");
/** The keys that are for other editions or other vehicles, as of the last report. */
let notOffered = new Set();

export const dossierForm = {
  element,
  draw: (dossier) => section([], schema(), dossier, "Dossier"),
  mark({ faults, findings, edition, foreign }) {
    const unasked = details().filter(({ editions }) => !editions.includes(edition)).map(({ name }) => `${DETAILS}.${name}`);
    if (edition) notOffered = new Set([...foreign, ...unasked]);
    const needs = findings.filter(({ status, outstanding }) => status === "missing" && !outstanding);
    const needed = new Set(needs.flatMap(({ message }) => message.match(/\w+([._]\w+)+/g) ?? []));
    for (const field of element.querySelectorAll(".field")) {
      const input = field.querySelector("[name]");
      const fault = faults.find(({ key }) => key === input.name || key.startsWith(`${input.name}[`));
      const wanted = input.value === "" && [input.name, input.name.split(".").at(-1)].some((name) => needed.has(name));
      input.ariaInvalid = Boolean(fault);
      field.dataset.tone = fault ? "bad" : wanted ? "open" : "plain";
      field.querySelector(".note").textContent = fault ? capitalised(fault.message) : wanted ? "Needed for a verdict" : "";
      if (fault || wanted) field.hidden = false;
      field.classList.toggle("foreign", notOffered.has(input.name) && input.value === "" && !fault && !wanted && input !== document.activeElement);
    }
    for (const option of element.querySelectorAll("option[data-key]")) option.hidden = option.disabled = notOffered.has(option.dataset.key);
  },
};

onDossierChange((cause) => cause === "opened" && notOffered.clear());

function section(path, node, value, title) {
  const stated = isSection(value) ? value : {};
  const keys = (...kinds) => Object.entries(node.properties).filter(([key, child]) => kinds.includes(kindOf(child)) && !key.startsWith("$"));
  const fields = keys("value").map(([key, child]) => field([...path, key], child, stated[key], key in stated || node.required?.includes(key)));
  if (path.length > 0 && fields.every(({ hidden }) => hidden)) fields.forEach((each) => { each.hidden = false; });
  const parts = keys("section", "names", "sections");
  const present = (key) => key in stated || keyOf([...path, key]) === DETAILS;
  return [
    box(path, title, node, fields, more(fields), adder(path, parts.filter(([key, child]) => !present(key) || kindOf(child) === "sections"))),
    parts.filter(([key]) => present(key)).map(([key, child]) => part([...path, key], child, stated[key])),
  ];
}

function part(path, node, value) {
  const title = titleOf(path.at(-1), node);
  if (kindOf(node) === "section") return section(path, node, value, title);
  if (kindOf(node) === "names") return names(path, node, value, title);
  return [value].flat().filter(isSection).map((item, index) => section([...path, index], node.items, item, `${title}: ${index + 1}`));
}

const aside = (title, about) => about.replace(/^the /, "") !== title.toLowerCase() && h("span.quiet.small", about);

const box = (path, title, node, ...content) => h("section.card.fields", { "data-key": keyOf(path) },
  h("header", h("h2", { title: keyOf(path) }, title), path.length > 0 && aside(title, meaning("", node)), path.length > 0
    && h("button.remove.pushed", { "aria-label": `Remove ${keyOf(path)}`, title: "Remove this section", onclick: () => remove(path, title) }, "×")),
  content);

const valuesIn = (part) => (part && typeof part === "object" ? Object.values(part).flatMap(valuesIn) : [part].filter(Boolean));

/** A section's runs stand on another tab, so the question counts them. */
async function remove(path, title) {
  const [dossier, tree] = [openDossier(), dossierTree()];
  const before = dossier.text;
  const values = valuesIn(tree.at(path)).length;
  const rows = tablesOf(tree.value).filter((table) => Array.isArray(table.rows) && path.every((step, at) => table.path[at] === step)).flatMap((table) => table.rows).length;
  const content = rows > 0 ? `${counted(rows, "row")} under Runs, and ${counted(values, "value")} in all` : counted(values, "value");
  if (values > 0 && !await ask("Remove a section", h("p", `“${title}” holds ${content}.`), ["Remove"])) return;
  if (dossier === openDossier() && dossier.text === before) changeDossier((same) => same.remove(path));
}

const field = (path, node, value, shown) => h("label.field", { hidden: !shown, title: keyOf(path) },
  h("span", capitalised(meaning(path.at(-1), node)).split(/\b([A-Za-z]_\w+)/).map((words, at) => (at % 2 ? symbol(words) : words))),
  control(path, node, value),
  h("small.quiet", unitOf(node)),
  h("small.note"));

function more(fields) {
  const reveal = ({ target }) => {
    const first = fields.find(({ hidden, classList }) => hidden && !classList.contains("foreign"));
    fields.forEach((each) => { each.hidden = false; });
    first?.querySelector("[name]").focus();
    target.parentElement.remove();
  };
  return fields.some(({ hidden }) => hidden) && h("p.more", linkButton(reveal, "More fields"));
}

function adder(path, parts) {
  const add = ({ target: { value: key } }) => {
    const listed = kindOf(new Map(parts).get(key)) === "sections";
    changeDossier((tree) => (listed ? tree.append([...path, key], [{}]) : tree.put([...path, key], {})));
    [...element.querySelectorAll("section")].findLast(({ dataset }) => dataset.key.startsWith(keyOf([...path, key])))
      ?.querySelector("input, select")?.focus();
  };
  return parts.length > 0 && h("p", h("select.adder", { "aria-label": "Add a section", onchange: add },
    h("option", { value: "" }, "Add a section…"),
    parts.map(([key, node]) => h("option", { value: key, "data-key": keyOf([...path, key]) }, `${titleOf(key, node)}: ${meaning(key, node)}`))));
}

/** As the report takes a detail's name, in which letter case, spaces and hyphens do not matter. */
const folded = (name) => name.trim().toLowerCase().replace(/[ -]/g, "_");

/** A section whose keys the user chooses. The details come with those that the forms ask for. */
function names(path, node, value, title) {
  const stated = isSection(value) ? value : {};
  const asked = keyOf(path) === DETAILS ? details() : [];
  const spelt = (name) => (name in stated || asked.length === 0 ? name : Object.keys(stated).find((key) => folded(key) === folded(name)) ?? name);
  const keys = [...new Set([...asked.map(({ name }) => spelt(name)), ...Object.keys(stated)])];
  const fields = keys.map((key) => (stated[key] !== null && typeof stated[key] === "object"
    ? h("p.quiet", `“${key}” is edited under Text.`)
    : field([...path, key], { description: asked.length > 0 ? plain(key) : key }, stated[key], key in stated || asked.some(({ name, common }) => common && name === key))));
  const add = ({ target }) => {
    const typed = target.value.trim();
    if (typed === "") return;
    const name = spelt(asked.find((each) => each.name === folded(typed))?.name ?? typed);
    target.value = "";
    changeDossier((tree) => tree.at([...path, name]) === undefined && tree.put([...path, name], ""));
    const input = [...element.querySelectorAll("[name]")].find((each) => each.name === keyOf([...path, name]));
    input?.closest(".field").classList.remove("foreign");
    input?.focus();
  };
  return box(path, title, node, fields, more(fields),
    h("p", h("input", { placeholder: "Add a name…", title: "Type it, and press Enter", "aria-label": `Add a name to ${keyOf(path)}`, onchange: add })));
}
