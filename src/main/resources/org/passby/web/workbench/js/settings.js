// What a view has been set to, and the files that it was given, kept over a reload.

const PREFIX = "passby:";
const FILES = "files";

/** A tab has its own settings, and a new tab starts from the latest. */
export const recall = (name) => JSON.parse(sessionStorage.getItem(PREFIX + name) ?? localStorage.getItem(PREFIX + name));

/** Tells whether the browser had room for it. */
export function remember(name, value) {
  try {
    for (const storage of [sessionStorage, localStorage]) storage.setItem(PREFIX + name, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

/** A file that no longer hangs on the disk, where it may change or go. */
export const copyOf = async (file) => new File([await file.arrayBuffer()], file.name, file);

/** What a request or a transaction of the database comes to. */
export const done = (request) => new Promise((resolve, reject) => {
  request.onsuccess = request.oncomplete = () => resolve(request.result);
  request.onerror = request.onabort = () => reject(request.error);
});

/** The database of files, for one transaction. */
export async function store() {
  const opening = Object.assign(indexedDB.open("passby", 1), { onupgradeneeded: () => opening.result.createObjectStore(FILES, { autoIncrement: true }) });
  return (await done(opening)).transaction(FILES, "readwrite").objectStore(FILES);
}
