// An edition's parameters and tables as fields, which show each value as it is after the changes.
import { h } from "./dom.js";
import { badge } from "./parts.js";
import { capitalised, plain } from "./words.js";

const DAY = 86_400_000;

export const describeChanges = ({ set = [], shift = [] }) =>
  [...set.map((each) => each.replace("=", " = ")), ...shift.map((each) => each.replace("=", each.includes("=-") ? " " : " +"))].join(", ");

const cellOf = ({ name, table }, row, column) => ({
  ...table.rows[row].cells[column], table: { name, place: name }, place: [name, table.rows[row].label, table.columns[column]].join(", "),
});

/** All that can be changed, each with its `name` in this edition and a `place` that means the same in any other. */
export const itemsOf = (parameters) => parameters.flatMap((parameter) => [
  { ...parameter, table: undefined, place: parameter.name },
  ...parameter.table?.rows.flatMap(({ cells }, row) => cells.map((_, column) => cellOf(parameter, row, column))) ?? [],
]);

const isDay = (value) => /^\d{4}-/.test(value);

function plus(value, amount) {
  if (!amount) return String(value);
  return isDay(value) ? new Date(Date.parse(value) + amount * DAY).toJSON()?.slice(0, 10) : String(Number((Number(value) + amount).toFixed(9)));
}

/**
 * `changes.get(kind, item)` gives the text that is `set` or the `shift`, and `changes.put(kind, item, text)` states it or
 * with `null` takes it back. Only the largest table, and what has been changed, starts unfolded.
 */
export function parameterFields(parameters, changes) {
  const size = ({ table }) => table.rows.length * table.columns.length;
  const tables = parameters.filter(({ table }) => table).sort((a, b) => size(b) - size(a));
  const values = parameters.filter(({ table }) => !table);
  const changed = (some) => itemsOf(some).some((item) => changes.get("set", item) ?? changes.get("shift", item));
  const list = (title, some, open) => some.length > 0 && h("details.card", { open }, h("summary", title, " ", badge("plain", some.length)), itemsOf(some).map((item) =>
    h("label.parameter", { title: item.says },
      h("span", plain(item.name), " ", h("span.quiet.small", item.paragraph)), valueField(item, item.name, changes).input, h("small.quiet", item.unit))));
  return [
    list("Changed", values.filter((each) => changed([each])), true),
    list("Parameters", values.filter((each) => !changed([each])), tables.length === 0),
    tables.map((parameter, at) => h("details.card", { open: at === 0 || changed([parameter]) },
      h("summary", capitalised(plain(parameter.name)), " ", h("span.quiet.small", parameter.paragraph)), grid(parameter, changes))),
  ];
}

/** Shifts follow all sets, so what is set is the typed value less the shifts. */
function valueField(item, label, changes) {
  const law = String(item.value);
  const shift = () => [item, item.table].reduce((sum, each) => sum + Number((each && changes.get("shift", each)) ?? 0), 0);
  const same = (text) => text === law || Number(text) === Number(law);
  const now = () => plus(changes.get("set", item) ?? law, shift());
  const mark = () => input.classList.toggle("changed", !same(now()));
  const show = () => {
    input.value = now();
    mark();
  };
  const oninput = () => {
    const set = input.value && plus(input.value, -shift());
    changes.put("set", item, set === "" || same(set) ? null : set);
    mark();
  };
  const input = h("input", { type: isDay(law) ? "date" : "number", step: "any", name: item.name, title: `Unchanged, it is ${law}`, "aria-label": label, oninput, onblur: show });
  show();
  return { input, show };
}

function grid(parameter, changes) {
  const { name, unit, table } = parameter;
  const whole = { name, place: name };
  const fields = table.rows.map(({ label, cells }, row) => cells.map((_, column) => valueField(cellOf(parameter, row, column), `${label} ${table.columns[column]}`, changes)));
  const shiftAll = ({ target }) => {
    changes.put("shift", whole, Number(target.value) ? target.value : null);
    target.classList.toggle("changed", Boolean(Number(target.value)));
    for (const { show } of fields.flat()) show();
  };
  const near = ({ parentElement: cell }, down, across = 0) => fields[cell.parentElement.sectionRowIndex + down]?.[cell.cellIndex - 1 + across]?.input;
  const onkeydown = ({ key, shiftKey, target }) => key === "Enter" && near(target, shiftKey ? -1 : 1)?.select();
  // A block from a spreadsheet fills the cells below and to the right.
  const onpaste = (event) => {
    const block = event.clipboardData.getData("text").trim().split(/\r?\n/).map((line) => line.split("\t").map((text) => text.trim().replace("−", "-")));
    if (block.flat().length === 1) return;
    event.preventDefault();
    const pasted = block.flatMap((line, down) => line.map((text, across) => [near(event.target, down, across), text]));
    const fits = pasted.every(([input, text]) => input && /^-?\d+([.,]\d{1,2}|\.\d+)?$/.test(text));
    refusal.hidden = fits;
    if (fits) for (const [input, text] of pasted) Object.assign(input, { value: text.replace(",", ".") }).dispatchEvent(new Event("input"));
  };
  const refusal = h("p.notice", { "data-tone": "bad", role: "alert", hidden: true }, "Nothing was pasted: the block has to hold only numbers, and fit the table.");
  const shift = changes.get("shift", whole);
  return [
    h("label.parameter", h("span", "Add to every value"),
      h(shift ? "input.changed" : "input", { type: "number", step: "any", name, value: shift ?? "0", "aria-label": `Add to every value of ${name}`, oninput: shiftAll }), h("small.quiet", unit)),
    refusal,
    h("table.cells",
      h("thead", h("tr", h("td"), table.columns.map((column) => h("th", { scope: "col" }, column)))),
      h("tbody", { onkeydown, onpaste }, table.rows.map(({ label }, row) => h("tr", h("th", { scope: "row" }, label), fields[row].map(({ input }) => h("td", input)))))),
  ];
}
