// Changes to the cells of a start.

/** @typedef {{x: number, y: number}} Place */

/** @typedef {Float64Array<ArrayBuffer> | Uint8Array<ArrayBuffer>} Values */

/** @type {Record<string, Place | undefined>} */
export const ARROWS = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/**
 * Paints an unbroken line with a round brush, and returns the new cells.
 * @template {Values} T
 * @param {{width: number, height: number, cells: T}} grid
 * @param {Place} from
 * @param {Place} to
 * @param {number} size
 * @param {number} chance
 */
export function stroke({ width, height, cells }, from, to, size, chance) {
  const painted = /** @type {T} */ (cells.slice());
  const steps = Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y), 1);
  const middle = (size - 1) / 2;
  for (let step = 0; step <= steps; step++) {
    const left = Math.round(from.x + ((to.x - from.x) * step) / steps) - Math.floor(middle);
    const top = Math.round(from.y + ((to.y - from.y) * step) / steps) - Math.floor(middle);
    for (let y = Math.max(0, top); y < Math.min(height, top + size); y++) {
      for (let x = Math.max(0, left); x < Math.min(width, left + size); x++) {
        if (Math.hypot(x - left - middle, y - top - middle) <= size / 2)
          painted[y * width + x] = chance;
      }
    }
  }
  return painted;
}

/**
 * Returns a grid of another size, with the old one in its middle.
 * @template {Values} T
 * @param {{width: number, height: number, cells: T}} grid
 * @param {number} width
 * @param {number} height
 */
export function resized(grid, width, height) {
  const left = Math.floor(width / 2) - Math.floor(grid.width / 2);
  const top = Math.floor(height / 2) - Math.floor(grid.height / 2);
  const Kind = grid.cells instanceof Uint8Array ? Uint8Array : Float64Array;
  const cells = new Kind(width * height).map((_, i) => {
    const x = (i % width) - left;
    const y = Math.floor(i / width) - top;
    return x < 0 || y < 0 || x >= grid.width || y >= grid.height
      ? 0
      : grid.cells[y * grid.width + x];
  });
  return { width, height, cells: /** @type {T} */ (cells) };
}
