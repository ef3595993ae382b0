// Opening, saving, and the code that reproduces what is shown.
import { question } from "./answers.js";
import { ask } from "./api.js";
import { Channel } from "./channel.js";
import { load } from "./documents.js";
import { complain, element, find, input, isTyped, make, onClick, select } from "./dom.js";
import { trimmed } from "./pieces.js";
import { copyOf } from "./rearranging.js";
import { offer } from "./selection.js";
import { changeTest, settings, watch, work } from "./store.js";

const MOST_BYTES = 30 << 20;
const SCALES = [1, 2, 4, 8, 16, 32, 64, 128, 256];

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

/**
 * @param {Blob} file
 * @param {string} name
 * @param {typeof load} [deliver]
 */
async function open(file, name, deliver = load) {
  if (file.size > MOST_BYTES)
    complain(`${name} is past the editor's limit of ${MOST_BYTES >> 20} MB.`);
  else
    opening.send({
      route: "open",
      fields: { name },
      data: new Uint8Array(await file.arrayBuffer()),
      deliver,
    });
}

/** @param {import("./api.js").Reply} reply a pattern to stamp */
function float(reply) {
  const { width, height, rule, states } = reply.fields.doc;
  const cells = new Float64Array(reply.bytes, 0, width * height);
  // The numbers of states mean something only under their own rule.
  const own =
    states && rule === work.doc.rule
      ? Uint8Array.from(atob(states), (c) => c.charCodeAt(0))
      : undefined;
  offer(trimmed({ width, height, cells, states: own }), () => load(reply));
}

/**
 * @param {DataTransfer | null} transfer
 * @param {boolean} pasted whether it is to be stamped, rather than opened
 */
function receive(transfer, pasted) {
  const file = transfer?.files[0];
  const text = transfer?.getData("text/plain");
  const deliver = pasted ? float : load;
  // A spreadsheet copies a picture of its cells as well as their text.
  if (text && !(file && text.includes(file.name))) {
    const read = (then = load) => open(new Blob([text]), "pasted text", then).catch(complain);
    const own = pasted && copyOf(text);
    if (own) offer(own, read);
    else read(deliver);
  } else if (file) open(file, file.name, deliver).catch(complain);
}

const exportFields = () => ({
  ...question(settings.method),
  scale: Number(select("export-size").value),
});

/** @param {string} kind */
function save(kind) {
  /** @type {Record<string, string | undefined>} */
  const names = { start: "start.plife", "start-rle": "start.rle", gif: "problife.gif" };
  const download = names[kind] ?? `generation-${settings.generation}.${kind}`;
  saving.send({
    route: "export",
    fields: { ...exportFields(), kind },
    data: work.doc.cells,
    deliver({ fields, bytes }) {
      const href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
      make("a", { href, download }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
      if (fields.warning) complain(`Saved ${download}. ${fields.warning}`);
    },
  });
}

function controlSize() {
  const options = SCALES.map((scale) => new Option("", String(scale)));
  select("export-size").append(...options);
  const resized = changeTest();
  watch(() => {
    const { width, height, boundary } = work.doc;
    if (!resized(width, height, boundary)) return;
    SCALES.forEach((scale, i) => {
      // On the open plane a picture is as large as the life in it.
      const whole = boundary === "open" ? "" : `, about ${width * scale} × ${height * scale}`;
      options[i].text = `${scale} px a cell${whole}`;
    });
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
    if (event.defaultPrevented) return;
    event.preventDefault();
    receive(event.dataTransfer, false);
  });
  document.addEventListener("paste", (event) => {
    if (!isTyped(event)) receive(event.clipboardData, true);
  });
}

function controlCode() {
  const dialog = find("#code", HTMLDialogElement);
  onClick("close-code", () => dialog.close());
  onClick("show-code", async () => {
    const { fields } = await ask("recipes", exportFields(), work.doc.cells);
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
  controlSize();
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
