// Asks the library for what each pane should show, whenever that changes.
import { Channel } from "./channel.js";
import { compare } from "./comparison.js";
import { controlEvidence } from "./evidence.js";
import { controlSelection } from "./selection.js";
import { brief } from "./dom.js";
import { fieldsOf } from "./documents.js";
import { follow, readOut } from "./painting.js";
import { Pane, stateColours } from "./pane.js";
import { curves, drawPlot, NAMES } from "./plot.js";
import { changeTest, settings, watch, work } from "./store.js";
import { keepInView } from "./view.js";

/** The plot waits this long after a change, so that a dragged slider's frames come first. */
const CURVE_DELAY_MS = 120;

/**
 * The fields of a request about the present document.
 * @param {string} method
 */
export function question(method) {
  const { seed, runs, tolerance, generation, horizon, palette } = settings;
  return {
    ...fieldsOf(work.doc),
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
    const moved = this.#generationChanged(generation, work.doc.states && settings.palette);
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
        const { population, method, width, height, dx, dy } = reply.fields;
        const count = width * height;
        const cells = new Float64Array(reply.bytes, 0, count);
        const colours =
          reply.bytes.byteLength > 8 * count ? new Int32Array(reply.bytes, 8 * count) : undefined;
        const grid = { width, height, dx, dy, cells, colours };
        const generation = BigInt(fields.first) + BigInt(fields.generation);
        const remarks = [method === fields.method ? "" : method, reply.fields.remark].filter(
          Boolean,
        );
        this.shown = shown;
        this.pane.show(
          grid,
          `${NAMES[fields.method]}, generation ${generation}`,
          [`population ${brief(population)}`, ...remarks].join(" · "),
        );
        curve.values[fields.generation] = population;
        showDifference();
        refit();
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
  compare(difference, sides);
}

function refit() {
  keepInView(sides.map((side) => side.pane));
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
  controlEvidence(sides.map((side) => side.pane));
  controlSelection(start);
  watch(() => {
    const { doc } = work;
    if (
      docChanged(
        doc.cells,
        doc.birth.length ? `${doc.birth}/${doc.survival}` : doc.rule,
        doc.states,
        doc.model,
        doc.whole,
        doc.first,
        doc.neighbourhood,
        doc.boundary,
        doc.extras,
        doc.seen,
      )
    )
      version++;
    if (nameChanged(doc.cells, doc.name, doc.states, doc.key, doc.states && settings.palette))
      start.show(
        { ...doc, colours: stateColours(doc) },
        "Start",
        `${doc.name ? `${doc.name} · ` : ""}${doc.width} × ${doc.height} · paint here`,
      );
    sides.forEach((side) => side.update());
    difference.figure.hidden = !settings.other;
    if (paletteChanged(settings.palette, doc.range)) panes.forEach((pane) => pane.recolour());
    if (
      viewChanged(
        settings.zoom,
        settings.centreX,
        settings.centreY,
        doc.extras,
        doc.neighbourhood,
        doc.boundary,
      )
    )
      panes.forEach((pane) => pane.draw());
    drawPlot();
    readOut();
    if (!isBusy()) refit();
  });
}
