package org.problife.examples;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.problife.Grid;
import org.problife.Stepper;
import org.problife.inference.Beliefs;
import org.problife.inference.Evidence;
import org.problife.io.Palette;
import org.problife.io.Picture;
import org.problife.io.Style;
import org.problife.models.Spread;
import org.problife.sampling.Sampler;

/**
 * From noisy tests of an outbreak, draws who is infected now and where it probably began, beside
 * the truth.
 */
public final class Outbreak {
  private static final int SIDE = 100;
  private static final int TODAY = 16;
  private static final double TESTED = 0.3;
  private static final double FALSE_POSITIVE = 0.001;
  private static final double FALSE_NEGATIVE = 0.1;

  private Outbreak() {}

  public static void main(String[] args) throws IOException {
    Stepper sir = Spread.sir(0.15, 0.2, 0).stepper();
    // All that is known beforehand: about three people fell ill on day 0, and it could be anyone.
    Grid prior = Grid.of(SIDE, SIDE, (x, y) -> 3.0 / (SIDE * SIDE));
    Grid cases = Grid.builder(SIDE, SIDE).set(27, 30, 1).set(72, 42, 1).set(45, 73, 1).build();
    List<Grid> truth =
        Sampler.of(sir, 1).generations(cases).limit(TODAY + 1).map(Grid::withoutStates).toList();

    Evidence tests = Evidence.of();
    for (int day = 1; day <= TODAY; day++) {
      tests =
          tests.and(Survey.of(truth.get(day), day, TESTED, FALSE_POSITIVE, FALSE_NEGATIVE, day));
    }
    Beliefs beliefs = Beliefs.of(sir, prior, tests);
    Grid now = beliefs.marginals(TODAY).in("I");
    Grid origin = beliefs.marginals(0).in("I");

    System.out.println(tests.size() + " tests; " + beliefs);
    System.out.printf(
        Locale.ROOT,
        "Infected now: %.0f believed, %.0f in truth%n",
        now.population(),
        truth.get(TODAY).population());
    Grid near =
        Grid.of(SIDE, SIDE, (x, y) -> cases.view(x - 3, y - 3, 7, 7).max() * origin.get(x, y));
    System.out.printf(
        Locale.ROOT,
        "First cases: %.1f believed, %.1f of them within 3 cells of a true one%n",
        origin.population(),
        near.population());

    List<String> titles =
        List.of(
            "infected on day " + TODAY + ": truth",
            "from the tests",
            "began within 2 cells: truth",
            "from the tests");
    Picture.strip(List.of(truth.get(TODAY), now, nearby(cases), nearby(origin)))
        .withTitles(titles::get)
        .withStyle(Style.plain().withPalette(Palette.EMBER).withScale(3).withLegend(true))
        .write(Path.of(args.length > 0 ? args[0] : "outbreak.png"));
  }

  /**
   * The first cases that are expected within two cells of each, up to one. Tests can't tell one
   * from its neighbours.
   */
  private static Grid nearby(Grid cases) {
    return Grid.of(SIDE, SIDE, (x, y) -> Math.min(1, cases.view(x - 2, y - 2, 5, 5).population()));
  }
}
