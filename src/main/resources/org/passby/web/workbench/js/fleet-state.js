// The open fleet and all that is asked of it. The browser keeps both: the files in its database, the rest as settings.
import { copyOf, done, recall, remember, store } from "./settings.js";

const SETTINGS = "fleet";
/** Other tabs may have other fleets open, so the latest few stay. */
const MOST_KEPT = 4;

export const fleet = {
  /** The key of its files in the database. */
  kept: null,
  options: { edition: "", adopted: "", date: "", phase: "", by: "" },
  /** The dates of a sweep, if one is on show. */
  dates: [],
  /** The edition that the changes were last typed into. */
  changed: null,
  /** For each line of amendments, what is set and what is shifted, by the place of the value. */
  changes: {},
  ...recall(SETTINGS),
};

export const files = { dossier: null, base: null };

export const keepSettings = () => remember(SETTINGS, fleet);

/** Settles once the files of the last visit are back, if the browser still has them. */
export const restored = fleet.kept && store().then((kept) => done(kept.get(fleet.kept))).then((found) => Object.assign(files, found), () => {});

/** Takes some files, and tells whether the browser keeps them. */
export async function useFiles(given) {
  await restored;
  for (const [field, file] of Object.entries(given)) files[field] = file && await copyOf(file).catch(() => file);
  const former = fleet.kept;
  fleet.kept = null;
  try {
    const kept = await store();
    if (former && !files.dossier) kept.delete(former);
    const key = (files.dossier || files.base) && await done(kept.add({ ...files }));
    if (key) kept.delete(IDBKeyRange.upperBound(key - MOST_KEPT));
    await done(kept.transaction);
    fleet.kept = key;
  } catch {
    keepSettings();
    return false;
  }
  return keepSettings();
}
