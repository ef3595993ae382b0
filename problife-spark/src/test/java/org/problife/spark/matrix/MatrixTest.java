package org.problife.spark.matrix;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.apache.spark.sql.SparkSession;
import org.problife.spark.Cluster;

/** Every kind of model has every use, or is refused as the manual's table says. */
class MatrixTest {
  private interface Check {
    void run(Use use) throws IOException;
  }

  /** A row of the table. Its kinds are all needed, and its uses are alternatives. */
  private record Refusal(List<String> kinds, List<String> uses, String says) {
    static Refusal parse(String row) {
      String[] cells = row.split(" *\\| *");
      return new Refusal(
          List.of(cells[1].toLowerCase(Locale.ROOT).split(" with ")),
          List.of(cells[2].toLowerCase(Locale.ROOT).split(", ")),
          cells[3].replace("\"", ""));
    }

    boolean covers(Set<String> present, String use) {
      return present.containsAll(kinds) && (uses.contains("all") || uses.contains(use));
    }
  }

  private static final int TRIES = 400;

  private int passed;
  private final Map<String, Check> uses = new LinkedHashMap<>();
  private final Set<String> worked = new HashSet<>();
  private final Set<Refusal> met = new HashSet<>();

  private final List<Double> crispErrors = new ArrayList<>();
  private List<Refusal> table;
  private SparkSession spark;

  @BeforeProperty
  void start() throws IOException {
    table =
        Files.readAllLines(Path.of("../docs/combinations.md")).stream()
            .filter(line -> line.startsWith("|") && line.contains("\""))
            .map(Refusal::parse)
            .toList();
    spark =
        SparkSession.builder()
            .master("local[1]")
            .config("spark.ui.enabled", false)
            .config("spark.log.level", "ERROR")
            .getOrCreate();
    uses.put("formula", Use::formula);
    uses.put("sample", Use::sample);
    uses.put("exact", Use::exact);
    uses.put("beliefs", Use::beliefs);
    uses.put("weighted worlds", Use::weightedWorlds);
    uses.put("exact evidence", Use::exactEvidence);
    uses.put("most likely", Use::mostLikely);
    uses.put("fit", Use::fit);
    uses.put("sensitivity", Use::sensitivity);
    uses.put("soft start", Use::softStart);
    uses.put("crisp start", use -> crispErrors.add(use.crispStart()));
    uses.put("saving", Use::saving);
    uses.put("problog", Use::problog);
    uses.put("spark", use -> use.spark(Cluster.of(spark).withPartitions(2)));
  }

  @Property(seed = "1", tries = TRIES, shrinking = ShrinkingMode.OFF)
  void eachUseOfARandomModelIsRightOrRefusedByName(@ForAll Random random) throws IOException {
    Case drawn = Case.draw(random);
    Set<String> kinds = drawn.kinds();
    var use = new Use(drawn);
    for (String name : uses.keySet()) {
      List<String> pairs = kinds.stream().map(kind -> kind + ": " + name).toList();
      // These are slow, and so are tried only on what they haven't met.
      if (List.of("spark", "fit").contains(name) && worked.containsAll(pairs)) {
        continue;
      }
      try {
        uses.get(name).run(use);
        worked.addAll(pairs);
      } catch (IllegalArgumentException | IOException refused) {
        List<Refusal> rows =
            table.stream()
                .filter(row -> row.covers(kinds, name) && refused.getMessage().contains(row.says))
                .toList();
        assertThat(rows).as("The rows for %s of %s: %s", name, drawn, refused).isNotEmpty();
        met.addAll(rows);
      } catch (AssertionError wrong) {
        throw new AssertionError(name + " of " + drawn + ": " + wrong.getMessage(), wrong);
      }
    }
    passed++;
  }

  @AfterProperty
  void everyPairAndEveryRowWasMet() {
    spark.stop();
    if (passed < TRIES) {
      // The property has failed, and this would hide why.
      return;
    }
    var missed = new ArrayList<String>();
    for (String kind : Case.KINDS) {
      Set<String> present =
          Set.of(kind, kind.startsWith("constant") ? "an uncertain boundary" : "");
      for (String use : uses.keySet()) {
        if (!worked.contains(kind + ": " + use)
            && table.stream().noneMatch(row -> row.covers(present, use))) {
          missed.add(kind + ": " + use);
        }
      }
    }
    // Annealing may end in a local optimum, but seldom does.
    assertThat(crispErrors.stream().filter(error -> error > 1e-6))
        .hasSizeLessThan(crispErrors.size() / 20);
    assertThat(missed).isEmpty();
    assertThat(met).containsAll(table);
  }
}
