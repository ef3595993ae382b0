// What the mouse, fingers and keys do on a pane: paint, pan, zoom and read cells.
import { stroke } from "./cells.js";
import { brief, element } from "./dom.js";
import { commit, preview, set, settings, work } from "./store.js";

/**
 * @typedef {import("./pane.js").Pane} Pane
 * @typedef {import("./cells.js").Place} Place
 */

const MOST_ZOOM = 128;
/** @type {Record<string, Place | undefined>} */
const ARROWS = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

const clamp = (/** @type {number} */ value, /** @type {number} */ most) =>
  Math.max(0, Math.min(most, value));

/**
 * @param {number} factor
 * @param {Place} [about] the point that stays still, in fractions of the grid
 */
export function zoom(factor, about = { x: settings.centreX, y: settings.centreY }) {
  const to = Math.max(1, Math.min(MOST_ZOOM, settings.zoom * factor));
  const ratio = settings.zoom / to;
  if (to === 1) set({ zoom: 1, centreX: 0.5, centreY: 0.5 });
  else
    set({
      zoom: to,
      centreX: clamp(about.x + (settings.centreX - about.x) * ratio, 1),
      centreY: clamp(about.y + (settings.centreY - about.y) * ratio, 1),
    });
}

/**
 * @param {Pane} pane
 * @param {MouseEvent} event
 */
function cellAt(pane, event) {
  const { scale, left, top } = pane.layout;
  const box = pane.canvas.getBoundingClientRect();
  return {
    x: Math.floor((event.clientX - box.left - left) / scale),
    y: Math.floor((event.clientY - box.top - top) / scale),
  };
}

/**
 * @param {Place} from
 * @param {Place} to
 * @param {boolean} erases
 */
function paint(from, to, erases) {
  preview({ cells: stroke(work.doc, from, to, settings.brushSize, erases ? 0 : settings.brush) });
}

/** @type {Pane[]} */
const panes = [];

/** Says the value of the marked cell in every pane. */
export function readOut() {
  const at = panes[0]?.cursor;
  const shown = panes.filter(
    (pane) =>
      !pane.figure.hidden && at && pane.grid && at.x < pane.grid.width && at.y < pane.grid.height,
  );
  const values = shown.map(
    ({ grid, canvas }) =>
      grid &&
      at &&
      `${canvas.ariaLabel?.split(",")[0].toLowerCase()} ${brief(grid.cells[at.y * grid.width + at.x])}`,
  );
  element("readout").textContent = at
    ? `Cell (${at.x}, ${at.y}): ${values.join(", ")}`
    : "Point at a cell to read its chance.";
}

/** @param {Place | null} at */
function mark(at) {
  const inside = at && at.x >= 0 && at.y >= 0 && at.x < work.doc.width && at.y < work.doc.height;
  for (const pane of panes) {
    pane.cursor = inside ? at : null;
    pane.draw();
  }
  readOut();
}

/**
 * @param {Pane} pane
 * @param {boolean} paintable
 */
function followPointers(pane, paintable) {
  /** @type {Map<number, PointerEvent>} */
  const down = new Map();
  let painting = false;
  let erases = false;
  pane.canvas.addEventListener("pointerdown", (event) => {
    pane.canvas.setPointerCapture(event.pointerId);
    down.set(event.pointerId, event);
    // A second finger means that the first was the start of a pinch, not a stroke.
    if (painting) preview({ cells: work.committed.cells });
    painting = paintable && down.size === 1 && settings.tool !== "pan" && event.button !== 1;
    erases = settings.tool === "erase" || event.button === 2;
    if (painting) paint(cellAt(pane, event), cellAt(pane, event), erases);
    mark(cellAt(pane, event));
  });
  pane.canvas.addEventListener("pointermove", (event) => {
    const before = down.get(event.pointerId);
    const other = [...down.values()].find((finger) => finger !== before);
    if (before) down.set(event.pointerId, event);
    if (before && painting) paint(cellAt(pane, before), cellAt(pane, event), erases);
    else if (before) drag(pane, before, event, other);
    mark(cellAt(pane, event));
  });
  pane.canvas.addEventListener("lostpointercapture", (event) => {
    down.delete(event.pointerId);
    if (painting) commit();
    painting = false;
  });
  pane.canvas.addEventListener(
    "pointerleave",
    (event) => event.pointerType === "mouse" && mark(null),
  );
  pane.canvas.addEventListener("contextmenu", (event) => event.preventDefault());
  pane.canvas.addEventListener(
    "wheel",
    (event) => {
      event.preventDefault();
      const { x, y } = cellAt(pane, event);
      zoom(event.deltaY < 0 ? 1.15 : 1 / 1.15, {
        x: (x + 0.5) / work.doc.width,
        y: (y + 0.5) / work.doc.height,
      });
    },
    { passive: false },
  );
}

/**
 * @param {Pane} pane
 * @param {PointerEvent} from
 * @param {PointerEvent} to
 * @param {PointerEvent | undefined} other a second finger, which makes it a pinch
 */
function drag(pane, from, to, other) {
  const { scale, width, height } = pane.layout;
  const share = other ? 0.5 : 1;
  set({
    centreX: clamp(settings.centreX - (share * (to.clientX - from.clientX)) / scale / width, 1),
    centreY: clamp(settings.centreY - (share * (to.clientY - from.clientY)) / scale / height, 1),
  });
  if (other) {
    const apart = (/** @type {PointerEvent} */ a) =>
      1 + Math.hypot(a.clientX - other.clientX, a.clientY - other.clientY);
    zoom(apart(to) / apart(from));
  }
}

/**
 * @param {Pane} pane
 * @param {boolean} paintable
 */
function followKeys(pane, paintable) {
  pane.canvas.addEventListener("keydown", (event) => {
    const { width, height } = work.doc;
    const at = pane.cursor ?? { x: width >> 1, y: height >> 1 };
    const arrow = ARROWS[event.key];
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (arrow) {
      const step = event.shiftKey ? 10 : 1;
      const to = {
        x: clamp(at.x + step * arrow.x, width - 1),
        y: clamp(at.y + step * arrow.y, height - 1),
      };
      if (settings.zoom > 1) set({ centreX: (to.x + 0.5) / width, centreY: (to.y + 0.5) / height });
      mark(to);
    } else if (paintable && [" ", "Enter", "Delete", "Backspace"].includes(event.key)) {
      paint(
        at,
        at,
        settings.tool === "erase" || event.key === "Delete" || event.key === "Backspace",
      );
      commit();
      mark(at);
    } else if (["+", "=", "-"].includes(event.key)) zoom(event.key === "-" ? 1 / 1.5 : 1.5);
    else return;
    event.preventDefault();
  });
}

/**
 * @param {Pane} pane
 * @param {boolean} paintable
 */
export function follow(pane, paintable) {
  panes.push(pane);
  followPointers(pane, paintable);
  followKeys(pane, paintable);
}
