import { showAnswers } from "./answers.js";
import { ask } from "./api.js";
import { controlDesign } from "./design.js";
import { controlKeys } from "./keys.js";
import { complain, select } from "./dom.js";
import { load } from "./documents.js";
import { controlFiles } from "./files.js";
import { controlModels } from "./models.js";
import { palettes } from "./pane.js";
import { controlRules } from "./rules.js";
import { controlSettings } from "./settings.js";
import { restore } from "./storage.js";
import { set, settings } from "./store.js";
import { Tiling, tilings } from "./tilings.js";
import { controlTimeline } from "./timeline.js";

try {
  const { fields: setup } = await ask("setup");
  palettes.push(...setup.palettes);
  for (const repeat of setup.tilings) tilings.set(repeat.neighbourhood, new Tiling(repeat));
  for (const name of setup.starts) select("starts").add(new Option(name, name));
  const remembered = await restore();
  // A file named on the command line opens once. After that, a reload keeps the edits to it.
  if (setup.launch && (setup.launch !== settings.launch || !remembered)) load(await ask("first"));
  else if (!remembered) load(await ask("start", { name: "figure-2" }));
  set({ launch: setup.launch });
  controlSettings();
  controlRules();
  controlModels(setup.models);
  controlTimeline();
  controlFiles();
  controlDesign();
  controlKeys();
  showAnswers();
} catch (problem) {
  complain(problem);
}
