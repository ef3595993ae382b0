/** Grids to and from files. */
module org.problife.io {
  requires transitive org.problife;
  requires ch.randelshofer.fastdoubleparser;
  requires de.siegmar.fastcsv;
  requires static org.jspecify;

  exports org.problife.io;
}
