// The rule's text and its sliders, each kept in step with the other by the library.
import { ask } from "./api.js";
import { change } from "./documents.js";
import { complain, describe, element, input, select } from "./dom.js";
import { amend, changeTest, commit, preview, watch, work } from "./store.js";
import { isScheduled } from "./zones.js";

const KINDS = /** @type {const} */ (["birth", "survival"]);

/** @type {{kind: "birth" | "survival", count: number, slider: HTMLInputElement, value: HTMLElement, label: HTMLElement}[]} */
let sliders = [];

/** Counts the changes to the rule, so that a late reply about an old one is ignored. */
let edits = 0;

/** @param {number} counts */
function buildSliders(counts) {
  sliders = [];
  const rows = Array.from({ length: counts }, (_, count) => {
    const row = Object.assign(document.createElement("div"), { className: "counts" });
    row.append(Object.assign(document.createElement("span"), { textContent: String(count) }));
    for (const kind of KINDS) {
      const label = document.createElement("label");
      const value = document.createElement("span");
      const slider = Object.assign(document.createElement("input"), {
        type: "range",
        min: "0",
        max: "1",
        step: "0.01",
        id: `${kind}-${count}`,
      });
      slider.ariaLabel = `Chance of ${kind} with ${count} live neighbours`;
      slider.addEventListener("input", () => {
        edits++;
        preview({ [kind]: work.doc[kind].with(count, slider.valueAsNumber) });
      });
      slider.addEventListener("change", () => commit());
      label.append(slider, value);
      row.append(label);
      sliders.push({ kind, count, slider, value, label });
    }
    return row;
  });
  element("sliders").replaceChildren(...rows);
}

/**
 * Has the library work out the rest of a rule, and takes it unless the rule has changed since.
 * @param {string} route
 * @param {object} fields
 * @param {(rules: import("./store.js").Rules) => void} take
 */
async function complete(route, fields, take) {
  const edit = ++edits;
  try {
    const reply = await ask(route, fields);
    if (edit === edits) take(reply.fields);
    return "";
  } catch (problem) {
    return edit === edits ? describe(problem) : "";
  }
}

export function controlRules() {
  const text = input("rule");
  const warn = (/** @type {string} */ problem) => {
    element("rule-problem").textContent = problem;
    text.ariaInvalid = String(problem !== "");
  };
  const rulesChanged = changeTest();
  const textChanged = changeTest();
  watch(() => {
    const { rule, birth, survival, neighbourhood, model } = work.doc;
    element("counts").hidden = birth.length === 0;
    select("neighbourhood").disabled = Boolean(model) || isScheduled(work.doc);
    if (textChanged(rule, model)) {
      text.value = text.title = model || rule;
      warn("");
    }
    if (!rulesChanged(`${birth}/${survival}`, neighbourhood, rule)) return;
    if (sliders.length !== 2 * birth.length) buildSliders(birth.length);
    for (const { kind, count, slider, value, label } of sliders) {
      const chance = work.doc[kind][count];
      slider.value = String(chance);
      value.textContent = value.title = String(Number(chance.toFixed(3)));
      label.classList.toggle("zero", chance === 0);
    }
    if (birth.length === 0) edits++;
    else
      complete(
        "format",
        { birth, survival, neighbourhood },
        (rules) => rules.rule !== rule && amend({ rule: rules.rule }),
      );
  });
  const parse = (/** @type {string} */ rule) => {
    const named = [...select("model").options].some(
      ({ value }) => value && value === rule.split(":")[0].trim(),
    );
    return change(named ? "model" : "rule", rule)
      .then(() => {
        text.value = work.doc.model || work.doc.rule;
        return "";
      }, describe)
      .then(warn);
  };
  text.addEventListener("change", () => parse(text.value));
  select("preset").addEventListener("change", () => {
    parse(select("preset").value);
    select("preset").value = "";
  });
  select("neighbourhood").addEventListener("change", () => {
    const { birth, survival, neighbourhood } = work.doc;
    if (birth.length === 0)
      change("neighbourhood", select("neighbourhood").value).catch((problem) => {
        select("neighbourhood").value = neighbourhood;
        complain(problem);
      });
    else
      complete(
        "format",
        { birth, survival, neighbourhood: select("neighbourhood").value },
        commit,
      ).then(complain);
  });
}
