// Shows the server's book, with the user's copy of the text beside it if there is one.
import { form, get, post, send } from "./api.js";
import { h, offerFile } from "./dom.js";
import { ancestry } from "./editions.js";
import { patiently, saveHtml, withDownloads } from "./exports.js";
import { page } from "./page.js";
import { failure } from "./panel.js";
import { linkButton } from "./parts.js";
import { address, AT_PARAGRAPH, go } from "./routes.js";
import { copyOf, done, recall, remember, store } from "./settings.js";

const COPIES = "copies";
/** The copies that were dropped, by edition. The browser keeps them, if it has room. */
const copies = new Map();
export const copiesRestored = recall(COPIES) && store().then((kept) => done(kept.get(COPIES)))
  .then((found) => found?.forEach((file, edition) => copies.has(edition) || copies.set(edition, file)), () => {});
let last = null;

export const BOOK_LINKS = {
  clause: (clause, edition) => go("rules", edition, clause),
  paragraph: (paragraph, edition) => go("rules", edition, AT_PARAGRAPH, paragraph),
};

export function keepCopy(edition, file) {
  copies.set(edition, file);
  const keep = async () => {
    await copiesRestored;
    const kept = new Map(await Promise.all([...copies].filter(([, each]) => each).map(async ([id, each]) => [id, await copyOf(each)])));
    await done((await store()).put(kept, COPIES));
    return kept.size > 0;
  };
  keep().catch(() => false).then((any) => remember(COPIES, any));
}

/** An edition's copy, or else one for another edition of its law. */
export const copyFor = (id) => copies.get(id) ?? [...copies].findLast(([other, file]) => file && ancestry(other).at(-1) === ancestry(id).at(-1))?.[1];

/** Sets a copy beside an edition's rules, or with no file takes it away. */
export function useCopy(edition, file) {
  keepCopy(edition, file);
  dispatchEvent(new Event("hashchange"));
}

/** The book that some parameters choose. The last one is kept, since a link into it would else read the copy again. */
export async function bookPage(edition, parameters) {
  await copiesRestored;
  const copy = copies.get(edition.id);
  const key = JSON.stringify([edition.id, edition.rules_digest, parameters]);
  if (last?.key === key && last.copy === copy) return last.content;
  try {
    const answer = await (copy ? post("workbench/book", parameters, form({ source: copy })) : get("workbench/book", parameters));
    last = { key, copy, content: [tools(answer, copy, parameters), linked(answer)] };
    return last.content;
  } catch (error) {
    if (!copy) throw error;
    // A server that is busy or away says nothing about the copy.
    if (error.status === 0 || error.status === 503) throw error;
    keepCopy(edition.id);
    return [failure(error), await bookPage(edition, parameters)];
  }
}

function linked({ page: html, edition }) {
  const book = withDownloads(page(html, BOOK_LINKS), edition);
  book.classList.add("book");
  for (const link of book.querySelectorAll("a[href^='#']")) link.href = address("rules", edition, AT_PARAGRAPH, link.textContent);
  return book;
}

function tools({ edition, source }, copy, parameters) {
  const input = h("input", { type: "file", accept: ".pdf,.txt,.md", hidden: true });
  const choose = h("button", { id: "open-source" }, source ? "Open another copy…" : "Open your copy of the text…");
  offerFile(choose, input, (file) => useCopy(edition, file));
  const save = async () => saveHtml(await (await send(copy ? "POST" : "GET", "workbench/book-file", parameters, copy && form({ source: copy }))).text(), edition);
  return h("div.book-tools.unprinted", choose, input,
    copy ? linkButton(() => useCopy(edition), `Close ${source}`) : !source && h("span.quiet.small", "Or drop its PDF here, to read it beside the rules."),
    h("button.pushed", { onclick: () => print() }, "Print…"),
    h("button", { id: "save-book", title: "Saves the book as one HTML file", onclick: patiently(save) }, "Download"));
}

/** Scrolls to the paragraph that a citation starts with. False if the book does not have it. */
export function turnTo(root, citation) {
  const number = (passage) => passage.querySelector("h3").firstChild.textContent;
  const passages = [...root.querySelectorAll(".passage")];
  const [found] = passages.filter((passage) => citation === number(passage) || citation.startsWith(`${number(passage)} `))
    .sort((a, b) => number(b).length - number(a).length);
  for (const passage of passages) passage.ariaCurrent = passage === found ? "location" : null;
  found?.closest("details")?.setAttribute("open", "");
  found?.scrollIntoView();
  return Boolean(found);
}
