package org.problife.kernel.sampling;

/** Counts the live neighbours of a chunk of words. An instance serves one thread. */
interface NeighbourCounter {
  /**
   * Returns planes that last until the next call: the cells themselves, and then the bits of their
   * counts, lowest first; or any others that the counter's {@link ChangeCircuits} were made for.
   *
   * @param key the generation's key, for neighbours that may be misread
   * @param place the chunk's share of a coin's counter
   */
  long[][] count(long[] words, int first, int n, long key, long place);
}
