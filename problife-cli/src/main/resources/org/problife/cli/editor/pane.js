import { element, find, freshPen } from "./dom.js";
import { settings } from "./store.js";

/**
 * The library's palettes: the colour of exactly 0, then of even steps up to 1.
 * @type {number[][]}
 */
export const palettes = [];

/** @param {number} chance */
export function colourOf(chance) {
  const colours = palettes[settings.palette];
  return colours[chance === 0 ? 0 : 1 + Math.round(chance * (colours.length - 2))];
}

/** @param {number} rgb */
export const css = (rgb) => `#${rgb.toString(16).padStart(6, "0")}`;

/** One grid on the page, under its title. All panes share the zoom. */
export class Pane {
  /** @type {import("./store.js").Cells | null} */
  grid = null;
  /** @type {import("./cells.js").Place | null} */
  cursor = null;
  #colour = colourOf;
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
   * @param {import("./store.js").Cells} grid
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
    const { width, height, cells } = this.grid;
    const image = new ImageData(width, height);
    const pixels = new DataView(image.data.buffer);
    for (let i = 0; i < cells.length; i++)
      pixels.setUint32(4 * i, (this.#colour(cells[i]) << 8) | 255);
    Object.assign(this.#image, { width, height }).getContext("2d")?.putImageData(image, 0, 0);
    this.draw();
  }

  /** Where the grid's corner is on the canvas, and the side of a cell. */
  get layout() {
    const { width, height } = this.grid ?? { width: 1, height: 1 };
    const { clientWidth, clientHeight } = this.canvas;
    const scale = Math.min((clientWidth - 2) / width, (clientHeight - 2) / height) * settings.zoom;
    return {
      scale,
      width,
      height,
      left: clientWidth / 2 - settings.centreX * width * scale,
      top: clientHeight / 2 - settings.centreY * height * scale,
    };
  }

  draw() {
    if (!this.grid || this.canvas.clientWidth === 0) return;
    const pen = freshPen(this.canvas);
    const { scale, width, height, left, top } = this.layout;
    pen.imageSmoothingEnabled = scale * devicePixelRatio < 1;
    pen.drawImage(this.#image, left, top, width * scale, height * scale);
    pen.fillStyle = "#8893a655";
    for (let x = 1; scale >= 7 && x < width; x++)
      pen.fillRect(Math.round(left + x * scale), top, 1, height * scale);
    for (let y = 1; scale >= 7 && y < height; y++)
      pen.fillRect(left, Math.round(top + y * scale), width * scale, 1);
    pen.strokeStyle = "#8893a6";
    pen.strokeRect(left, top, width * scale, height * scale);
    if (scale >= 26) this.#drawNumbers(pen, this.grid.cells);
    if (this.cursor) {
      pen.lineWidth = 2;
      pen.strokeStyle = "#d55e00";
      pen.strokeRect(left + this.cursor.x * scale, top + this.cursor.y * scale, scale, scale);
    }
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {Float64Array} cells
   */
  #drawNumbers(pen, cells) {
    const { scale, width, height, left, top } = this.layout;
    pen.font = `${Math.min(18, scale * 0.3)}px system-ui, sans-serif`;
    pen.textAlign = "center";
    pen.textBaseline = "middle";
    const right = Math.min(width, (this.canvas.clientWidth - left) / scale);
    const bottom = Math.min(height, (this.canvas.clientHeight - top) / scale);
    for (let y = Math.max(0, Math.floor(-top / scale)); y < bottom; y++) {
      for (let x = Math.max(0, Math.floor(-left / scale)); x < right; x++) {
        const value = cells[y * width + x];
        if (Math.abs(value) < 0.005) continue;
        const rgb = this.#colour(value);
        pen.fillStyle =
          0.3 * (rgb >> 16) + 0.59 * ((rgb >> 8) & 255) + 0.11 * (rgb & 255) < 120
            ? "white"
            : "#111";
        const text = value === 1 ? "1" : value >= 0.995 ? ">.99" : value.toFixed(2);
        pen.fillText(text, left + (x + 0.5) * scale, top + (y + 0.5) * scale);
      }
    }
  }
}
