// The catalogue's models, zones, what the brush paints, and the key to states and zones.
import { change } from "./documents.js";
import { describe, element, input, make, onClick, select } from "./dom.js";
import { inkOf } from "./painting.js";
import { css } from "./drawing.js";
import { changeTest, commit, set, settings, watch, work } from "./store.js";
import { isScheduled, layersOf, withMasks, zoneColour, zonesOf } from "./zones.js";

/** More states than this are listed only in the brush's menu. */
const MOST_LISTED = 12;

/**
 * @param {number} rgb
 * @param {string} [className]
 */
function swatch(rgb, className = "swatch") {
  const made = make("span", { className });
  made.style.background = css(rgb);
  return made;
}

/**
 * @param {string} id where the problem is shown
 * @param {Promise<unknown>} result
 */
const reported = (id, result) =>
  result.then(() => "", describe).then((problem) => (element(id).textContent = problem));

/** @param {{name: string, settings: string, description: string}[]} catalogue */
function controlCatalogue(catalogue) {
  const [list, text] = [select("model"), input("model-settings")];
  const chosen = () => catalogue.find(({ name }) => name === list.value);
  const explain = () => {
    text.value = chosen()?.settings ?? "";
    text.disabled = !chosen();
    element("model-description").textContent = chosen()?.description ?? "";
    element("model-problem").textContent = "";
  };
  let applying = 0;
  const apply = async () => {
    applying++;
    if (list.value) await reported("model-problem", change("model", `${list.value}:${text.value}`));
    applying--;
  };
  list.append(...catalogue.map(({ name }) => new Option(name, name)));
  list.addEventListener("change", () => {
    explain();
    apply();
  });
  text.addEventListener("change", apply);
  const ruleChanged = changeTest();
  watch(() => {
    const { rule, model = "" } = work.doc;
    // A rule that came some other way is no longer the chosen model's.
    if (!ruleChanged(rule, model) || applying) return;
    list.value = model.split(":")[0];
    explain();
    text.value = model.slice(list.value.length + 1);
  });
}

function showZones() {
  const rows = zonesOf(work.doc).map(({ rule }, index) => {
    const remove = make("button", { ariaLabel: `Remove zone ${index + 1}` }, "Remove");
    remove.addEventListener("click", () =>
      commit({ extras: withMasks(work.doc, (mask, i) => (i === index ? null : mask)) }),
    );
    return make(
      "p",
      { className: "row" },
      swatch(zoneColour(index), "swatch dot"),
      make("span", { className: "grow", title: rule }, `Zone ${index + 1}: ${rule}`),
      remove,
    );
  });
  element("zones").replaceChildren(...rows);
}

function showInks() {
  const { key = [] } = work.doc;
  const zones = zonesOf(work.doc);
  select("ink").replaceChildren(
    ...(key.length
      ? key.map(({ name }) => new Option(name, `state ${name}`))
      : [new Option("Life", "")]),
    ...zones.map((_, i) => new Option(`Zone ${i + 1}`, `zone ${i}`)),
  );
  select("ink").hidden = key.length + zones.length === 0;
  element("chance-key").hidden = key.length > 0;
  element("state-key").replaceChildren(
    ...key
      .slice(0, MOST_LISTED)
      .map(({ name, colours }) => make("span", {}, swatch(colours[settings.palette]), name)),
    key.length > MOST_LISTED ? `and ${key.length - MOST_LISTED} more` : "",
    ...zones
      .slice(0, MOST_LISTED)
      .map((_, i) => make("span", {}, swatch(zoneColour(i), "swatch dot"), `zone ${i + 1}`)),
  );
}

function showExtras() {
  const { doc } = work;
  const parts = [...doc.extras.matchAll(/^for (\d+)\nrule (.*)/gm)].map(
    ([, length, rule]) => `${rule} for ${length}`,
  );
  const zones = doc.extras.match(/^(soft-)?zone /gm)?.length ?? 0;
  const notes = [
    isScheduled(doc) && `a schedule (${parts.join(", then ")}), which a new rule would replace`,
    zones > 0 && `${zones} zone${zones > 1 ? "s" : ""}`,
    /^temperature .*/m.exec(doc.extras)?.[0],
  ];
  element("extras").hidden = !doc.extras;
  element("extras-text").textContent = `With ${notes.filter(Boolean).join("; ")}.`;
  element("layers").hidden = layersOf(doc) === 1 || Boolean(doc.model);
  element("layers").textContent =
    `The ${layersOf(doc)} layers are seen end on, and paint goes in the middle one.`;
}

/** @param {Parameters<typeof controlCatalogue>[0]} catalogue */
export function controlModels(catalogue) {
  controlCatalogue(catalogue);
  const addZone = async () => {
    await change("zone", input("zone-rule").value.trim() || input("zone-rule").placeholder);
    input("zone-rule").value = "";
    set({ tool: "paint", ink: `zone ${zonesOf(work.doc).length - 1}` });
  };
  onClick("add-zone", () => reported("zone-problem", addZone()));
  onClick("drop-extras", async () => {
    const scheduled = isScheduled(work.doc);
    if (scheduled) await change("rule", work.doc.rule);
    if (work.doc.extras) commit({ extras: "" });
  });
  select("ink").addEventListener("change", () => set({ ink: select("ink").value }));
  const [inksChanged, extrasChanged] = [changeTest(), changeTest()];
  watch(() => {
    const { doc } = work;
    if (
      inksChanged(
        doc.key,
        zonesOf(doc)
          .map(({ rule }) => rule)
          .join("\n"),
        settings.palette,
      )
    ) {
      showInks();
      showZones();
    }
    if (extrasChanged(doc.extras, doc.whole, doc.model)) showExtras();
    // A zone's rule needs the same states, so the document's own is the one to start from.
    input("zone-rule").placeholder = doc.key?.length ? doc.rule : "B/S";
    const { zone, state } = inkOf(doc);
    select("ink").value =
      zone >= 0 ? `zone ${zone}` : state >= 0 ? `state ${doc.key?.[state].name}` : "";
  });
}
