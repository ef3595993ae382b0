// Rectangles of cells, lifted from a start, turned, and put down again.

/**
 * @typedef {import("./cells.js").Place} Place
 * @typedef {{width: number, height: number}} Size
 * @typedef {import("./store.js").Cells & {states?: Uint8Array<ArrayBuffer>}} Piece
 * @typedef {"right" | "left" | "across" | "down"} Turn
 */

/**
 * @param {Piece} from
 * @param {Size} size
 * @param {(x: number, y: number) => number} source the index that a cell comes from, or -1
 * @returns {Piece}
 */
function gathered({ cells, states }, { width, height }, source) {
  const sources = new Int32Array(width * height).map((_, i) =>
    source(i % width, Math.floor(i / width)),
  );
  return {
    width,
    height,
    cells: new Float64Array(sources.length).map((_, i) => cells[sources[i]] ?? 0),
    ...(states?.length && {
      states: new Uint8Array(sources.length).map((_, i) => states[sources[i]] ?? 0),
    }),
  };
}

/**
 * @param {Place & Size} box
 * @param {Place} place
 */
export const contains = (box, { x, y }) =>
  x >= box.x && y >= box.y && x < box.x + box.width && y < box.y + box.height;

/**
 * @param {Piece} grid
 * @param {Place & Size} box
 */
export const inside = (grid, box) =>
  gathered(grid, box, (x, y) => (box.y + y) * grid.width + box.x + x);

/**
 * @param {Piece} grid
 * @param {Place & Size} box
 */
export const without = (grid, box) =>
  gathered(grid, grid, (x, y) => (contains(box, { x, y }) ? -1 : y * grid.width + x));

/**
 * @param {Piece} piece
 * @param {number} index
 */
export const isFilled = ({ cells, states }, index) => cells[index] > 0 || Boolean(states?.[index]);

/** @param {Piece} piece is cut down to its life, if it has any */
export function trimmed(piece) {
  let [left, top, right, bottom] = [piece.width, piece.height, -1, -1];
  for (let i = 0; i < piece.cells.length; i++) {
    if (!isFilled(piece, i)) continue;
    left = Math.min(left, i % piece.width);
    right = Math.max(right, i % piece.width);
    bottom = Math.floor(i / piece.width);
    top = Math.min(top, bottom);
  }
  return right < 0
    ? piece
    : inside(piece, { x: left, y: top, width: right - left + 1, height: bottom - top + 1 });
}

/**
 * @param {Piece} piece
 * @param {Turn} turn
 */
export function turned(piece, turn) {
  const { width, height } = piece;
  /** @type {Record<Turn, (x: number, y: number) => number>} */
  const sources = {
    right: (x, y) => (height - 1 - x) * width + y,
    left: (x, y) => x * width + width - 1 - y,
    across: (x, y) => y * width + width - 1 - x,
    down: (x, y) => (height - 1 - y) * width + x,
  };
  const flips = turn === "across" || turn === "down";
  return gathered(piece, flips ? piece : { width: height, height: width }, sources[turn]);
}

/**
 * Puts down a piece that fits. Its empty cells leave what is under them, as in Golly's Or mode.
 * @param {Piece} grid
 * @param {Piece} piece
 * @param {Place} at
 */
export function stamped(grid, piece, at) {
  const cells = grid.cells.slice();
  const states = grid.states?.length ? grid.states.slice() : undefined;
  for (let i = 0; i < piece.cells.length; i++) {
    if (!isFilled(piece, i)) continue;
    const to = (at.y + Math.floor(i / piece.width)) * grid.width + at.x + (i % piece.width);
    cells[to] = piece.cells[i];
    if (states) states[to] = piece.states?.[i] ?? 0;
  }
  return { cells, ...(states && { states }) };
}

/** @param {Piece} piece becomes RLE for Golly, or a table for a spreadsheet if it has chances */
export function toText({ width, height, cells }) {
  const rows = Array.from({ length: height }, (_, y) => [
    ...cells.subarray(y * width, (y + 1) * width),
  ]);
  if (cells.some((chance) => chance !== 0 && chance !== 1))
    return rows.map((row) => `${row.join("\t")}\n`).join("");
  const runs = rows
    .map((row) => row.map((alive) => (alive ? "o" : "b")).join(""))
    .join("$")
    .replace(/b{2,}|o{2,}/g, (run) => run.length + run[0]);
  return `x = ${width}, y = ${height}\n${`${runs}!`.replace(/(\d*\D){1,14}/g, "$&\n")}`;
}
