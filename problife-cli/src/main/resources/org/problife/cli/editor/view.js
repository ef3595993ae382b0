// The part of the plane that all panes show. Its centre is in fractions of the start, which fits at zoom 1.
import { set, settings, work } from "./store.js";
import { boxAround, tilingOf } from "./tilings.js";

/**
 * @typedef {import("./cells.js").Place} Place
 * @typedef {import("./pane.js").Pane} Pane
 * @typedef {import("./pane.js").Shown} Shown
 */

const MOST_ZOOM = 128;
const LEAST_ZOOM = 1 / 1024;
/** A fitted view grows by this many cells at a time, so that it doesn't shake. */
const STRIDE = 8;
const FAINTEST = 0.001;

/** Whether life can leave the start's rectangle. */
export const isOpen = () => /^(open|tube)/.test(work.doc.boundary);

/** @param {number} fraction */
const within = (fraction) => (isOpen() ? fraction : Math.max(0, Math.min(1, fraction)));

/** @param {Place} centre */
export function lookAt({ x, y }) {
  set({ centreX: within(x), centreY: within(y), fitted: false });
}

/**
 * @param {number} factor
 * @param {Place} [about] the point that stays still
 */
export function zoom(factor, about = { x: settings.centreX, y: settings.centreY }) {
  const to = Math.max(isOpen() ? LEAST_ZOOM : 1, Math.min(MOST_ZOOM, settings.zoom * factor));
  const ratio = settings.zoom / to;
  if (to === 1 && !isOpen()) return fit();
  settings.zoom = to;
  lookAt({
    x: about.x + (settings.centreX - about.x) * ratio,
    y: about.y + (settings.centreY - about.y) * ratio,
  });
}

/** Shows the start and all the life, now and as it moves. */
export function fit() {
  set({ zoom: 1, centreX: 0.5, centreY: 0.5, fitted: true });
}

/** @type {WeakMap<Shown, Place[]>} */
const reaches = new WeakMap();

/** @param {Shown} grid whose life lies between the corners that are returned */
function reach(grid) {
  const { width, height, cells, colours, dx = 0, dy = 0 } = grid;
  let corners = reaches.get(grid);
  if (corners) return corners;
  let [left, top, right, bottom] = [0, 0, work.doc.width, work.doc.height];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      // A cell that is not alive may still be in a state worth seeing.
      if (!colours && cells[y * width + x] < FAINTEST) continue;
      left = Math.min(left, x + dx);
      top = Math.min(top, y + dy);
      right = Math.max(right, x + dx + 1);
      bottom = Math.max(bottom, y + dy + 1);
    }
  }
  const beyond = (/** @type {number} */ count) => STRIDE * Math.ceil(count / STRIDE);
  corners = [
    { x: -beyond(-left), y: -beyond(-top) },
    {
      x: work.doc.width + beyond(right - work.doc.width),
      y: work.doc.height + beyond(bottom - work.doc.height),
    },
  ];
  reaches.set(grid, corners);
  return corners;
}

/** @param {Pane[]} answers are kept in a fitted view, which holds still during a stroke */
export function keepInView(answers) {
  if (!settings.fitted || work.doc.cells !== work.committed.cells) return;
  const { width, height } = work.doc;
  const shown = answers.filter((pane) => !pane.figure.hidden);
  const corners = shown.flatMap(({ grid }) => (grid && isOpen() ? reach(grid) : []));
  if (isOpen() && corners.length === 0) return;
  const tiling = tilingOf(work.doc);
  const start = tiling.extent({ left: 0, top: 0, width, height });
  const all = corners.length ? tiling.extent(boxAround(corners)) : start;
  const view = {
    zoom: corners.length ? shown[0].scaleFor(all) / shown[0].scaleFor(start) : 1,
    centreX: (all.left + all.width / 2 - start.left) / start.width,
    centreY: (all.top + all.height / 2 - start.top) / start.height,
  };
  if (
    view.zoom !== settings.zoom ||
    view.centreX !== settings.centreX ||
    view.centreY !== settings.centreY
  )
    set(view);
}
