import { showAnswers } from "./answers.js";
import { ask } from "./api.js";
import { complain, select } from "./dom.js";
import { controlFiles, load } from "./files.js";
import { palettes } from "./pane.js";
import { controlRules } from "./rules.js";
import { controlSettings } from "./settings.js";
import { restore } from "./storage.js";
import { set, settings } from "./store.js";
import { controlTimeline } from "./timeline.js";

try {
  const { fields: setup } = await ask("setup");
  palettes.push(...setup.palettes);
  for (const name of setup.starts) select("starts").add(new Option(name, name));
  const remembered = await restore();
  // A file named on the command line opens once. After that, a reload keeps the edits to it.
  if (setup.launch && (setup.launch !== settings.launch || !remembered)) load(await ask("first"));
  else if (!remembered) load(await ask("start", { name: "figure-2" }));
  set({ launch: setup.launch });
  controlSettings();
  controlRules();
  controlTimeline();
  controlFiles();
  showAnswers();
} catch (problem) {
  complain(problem);
}
