// All that the editor knows. A document is never changed, only replaced, so undo is a list of them.

/**
 * @typedef {{rule: string, neighbourhood: string, birth: number[], survival: number[]}} Rules
 * @typedef {{width: number, height: number, cells: Float64Array<ArrayBuffer>}} Cells
 * @typedef {{name: string, alive: boolean, colours: number[]}} State
 * @typedef {object} Model what work kept by an earlier release lacks
 * @property {State[]} [key] the rule's states, the empty cell's first
 * @property {Uint8Array<ArrayBuffer>} [states] for each cell a place in the key: its state if alive, or else if dead
 * @property {string} [model] a continuous model, which takes the rule's place
 * @property {string} [whole] a start with layers or mixed states, of which the cells are a flat view
 * @property {string} [seen] observations, as words like "2,3,5=alive"
 * @property {string} [range] the chances over which colours are spread, as in "0:0.3"
 * @typedef {Rules & Cells & Model & {name: string, boundary: string, extras: string, left: string, top: string, first: string}} Doc
 * @typedef {{doc: Doc, committed: Doc, past: Doc[], future: Doc[]}} Work
 */

const MOST_UNDOS = 200;
const MOST_CELLS_KEPT = 1 << 23;

export const settings = {
  method: "formula",
  other: "",
  generation: 2,
  horizon: 20,
  pace: 3,
  seed: "1",
  runs: 10000,
  tolerance: 0,
  palette: 1,
  tool: "paint",
  ink: "",
  brush: 1,
  brushSize: 1,
  density: 0.375,
  zoom: 1,
  centreX: 0.5,
  centreY: 0.5,
  fitted: true,
  launch: "",
};

/** @type {Doc} */
const EMPTY = {
  name: "",
  width: 1,
  height: 1,
  cells: new Float64Array(1),
  rule: "",
  neighbourhood: "moore",
  birth: [],
  survival: [],
  boundary: "dead",
  extras: "",
  left: "0",
  top: "0",
  first: "0",
};

/** @type {Work} */
export const work = { doc: EMPTY, committed: EMPTY, past: [], future: [] };

/** @type {(() => void)[]} */
const listeners = [];

/** @param {() => void} listener is called now, and after every change */
export function watch(listener) {
  listeners.push(listener);
  listener();
}

/** @param {Partial<typeof settings>} changes */
export function set(changes) {
  Object.assign(settings, changes);
  settings.horizon = Math.max(settings.horizon, settings.generation);
  listeners.forEach((listener) => listener());
}

/** @param {Partial<Doc>} changes part of a gesture, which `commit` ends */
export function preview(changes) {
  work.doc = { ...work.doc, ...changes };
  set({});
}

/** @param {Partial<Doc>} [changes] the last of what one undo takes back */
export function commit(changes) {
  if (changes) work.doc = { ...work.doc, ...changes };
  if (work.doc === work.committed) return;
  const kept = Math.min(MOST_UNDOS, Math.ceil(MOST_CELLS_KEPT / work.doc.cells.length));
  work.past = work.committed === EMPTY ? [] : [...work.past, work.committed].slice(-kept);
  work.future = [];
  work.committed = work.doc;
  set({});
}

/** @param {Partial<Doc>} changes what follows from the last change, and needs no undo of its own */
export function amend(changes) {
  const settled = work.doc === work.committed;
  work.doc = { ...work.doc, ...changes };
  if (settled) work.committed = work.doc;
  set({});
}

/** @param {"past" | "future"} direction */
export function travel(direction) {
  commit();
  const doc = work[direction].pop();
  if (doc) {
    work[direction === "past" ? "future" : "past"].push(work.doc);
    work.doc = work.committed = doc;
    set({});
  }
}

/**
 * Returns a test of whether some values differ from those that it was last given.
 * @returns {(...values: unknown[]) => boolean}
 */
export function changeTest() {
  /** @type {unknown[]} */
  let last = [];
  return (...values) => {
    const changed = values.some((value, i) => value !== last[i]);
    last = values;
    return changed;
  };
}
