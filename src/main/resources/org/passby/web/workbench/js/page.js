// Shows a page that the server wrote. This is the one place where markup enters, and the server escapes all text in it.
import { h } from "./dom.js";

const server = globalThis.trustedTypes?.createPolicy("server-page", { createHTML: (html) => html });

/**
 * `actions` has a function for each kind of link that is to be followed. It is given the link's target, its scope and
 * its button. A link of any other kind becomes plain words.
 */
export function page(html, actions = {}) {
  const element = h("div.page");
  element.innerHTML = server?.createHTML(html) ?? html;
  for (const button of element.querySelectorAll("[data-link]")) {
    const { link, target, scope } = button.dataset;
    if (actions[link]) button.addEventListener("click", () => actions[link](target, scope, button));
    else button.replaceWith(...button.childNodes);
  }
  return element;
}
