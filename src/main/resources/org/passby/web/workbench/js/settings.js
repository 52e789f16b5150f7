// What a view has been set to, kept over a reload. A tab has its own, and a new tab starts from the latest.

export const recall = (name) => JSON.parse(sessionStorage.getItem(name) ?? localStorage.getItem(name));

/** Tells whether the browser had room for it. */
export function remember(name, value) {
  try {
    for (const storage of [sessionStorage, localStorage]) storage.setItem(name, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}
