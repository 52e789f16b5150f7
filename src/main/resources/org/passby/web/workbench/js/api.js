// Talks to the server.

/** The server's refusal, or its silence. */
export class Refusal extends Error {
  constructor(status, detail, faults = []) {
    super(detail);
    this.status = status;
    this.faults = faults;
  }
}

// A level of 70.0 must not be shown as 70, so a decimal stays the text that the server wrote.
const keepDecimals = (key, value, context) =>
  typeof value === "number" && context?.source.includes(".") ? context.source : value;

/** A path with those of the parameters that have a value. A list repeats its parameter. */
export const withQuery = (path, parameters) =>
  `${path}?${new URLSearchParams(Object.entries(parameters).flatMap(([name, value]) => [value].flat().filter(Boolean).map((each) => [name, each])))}`;

/** A form of the files that are given. */
export function form(files) {
  const body = new FormData();
  for (const [field, file] of Object.entries(files)) if (file) body.append(field, file);
  return body;
}

const PACKED_FROM = 9_000_000;
const packed = new WeakMap();

/** A form of a fleet and its base. A long text is packed, once, to stay within the server's limit. */
export async function fleetForm({ dossier, base }) {
  if (dossier.size > PACKED_FROM && /\.(csv|tsv|jsonl|ndjson)$/i.test(dossier.name) && !packed.has(dossier)) {
    const bytes = await new Response(dossier.stream().pipeThrough(new CompressionStream("gzip"))).blob();
    packed.set(dossier, new File([bytes], `${dossier.name}.gz`));
  }
  return form({ dossier: packed.get(dossier) ?? dossier, base });
}

export async function send(method, path, parameters = {}, body = undefined) {
  const token = path.startsWith("edit/") && sessionStorage.getItem("token");
  const headers = token ? { Authorization: `Bearer ${token}` } : {};
  const response = await fetch(withQuery(path, parameters), { method, headers, body }).catch(() => {
    throw new Refusal(0, "The server does not answer. Is “passby serve” still running?");
  });
  if (!response.ok) {
    const problem = await response.json().catch(() => ({ detail: response.statusText }));
    throw new Refusal(response.status, problem.detail, problem.faults);
  }
  return response;
}

const json = async (...request) => JSON.parse(await (await send(...request)).text(), keepDecimals);

export const get = (path, parameters) => json("GET", path, parameters);
export const post = (path, parameters, body) => json("POST", path, parameters, body);
export const put = (path, body) => json("PUT", path, {}, body);
