// What is selected or waiting to be stamped, and the changes to it. Each is one undo.
import { complain } from "./dom.js";
import { inside, stamped, toText, turned, without } from "./pieces.js";
import { commit, preview, set, settings, work } from "./store.js";

/**
 * @typedef {import("./pieces.js").Piece} Piece
 * @typedef {import("./pieces.js").Size} Size
 * @typedef {import("./cells.js").Place} Place
 * @typedef {Place & Size & {piece?: Piece, under?: Piece}} Selection once it has been moved, it
 *   remembers what it covers, and so passes over other life without taking any along
 */

/**
 * A selection belongs to the cells that it was made on, so undo brings it back with them.
 * @type {WeakMap<Float64Array, Selection>}
 */
const selections = new WeakMap();
/** @type {{piece: Piece, middle: Place, open: () => void} | null} what waits to be stamped */
export let held = null;
/** @type {{piece: Piece, text: string, rule: string} | null} */
export let copied = null;

export const selected = () =>
  settings.tool === "select" ? selections.get(work.doc.cells) : undefined;
const pieceOf = (/** @type {Selection} */ box) => box.piece ?? inside(work.doc, box);
export const fits = (/** @type {Size} */ { width, height }) =>
  width <= work.doc.width && height <= work.doc.height;

/**
 * The nearest box that lies on the start, so that no cell is lost over an edge.
 * @param {Place} corner
 * @param {Size} size
 */
const within = ({ x, y }, { width, height } = { width: 1, height: 1 }) => ({
  x: Math.max(0, Math.min(work.doc.width - width, x)),
  y: Math.max(0, Math.min(work.doc.height - height, y)),
  width,
  height,
});

/** @param {{piece: Piece, middle: Place}} stamp */
export const boxOf = ({ piece, middle }) =>
  within({ x: middle.x - (piece.width >> 1), y: middle.y - (piece.height >> 1) }, piece);

/**
 * @param {Place} from
 * @param {Place} to
 */
export function selectBetween(from, to) {
  const [a, b] = [within(from), within(to)];
  selections.set(work.doc.cells, {
    x: Math.min(a.x, b.x),
    y: Math.min(a.y, b.y),
    width: Math.abs(a.x - b.x) + 1,
    height: Math.abs(a.y - b.y) + 1,
  });
  set({ tool: "select" });
}

export function selectAll() {
  held = null;
  selectBetween({ x: 0, y: 0 }, { x: Infinity, y: Infinity });
}

export function letGo() {
  if (held) held = null;
  else selections.delete(work.doc.cells);
  set({});
}

/**
 * @param {Piece} under
 * @param {Piece} piece
 * @param {Place} corner
 */
function put(under, piece, corner) {
  const box = within(corner, piece);
  const changes = stamped(under, piece, box);
  selections.set(changes.cells, { ...box, piece, under });
  preview(changes);
}

/**
 * @param {Selection} box
 * @param {Place} corner
 */
export function move(box, corner) {
  const { x, y } = within(corner, box);
  if (x !== box.x || y !== box.y) put(box.under ?? without(work.doc, box), pieceOf(box), corner);
}

/** @param {import("./pieces.js").Turn} way */
export function turn(way) {
  const box = selected();
  if (held) {
    held.piece = turned(held.piece, way);
    set({});
  } else if (box) {
    const piece = turned(pieceOf(box), way);
    if (!fits(piece))
      return complain(
        `Turned, the selection is ${piece.width} × ${piece.height}. Enlarge the start to hold it.`,
      );
    put(box.under ?? without(work.doc, box), piece, {
      x: box.x + Math.trunc((box.width - piece.width) / 2),
      y: box.y + Math.trunc((box.height - piece.height) / 2),
    });
    commit();
  }
}

export function remove() {
  const box = selected();
  if (box && !held) commit(box.under ?? without(work.doc, box));
}

/** @param {(text: string) => void} write puts text on the clipboard */
export function copy(write) {
  const box = selected();
  if (!box) return;
  const piece = pieceOf(box);
  copied = { piece, text: toText(piece), rule: work.doc.rule };
  write(copied.text);
}

export function stamp() {
  if (!held || !fits(held.piece)) return;
  const [piece, box] = [held.piece, boxOf(held)];
  held = null;
  put(inside(work.doc, within({ x: 0, y: 0 }, work.doc)), piece, box);
  commit();
}

export function openHeld() {
  const open = held?.open;
  letGo();
  open?.();
}

/**
 * @param {Place} by
 * @param {boolean} resizes
 */
export function nudge(by, resizes) {
  const box = selected();
  if (held) {
    const { x, y, width, height } = boxOf(held);
    held.middle = { x: x + (width >> 1) + by.x, y: y + (height >> 1) + by.y };
    set({});
  } else if (box && resizes) {
    selectBetween(box, {
      x: box.x + Math.max(0, box.width - 1 + by.x),
      y: box.y + Math.max(0, box.height - 1 + by.y),
    });
  } else if (box) {
    move(box, { x: box.x + by.x, y: box.y + by.y });
    commit();
  }
}

/**
 * @param {Piece} piece
 * @param {() => void} open makes it the whole start
 * @param {Place | null} at
 */
export function hold(piece, open, at) {
  held = { piece, open, middle: at ?? { x: work.doc.width >> 1, y: work.doc.height >> 1 } };
  set({});
}

/** @param {string} text if it is the last copy's, that is returned with its margins and states */
export function copyOf(text) {
  if (copied?.text !== text.replaceAll("\r", "")) return undefined;
  return copied.rule === work.doc.rule ? copied.piece : { ...copied.piece, states: undefined };
}
