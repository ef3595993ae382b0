package org.problife.cli.query;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.problife.io.Snapshot;

/** The notes that say which answer a grid is, and which answers its start came from. */
public final class Provenance {
  public static final String SEED = "seed";
  static final String METHOD = "method";

  /** The last generation that was seen, if that is later than the result's. */
  static final String SEEN_UNTIL = "seen-until";

  public static final String AFRESH =
      "The start's saved chances are taken as independent, so this differs from one longer run.";

  private static final String AFTER = "; after ";

  private Provenance() {}

  /** A snapshot as a start at generation 0, which came from no answer. */
  public static Snapshot fresh(Snapshot snapshot) {
    return snapshot
        .withGeneration(0)
        .withNote(METHOD, "")
        .withNote(SEED, "")
        .withNote(SEEN_UNTIL, "");
  }

  /** Says which answer a snapshot is, and of which model. */
  public static String describe(Snapshot snapshot) {
    return snapshot.notes().getOrDefault(METHOD, "start") + ", " + Dynamics.of(snapshot).describe();
  }

  /**
   * Names an answer that was found from a start.
   *
   * @param resumes whether going on by this method gives the same as one longer run
   */
  static String following(Snapshot start, String method, boolean resumes) {
    String saved = start.notes().get(METHOD);
    if (saved == null) {
      return method;
    }
    List<String> earlier = List.of(saved.split(AFTER, -1));
    return resumes && earlier.get(0).equals(method)
        ? saved
        : method + AFTER + String.join(AFTER, new LinkedHashSet<>(earlier));
  }

  /** What a user should know before trusting a question's answers, as a line each. */
  public static List<String> cautions(Question question) {
    var cautions = new ArrayList<String>();
    if (question.method() instanceof Recalled recalled && !recalled.warning().isEmpty()) {
      cautions.add(recalled.warning());
    }
    if (startsAfresh(question)) {
      cautions.add(AFRESH);
    }
    String until = question.start().notes().get(SEEN_UNTIL);
    if (until != null) {
      cautions.add(
          "The start was given evidence up to generation "
              + until
              + ", which this run doesn't carry on. For a later generation given it, go back to the first start with a larger -n.");
    }
    return cautions;
  }

  /** Whether a start is the chances of an earlier answer, which have lost how they were linked. */
  private static boolean startsAfresh(Question question) {
    return question.start().notes().containsKey(METHOD)
        && !question.start().grid().isCrisp()
        && !(question.method() instanceof Method.Formula);
  }
}
