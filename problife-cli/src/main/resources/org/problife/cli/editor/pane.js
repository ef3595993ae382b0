import { element, find, freshPen } from "./dom.js";
import { drawCells, drawZones, outline, toImage } from "./drawing.js";
import { settings, work } from "./store.js";
import { tilingOf } from "./tilings.js";

/**
 * A grid may be offset from the start's first cell, and may have colours of its own.
 * @typedef {import("./store.js").Cells & {dx?: number, dy?: number, colours?: Int32Array}} Shown
 * @typedef {import("./cells.js").Place} Place
 */

/**
 * The library's palettes: the colour of exactly 0, then of even steps up to 1.
 * @type {number[][]}
 */
export const palettes = [];

let range = { text: "", low: 0, high: 1 };

/** The chances that have a palette's first and last colours. */
export function rangeOf() {
  const { range: text = "" } = work.doc;
  if (text !== range.text) {
    const [low, high] = (text || "0:1").split(":").map(Number);
    range = { text, low, high };
  }
  return range;
}

/** @param {number} chance */
export function colourOf(chance) {
  const colours = palettes[settings.palette];
  const { low, high } = rangeOf();
  const share = Math.max(0, Math.min(1, (chance - low) / (high - low)));
  return colours[chance === 0 ? 0 : 1 + Math.round(share * (colours.length - 2))];
}

/** @param {import("./store.js").Doc} doc whose cells' colours are returned, if it has states */
export function stateColours({ cells, states, key }) {
  if (!states || !key) return undefined;
  const colours = key.map((state) => state.colours[settings.palette]);
  const first = key.findIndex(({ alive }) => alive);
  return new Int32Array(cells.length).map((_, i) => {
    const { alive } = key[states[i]];
    const [live, dead] = [colours[alive ? states[i] : first], colours[alive ? 0 : states[i]]];
    const mixed = (/** @type {number} */ shift) =>
      Math.round(cells[i] * ((live >> shift) & 255) + (1 - cells[i]) * ((dead >> shift) & 255)) <<
      shift;
    return mixed(16) | mixed(8) | mixed(0);
  });
}

/** One grid on the page, under its title. All panes share the zoom. */
export class Pane {
  /** @type {Shown | null} */
  grid = null;
  /** @type {import("./cells.js").Place | null} */
  cursor = null;
  /** @type {((pen: CanvasRenderingContext2D) => void)[]} drawn over the cells */
  overlays = [];
  #colour = colourOf;
  #colours = new Int32Array();
  #image = document.createElement("canvas");

  /** @param {string} id */
  constructor(id) {
    const copy = /** @type {DocumentFragment} */ (
      find("#pane", HTMLTemplateElement).content.cloneNode(true)
    );
    this.figure = find("figure", HTMLElement, copy);
    this.figure.id = id;
    this.canvas = find("canvas", HTMLCanvasElement, copy);
    this.button = find("button", HTMLButtonElement, copy);
    element("panes").append(copy);
    new ResizeObserver(() => this.draw()).observe(this.canvas);
  }

  /**
   * @param {Shown} grid
   * @param {string} title
   * @param {string} detail
   * @param {(value: number) => number} [colour]
   */
  show(grid, title, detail, colour = colourOf) {
    this.grid = grid;
    this.#colour = colour;
    this.label(title, detail);
    this.recolour();
  }

  /**
   * @param {string} title
   * @param {string} detail
   */
  label(title, detail) {
    find("b", HTMLElement, this.figure).textContent = title;
    const span = find("figcaption span", HTMLElement, this.figure);
    span.textContent = span.title = detail;
    this.canvas.ariaLabel = title;
  }

  /** @param {import("./channel.js").Status} status covers the grid, unless it is null */
  cover(status) {
    const box = find(".status", HTMLElement, this.figure);
    const bar = find("progress", HTMLProgressElement, box);
    box.hidden = status === null;
    bar.hidden = !(status && "share" in status);
    bar.value = status && "share" in status ? status.share : 0;
    find("span", HTMLElement, box).textContent =
      status && "problem" in status ? status.problem : "Working…";
    this.button.textContent = bar.hidden ? "Try again" : "Cancel";
  }

  recolour() {
    if (!this.grid) return;
    const { width, height, cells, colours } = this.grid;
    this.#colours = new Int32Array(cells.length);
    if (colours && this.#colour === colourOf) this.#colours.set(colours);
    else for (let i = 0; i < cells.length; i++) this.#colours[i] = this.#colour(cells[i]);
    toImage(this.#image, width, height, (i) => (this.#colours[i] << 8) | 255);
    this.draw();
  }

  /** @param {Place} cell counted from the start's first */
  valueAt(cell) {
    if (!this.grid) return 0;
    const { width, height, cells, dx = 0, dy = 0 } = this.grid;
    const [x, y] = [cell.x - dx, cell.y - dy];
    return x < 0 || y < 0 || x >= width || y >= height ? 0 : cells[y * width + x];
  }

  /** @param {import("./tilings.js").Box} box on the plane, which just fits at the scale returned */
  scaleFor({ width, height }) {
    const { clientWidth, clientHeight } = this.canvas;
    return Math.min(Math.max(1, clientWidth - 2) / width, Math.max(1, clientHeight - 2) / height);
  }

  /** The start's size, where the plane's origin is on the canvas, and the side of a cell. */
  get layout() {
    const { width, height } = this.grid && this.grid.dx === undefined ? this.grid : work.doc;
    const tiling = tilingOf(work.doc);
    const start = tiling.extent({ left: 0, top: 0, width, height });
    const scale = this.scaleFor(start) * settings.zoom;
    return {
      tiling,
      start,
      scale,
      width,
      height,
      left: this.canvas.clientWidth / 2 - (start.left + settings.centreX * start.width) * scale,
      top: this.canvas.clientHeight / 2 - (start.top + settings.centreY * start.height) * scale,
    };
  }

  /** @param {MouseEvent} event whose place on the canvas is returned */
  pointOf(event) {
    const box = this.canvas.getBoundingClientRect();
    return { x: event.clientX - box.left, y: event.clientY - box.top };
  }

  /** @param {Place} point on the canvas, which is returned in fractions of the start */
  fractionAt({ x, y }) {
    const { start, scale, left, top } = this.layout;
    return {
      x: ((x - left) / scale - start.left) / start.width,
      y: ((y - top) / scale - start.top) / start.height,
    };
  }

  /**
   * The cell under a pointer, counted from the start's first cell. It may lie outside the grid.
   * @param {MouseEvent} event
   */
  cellAt(event) {
    const { tiling, scale, left, top } = this.layout;
    const { x, y } = this.pointOf(event);
    return tiling.cellAt({ x: (x - left) / scale, y: (y - top) / scale });
  }

  /**
   * The middle of such a cell on the canvas, and its side.
   * @param {number} x
   * @param {number} y
   */
  centreOf(x, y) {
    const { tiling, scale, left, top } = this.layout;
    const middle = tiling.middle({ x, y });
    return { x: left + middle.x * scale, y: top + middle.y * scale, side: scale };
  }

  draw() {
    if (!this.grid || this.canvas.clientWidth === 0) return;
    const pen = freshPen(this.canvas);
    const { layout } = this;
    const plane = work.doc.boundary === "open" ? this.#colour(0) : null;
    drawCells(pen, layout, this.grid, { image: this.#image, colours: this.#colours, plane });
    drawZones(pen, layout, work.doc);
    this.overlays.forEach((overlay) => overlay(pen));
    if (this.cursor) {
      pen.lineWidth = 2;
      pen.strokeStyle = "#d55e00";
      pen.stroke(outline(new Path2D(), layout, this.cursor.x, this.cursor.y));
    }
  }
}
