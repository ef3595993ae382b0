// Draws the selection, and the preview of a stamp.
import { toImage } from "./drawing.js";
import { colourOf } from "./pane.js";
import { isFilled } from "./pieces.js";
import { boxOf, held, selected } from "./rearranging.js";
import { changeTest, settings } from "./store.js";

const ghost = document.createElement("canvas");
const ghostChanged = changeTest();

/**
 * @param {import("./pane.js").Pane} pane
 * @param {CanvasRenderingContext2D} pen
 */
export function drawMarquee(pane, pen) {
  const box = held ? boxOf(held) : selected();
  if (!box) return;
  const first = pane.centreOf(box.x, box.y);
  const last = pane.centreOf(box.x + box.width - 1, box.y + box.height - 1);
  const [left, top] = [first.x - first.side / 2, first.y - first.side / 2];
  const [width, height] = [last.x - first.x + first.side, last.y - first.y + first.side];
  pen.save();
  pen.fillStyle = pen.strokeStyle = getComputedStyle(pane.canvas).getPropertyValue("--accent");
  pen.globalAlpha = 0.2;
  pen.fillRect(left, top, width, height);
  pen.globalAlpha = 0.75;
  pen.imageSmoothingEnabled = first.side < 1;
  if (held) {
    if (ghostChanged(held.piece, settings.palette)) paintGhost(held.piece);
    pen.drawImage(ghost, left, top, width, height);
  }
  pen.globalAlpha = 1;
  pen.lineWidth = 2;
  pen.strokeRect(left, top, width, height);
  pen.setLineDash([5, 5]);
  pen.strokeStyle = "white";
  pen.strokeRect(left, top, width, height);
  pen.restore();
}

/** @param {import("./pieces.js").Piece} piece */
function paintGhost(piece) {
  const { width, height, cells } = piece;
  toImage(ghost, width, height, (i) =>
    isFilled(piece, i) ? (colourOf(cells[i] || 1) << 8) | 255 : 0,
  );
}
