/** Automata related to ProbLife, and its infection model. */
module org.problife.models {
  requires transitive org.problife;
  requires com.google.gson;
  requires JTransforms;
  requires static org.jspecify;

  exports org.problife.models;
}
