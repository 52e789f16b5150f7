// The addresses of the views, such as `#/rules/r51-03-s8/acceleration-cap`.

/** Stands between an edition and one of its paragraphs. No clause has it as its id. */
export const AT_PARAGRAPH = "§";

export const address = (...parts) => `#/${parts.map(encodeURIComponent).join("/")}`;

export function currentRoute() {
  try {
    return location.hash.split("/").slice(1).map(decodeURIComponent);
  } catch {
    return [];
  }
}

export function go(...parts) {
  if (location.hash === address(...parts)) dispatchEvent(new Event("hashchange"));
  else location.hash = address(...parts);
}

let markStarted;

/** Settles once the page has its format and its dossier. A click that comes sooner waits for it. */
export const started = new Promise((resolve) => { markStarted = resolve; });
export const finishStart = () => markStarted();
