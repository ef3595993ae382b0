// Documents on their way from the library, and back to it.
import { ask } from "./api.js";
import { forgotten, shiftedBy } from "./observations.js";
import { commit, set, settings, work } from "./store.js";
import { fit } from "./view.js";

/**
 * @typedef {import("./api.js").Reply} Reply
 * @typedef {import("./store.js").Doc} Doc
 */

/**
 * @param {Reply} reply
 * @returns {Doc}
 */
function received({ fields, bytes }) {
  const text = atob(fields.doc.states);
  const states = text ? new Uint8Array(text.length).map((_, i) => text.charCodeAt(i)) : undefined;
  return { ...fields.doc, cells: new Float64Array(bytes), states };
}

/** @type {WeakMap<Uint8Array, string>} */
const packed = new WeakMap();

/** @param {Uint8Array} states */
function pack(states) {
  let text = packed.get(states);
  if (text === undefined) {
    text = "";
    for (let i = 0; i < states.length; i += 8192)
      text += String.fromCharCode(...states.subarray(i, i + 8192));
    packed.set(states, (text = btoa(text)));
  }
  return text;
}

/** @param {Doc} doc all but whose cells is returned, as the fields of a request */
export const fieldsOf = (doc) => ({
  ...doc,
  cells: undefined,
  key: undefined,
  states: doc.states ? pack(doc.states) : "",
});

/**
 * @param {Doc} doc
 * @param {Partial<typeof settings>} [more]
 */
function take(doc, more) {
  // Continuous states have only the one answer.
  Object.assign(settings, more, doc.model ? { method: "formula", other: "" } : {});
  commit(doc);
}

/** @param {Reply} reply a document from the library */
export function load(reply) {
  take(
    { ...received(reply), seen: forgotten(), range: reply.fields.range ?? "" },
    {
      ink: "",
      seed: reply.fields.seed || settings.seed,
      ...(reply.fields.builtIn ? {} : { generation: 0 }),
    },
  );
  fit();
}

/** Counts the changes asked for, so that a late reply to an old one is ignored. */
let changes = 0;

/**
 * Has the library change part of the model, and the start to suit it.
 * @param {"rule" | "model" | "neighbourhood" | "zone"} part
 * @param {string} text
 */
export async function change(part, text) {
  const own = ++changes;
  for (;;) {
    const { doc } = work;
    const reply = await ask(
      "change",
      { ...fieldsOf(doc), part, text, job: crypto.randomUUID() },
      doc.cells,
    );
    if (own !== changes) return;
    // Otherwise what was painted meanwhile would be lost.
    if (work.doc !== doc) continue;
    const changed = received(reply);
    const resized = changed.width !== doc.width || changed.height !== doc.height;
    const by = {
      x: Number(BigInt(doc.left) - BigInt(changed.left)),
      y: Number(BigInt(doc.top) - BigInt(changed.top)),
    };
    take({ ...changed, name: doc.name, seen: shiftedBy(by, changed) });
    if (resized) fit();
    else if (part === "model") set({ ink: "" });
    return;
  }
}
