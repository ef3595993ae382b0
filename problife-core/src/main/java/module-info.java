/** The probabilistic Game of Life. Start at {@link org.problife.ProbLife}. */
@SuppressWarnings("module")
module org.problife {
  requires org.slf4j;
  requires static org.jspecify;

  exports org.problife;
  exports org.problife.design;
  exports org.problife.inference;
  exports org.problife.sampling;
  // Not API: these are for ProbLife's own modules, of the same version.
  exports org.problife.kernel to
      org.problife.io,
      org.problife.models;
  exports org.problife.kernel.grid to
      org.problife.io,
      org.problife.models;
  exports org.problife.kernel.model to
      org.problife.io,
      org.problife.models;
  exports org.problife.kernel.runtime to
      org.problife.io,
      org.problife.models;

  uses org.problife.NeighbourhoodProvider;
  uses org.slf4j.spi.SLF4JServiceProvider;
}
