package org.problife.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Optional;
import org.problife.Grid;
import org.problife.cli.terminal.Console;
import org.problife.cli.terminal.Screen;

/** One run of the command inside the test's JVM. */
record Run(int status, String out, String err) {
  static Run of(String line) {
    return of(line, "", null);
  }

  /** Runs a line of arguments parted by spaces, on a terminal if {@code screen} isn't null. */
  static Run of(String line, String input, Screen screen) {
    return of(List.of(line.split(" ")), input, screen);
  }

  static Run of(List<String> arguments, String input, Screen screen) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    var in = new ByteArrayInputStream(input.getBytes(UTF_8));
    var console =
        new Console(in, out, new PrintStream(err, true, UTF_8), Optional.ofNullable(screen), false);
    int status = Main.run(console, arguments.toArray(new String[0]));
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  Grid grid() {
    assertThat(status).as(err).isZero();
    return Grid.parse(out.replace(',', ' ').replace('E', 'e'));
  }

  void assertRefused(String cause) {
    assertThat(status).isEqualTo(2);
    assertThat(out).isEmpty();
    assertThat(err).contains(cause).doesNotContain("Exception").doesNotContain("\tat ");
  }
}
