// The population by generation, above the timeline.
import { brief, element, find, freshPen } from "./dom.js";
import { settings } from "./store.js";

/** @type {Record<string, string>} */
export const NAMES = {
  formula: "Formula",
  world: "One world",
  ensemble: "Many worlds",
  exact: "Exact",
};

/**
 * A curve for each answer. An exact one has values only at the generations that were shown.
 * @type {{method: string, values: number[], errors: number[], reach: number, verdict?: string}[]}
 */
export const curves = [];

/** @type {(() => void)[]} called whenever the curves may have changed */
export const plotListeners = [];

/** The height above the curves that is kept for their label. */
const HEADROOM = 18;

/** Half the width of the timeline's thumb, so that the two line up. */
const INSET = 8;

const canvas = find("#plot", HTMLCanvasElement);
new ResizeObserver(drawPlot).observe(canvas);

const theme = getComputedStyle(canvas);
const themed = (/** @type {string} */ name) => theme.getPropertyValue(`--${name}`);
matchMedia("(prefers-color-scheme: dark)").addEventListener("change", drawPlot);

let due = false;

/** Draws at the next frame, once however often it is called. */
export function drawPlot() {
  if (!due) requestAnimationFrame(draw);
  due = true;
}

function draw() {
  due = false;
  const pen = freshPen(canvas);
  const { horizon, generation, method, other } = settings;
  const shown = curves.map((curve) => curve.values.slice(0, horizon + 1));
  const most = Math.max(1e-9, ...shown.flat());
  const x = (/** @type {number} */ t) => INSET + (t / horizon) * (canvas.clientWidth - 2 * INSET);
  const y = (/** @type {number} */ value) =>
    HEADROOM + (1 - value / most) * (canvas.clientHeight - HEADROOM - 4);
  pen.fillStyle = themed("line");
  pen.fillRect(INSET, y(0), x(horizon) - INSET, 1);
  pen.fillRect(INSET, y(most), x(horizon) - INSET, 1);
  pen.fillStyle = themed("soft");
  pen.fillRect(x(generation), HEADROOM, 1, canvas.clientHeight);
  pen.textAlign = "right";
  pen.font = "12px system-ui, sans-serif";
  pen.fillText(brief(most), x(horizon), HEADROOM - 6);
  shown.forEach((values, index) => {
    const reach = (/** @type {number} */ t) => curves[index].reach * (curves[index].errors[t] ?? 0);
    const band = new Path2D();
    const line = new Path2D();
    values.forEach((value, t) => {
      line[t - 1 in values ? "lineTo" : "moveTo"](x(t), y(value));
      band.lineTo(x(t), y(Math.min(most, value + reach(t))));
    });
    values.reduceRight((_, value, t) => (band.lineTo(x(t), y(value - reach(t))), 0), 0);
    const colour = themed(index ? "second" : "accent");
    pen.fillStyle = `${colour}33`;
    pen.fill(band);
    pen.strokeStyle = pen.fillStyle = colour;
    pen.lineWidth = 2;
    pen.lineJoin = "round";
    pen.setLineDash(index ? [6, 4] : []);
    pen.stroke(line);
    values.forEach((value, t) => {
      if (t !== generation && curves[index].method !== "exact") return;
      pen.beginPath();
      pen.arc(x(t), y(value), 3.5, 0, 2 * Math.PI);
      pen.fill();
    });
  });
  element("plot-key").textContent = other
    ? `Population: ${NAMES[method].toLowerCase()} solid, ${NAMES[other].toLowerCase()} dashed`
    : "Population";
  plotListeners.forEach((listener) => listener());
}
