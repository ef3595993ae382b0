// The zones of a document, which lie in its extras as they do in a .plife file.

/** @typedef {{rule: string, mask: Float64Array<ArrayBuffer>}} Zone */

const ZONE = /^(soft-)?zone (.*)\n((?:[\dbo$!* .eE+-]+\n)+)/gm;

/** @type {{extras: string, zones: Zone[]}} */
let last = { extras: "", zones: [] };

/**
 * @param {string} text runs of b and o, or rows of chances
 * @param {boolean} soft
 * @param {number} width
 * @param {number} height
 */
function readMask(text, soft, width, height) {
  const mask = new Float64Array(width * height);
  let at = 0;
  let row = 0;
  const runs = soft
    ? text.matchAll(/(?:(\d+)\*)?(\S+)/g)
    : text.replaceAll("\n", "").matchAll(/(\d*)([bo$])/g);
  for (const [, times, value] of runs) {
    const count = Number(times || 1);
    if (value === "$") at = (row += count) * width;
    else mask.fill(soft ? Number(value) : Number(value === "o"), at, (at += count));
  }
  return mask;
}

/**
 * @param {Zone} zone
 * @param {number} width
 */
function written({ rule, mask }, width) {
  let text = `soft-zone ${rule}\n`;
  for (let from = 0, to = 1; to <= mask.length; to++) {
    if (to % width !== 0 && mask[to] === mask[from]) continue;
    text += `${to - from}*${mask[from]}${to % width === 0 ? "\n" : " "}`;
    from = to;
  }
  return text;
}

/**
 * The zones of a flat grid, with those of every part of a schedule.
 * @param {{extras: string}} doc
 */
export function zonesOf({ extras }) {
  if (extras !== last.extras) {
    const size = /^size (\d+) (\d+) 1$/m.exec(extras);
    const zones = size
      ? [...extras.matchAll(ZONE)].map(([, soft, rule, text]) => ({
          rule,
          mask: readMask(text, Boolean(soft), Number(size[1]), Number(size[2])),
        }))
      : [];
    last = { extras, zones };
  }
  return last.zones;
}

/**
 * Returns a document's extras with other masks, which may be of another size.
 * @param {{extras: string, width: number, height: number}} doc
 * @param {(mask: Zone["mask"], index: number) => Zone["mask"] | null} change gives null to remove a zone
 */
export function withMasks(doc, change) {
  const zones = zonesOf(doc).map(({ rule, mask }, i) => {
    const changed = change(mask, i);
    return changed && { rule, mask: changed };
  });
  let index = 0;
  const extras = doc.extras
    .replace(/^#ProbLife 1$/m, "#ProbLife 2")
    .replace(/^size .*/m, `size ${doc.width} ${doc.height} 1`)
    .replace(ZONE, () => {
      const zone = zones[index++];
      return zone ? written(zone, doc.width) : "";
    });
  last = { extras, zones: zones.filter((zone) => zone !== null) };
  return /^(soft-zone|temperature|schedule) /m.test(extras) ? extras : "";
}

/** @param {{extras: string}} doc */
export const isScheduled = (doc) => /^schedule /m.test(doc.extras);

/** @param {{extras: string, whole?: string}} doc */
export const layersOf = (doc) =>
  Number(/^size \d+ \d+ (\d+)$/m.exec(doc.whole || doc.extras)?.[1] ?? 1);

/** @param {number} index */
export const zoneColour = (index) => [0xc2188c, 0x00875a, 0x6a3fd0, 0xb87400][index % 4];
