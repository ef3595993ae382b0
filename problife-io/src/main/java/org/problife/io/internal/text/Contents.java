package org.problife.io.internal.text;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.problife.Grid;
import org.problife.Ruleset;
import org.problife.Schedule;
import org.problife.Stepper;
import org.problife.kernel.runtime.Checks;

/**
 * What a reader returns and a writer takes.
 *
 * @param coverage how much of each cell the file showed, if some may be transparent or missing
 */
public record Contents(
    Grid grid,
    Stepper stepper,
    long generation,
    Map<String, String> notes,
    List<String> warnings,
    @Nullable Grid coverage) {
  public Contents {
    Objects.requireNonNull(grid, "grid");
    Objects.requireNonNull(stepper, "stepper");
    Checks.atLeast(0, generation, "The generation");
    stepper = stepper instanceof Schedule schedule ? schedule.fromGeneration(generation) : stepper;
  }

  public static Contents of(Grid grid) {
    return of(grid, Ruleset.parse("problife").stepper());
  }

  public static Contents of(Grid grid, Stepper stepper) {
    long first = stepper instanceof Schedule ? Kernel.description(stepper).first() : 0;
    return new Contents(grid, stepper, first, Map.of(), List.of(), null);
  }

  public Contents withGrid(Grid grid, @Nullable Grid coverage) {
    return new Contents(grid, stepper, generation, notes, warnings, coverage);
  }

  public Contents withStepper(Stepper stepper) {
    return new Contents(grid, stepper, generation, notes, warnings, coverage);
  }

  public Contents withGeneration(long generation) {
    return new Contents(grid, stepper, generation, notes, warnings, coverage);
  }

  Contents withWarnings(List<String> warnings) {
    return new Contents(grid, stepper, generation, notes, warnings, coverage);
  }

  public Contents withNote(String name, String text) {
    if (!name.matches("[a-z][-a-z0-9]*")) {
      throw new IllegalArgumentException(
          "A note needs a name such as \"seed\", unlike " + FormatException.quote(name) + ".");
    } else if (text.chars().anyMatch(Character::isISOControl)) {
      throw new IllegalArgumentException(
          "The note \"" + name + "\" must be one line of text, with no tab or other control code.");
    }
    var more = new TreeMap<>(notes);
    more.compute(name, (key, old) -> text.isBlank() ? null : text.strip());
    return new Contents(
        grid, stepper, generation, Collections.unmodifiableMap(more), warnings, coverage);
  }
}
