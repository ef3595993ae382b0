// Finding elements, and telling the user of problems. Text only ever goes in as textContent.

/**
 * @template {Element} T
 * @param {string} selector
 * @param {new () => T} type
 * @param {ParentNode} [within]
 */
export function find(selector, type, within = document) {
  const element = within.querySelector(selector);
  if (!(element instanceof type)) throw new Error(`The page has no ${selector}.`);
  return element;
}

export const element = (/** @type {string} */ id) => find(`#${id}`, HTMLElement);
export const input = (/** @type {string} */ id) => find(`#${id}`, HTMLInputElement);
export const select = (/** @type {string} */ id) => find(`#${id}`, HTMLSelectElement);

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} [properties]
 * @param {(Node | string)[]} children
 */
export function make(tag, properties, ...children) {
  const made = document.createElement(tag);
  Object.assign(made, properties).append(...children);
  return made;
}

/** @param {unknown} problem */
export const describe = (problem) => (problem instanceof Error ? problem.message : String(problem));

/** @param {unknown} problem what to show, or "" to hide the last one */
export function complain(problem) {
  element("message-text").textContent = describe(problem);
  element("message").hidden = problem === "";
}

/**
 * @param {string} id
 * @param {() => unknown} action its failure, at once or later, is shown on the page
 */
export function onClick(id, action) {
  element(id).addEventListener("click", () => Promise.resolve().then(action).catch(complain));
}

/**
 * Sizes a canvas to the screen's own pixels, and returns a cleared pen that draws in CSS pixels.
 * @param {HTMLCanvasElement} canvas
 */
export function freshPen(canvas) {
  const width = Math.round(canvas.clientWidth * devicePixelRatio);
  const height = Math.round(canvas.clientHeight * devicePixelRatio);
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  pen.reset();
  pen.scale(devicePixelRatio, devicePixelRatio);
  return pen;
}

/** @param {number} value shown to four figures, or in full if it is large */
export const brief = (value) =>
  Math.abs(value) >= 1000
    ? Math.round(value).toLocaleString("en-GB")
    : String(Number(value.toPrecision(4)));

/** @param {Event} event whether it is meant for a box of text or a dialog */
export const isTyped = ({ target }) =>
  target instanceof Element &&
  target.matches("textarea, input:not([type=range], [type=radio]), dialog, dialog *");

/** @param {Event} event is kept from the browser and from every later listener */
export function claim(event) {
  event.preventDefault();
  event.stopImmediatePropagation();
}
