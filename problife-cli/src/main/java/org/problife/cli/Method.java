package org.problife.cli;

import java.util.LinkedHashSet;
import java.util.List;
import org.problife.io.Snapshot;

/** The note that says which answer a grid is, and which answers its start came from. */
final class Method {
  static final String NOTE = "method";
  static final String AFRESH =
      "The start's saved chances are taken as independent, so this differs from one longer run.";

  private static final String AFTER = "; after ";

  private Method() {}

  /**
   * Names an answer that was found from a start.
   *
   * @param resumes whether going on by this method gives the same as one longer run
   */
  static String following(Snapshot start, String method, boolean resumes) {
    String saved = start.notes().get(NOTE);
    if (saved == null) {
      return method;
    }
    List<String> earlier = List.of(saved.split(AFTER, -1));
    return resumes && earlier.get(0).equals(method)
        ? saved
        : method + AFTER + String.join(AFTER, new LinkedHashSet<>(earlier));
  }

  /** Whether a start is the chances of an earlier answer, which have lost how they were linked. */
  static boolean startsAfresh(Snapshot start, String method) {
    String saved = start.notes().get(NOTE);
    return saved != null
        && !start.grid().isCrisp()
        && !method.equals("formula")
        && Continuous.of(start).isEmpty();
  }
}
