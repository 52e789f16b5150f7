// Tells the views that use the saved drafts what they do not see: a draft with a fault, and edits that are not saved.
import { get } from "./api.js";
import { byId, fill, h } from "./dom.js";
import { saveAll, unsavedNames } from "./draft-files.js";
import { failure } from "./panel.js";
import { linkButton, notice } from "./parts.js";
import { address } from "./routes.js";
import { problemText } from "./trial-sheet.js";

const banners = byId("draft-banners");
let leftOut = [];

export async function loadLeftOut() {
  leftOut = await get("workbench/left-out");
}

export function drawDraftBanners(view) {
  const unsaved = unsavedNames();
  fill(banners, view !== "drafts" && [
    leftOut.map(({ draft, problem }) => notice("bad",
      h("b", draft ? `The draft ${draft} is left out. ` : "A file is left out. "),
      h("a", { href: address("drafts", problem.file) }, problem.file, problem.line > 0 && `:${problem.line}`), `: ${problemText(problem)}`)),
    unsaved && notice("open", h("b", `Your edits to ${unsaved} are not saved, so this view does not use them. `), linkButton(save, "Save them")),
  ]);
}

const save = () => saveAll().then(() => dispatchEvent(new Event("hashchange")), (error) => banners.append(failure(error)));
