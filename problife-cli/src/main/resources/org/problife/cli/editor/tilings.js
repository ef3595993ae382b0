// Where cells lie on the plane, in which a cell is about 1 across. The shapes are the library's.

/**
 * @typedef {import("./cells.js").Place} Place
 * @typedef {{left: number, top: number, width: number, height: number}} Box
 * @typedef {{neighbourhood: string, shapes: number[][], right: number[], below: number[]}} Repeat
 */

/** Every tiling repeats after this many columns and rows. */
const COLUMNS = 4;
const ROWS = 2;

const modulo = (/** @type {number} */ a, /** @type {number} */ b) => ((a % b) + b) % b;

/** @param {Place[]} points */
export function boxAround(points) {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  return { left, top, width: Math.max(...xs) - left, height: Math.max(...ys) - top };
}

/** @param {Place[]} points */
const mean = (points) => ({
  x: points.reduce((sum, { x }) => sum + x, 0) / points.length,
  y: points.reduce((sum, { y }) => sum + y, 0) / points.length,
});

export class Tiling {
  /** @param {Repeat} repeat */
  constructor({ shapes, right, below }) {
    this.shapes = shapes.map((shape) =>
      Array.from({ length: shape.length / 2 }, (_, i) => ({
        x: shape[2 * i],
        y: shape[2 * i + 1],
      })),
    );
    this.middles = this.shapes.map(mean);
    /** How far a column goes across, and a row across and down. */
    this.across = (right[0] - shapes[0][0]) / COLUMNS;
    this.slant = (below[0] - shapes[0][0]) / ROWS;
    this.down = (below[1] - shapes[0][1]) / ROWS;
    const middle = mean(this.middles);
    /** The corner of the first cell, if cells are taken as parallelograms. */
    this.origin = {
      x: middle.x - (this.across * COLUMNS + this.slant * ROWS) / 2,
      y: middle.y - (this.down * ROWS) / 2,
    };
  }

  /**
   * Which shape a cell has, and how far it is moved.
   * @param {number} x
   * @param {number} y
   */
  place(x, y) {
    const [column, row] = [modulo(x, COLUMNS), modulo(y, ROWS)];
    return {
      shape: row * COLUMNS + column,
      x: (x - column) * this.across + (y - row) * this.slant,
      y: (y - row) * this.down,
    };
  }

  /** @param {Place} cell */
  corners(cell) {
    const { shape, x, y } = this.place(cell.x, cell.y);
    return this.shapes[shape].map((corner) => ({ x: corner.x + x, y: corner.y + y }));
  }

  /** @param {Place} cell */
  middle(cell) {
    const { shape, x, y } = this.place(cell.x, cell.y);
    return { x: this.middles[shape].x + x, y: this.middles[shape].y + y };
  }

  /** @param {Place} point is in this cell, or one that is near it */
  near(point) {
    const row = (point.y - this.origin.y) / this.down;
    return {
      x: Math.floor((point.x - this.origin.x - row * this.slant) / this.across),
      y: Math.floor(row),
    };
  }

  /** @param {Place} point */
  cellAt(point) {
    const near = this.near(point);
    const around = [0, -1, 1].flatMap((dy) =>
      [0, -1, 1, -2, 2].map((dx) => ({ x: near.x + dx, y: near.y + dy })),
    );
    const holds = (/** @type {Place} */ cell) => {
      const sides = this.corners(cell).map((a, i, all) => {
        const b = all[(i + 1) % all.length];
        return (b.x - a.x) * (point.y - a.y) - (b.y - a.y) * (point.x - a.x);
      });
      return sides.every((side) => side >= 0) || sides.every((side) => side <= 0);
    };
    return around.find(holds) ?? near;
  }

  /** @param {Box} cells a rectangle of cells, whose box on the plane is returned */
  extent({ left, top, width, height }) {
    const ends = (/** @type {number} */ first, /** @type {number} */ count) =>
      [0, 1, 2, 3, count - 4, count - 3, count - 2, count - 1]
        .filter((i) => i >= 0 && i < count)
        .map((i) => first + i);
    return this === SQUARES
      ? { left, top, width, height }
      : boxAround(
          ends(top, height).flatMap((y) =>
            ends(left, width).flatMap((x) => this.corners({ x, y })),
          ),
        );
  }
}

const square = (/** @type {number} */ x, /** @type {number} */ y) => [
  x,
  y,
  x + 1,
  y,
  x + 1,
  y + 1,
  x,
  y + 1,
];

/** @type {Tiling} */
export const SQUARES = new Tiling({
  neighbourhood: "",
  shapes: Array.from({ length: COLUMNS * ROWS }, (_, i) =>
    square(i % COLUMNS, Math.floor(i / COLUMNS)),
  ),
  right: square(COLUMNS, 0),
  below: square(0, ROWS),
});

/** @type {Map<string, Tiling>} the other tilings, by their neighbourhoods */
export const tilings = new Map();

/** @param {{neighbourhood: string}} doc */
export const tilingOf = (doc) => tilings.get(doc.neighbourhood) ?? SQUARES;
