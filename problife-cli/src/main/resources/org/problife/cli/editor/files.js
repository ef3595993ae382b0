// Opening, saving, and the code that reproduces what is shown.
import { question } from "./answers.js";
import { ask } from "./api.js";
import { Channel } from "./channel.js";
import { complain, element, find, input, onClick, select } from "./dom.js";
import { commit, set, settings, work } from "./store.js";

const MOST_BYTES = 30 << 20;

/** @param {import("./channel.js").Status} status */
function report(status) {
  complain(
    status === null
      ? ""
      : "problem" in status
        ? status.problem
        : `Working: ${Math.round(100 * status.share)}%`,
  );
  element("dismiss").textContent = status && "share" in status ? "Cancel" : "Dismiss";
}

const opening = new Channel(report);
const saving = new Channel(report);

/** @param {import("./api.js").Reply} reply a document from the library */
export function load({ fields, bytes }) {
  commit({ ...fields.doc, cells: new Float64Array(bytes) });
  set({ zoom: 1, centreX: 0.5, centreY: 0.5, seed: fields.seed || settings.seed });
}

/**
 * @param {Blob} file
 * @param {string} name
 */
async function open(file, name) {
  if (file.size > MOST_BYTES)
    complain(`${name} is past the editor's limit of ${MOST_BYTES >> 20} MB.`);
  else
    opening.send({
      route: "open",
      fields: { name },
      data: new Uint8Array(await file.arrayBuffer()),
      deliver: load,
    });
}

/** @param {DataTransfer | null} transfer what was dropped or pasted */
function receive(transfer) {
  const file = transfer?.files[0];
  const text = transfer?.getData("text/plain");
  // A spreadsheet copies a picture of its cells as well as their text.
  if (text && !(file && text.includes(file.name)))
    open(new Blob([text]), "pasted text").catch(complain);
  else if (file) open(file, file.name).catch(complain);
}

/** @param {string} kind */
function save(kind) {
  const name =
    kind === "start"
      ? "start.plife"
      : kind === "gif"
        ? "problife.gif"
        : `generation-${settings.generation}.${kind}`;
  saving.send({
    route: "export",
    fields: { ...question(settings.method), kind },
    data: work.doc.cells,
    deliver: ({ bytes }) => {
      const href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
      Object.assign(document.createElement("a"), { href, download: name }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
    },
  });
}

function controlOpening() {
  const picker = input("file");
  onClick("open", () => picker.click());
  picker.addEventListener("change", () => {
    const file = picker.files?.[0];
    if (file)
      open(file, file.name)
        .catch(complain)
        .finally(() => (picker.value = ""));
  });
  select("starts").addEventListener("change", () => {
    opening.send({
      route: "start",
      fields: { name: select("starts").value },
      data: undefined,
      deliver: load,
    });
    select("starts").value = "";
  });
  document.addEventListener("dragover", (event) => event.preventDefault());
  document.addEventListener("drop", (event) => {
    event.preventDefault();
    receive(event.dataTransfer);
  });
  document.addEventListener("paste", (event) => {
    const typing =
      event.target instanceof Element &&
      event.target.matches("textarea, input:not([type=range], [type=radio])");
    if (!typing) receive(event.clipboardData);
  });
}

function controlCode() {
  const dialog = find("#code", HTMLDialogElement);
  onClick("close-code", () => dialog.close());
  onClick("show-code", async () => {
    const { fields } = await ask("recipes", question(settings.method), work.doc.cells);
    element("code-note").hidden = !fields.needsFile;
    element("copied").textContent = "";
    for (const id of ["command", "java"]) find(`#${id}`, HTMLTextAreaElement).value = fields[id];
    dialog.showModal();
  });
  for (const button of document.querySelectorAll("[data-copy]")) {
    const area = find(`#${button.getAttribute("data-copy")}`, HTMLTextAreaElement);
    button.addEventListener("click", async () => {
      area.select();
      element("copied").textContent = await navigator.clipboard.writeText(area.value).then(
        () => "Copied.",
        () => "Press Ctrl+C to copy.",
      );
    });
  }
}

export function controlFiles() {
  controlOpening();
  controlCode();
  const menu = find("#save-menu", HTMLDetailsElement);
  document.addEventListener("click", ({ target }) => {
    const kind = target instanceof Element && target.getAttribute("data-export");
    if (kind) save(kind);
    if (kind || !(target instanceof Node && menu.contains(target))) menu.open = false;
  });
  menu.addEventListener("keydown", (event) => event.key === "Escape" && (menu.open = false));
  onClick("dismiss", () => {
    opening.cancel();
    saving.cancel();
    report(null);
  });
}
