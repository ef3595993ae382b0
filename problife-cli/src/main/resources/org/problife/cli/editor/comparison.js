// The difference between two answers, and the way on when an exact one is out of reach.
import { brief, find, make } from "./dom.js";
import { NAMES } from "./plot.js";
import { changeTest, set, settings } from "./store.js";

/**
 * @typedef {import("./pane.js").Pane} Pane
 * @typedef {import("./store.js").Cells & {dx?: number, dy?: number}} Placed
 */

/** The difference that has full colour. It is fixed, so that noise stays pale. */
const FULL = 0.25;
const TOLERANCES = [0.01, 0.05, 0.2];

/** Blue and orange, which stay apart with any colour blindness. */
const colour = (/** @type {number} */ value) =>
  (value > 0 ? [42, 98, 166] : [213, 94, 0]).reduce(
    (rgb, full) =>
      (rgb << 8) | Math.round(255 - (255 - full) * Math.min(1, Math.abs(value) / FULL)),
    0,
  );

const comparisonChanged = changeTest();
const top = (/** @type {string} */ selector) =>
  find(selector, HTMLElement).getBoundingClientRect().top;

const key = make("div", { id: "difference-key" }, `≤ −${FULL}`, make("i"), `≥ +${FULL}`);

/**
 * Subtracts over the rectangle that holds both, as on the open plane they may lie apart.
 * @param {Placed} a
 * @param {Placed} b
 */
export function subtract(a, b) {
  const dx = Math.min(a.dx ?? 0, b.dx ?? 0);
  const dy = Math.min(a.dy ?? 0, b.dy ?? 0);
  const width = Math.max((a.dx ?? 0) + a.width, (b.dx ?? 0) + b.width) - dx;
  const height = Math.max((a.dy ?? 0) + a.height, (b.dy ?? 0) + b.height) - dy;
  const cells = new Float64Array(width * height);
  [a, b].forEach((grid, second) => {
    const corner = ((grid.dy ?? 0) - dy) * width + (grid.dx ?? 0) - dx;
    for (let y = 0; y < grid.height; y++)
      for (let x = 0; x < grid.width; x++)
        cells[corner + y * width + x] += (second ? -1 : 1) * grid.cells[y * grid.width + x];
  });
  return { width, height, cells, dx, dy };
}

/**
 * @param {Pane} pane
 * @param {string} method
 */
function offerTolerance(pane, method) {
  const box = find(".status", HTMLElement, pane.figure);
  const wider = TOLERANCES.find((tolerance) => tolerance > settings.tolerance);
  const slow = /Working|Cancelled|limit|memory|tolerance/.test(
    find("span", HTMLElement, box).textContent ?? "",
  );
  const id = `${pane.figure.id}-tolerance-${wider}`;
  const old = box.querySelector(".offer");
  const wanted = method === "exact" && wider && slow;
  // An offer that still stands is left alone, or it could be replaced in the middle of a click.
  if (wanted && old?.id === id) return;
  old?.remove();
  if (wanted)
    box.append(
      make(
        "div",
        { id, className: "offer" },
        make(
          "p",
          { className: "hint" },
          `Exact is slow this far on. Chances right to within ${wider} are quicker.`,
        ),
        make(
          "button",
          { className: "primary", onclick: () => set({ tolerance: wider }) },
          `Use tolerance ${wider}`,
        ),
      ),
    );
}

/**
 * @param {Pane} difference
 * @param {{shown: string, pane: Pane}[]} sides
 */
export function compare(difference, sides) {
  sides.forEach((side, i) => offerTolerance(side.pane, i ? settings.other : settings.method));
  const [a, b] = sides.map((side) => side.pane.grid);
  if (!key.isConnected) difference.figure.append(key);
  // On a short screen a comparison shrinks the controls' box, and its own must stay in view.
  if (comparisonChanged(!settings.other) && settings.other)
    find("aside", HTMLElement).scrollBy(0, top("#method") - top("aside") - 28);
  difference.figure.hidden = !settings.other;
  difference.canvas.hidden = !a || !b;
  if (!a || !b) difference.label("Difference", "");
  if (!settings.other || !a || !b || sides[0].shown !== sides[1].shown) return;
  const grid = subtract(a, b);
  const largest = grid.cells.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  difference.show(
    grid,
    "Difference",
    `largest ${largest < 1e-12 ? 0 : brief(largest)} · ${NAMES[settings.method]} − ${NAMES[settings.other]}`.toLowerCase(),
    colour,
  );
}
