// Makes a long list of links one stop for Tab, and lets the arrow keys move within it.

const TARGETS = {
  ArrowDown: (at) => at + 1,
  ArrowUp: (at) => at - 1,
  Home: () => 0,
  End: (at, count) => count - 1,
};

export function moveByArrowKeys(list) {
  list.addEventListener("keydown", (event) => {
    const links = [...list.querySelectorAll("a")];
    const target = links[TARGETS[event.key]?.(links.indexOf(event.target), links.length)];
    if (!target) return;
    event.preventDefault();
    makeTabStop(list, target);
    target.focus();
  });
}

export function makeTabStop(list, stop) {
  for (const link of list.querySelectorAll("a")) link.tabIndex = link === stop ? 0 : -1;
}
