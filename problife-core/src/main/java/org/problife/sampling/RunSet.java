package org.problife.sampling;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The numbers of the runs that an estimate counted, so that none is ever counted twice. */
record RunSet(List<Range> ranges) implements Serializable {
  /** From one run up to, but without, another. */
  record Range(long from, long to) implements Serializable {}

  static RunSet of(long from, long to) {
    return new RunSet(List.of(new Range(from, to)));
  }

  long size() {
    return ranges.stream().mapToLong(range -> range.to - range.from).sum();
  }

  RunSet plus(RunSet other) {
    var all = new ArrayList<>(ranges);
    all.addAll(other.ranges);
    all.sort(Comparator.comparingLong(Range::from));
    var joined = new ArrayList<Range>();
    Range last = all.get(0);
    for (Range range : all.subList(1, all.size())) {
      if (range.from < last.to) {
        throw new IllegalArgumentException(
            "Both estimates counted run " + range.from + ". Merge each piece once.");
      } else if (range.from == last.to) {
        last = new Range(last.from, range.to);
      } else {
        joined.add(last);
        last = range;
      }
    }
    joined.add(last);
    return new RunSet(List.copyOf(joined));
  }
}
