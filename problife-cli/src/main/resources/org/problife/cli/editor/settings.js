// The plain controls: each shows one setting or part of the document, and changes it.
import { ask } from "./api.js";
import { resized } from "./cells.js";
import { complain, element, find, input, onClick, select } from "./dom.js";
import { zoom } from "./painting.js";
import { colourOf, css } from "./pane.js";
import { changeTest, commit, set, settings, travel, watch, work } from "./store.js";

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
 * @param {() => string | number} read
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
      control.add(new Option(value.length > 24 ? "The file's own" : value, value));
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
  const zoned = /^(soft-)?zone /m.test(work.doc.extras);
  if (zoned)
    complain(
      "The file's zones fitted the old size, so they were removed, with any temperature. Undo brings them back.",
    );
  commit({
    ...resized(work.doc, width, height),
    extras: zoned ? "" : work.doc.extras,
  });
}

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
  onClick("clear", () => commit({ name: "", cells: new Float64Array(work.doc.cells.length) }));
  onClick("drop-extras", () => commit({ extras: "" }));
  onClick("soup", async () => {
    const { width, height } = work.doc;
    const reply = await ask("soup", {
      width,
      height,
      density: settings.density,
      seed: randomSeed(),
    });
    commit({ name: "soup", width, height, cells: new Float64Array(reply.bytes) });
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
  onClick("fit", () => zoom(0));
  document.addEventListener("keydown", (event) => {
    const key = event.key.toLowerCase();
    if (
      (event.ctrlKey || event.metaKey) &&
      (key === "z" || key === "y") &&
      event.target !== input("rule")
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
  for (let x = 0; x < 256; x++) {
    pen.fillStyle = css(colourOf((x + 1) / 256));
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
  controlStart();
  controlTools();
  const paletteChanged = changeTest();
  watch(() => {
    find(`#tool [value="${settings.tool}"]`, HTMLInputElement).checked = true;
    document.body.dataset.tool = settings.tool;
    find("#undo", HTMLButtonElement).disabled = work.past.length === 0;
    find("#redo", HTMLButtonElement).disabled = work.future.length === 0;
    element("extras").hidden = !work.doc.extras;
    element("explanation").textContent = EXPLANATIONS[select("method").value];
    for (const control of document.querySelectorAll("[data-for]")) {
      const methods = control.getAttribute("data-for")?.split(" ") ?? [];
      control.toggleAttribute(
        "hidden",
        !methods.includes(settings.method) && !methods.includes(settings.other),
      );
    }
    if (paletteChanged(settings.palette)) showKey();
  });
}
