const table = document.querySelector("table.sortable");
const order = new Intl.Collator("en", { numeric: true });
table.tHead.addEventListener("click", (event) => {
  const heading = event.target.closest("th");
  const sign = heading.ariaSort === "ascending" ? -1 : 1;
  const compare = heading.classList.contains("number") ? (a, b) => a - b : order.compare;
  const body = table.tBodies[0];
  const rows = [...body.rows].map((row) => ({ row, text: row.cells[heading.cellIndex].textContent.trim() }));
  // Empty cells come last, whichever way the rest are sorted.
  rows.sort((a, b) => !a.text - !b.text || sign * compare(a.text, b.text));
  body.replaceChildren();
  rows.forEach(({ row }) => body.append(row));
  for (const other of heading.parentElement.cells) other.ariaSort = null;
  heading.ariaSort = sign > 0 ? "ascending" : "descending";
});
