package org.problife.cli.option;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.problife.cli.catalogue.Input;
import org.problife.io.ImageType;

/** Names such as {@code frame%03d.png}, which stand for a file for each generation. */
public final class FrameNames {
  /** The d of {@code 50%done.png} is part of a word. */
  private static final Pattern NUMBER = Pattern.compile("%0[1-9]d|%d(?!\\p{L})");

  private static final int MOST_FILES = 100_000;

  private FrameNames() {}

  /** Whether a file's own name has one place for a number. Any other % is text. */
  public static boolean isNumbered(Path file) {
    return NUMBER.matcher(String.valueOf(file.getFileName())).results().count() == 1
        && !Destination.is(file, ImageType.MP4);
  }

  /** The file that has a frame. */
  public static Path of(Path numbered, int frame) {
    return numbered.resolveSibling(
        NUMBER
            .matcher(String.valueOf(numbered.getFileName()))
            .replaceFirst(place -> String.format(Locale.ROOT, place.group(), frame)));
  }

  /** Refuses frames that would fall on an input or on another result. */
  static void check(List<Path> results, long frames, List<Input> inputs) throws IOException {
    var taken = new HashSet<Path>();
    for (Path result : results) {
      boolean numbered = isNumbered(result);
      if (numbered && frames > MOST_FILES) {
        throw new IllegalArgumentException(
            "%s would be %s files, and the limit is %s. Give --every."
                .formatted(result, frames, MOST_FILES));
      }
      for (int frame = 0; frame < (numbered ? frames : 1); frame++) {
        Path file = numbered ? of(result, frame) : result;
        if (!taken.add(file.toAbsolutePath().normalize())) {
          Destination.requireDifferent(file, file);
        }
        if (numbered && Files.exists(file)) {
          Destination.check(file, inputs);
        }
      }
    }
  }
}
