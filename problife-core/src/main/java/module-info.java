/** The probabilistic Game of Life. Start at {@link org.problife.ProbLife}. */
module org.problife {
  requires org.slf4j;
  requires static org.jspecify;

  exports org.problife;
  exports org.problife.inference;
  exports org.problife.sampling;

  uses org.problife.NeighbourhoodProvider;
  uses org.slf4j.spi.SLF4JServiceProvider;
}
