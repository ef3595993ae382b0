package org.problife.cli.query;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.problife.Ruleset;
import org.problife.Schedule;
import org.problife.Stepper;
import org.problife.Zone;

/**
 * A model as the command line writes it: steppers by the generation from which each holds.
 *
 * @param cycle the generations after which it starts again, or 0 if it never does
 */
public record Timetable(NavigableMap<Long, Stepper> steppers, long cycle) {
  public static Timetable of(Stepper model) {
    if (!(model instanceof Schedule schedule)) {
      return new Timetable(new TreeMap<>(Map.of(0L, model)), 0);
    }
    var steppers = new TreeMap<Long, Stepper>();
    long from = 0;
    for (int i = 0; i < schedule.steppers().size(); i++) {
      steppers.put(from, schedule.steppers().get(i));
      from += schedule.lengths().get(i);
    }
    return new Timetable(steppers, schedule.isRepeated() ? from : 0);
  }

  /** The last stepper to start at or before a generation. */
  public Stepper at(long generation) {
    return Objects.requireNonNull(steppers.floorEntry(generation)).getValue();
  }

  /** The rules of every time and zone. */
  public Stream<Ruleset> rulesets() {
    return steppers.values().stream()
        .flatMap(
            part ->
                Stream.concat(Stream.of(part.ruleset()), part.zones().stream().map(Zone::ruleset)));
  }

  /** The model with each of its steppers changed. */
  public Stepper map(UnaryOperator<Stepper> change) {
    var changed = new TreeMap<>(steppers);
    changed.replaceAll((from, stepper) -> change.apply(stepper));
    return new Timetable(changed, cycle).stepper();
  }

  public Stepper stepper() {
    if (steppers.size() == 1) {
      return at(0);
    }
    Schedule schedule = Schedule.of(at(0), length(0));
    for (long from : steppers.tailMap(0L, false).keySet()) {
      schedule = schedule.then(at(from), length(from));
    }
    return cycle == 0 ? schedule : schedule.repeated();
  }

  private int length(long from) {
    long end = Objects.requireNonNullElse(steppers.higherKey(from), cycle == 0 ? from + 1 : cycle);
    return Math.toIntExact(end - from);
  }
}
