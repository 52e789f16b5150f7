// A part of the page that shows the answer to its latest question, and never an earlier one.
import { fill } from "./dom.js";
import { notice } from "./parts.js";
import { capitalised } from "./words.js";

export const failure = (error) => notice("bad", capitalised(error.message));

export class Panel {
  #element;
  #next = null;
  #asking = false;

  constructor(element) {
    this.#element = element;
  }

  /** Marks what is on show as out of date. */
  expire() {
    this.#element.setAttribute("aria-busy", "true");
  }

  /** One question is out at a time, so fast typing cannot pile work up on the server. */
  async show(ask, draw, drawError = failure) {
    this.expire();
    this.#next = { ask, draw, drawError };
    if (this.#asking) return;
    this.#asking = true;
    while (this.#next) await this.#answer(this.#next);
    this.#asking = false;
    this.#element.setAttribute("aria-busy", "false");
  }

  async #answer({ ask, draw, drawError }) {
    this.#next = null;
    try {
      const answer = await ask();
      if (!this.#next) fill(this.#element, draw(answer));
    } catch (error) {
      if (!this.#next) fill(this.#element, drawError(error));
    }
  }
}
