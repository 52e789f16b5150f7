// A question that has to be answered before anything is replaced.
import { byId, fill, h } from "./dom.js";
import { failure } from "./panel.js";
import { notice } from "./parts.js";

const dialog = byId("question");

/** Gives the answer that was chosen, or an empty text for Cancel. The first answer is the usual one. */
export function ask(title, content, answers = []) {
  fill(dialog, h("form", { method: "dialog" },
    h("h2", { id: "question-title" }, title),
    content,
    h("div.actions",
      answers.map((answer, at) => h(at === 0 ? "button.primary" : "button", { value: answer }, answer)),
      h("button", { value: "", formnovalidate: true }, answers.length > 0 ? "Cancel" : "Close"))));
  dialog.returnValue = "";
  dialog.showModal();
  return new Promise((resolve) => dialog.addEventListener("close", () => resolve(dialog.returnValue), { once: true }));
}

/** Stays open while the action works, and for as long as it fails. */
export function askUntilDone(title, content, answer, action) {
  const state = h("div", { role: "status" });
  const answered = ask(title, [content, state], [answer]);
  const form = dialog.firstElementChild;
  const stay = (event) => event.preventDefault();
  const work = (working) => {
    form.ariaBusy = working;
    for (const button of form.querySelectorAll(".actions button")) button.disabled = working;
    dialog[working ? "addEventListener" : "removeEventListener"]("cancel", stay);
  };
  form.addEventListener("submit", async (event) => {
    if (event.submitter?.value === "") return;
    event.preventDefault();
    work(true);
    fill(state, notice("info", "Working…"));
    try {
      await action();
      if (form.isConnected) dialog.close(answer);
    } catch (error) {
      fill(state, failure(error));
    }
    work(false);
  });
  return answered;
}
