// Cells that were seen alive or dead: saying so, marking them, and listing them.
import { element, make, onClick } from "./dom.js";
import { exists, observations, written } from "./observations.js";
import { curves, plotListeners } from "./plot.js";
import { changeTest, commit, set, settings, watch, work } from "./store.js";

/**
 * @typedef {import("./pane.js").Pane} Pane
 * @typedef {import("./cells.js").Place} Place
 * @typedef {import("./observations.js").Observation} Observation
 */

/** A pointer that goes further than this is panning. */
const SLIP = 5;

/** A generation as the answers' titles number it. */
const numbered = (/** @type {number} */ t) => BigInt(work.doc.first) + BigInt(t);

/** @param {Observation} seen whose state is "" to take it back */
function observe(seen) {
  const others = observations().filter(
    ({ x, y, t }) => x !== seen.x || y !== seen.y || t !== seen.t,
  );
  const text = written(
    [...others, seen]
      .filter(({ state }) => state)
      .sort((a, b) => a.t - b.t || a.y - b.y || a.x - b.x),
  );
  if (text !== (work.doc.seen ?? "")) commit({ seen: text });
}

const menu = element("seen-menu");

/**
 * @param {Pane} pane
 * @param {Place} place
 */
function openMenu(pane, { x, y }) {
  if (!pane.grid || !exists({ x, y }, work.doc)) return;
  const t = settings.generation;
  const now = observations().find((seen) => seen.x === x && seen.y === y && seen.t === t);
  const choices = Object.entries({ alive: "Seen alive", dead: "Seen dead", "": "Not seen" }).map(
    ([state, label]) =>
      make(
        "button",
        {
          name: state || "unseen",
          ariaPressed: String(state === (now?.state ?? "")),
          onclick() {
            menu.hidePopover();
            pane.canvas.focus({ preventScroll: true });
            observe({ x, y, t, state });
          },
        },
        label,
      ),
  );
  menu.replaceChildren(
    make("p", { className: "hint" }, `Cell (${x}, ${y}) at generation ${numbered(t)}`),
    make("div", { className: "row" }, ...choices),
  );
  menu.showPopover();
  const box = pane.canvas.getBoundingClientRect();
  const centre = pane.centreOf(x, y);
  const within = (/** @type {number} */ at, /** @type {number} */ room) =>
    `${Math.max(4, Math.min(room - 4, at))}px`;
  menu.style.left = within(
    box.left + centre.x - menu.offsetWidth / 2,
    document.documentElement.clientWidth - menu.offsetWidth,
  );
  menu.style.top = within(
    box.top + centre.y + Math.min(40, centre.side / 2) + 4,
    innerHeight - menu.offsetHeight,
  );
  choices[0].focus({ preventScroll: true });
}

/** @param {Pane} pane */
function followClicks(pane) {
  /** @type {PointerEvent | null} */
  let down = null;
  pane.canvas.addEventListener("pointerdown", (event) => (down = event.isPrimary ? event : null));
  pane.canvas.addEventListener("pointermove", (event) => {
    if (down && Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) > SLIP)
      down = null;
  });
  pane.canvas.addEventListener("click", () => down && openMenu(pane, pane.cellAt(down)));
  pane.canvas.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || !pane.cursor) return;
    event.preventDefault();
    openMenu(pane, pane.cursor);
  });
}

/**
 * A ring for alive and a cross for dead: bold at their own generation, and a dot at any other.
 * @param {Pane} pane
 * @param {CanvasRenderingContext2D} pen
 */
function drawMarks(pane, pen) {
  pen.save();
  for (const seen of observations()) {
    const { x, y, side } = pane.centreOf(seen.x, seen.y);
    const now = seen.t === settings.generation;
    const reach = now ? Math.max(5, 0.38 * side) : Math.max(2, Math.min(5, 0.08 * side));
    const aside = now ? 0 : 0.32 * side;
    const [across, down] = [x + aside, y - aside];
    const mark = new Path2D();
    if (seen.state === "alive") mark.arc(across, down, reach, 0, 2 * Math.PI);
    else
      for (const lean of [reach, -reach]) {
        mark.moveTo(across - lean, down - reach);
        mark.lineTo(across + lean, down + reach);
      }
    // The white edge shows on any palette.
    for (const edge of [true, false]) {
      pen.strokeStyle = edge ? "white" : "#c2185b";
      pen.lineWidth = (now ? 3 : 1.5) + (edge ? 2 : 0);
      pen.stroke(mark);
    }
  }
  pen.restore();
}

/** @param {Observation} seen */
function chip(seen) {
  const text = `(${seen.x}, ${seen.y}) ${seen.state} at ${numbered(seen.t)}`;
  return make(
    "span",
    { className: "chip" },
    make(
      "button",
      { title: "Go to its generation", onclick: () => set({ generation: seen.t }) },
      text,
    ),
    make(
      "button",
      { ariaLabel: `Take back ${text}`, onclick: () => observe({ ...seen, state: "" }) },
      "×",
    ),
  );
}

/** @param {Pane[]} panes the answers */
export function controlEvidence(panes) {
  const verdict = element("verdict");
  onClick("forget", () => commit({ seen: "" }));
  for (const pane of panes) {
    followClicks(pane);
    pane.overlays.push((pen) => drawMarks(pane, pen));
  }

  const changed = changeTest();
  watch(() => {
    if (!changed(work.doc.seen, work.doc.first)) return;
    element("seen").hidden = !work.doc.seen;
    element("seen-list").replaceChildren(...observations().map(chip));
    panes.forEach((pane) => pane.draw());
  });
  plotListeners.push(() => {
    const said = curves.find((curve) => curve.method === "formula")?.verdict ?? "";
    const text =
      said &&
      `By ${said}. ${said.includes("impossible") ? "Don't trust it." : "It is approximate."}`;
    if (verdict.textContent !== text) verdict.textContent = text;
    verdict.classList.toggle("doubtful", /not converged|impossible/.test(said));
  });
}
