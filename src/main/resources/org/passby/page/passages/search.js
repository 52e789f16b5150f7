// Leaves on show only the passages that have every word typed into a field. Its data-search selects where they are.
document.addEventListener("input", ({ target: field }) => {
  const root = field.dataset?.search && document.querySelector(field.dataset.search);
  if (!root?.querySelector(".passage")) return;
  // A symbol's subscript has no underscore on the page.
  const bare = (text) => text.toLowerCase().replaceAll("_", " ").replace(/\s/g, "");
  const words = field.value.split(/\s+/).map(bare).filter(Boolean);
  for (const passage of root.querySelectorAll(".passage")) {
    const text = bare(passage.textContent);
    passage.hidden = !words.every((word) => text.includes(word));
    if (words.length > 0 && !passage.hidden) passage.closest("details")?.setAttribute("open", "");
  }
  for (const part of root.querySelectorAll(":is(section, details):not(.passage)")) {
    part.hidden = words.length > 0 && !part.querySelector(".passage:not([hidden])");
  }
  const count = field.parentElement.querySelector("output");
  count.value = words.length > 0 ? `${root.querySelectorAll(".passage:not([hidden])").length} found` : "";
});
