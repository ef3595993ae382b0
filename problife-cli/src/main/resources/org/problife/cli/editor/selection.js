// The pointer, keys and buttons that select part of the start, change it, and stamp what was pasted.
import { ARROWS } from "./cells.js";
import { claim, complain, element, isTyped, make } from "./dom.js";
import { drawMarquee } from "./marquee.js";
import { contains } from "./pieces.js";
import * as edit from "./rearranging.js";
import { held, letGo, remove, selected, stamp, turn } from "./rearranging.js";
import { changeTest, commit, settings, watch, work } from "./store.js";

/** @typedef {import("./cells.js").Place} Place */

/** @type {import("./pane.js").Pane} */
let pane;

/** Where the browser refuses, the Paste button still has the copy. */
const copyByButton = () => edit.copy((text) => navigator.clipboard.writeText(text).catch(() => {}));

async function pasteByButton() {
  const text = await navigator.clipboard.readText().catch(() => edit.copied?.text);
  if (!text) return complain("There is nothing to paste. Copy a pattern, or press Ctrl+V.");
  const clipboardData = new DataTransfer();
  clipboardData.setData("text/plain", text);
  document.dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
}

/**
 * Shows a piece over the start, until the user stamps it or opens it.
 * @param {import("./pieces.js").Piece} piece
 * @param {() => void} open makes it the whole start
 */
export function offer(piece, open) {
  edit.hold(piece, open, pane.cursor);
  pane.canvas.focus();
}

function followPointer() {
  /** @type {{id: number, from: Place, box?: edit.Selection, moved?: boolean} | null} */
  let drag = null;
  /** @param {PointerEvent} event */
  const follow = (event) => {
    const at = pane.cellAt(event);
    const box = selected();
    if (held) {
      held.middle = at;
      pane.draw();
    } else if (drag?.id === event.pointerId) {
      const by = { x: at.x - drag.from.x, y: at.y - drag.from.y };
      drag.moved ||= by.x !== 0 || by.y !== 0;
      if (!drag.box) edit.selectBetween(drag.from, at);
      else if (box) edit.move(box, { x: drag.box.x + by.x, y: drag.box.y + by.y });
    }
  };
  pane.canvas.addEventListener(
    "pointerdown",
    (event) => {
      if (event.button === 1 || !(held || settings.tool === "select")) return;
      claim(event);
      if (event.button === 2) return letGo();
      if (drag) return;
      pane.canvas.focus({ preventScroll: true });
      pane.canvas.setPointerCapture(event.pointerId);
      const [from, box] = [pane.cellAt(event), selected()];
      drag = { id: event.pointerId, from, box: box && contains(box, from) ? box : undefined };
      follow(event);
    },
    true,
  );
  pane.canvas.addEventListener("pointermove", follow);
  pane.canvas.addEventListener("pointerup", (event) => {
    if (drag?.id !== event.pointerId) return;
    if (held) stamp();
    else if (drag.box && !drag.moved) letGo();
  });
  pane.canvas.addEventListener("lostpointercapture", (event) => {
    if (drag?.id !== event.pointerId) return;
    drag = null;
    commit();
  });
}

function followKeys() {
  /** @type {Record<string, (() => void) | undefined>} */
  const actions = {
    ">": () => turn("right"),
    "<": () => turn("left"),
    x: () => turn("across"),
    y: () => turn("down"),
    Delete: remove,
    Backspace: remove,
    Escape: letGo,
  };
  // On the window, so that Enter stamps before it can play.
  window.addEventListener(
    "keydown",
    (event) => {
      const { key, target } = event;
      const onGrid = target === pane.canvas || target === document.body;
      const onBar = target instanceof Element && target.closest("#selection, #tool");
      const [arrow, action] = [ARROWS[key], actions[key]];
      if (event.altKey || !(onGrid || onBar)) return;
      if (event.ctrlKey || event.metaKey) {
        if (key !== "a") return;
        edit.selectAll();
      } else if (!held && !selected()) return;
      else if (action) action();
      else if (arrow && onGrid) edit.nudge(arrow, event.shiftKey);
      else if (held && onGrid && key === "Enter") stamp();
      else return;
      claim(event);
    },
    true,
  );
  // What would paint the marked cell selects it instead.
  pane.canvas.addEventListener(
    "keydown",
    (event) => {
      if (!(held || settings.tool === "select") || ![" ", "Enter"].includes(event.key)) return;
      claim(event);
      if (held) stamp();
      else if (selected()) letGo();
      else if (pane.cursor) edit.selectBetween(pane.cursor, pane.cursor);
    },
    true,
  );
  for (const type of /** @type {const} */ (["copy", "cut"])) {
    document.addEventListener(type, (event) => {
      if (isTyped(event) || !selected() || getSelection()?.toString()) return;
      event.preventDefault();
      edit.copy((text) => event.clipboardData?.setData("text/plain", text));
      if (type === "cut") remove();
    });
  }
}

function advice() {
  const box = held?.piece ?? selected();
  if (!box) return "Drag to select.";
  const size = `${box.width} × ${box.height}`;
  if (!held) return `${size}: drag to move.`;
  return edit.fits(box)
    ? `${size}: click to stamp.`
    : `${size} won't fit. Enlarge the start, or open it.`;
}

function addControls() {
  /** @type {[string, string, string, "held" | "selected" | "any" | "idle", () => unknown][]} */
  const rows = [
    ["select-all", "All", "Ctrl+A", "idle", edit.selectAll],
    ["rotate", "Rotate", "> and <", "any", () => turn("right")],
    ["flip-across", "Flip ↔", "X", "any", () => turn("across")],
    ["flip-down", "Flip ↕", "Y", "any", () => turn("down")],
    ["copy", "Copy", "Ctrl+C", "selected", copyByButton],
    ["cut", "Cut", "Ctrl+X", "selected", () => (copyByButton(), remove())],
    ["paste", "Paste", "Ctrl+V", "idle", pasteByButton],
    ["delete", "Delete", "Delete", "selected", remove],
    ["open-pasted", "Open as the start", "With its own rule and edges", "held", edit.openHeld],
    ["cancel-paste", "Cancel", "Escape", "held", letGo],
  ];
  const buttons = rows.map(([id, text, title, , onclick]) =>
    make("button", { id, title, onclick }, text),
  );
  const hint = make("span", { role: "status" });
  const bar = element("selection");
  bar.append(...buttons, hint);
  const [changed, toolChanged] = [changeTest(), changeTest()];
  watch(() => {
    if (toolChanged(settings.tool) && held) return letGo();
    const box = selected();
    if (!changed(held?.piece, held?.middle, box, settings.tool, work.doc.width, work.doc.height))
      return;
    bar.hidden = !held && settings.tool !== "select";
    rows.forEach(([, , , when], i) => {
      buttons[i].hidden = when !== "any" && (when === "held") !== Boolean(held);
      buttons[i].disabled = when !== "idle" && !held && !box;
    });
    if (hint.textContent !== advice()) hint.textContent = advice();
    pane.draw();
  });
}

/** @param {import("./pane.js").Pane} start */
export function controlSelection(start) {
  pane = start;
  pane.overlays.push((pen) => drawMarquee(pane, pen));
  addControls();
  followPointer();
  followKeys();
}
