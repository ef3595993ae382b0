// Draws cells, their lines and numbers, and zones, in any tiling.
import { boxAround, SQUARES } from "./tilings.js";
import { zoneColour, zonesOf } from "./zones.js";

/**
 * @typedef {CanvasRenderingContext2D} Pen
 * @typedef {import("./pane.js").Shown} Shown
 * @typedef {{tiling: import("./tilings.js").Tiling, scale: number, left: number, top: number, width: number, height: number}} Layout
 */

/** The least sides of a cell, in pixels, at which it gets its own shape, lines, an outline and a number. */
const SHAPED = 5;
const LINED = 7;
const OUTLINED = 10;
const NUMBERED = 26;

const LINE = "#8893a655";
const EDGE = "#8893a6";

/** @param {number} rgb */
export const css = (rgb) => `#${rgb.toString(16).padStart(6, "0")}`;

/**
 * @param {HTMLCanvasElement} canvas gets a pixel for each cell
 * @param {number} width
 * @param {number} height
 * @param {(cell: number) => number} rgba
 */
export function toImage(canvas, width, height, rgba) {
  const image = new ImageData(width, height);
  const pixels = new DataView(image.data.buffer);
  for (let i = 0; i < width * height; i++) pixels.setUint32(4 * i, rgba(i));
  Object.assign(canvas, { width, height }).getContext("2d")?.putImageData(image, 0, 0);
  return canvas;
}

/**
 * @param {Path2D} path gets a cell's polygon
 * @param {Layout} layout
 * @param {number} column
 * @param {number} row
 */
export function outline(path, { tiling, scale, left, top }, column, row) {
  const { shape, x, y } = tiling.place(column, row);
  const corners = tiling.shapes[shape];
  for (let i = 0; i <= corners.length; i++) {
    const corner = corners[i % corners.length];
    path[i ? "lineTo" : "moveTo"](left + (x + corner.x) * scale, top + (y + corner.y) * scale);
  }
  return path;
}

/**
 * Visits the cells of a grid that are on the canvas.
 * @param {Pen} pen
 * @param {Layout} layout
 * @param {{width: number, height: number, dx?: number, dy?: number}} grid
 * @param {(x: number, y: number, index: number) => void} visit
 */
function inView(
  { canvas },
  { tiling, scale, left, top },
  { width, height, dx = 0, dy = 0 },
  visit,
) {
  const box = boxAround(
    [0, canvas.clientWidth].flatMap((x) =>
      [0, canvas.clientHeight].map((y) =>
        tiling.near({ x: (x - left) / scale, y: (y - top) / scale }),
      ),
    ),
  );
  const [right, bottom] = [
    Math.min(dx + width, box.left + box.width + 3),
    Math.min(dy + height, box.top + box.height + 2),
  ];
  for (let y = Math.max(dy, box.top - 1); y < bottom; y++)
    for (let x = Math.max(dx, box.left - 2); x < right; x++) visit(x, y, (y - dy) * width + x - dx);
}

/**
 * Where a corner of a cell is, if cells are taken as parallelograms.
 * @param {Layout} layout
 */
const lattice = ({ tiling: { across, slant, down, origin }, scale, left, top }) =>
  new DOMMatrix([
    across * scale,
    0,
    slant * scale,
    down * scale,
    left + origin.x * scale,
    top + origin.y * scale,
  ]);

/**
 * @param {Pen} pen
 * @param {Layout} layout
 * @param {HTMLCanvasElement} image
 * @param {{dx?: number, dy?: number}} offset
 */
function drawImage(pen, layout, image, { dx = 0, dy = 0 }) {
  pen.save();
  pen.setTransform(pen.getTransform().multiply(lattice(layout)));
  pen.imageSmoothingEnabled = layout.scale * devicePixelRatio < 1;
  pen.drawImage(image, dx, dy);
  pen.restore();
}

/**
 * @param {Pen} pen
 * @param {Layout} layout
 * @param {Shown} grid
 * @param {Int32Array} colours
 * @param {number | null} plane the colour that is there already
 */
function drawPolygons(pen, layout, grid, colours, plane) {
  const lined = layout.scale >= OUTLINED;
  pen.strokeStyle = LINE;
  inView(pen, layout, grid, (x, y, i) => {
    if (colours[i] === plane && !lined) return;
    const path = outline(new Path2D(), layout, x, y);
    pen.fillStyle = css(colours[i]);
    pen.fill(path);
    if (lined) pen.stroke(path);
  });
}

/**
 * @param {Pen} pen
 * @param {Layout} layout
 * @param {boolean} endless
 */
function drawLines(pen, { scale, left, top, width, height }, endless) {
  const { clientWidth, clientHeight } = pen.canvas;
  const [x0, x1] = endless
    ? [0, clientWidth]
    : [Math.max(0, left), Math.min(clientWidth, left + width * scale)];
  const [y0, y1] = endless
    ? [0, clientHeight]
    : [Math.max(0, top), Math.min(clientHeight, top + height * scale)];
  pen.fillStyle = LINE;
  for (let x = left + Math.floor((x0 - left) / scale + 1) * scale; x < x1 - 0.5; x += scale)
    pen.fillRect(Math.round(x), y0, 1, y1 - y0);
  for (let y = top + Math.floor((y0 - top) / scale + 1) * scale; y < y1 - 0.5; y += scale)
    pen.fillRect(x0, Math.round(y), x1 - x0, 1);
}

/**
 * @param {Pen} pen
 * @param {Layout} layout
 * @param {Shown} grid
 * @param {Int32Array} colours
 */
function drawNumbers(pen, layout, grid, colours) {
  const { tiling, scale, left, top } = layout;
  pen.font = `${Math.min(18, scale * 0.3)}px system-ui, sans-serif`;
  pen.textAlign = "center";
  pen.textBaseline = "middle";
  inView(pen, layout, grid, (x, y, i) => {
    const [value, rgb] = [grid.cells[i], colours[i]];
    if (Math.abs(value) < 0.005) return;
    const light = 0.3 * (rgb >> 16) + 0.59 * ((rgb >> 8) & 255) + 0.11 * (rgb & 255);
    const middle = tiling.middle({ x, y });
    pen.fillStyle = light < 120 ? "white" : "#111";
    pen.fillText(
      value === 1 ? "1" : value >= 0.995 ? ">.99" : value.toFixed(2),
      left + middle.x * scale,
      top + middle.y * scale,
    );
  });
}

/**
 * @param {Pen} pen
 * @param {Layout} layout
 * @param {Shown} grid
 * @param {{image: HTMLCanvasElement, colours: Int32Array, plane: number | null}} look has the open plane's colour, if it is open
 */
export function drawCells(pen, layout, grid, { image, colours, plane }) {
  const { tiling, scale, width, height } = layout;
  const shaped = tiling !== SQUARES && scale >= SHAPED;
  if (plane !== null) {
    pen.fillStyle = css(plane);
    pen.fillRect(0, 0, pen.canvas.clientWidth, pen.canvas.clientHeight);
  }
  if (shaped) drawPolygons(pen, layout, grid, colours, plane);
  else drawImage(pen, layout, image, grid);
  if (tiling === SQUARES && scale >= LINED) drawLines(pen, layout, plane !== null);
  if (!shaped || plane !== null || scale < OUTLINED) {
    const [start, edge] = [new Path2D(), new Path2D()];
    start.rect(0, 0, width, height);
    edge.addPath(start, lattice(layout));
    pen.strokeStyle = EDGE;
    pen.setLineDash(plane === null ? [] : [4, 4]);
    pen.stroke(edge);
    pen.setLineDash([]);
  }
  if (scale >= NUMBERED) drawNumbers(pen, layout, grid, colours);
}

/** @type {WeakMap<Float64Array, HTMLCanvasElement>} */
const tints = new WeakMap();

/**
 * Marks each zone with dots, or with a tint where cells are too small for them.
 * @param {Pen} pen
 * @param {Layout} layout
 * @param {import("./store.js").Doc} doc
 */
export function drawZones(pen, layout, doc) {
  const { tiling, scale, left, top } = layout;
  zonesOf(doc).forEach(({ mask }, index) => {
    const rgb = zoneColour(index);
    if (scale < LINED) {
      const tint =
        tints.get(mask) ??
        toImage(
          document.createElement("canvas"),
          doc.width,
          doc.height,
          (i) => (rgb << 8) | Math.round(80 * mask[i]),
        );
      tints.set(mask, tint);
      return drawImage(pen, layout, tint, {});
    }
    // Dots make way for the numbers, and for each other.
    const away = scale >= NUMBERED ? 0.3 * scale : index > 0 ? 0.25 * scale : 0;
    const angle = (index * Math.PI) / 2 - Math.PI / 4;
    pen.fillStyle = css(rgb);
    inView(pen, layout, doc, (x, y, i) => {
      if (mask[i] === 0) return;
      const middle = tiling.middle({ x, y });
      pen.beginPath();
      pen.arc(
        left + middle.x * scale + away * Math.cos(angle),
        top + middle.y * scale + away * Math.sin(angle),
        Math.max(1.8, scale / 9) * Math.sqrt(mask[i]),
        0,
        2 * Math.PI,
      );
      pen.fill();
    });
  });
}
