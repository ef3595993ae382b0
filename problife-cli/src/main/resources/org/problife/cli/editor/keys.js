// Golly's keys for the timeline: Enter plays and pauses, and Space steps.
import { claim, element } from "./dom.js";

export function controlKeys() {
  // A click leaves a grid focused, but only one reached or steered by keys has a use for these.
  let pointing = false;
  document.addEventListener(
    "pointerdown",
    ({ target }) => (pointing = target instanceof HTMLCanvasElement),
    true,
  );
  document.addEventListener(
    "keydown",
    (event) => {
      const { key, target } = event;
      if (key === "Tab" || key.startsWith("Arrow")) pointing = false;
      const free = target === document.body || (pointing && target instanceof HTMLCanvasElement);
      if (!free || event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
      if (key !== "Enter" && key !== " ") return;
      claim(event);
      if (key === " ") element(event.shiftKey ? "back" : "forward").click();
      else if (!event.repeat) element("play").click();
    },
    true,
  );
}
