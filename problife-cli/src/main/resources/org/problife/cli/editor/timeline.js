// Playing and stepping.
import { isBusy } from "./answers.js";
import { element, input, onClick } from "./dom.js";
import { set, settings, watch } from "./store.js";

const LAST_GENERATION = 2000;

let playing = false;
let due = 0;

/** @param {boolean} on */
function play(on) {
  playing = on;
  element("play").textContent = on ? "Pause" : "Play";
  // A screen reader would otherwise speak every frame.
  element("readout").ariaLive = on ? "off" : "polite";
}

/** Moves on only when the last generation has been shown, so that none is skipped. */
function tick() {
  const now = performance.now();
  if (playing && !isBusy() && now >= due) {
    due = Math.max(due + 1000 / settings.pace, now);
    if (settings.generation >= settings.horizon) play(false);
    else set({ generation: settings.generation + 1 });
  }
  if (playing) setTimeout(tick, 2);
}

/** @param {number} by */
function step(by) {
  play(false);
  set({ generation: Math.max(0, Math.min(LAST_GENERATION, settings.generation + by)) });
}

export function controlTimeline() {
  const scrub = input("scrub");
  onClick("back", () => step(-1));
  onClick("forward", () => step(1));
  onClick("play", () => {
    play(!playing);
    if (playing && settings.generation >= settings.horizon) set({ generation: 0 });
    due = performance.now() + 1000 / settings.pace;
    tick();
  });
  scrub.addEventListener("input", () => step(scrub.valueAsNumber - settings.generation));
  watch(() => {
    scrub.max = String(settings.horizon);
    scrub.value = String(settings.generation);
  });
}
