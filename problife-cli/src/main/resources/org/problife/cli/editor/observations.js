// What a document has seen, which it keeps as words like "2,3,5=alive".
import { complain } from "./dom.js";
import { work } from "./store.js";

/** @typedef {import("./cells.js").Place & {t: number, state: string}} Observation */

/** @returns {Observation[]} */
export const observations = () =>
  [...(work.doc.seen ?? "").matchAll(/(-?\d+),(-?\d+),(\d+)=(\w+)/g)].map(([, x, y, t, state]) => ({
    x: Number(x),
    y: Number(y),
    t: Number(t),
    state,
  }));

export const written = (/** @type {Observation[]} */ all) =>
  all.map(({ x, y, t, state }) => `${x},${y},${t}=${state}`).join(" ");

/**
 * @param {import("./cells.js").Place} place
 * @param {{width: number, height: number, boundary: string}} doc
 */
export const exists = ({ x, y }, { width, height, boundary }) =>
  boundary === "open" || (x >= 0 && y >= 0 && x < width && y < height);

/**
 * @param {Observation[]} kept of the document's; if any are not, the user is told
 * @param {string} which
 */
function keep(kept, which) {
  const lost = observations().length - kept.length;
  if (lost)
    complain(`Removed ${lost} observation${lost === 1 ? "" : "s"} ${which}. Undo goes back.`);
  return written(kept);
}

/** What a new start has seen. */
export const forgotten = () => keep([], "of the old start");

/**
 * What is still seen when the cells move within a grid of another size.
 * @param {import("./cells.js").Place} by
 * @param {Parameters<typeof exists>[1]} doc
 */
export const shiftedBy = (by, doc) =>
  keep(
    observations()
      .map((seen) => ({ ...seen, x: seen.x + by.x, y: seen.y + by.y }))
      .filter((seen) => exists(seen, doc)),
    "outside the new size",
  );
