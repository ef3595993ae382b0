// The plain controls: each shows one setting or part of the document, and changes it.
import { ask } from "./api.js";
import { resized } from "./cells.js";
import { complain, element, find, input, onClick, select } from "./dom.js";
import { css } from "./drawing.js";
import { forgotten, shiftedBy } from "./observations.js";
import { colourOf, rangeOf } from "./pane.js";
import { changeTest, commit, set, settings, travel, watch, work } from "./store.js";
import { fit, zoom } from "./view.js";
import { layersOf, withMasks } from "./zones.js";

/** @type {Record<string, string>} */
const EXPLANATIONS = {
  formula: "The paper's quick estimate. It drifts from the truth within two or three generations.",
  world: "One way that things could go, with a coin tossed for every chance.",
  ensemble: "How often each cell is alive over many worlds. It nears the truth.",
  exact: "The true chances. Slow past a few generations; a tolerance goes further.",
};

const randomSeed = () => String(Math.floor(Math.random() * 1e6));

/**
 * Keeps a control showing a value. A choice that the list lacks, such as a file's, is added to it.
 * @param {string} id
 * @param {() => unknown} read
 * @param {((value: string) => void) | null} write
 */
function bind(id, read, write) {
  const control = /** @type {HTMLInputElement | HTMLSelectElement} */ (element(id));
  const changed = changeTest();
  watch(() => {
    const value = String(read());
    if (!changed(value)) return;
    if (
      control instanceof HTMLSelectElement &&
      ![...control.options].some((option) => option.value === value)
    ) {
      control.add(new Option(value.length > 24 ? "The rule's own" : value, value));
    }
    control.value = value;
  });
  control.addEventListener(control.type === "range" ? "input" : "change", () => {
    if (control instanceof HTMLInputElement && (control.value === "" || !control.checkValidity())) {
      complain(
        `${control.ariaLabel ?? control.labels?.[0].textContent?.trim()}: ${control.validationMessage || "Give a value."}`,
      );
      control.value = String(read());
    } else write?.(control.value);
  });
}

/**
 * @param {string} id
 * @param {keyof typeof settings} name
 */
function bindSetting(id, name) {
  bind(
    id,
    () => settings[name],
    (value) => set({ [name]: typeof settings[name] === "number" ? Number(value) : value }),
  );
}

/**
 * @param {number} width
 * @param {number} height
 */
function resize(width, height) {
  const { doc } = work;
  if (doc.extras && layersOf(doc) > 1) {
    input("width").value = String(doc.width);
    input("height").value = String(doc.height);
    return complain(
      "With layers, remove the zones, temperature or schedule before changing the size.",
    );
  }
  /** @type {<T extends import("./cells.js").Values>(cells: T) => T} */
  const moved = (cells) => resized({ ...doc, cells }, width, height).cells;
  // The whole start is found by its place on the plane.
  const shifted = (
    /** @type {string} */ edge,
    /** @type {number} */ from,
    /** @type {number} */ to,
  ) => (doc.whole ? String(BigInt(edge) + BigInt((from >> 1) - (to >> 1))) : edge);
  commit({
    width,
    height,
    cells: moved(doc.cells),
    states: doc.states && moved(doc.states),
    left: shifted(doc.left, doc.width, width),
    top: shifted(doc.top, doc.height, height),
    extras: withMasks({ ...doc, width, height }, moved),
    seen: shiftedBy(
      { x: (width >> 1) - (doc.width >> 1), y: (height >> 1) - (doc.height >> 1) },
      { ...doc, width, height },
    ),
  });
}

/** @param {Float64Array<ArrayBuffer>} cells replace the start's, in as many layers as it has */
const afresh = (cells) => ({
  cells,
  states: work.doc.states && new Uint8Array(cells.length),
  whole: layersOf(work.doc) > 1 && !work.doc.states ? work.doc.whole : "",
  seen: forgotten(),
  range: "",
});

function controlStart() {
  bind(
    "width",
    () => work.doc.width,
    (value) => resize(Number(value), work.doc.height),
  );
  bind(
    "height",
    () => work.doc.height,
    (value) => resize(work.doc.width, Number(value)),
  );
  bind(
    "boundary",
    () => work.doc.boundary,
    (boundary) => commit({ boundary }),
  );
  bind("neighbourhood", () => work.doc.neighbourhood, null);
  onClick("clear", () => commit({ name: "", ...afresh(new Float64Array(work.doc.cells.length)) }));
  onClick("soup", async () => {
    const { width, height } = work.doc;
    const reply = await ask("soup", {
      width,
      height,
      density: settings.density,
      seed: randomSeed(),
    });
    if (width === work.doc.width && height === work.doc.height)
      commit({ name: "soup", ...afresh(new Float64Array(reply.bytes)) });
  });
}

function controlTools() {
  element("tool").addEventListener("change", () =>
    set({ tool: find("#tool :checked", HTMLInputElement).value }),
  );
  onClick("undo", () => travel("past"));
  onClick("redo", () => travel("future"));
  onClick("zoom-in", () => zoom(1.5));
  onClick("zoom-out", () => zoom(1 / 1.5));
  onClick("fit", fit);
  document.addEventListener("keydown", (event) => {
    const key = event.key.toLowerCase();
    if (
      (event.ctrlKey || event.metaKey) &&
      (key === "z" || key === "y") &&
      !(
        event.target instanceof Element &&
        event.target.matches("#rule, #model-settings, #zone-rule")
      )
    ) {
      event.preventDefault();
      travel(key === "y" || event.shiftKey ? "future" : "past");
    }
  });
}

function showKey() {
  const pen = /** @type {CanvasRenderingContext2D} */ (
    find("#key", HTMLCanvasElement).getContext("2d")
  );
  const { text, low, high } = rangeOf();
  element("range").hidden = !text;
  element("range-text").textContent = `Colours cover ${low} to ${high}.`;
  element("key-low").textContent = String(low);
  element("key-high").textContent = String(high);
  for (let x = 0; x < 256; x++) {
    pen.fillStyle = css(colourOf(low + ((high - low) * (x + 1)) / 256));
    pen.fillRect(x, 0, 1, 1);
  }
  element("key-zero").style.background = css(colourOf(0));
}

export function controlSettings() {
  for (const name of /** @type {const} */ ([
    "method",
    "other",
    "generation",
    "pace",
    "seed",
    "runs",
    "tolerance",
    "palette",
    "brush",
    "density",
  ]))
    bindSetting(name, name);
  bindSetting("brush-value", "brush");
  bindSetting("brush-size", "brushSize");
  bind(
    "horizon",
    () => settings.horizon,
    (value) =>
      set({ horizon: Number(value), generation: Math.min(settings.generation, Number(value)) }),
  );
  onClick("reroll", () => set({ seed: randomSeed() }));
  onClick("drop-range", () => commit({ range: "" }));
  controlStart();
  controlTools();
  const paletteChanged = changeTest();
  watch(() => {
    find(`#tool [value="${settings.tool}"]`, HTMLInputElement).checked = true;
    document.body.dataset.tool = settings.tool;
    find("#undo", HTMLButtonElement).disabled = work.past.length === 0;
    find("#redo", HTMLButtonElement).disabled = work.future.length === 0;
    element("explanation").textContent = work.doc.model
      ? "The states are amounts, not chances, so the formula is the only answer."
      : EXPLANATIONS[select("method").value];
    element("evidence-hint").hidden = Boolean(work.doc.model);
    for (const control of document.querySelectorAll("[data-for]")) {
      const methods = control.getAttribute("data-for")?.split(" ") ?? [];
      control.toggleAttribute(
        "hidden",
        !methods.includes(settings.method) && !methods.includes(settings.other),
      );
    }
    if (paletteChanged(settings.palette, work.doc.range)) showKey();
  });
}
