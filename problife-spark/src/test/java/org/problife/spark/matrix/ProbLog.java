package org.problife.spark.matrix;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.problife.Grid;

/** Runs ProbLog, where {@code -Dproblog=PROGRAM} names it. */
final class ProbLog {
  private static final Pattern ANSWER =
      Pattern.compile("alive\\((\\d+),(\\d+),(?:(\\d+),)?\\d+\\):\\s*(\\S+)");

  /** The status of {@code timeout} when time ran out, as it may on a large rule. */
  private static final int TOO_SLOW = 124;

  private ProbLog() {}

  /** Each cell's chance of life, if ProbLog is there and finds it within a few seconds. */
  static Optional<Grid> answers(byte[] program, Grid like) throws IOException {
    String command = System.getProperty("problog", "");
    if (command.isEmpty()) {
      return Optional.empty();
    }
    Path file = Files.write(Files.createTempFile("matrix", ".pl"), program);
    try {
      Process run =
          new ProcessBuilder("timeout", "3", command, file.toString(), "--nologspace")
              .redirectErrorStream(true)
              .start();
      String output = new String(run.getInputStream().readAllBytes(), UTF_8);
      int status = run.onExit().join().exitValue();
      System.out.println(status == TOO_SLOW ? "ProbLog ran out of time" : "ProbLog answered");
      if (status == TOO_SLOW) {
        return Optional.empty();
      }
      assertThat(status).as(output).isZero();
      Grid.Builder chances = Grid.builder(like.width(), like.height(), like.depth());
      for (Matcher answer = ANSWER.matcher(output); answer.find(); ) {
        chances.set(
            Integer.parseInt(answer.group(1)),
            Integer.parseInt(answer.group(2)),
            answer.group(3) == null ? 0 : Integer.parseInt(answer.group(3)),
            Double.parseDouble(answer.group(4)));
      }
      return Optional.of(chances.build());
    } finally {
      Files.delete(file);
    }
  }
}
