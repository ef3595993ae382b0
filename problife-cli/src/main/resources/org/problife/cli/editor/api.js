// Requests to the library. Each way, a message is a line of JSON and then bytes.
import { complain, element } from "./dom.js";

/** @typedef {{fields: any, bytes: ArrayBuffer}} Reply */

/**
 * The server keeps recent cells under a key, so that playing needn't send them for every frame.
 * @type {WeakMap<Float64Array, string>}
 */
const sent = new WeakMap();
const GONE = 410;

export const SILENT =
  "ProbLife isn't answering. Is problife edit still running? Your work is kept.";
const KNOCK_MS = 1000;

/** @type {Promise<void> | null} */
let knocking = null;

/** Resolves when a server that fell silent answers again, and takes down the banner that said so. */
export function answering() {
  knocking ??= (async () => {
    const knock = () =>
      fetch("icon.svg").then(
        () => true,
        () => false,
      );
    do await new Promise((resolve) => setTimeout(resolve, KNOCK_MS));
    while (!(await knock()));
    knocking = null;
    if (element("message-text").textContent === SILENT) complain("");
  })();
  return knocking;
}

/**
 * @param {string} route
 * @param {object} [fields]
 * @param {Float64Array<ArrayBuffer> | Uint8Array<ArrayBuffer>} [data]
 * @returns {Promise<Reply>}
 */
export async function ask(route, fields = {}, data = new Uint8Array()) {
  if (!(data instanceof Float64Array)) return read(await post(route, fields, data));
  const known = sent.get(data);
  const cellsKey = known ?? crypto.randomUUID();
  sent.set(data, cellsKey);
  const short = known ? await post(route, { ...fields, cellsKey }, new Uint8Array()) : null;
  return read(
    short && short.status !== GONE ? short : await post(route, { ...fields, cellsKey }, data),
  );
}

/**
 * @param {string} route
 * @param {object} fields
 * @param {Float64Array<ArrayBuffer> | Uint8Array<ArrayBuffer>} data
 */
function post(route, fields, data) {
  const line = new TextEncoder().encode(`${JSON.stringify(fields)}\n`);
  const body = new Uint8Array(line.length + data.byteLength);
  body.set(line);
  body.set(new Uint8Array(data.buffer, data.byteOffset, data.byteLength), line.length);
  return fetch(`api/${route}`, { method: "POST", body }).catch(() => {
    answering();
    throw new Error(SILENT);
  });
}

/** @param {Response} response */
async function read(response) {
  if (!response.ok) throw new Error(await response.text());
  const whole = await response.arrayBuffer();
  const end = new Uint8Array(whole).indexOf(10);
  return {
    fields: JSON.parse(new TextDecoder().decode(whole.slice(0, end))),
    bytes: whole.slice(end + 1),
  };
}
