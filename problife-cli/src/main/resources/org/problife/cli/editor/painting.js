// What the mouse, fingers and keys do on a pane: paint, pan, zoom and read cells.
import { ARROWS, stroke } from "./cells.js";
import { brief, element } from "./dom.js";
import { commit, preview, settings, work } from "./store.js";
import { isOpen, lookAt, zoom } from "./view.js";
import { withMasks, zonesOf } from "./zones.js";

/**
 * @typedef {import("./pane.js").Pane} Pane
 * @typedef {import("./cells.js").Place} Place
 */

/**
 * What the brush paints: a zone or a state by its place, or else life.
 * @param {import("./store.js").Doc} doc
 */
export function inkOf(doc) {
  const { key = [] } = doc;
  const named = key.findIndex(({ name }) => settings.ink === `state ${name}`);
  return {
    zone: zonesOf(doc).findIndex((_, i) => settings.ink === `zone ${i}`),
    state: named >= 0 ? named : key.findIndex(({ alive }) => alive),
  };
}

/**
 * @param {Place} from
 * @param {Place} to
 * @param {boolean} erases
 */
function paint(from, to, erases) {
  const { doc } = work;
  const { zone, state } = inkOf(doc);
  const chance = erases ? 0 : settings.brush;
  /** @type {<T extends import("./cells.js").Values>(cells: T, value: number) => T} */
  const brushed = (cells, value) => stroke({ ...doc, cells }, from, to, settings.brushSize, value);
  if (zone >= 0)
    preview({ extras: withMasks(doc, (mask, i) => (i === zone ? brushed(mask, chance) : mask)) });
  else
    preview({
      cells: brushed(doc.cells, doc.key?.[state]?.alive === false ? 0 : chance),
      states: doc.states && brushed(doc.states, erases ? 0 : state),
    });
}

/** @type {Pane[]} */
const panes = [];

/** Says the value of the marked cell in every pane. */
export function readOut() {
  const at = panes[0]?.cursor;
  const { states, key, width } = work.doc;
  const values = panes.flatMap((pane) => {
    if (pane.figure.hidden || !pane.grid || !at) return [];
    const state = pane === panes[0] && isInside(at) && states && key?.[states[at.y * width + at.x]];
    const chance = pane.valueAt(at);
    const value =
      state && chance === Number(state.alive)
        ? state.name
        : `${brief(chance)}${states ? " alive" : ""}`;
    return `${pane.canvas.ariaLabel?.split(",")[0].toLowerCase()} ${value}`;
  });
  element("readout").textContent = at
    ? `Cell (${at.x}, ${at.y}): ${values.join(", ")}`
    : "Point at a cell to read its chance.";
}

const isInside = (/** @type {Place} */ { x, y }) =>
  x >= 0 && y >= 0 && x < work.doc.width && y < work.doc.height;

/** @param {Place | null} at */
function mark(at) {
  const inside = at && (isOpen() || isInside(at));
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
    if (event.defaultPrevented) return;
    pane.canvas.setPointerCapture(event.pointerId);
    down.set(event.pointerId, event);
    // A second finger means that the first was the start of a pinch, not a stroke.
    if (painting) {
      const { cells, states, extras } = work.committed;
      preview({ cells, states, extras });
    }
    painting = paintable && down.size === 1 && settings.tool !== "pan" && event.button !== 1;
    erases = settings.tool === "erase" || event.button === 2;
    if (painting) paint(pane.cellAt(event), pane.cellAt(event), erases);
    mark(pane.cellAt(event));
  });
  pane.canvas.addEventListener("pointermove", (event) => {
    if (event.defaultPrevented) return;
    const before = down.get(event.pointerId);
    const other = [...down.values()].find((finger) => finger !== before);
    if (before) down.set(event.pointerId, event);
    if (before && painting) paint(pane.cellAt(before), pane.cellAt(event), erases);
    else if (before) drag(pane, before, event, other);
    mark(pane.cellAt(event));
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
      zoom(event.deltaY < 0 ? 1.15 : 1 / 1.15, pane.fractionAt(pane.pointOf(event)));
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
  const [a, b] = [from, to].map((event) => pane.fractionAt(pane.pointOf(event)));
  const share = other ? 0.5 : 1;
  lookAt({ x: settings.centreX - share * (b.x - a.x), y: settings.centreY - share * (b.y - a.y) });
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
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
    if (arrow) {
      const step = event.shiftKey ? 10 : 1;
      const clamp = (/** @type {number} */ value, /** @type {number} */ count) =>
        isOpen() ? value : Math.max(0, Math.min(count - 1, value));
      const to = {
        x: clamp(at.x + step * arrow.x, width),
        y: clamp(at.y + step * arrow.y, height),
      };
      if (!settings.fitted || !isInside(to)) lookAt(pane.fractionAt(pane.centreOf(to.x, to.y)));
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
