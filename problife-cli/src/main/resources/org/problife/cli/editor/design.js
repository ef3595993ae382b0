// Designs a start that grows a picture.
import { question } from "./answers.js";
import { Channel } from "./channel.js";
import { load } from "./documents.js";
import { complain, describe, element, find, input, onClick } from "./dom.js";
import { set, work } from "./store.js";

/** The library shrinks a picture further, to what it can design. */
const LONGEST_SIDE = 1024;
const GREY = 2;

/** @type {{name: string, picture: string, pictureWidth: number, pictureHeight: number} | null} */
let chosen = null;

const dialog = find("#design", HTMLDialogElement);
const chooser = input("design-file");
const channel = new Channel((now) =>
  now && "share" in now ? show("Searching…", now.share) : show(now?.problem ?? ""),
);

/**
 * @param {string} text
 * @param {number} [share] of a search that is under way
 */
function show(text, share) {
  const progress = find("progress", HTMLProgressElement, dialog);
  element("design-status").textContent = text;
  progress.hidden = share === undefined;
  if (share) progress.value = share;
  else progress.removeAttribute("value");
  find("#design-go", HTMLButtonElement).disabled = !chosen || !progress.hidden;
}

/** @param {File} file */
async function read(file) {
  const image = await createImageBitmap(file).catch(() => {
    throw new Error(`${file.name} is not a picture that this browser reads. Try a PNG or a JPEG.`);
  });
  const scale = Math.min(1, LONGEST_SIDE / Math.max(image.width, image.height));
  const [width, height] = [image.width, image.height].map((side) => Math.ceil(side * scale - 1e-9));
  const thumbnail = find("canvas", HTMLCanvasElement, dialog);
  Object.assign(thumbnail, { width, height, hidden: false });
  const pen = /** @type {CanvasRenderingContext2D} */ (thumbnail.getContext("2d"));
  pen.fillStyle = "white";
  pen.fillRect(0, 0, width, height);
  pen.imageSmoothingQuality = "high";
  pen.drawImage(image, 0, 0, width, height);
  const { data } = pen.getImageData(0, 0, width, height);
  let greys = "";
  for (let i = 0; i < data.length; i += 4)
    greys += String.fromCharCode(
      Math.round(0.299 * data[i] + 0.587 * data[i + 1] + 0.114 * data[i + 2]),
    );
  chosen = { name: file.name, picture: btoa(greys), pictureWidth: width, pictureHeight: height };
}

/** @param {File | undefined} file */
function choose(file) {
  if (!file) return;
  channel.cancel();
  read(file)
    .then(
      () => show(file.name),
      (problem) => show(describe(problem)),
    )
    .finally(() => (chooser.value = ""));
}

function design() {
  if (!input("design-generations").reportValidity()) return;
  const generation = input("design-generations").valueAsNumber;
  show("Searching…", 0);
  channel.send({
    route: "design",
    fields: { ...question("formula"), ...chosen, generations: generation },
    data: work.doc.cells,
    deliver(reply) {
      complain("");
      load(reply);
      set({ generation, horizon: generation, method: "formula", other: "", palette: GREY });
      dialog.close();
    },
  });
}

export function controlDesign() {
  onClick("show-design", () => dialog.showModal());
  onClick("design-choose", () => chooser.click());
  onClick("design-cancel", () => dialog.close());
  onClick("design-go", design);
  chooser.addEventListener("change", () => choose(chooser.files?.[0]));
  dialog.addEventListener("drop", (event) => {
    event.preventDefault();
    choose(event.dataTransfer?.files[0]);
  });
  dialog.addEventListener("close", () => {
    channel.cancel();
    show(chosen?.name ?? "");
  });
}
