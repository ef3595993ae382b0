import { answering, ask, SILENT } from "./api.js";
import { describe } from "./dom.js";

/** A request younger than this is let finish, so that a dragged slider shows frames on the way. */
const PATIENCE_MS = 200;

/**
 * @typedef {object} Request
 * @property {string} route
 * @property {object} fields
 * @property {Parameters<typeof ask>[2]} data
 * @property {(reply: import("./api.js").Reply) => void} deliver
 * @typedef {{share: number} | {problem: string} | null} Status
 */

/** Runs one request at a time, and only the newest waits. So no answer can overtake a newer one. */
export class Channel {
  /** @type {{job: string, since: number, dropped: boolean} | null} */
  #running = null;
  /** @type {Request | null} */
  #waiting = null;
  /** @type {Request | null} the newest request, unless it was cancelled */
  #wanted = null;
  #report;

  /** @param {(status: Status) => void} report is told of slow work, of failure, and of its end */
  constructor(report) {
    this.#report = report;
  }

  get busy() {
    return this.#running !== null;
  }

  /** @param {Request} request */
  send(request) {
    this.#waiting = this.#wanted = request;
    if (!this.#running) this.#run(request);
    else if (performance.now() - this.#running.since > PATIENCE_MS) this.#drop();
  }

  cancel() {
    this.#waiting = this.#wanted = null;
    this.#drop();
  }

  #drop() {
    if (this.#running && !this.#running.dropped) {
      this.#running.dropped = true;
      ask("cancel", { job: this.#running.job }).catch(() => {});
    }
  }

  /** @param {Request} request is sent again when the server is back, if all it does is show */
  async #resume(request) {
    await answering();
    if (this.#wanted !== request) return;
    if (["frame", "curve"].includes(request.route)) this.send(request);
    else this.#report(null);
  }

  /** @param {Request} request */
  async #run(request) {
    const running = { job: crypto.randomUUID(), since: performance.now(), dropped: false };
    this.#running = running;
    this.#waiting = null;
    const watch = setInterval(async () => {
      running.dropped ||= this.#waiting !== null;
      // A cancellation is repeated, as it may have arrived before its job did.
      const reply = await ask(running.dropped ? "cancel" : "progress", { job: running.job }).catch(
        () => null,
      );
      if (this.#running === running && !running.dropped)
        this.#report({ share: reply?.fields.share ?? 0 });
    }, PATIENCE_MS * 1.5);
    try {
      const reply = await ask(request.route, { ...request.fields, job: running.job }, request.data);
      if (!running.dropped) {
        this.#report(null);
        request.deliver(reply);
      }
    } catch (problem) {
      if (!running.dropped && !this.#waiting) this.#report({ problem: describe(problem) });
      if (describe(problem) === SILENT) this.#resume(request);
    }
    clearInterval(watch);
    this.#running = null;
    if (this.#waiting) this.#run(this.#waiting);
  }
}
