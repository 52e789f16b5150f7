// What the drafts' view shows while there is nothing to edit.
import { h } from "./dom.js";

const welcome = (title, ...content) => h("section.card.welcome", h("h1", title), content);

const INTRODUCTION = "Change a rule, and see at once what becomes of the verdict. A draft is a few text files in a folder of your own.";

export const notEditable = () => welcome("Try an amendment",
  h("p", INTRODUCTION),
  h("p", "To edit drafts here, start the workbench like this and open the address that it prints:"),
  h("pre", "passby serve --edit --amendments drafts"),
  h("p.quiet", "A draft can use only the facts, helpers and statements of the manual, unless the server was started with --allow-java."));

export const noToken = () => welcome("This tab may not edit",
  h("p", "Open the address that ", h("code", "passby serve --edit"), " printed. It holds a token, which is new at every start."));

export const noDrafts = (folder, start) => welcome("Try an amendment",
  h("p", INTRODUCTION),
  h("button.primary", { onclick: start }, "New draft…"),
  h("p.quiet", `It will be kept in ${folder}.`));
