// Asks the library for what each pane should show, whenever that changes.
import { Channel } from "./channel.js";
import { brief } from "./dom.js";
import { follow, readOut } from "./painting.js";
import { Pane } from "./pane.js";
import { curves, drawPlot, NAMES } from "./plot.js";
import { changeTest, settings, watch, work } from "./store.js";

/** The plot waits this long after a change, so that a dragged slider's frames come first. */
const CURVE_DELAY_MS = 120;

/**
 * The fields of a request about the present document.
 * @param {string} method
 */
export function question(method) {
  const { seed, runs, tolerance, generation, horizon, palette } = settings;
  return {
    ...work.doc,
    cells: undefined,
    method,
    seed,
    runs,
    tolerance,
    generation,
    horizon,
    palette,
  };
}

/** One answer: its pane, and its curve on the plot. */
class Side {
  /** What the pane's grid answers, so that only like is compared with like. */
  shown = "";
  #channel = new Channel((status) => this.#report(status));
  #curveChannel = new Channel(() => {});
  #modelChanged = changeTest();
  #generationChanged = changeTest();
  #horizonChanged = changeTest();
  #timer = 0;

  /**
   * @param {"method" | "other"} setting
   * @param {number} index
   */
  constructor(setting, index) {
    this.setting = setting;
    this.index = index;
    this.pane = new Pane(`answer-${index}`);
    this.pane.button.addEventListener("click", () => {
      if (!this.busy) return this.#askFrame();
      this.#channel.cancel();
      this.#curveChannel.cancel();
      this.#report({ problem: "Cancelled." });
    });
  }

  get busy() {
    return this.#channel.busy;
  }

  /** @param {import("./channel.js").Status} status */
  #report(status) {
    this.pane.cover(status);
    if (status) {
      this.shown = "";
      this.pane.grid = null;
      this.pane.label(NAMES[settings[this.setting]] ?? "", "");
      showDifference();
    }
  }

  update() {
    const method = settings[this.setting];
    const { seed, runs, tolerance, generation, horizon } = settings;
    const model = this.#modelChanged(version, method, seed, runs, tolerance);
    const moved = this.#generationChanged(generation);
    const lengthened = this.#horizonChanged(horizon);
    this.pane.figure.hidden = !method;
    if (model) curves[this.index] = { method, values: [], errors: [], reach: 0 };
    if (model || lengthened) {
      clearTimeout(this.#timer);
      this.#curveChannel.cancel();
      if (method && method !== "exact")
        this.#timer = setTimeout(() => this.#askCurve(), CURVE_DELAY_MS);
    }
    if (!method) this.#channel.cancel();
    else if (model || moved) this.#askFrame();
  }

  #askFrame() {
    const fields = question(settings[this.setting]);
    const curve = curves[this.index];
    const shown = `${version} ${fields.generation}`;
    this.#channel.send({
      route: "frame",
      fields,
      data: work.doc.cells,
      deliver: (reply) => {
        const { population, method } = reply.fields;
        const grid = {
          width: fields.width,
          height: fields.height,
          cells: new Float64Array(reply.bytes),
        };
        const generation = BigInt(fields.first) + BigInt(fields.generation);
        const remark = method === fields.method ? "" : ` · ${method}`;
        this.shown = shown;
        this.pane.show(
          grid,
          `${NAMES[fields.method]}, generation ${generation}`,
          `population ${brief(population)}${remark}`,
        );
        curve.values[fields.generation] = population;
        showDifference();
        drawPlot();
        readOut();
      },
    });
  }

  #askCurve() {
    const curve = curves[this.index];
    this.#curveChannel.send({
      route: "curve",
      fields: question(curve.method),
      data: work.doc.cells,
      deliver: (reply) => {
        Object.assign(curve, reply.fields);
        drawPlot();
      },
    });
  }
}

const start = new Pane("start");
const sides = [new Side("method", 0), new Side("other", 1)];
const difference = new Pane("difference");

/** Counts the changes to the start and the model. */
let version = 0;

/** Whether any pane is still waiting for its answer. */
export const isBusy = () => sides.some((side) => side.busy);

function showDifference() {
  const [a, b] = sides.map((side) => side.pane.grid);
  difference.figure.hidden = !settings.other;
  difference.canvas.hidden = !a || !b;
  if (!a || !b) difference.label("Difference", "");
  if (!settings.other || !a || !b || sides[0].shown !== sides[1].shown) return;
  const cells = a.cells.map((value, i) => value - b.cells[i]);
  const largest = cells.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  // Blue and orange, which stay apart with any colour blindness. Rounding errors stay white.
  const colour = (/** @type {number} */ value) =>
    (value > 0 ? [42, 98, 166] : [213, 94, 0]).reduce(
      (rgb, full) =>
        (rgb << 8) | Math.round(255 - ((255 - full) * Math.abs(value)) / Math.max(largest, 1e-6)),
      0,
    );
  difference.show(
    { ...a, cells },
    "Difference",
    `largest ${largest < 1e-12 ? 0 : brief(largest)} · blue where ${NAMES[settings.method].toLowerCase()} is higher`,
    colour,
  );
}

export function showAnswers() {
  const panes = [start, ...sides.map((side) => side.pane), difference];
  const [docChanged, nameChanged, paletteChanged, viewChanged] = [
    changeTest(),
    changeTest(),
    changeTest(),
    changeTest(),
  ];
  panes.forEach((pane) => follow(pane, pane === start));
  watch(() => {
    const { doc } = work;
    if (
      docChanged(
        doc.cells,
        `${doc.birth}/${doc.survival}`,
        doc.neighbourhood,
        doc.boundary,
        doc.extras,
      )
    )
      version++;
    if (nameChanged(doc.cells, doc.name))
      start.show(
        doc,
        "Start",
        `${doc.name ? `${doc.name} · ` : ""}${doc.width} × ${doc.height} · paint here`,
      );
    sides.forEach((side) => side.update());
    difference.figure.hidden = !settings.other;
    if (paletteChanged(settings.palette)) panes.forEach((pane) => pane.recolour());
    if (viewChanged(settings.zoom, settings.centreX, settings.centreY))
      panes.forEach((pane) => pane.draw());
    drawPlot();
    readOut();
  });
}
