package org.problife.cli.terminal;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** A terminal's size in characters, and the colours that it shows. */
public record Screen(int columns, int rows, Colours colours) {
  /** None, xterm's 256, or any. */
  public enum Colours {
    NONE,
    INDEXED,
    TRUE
  }

  static Screen detect() {
    String[] size = size().strip().split(" ", -1);
    boolean known =
        size.length == 2 && size[0].matches("[1-9]\\d*") && size[1].matches("[1-9]\\d*");
    return new Screen(
        known ? Integer.parseInt(size[1]) : 80,
        known ? Integer.parseInt(size[0]) : 24,
        colours(System.getenv()));
  }

  public static Colours colours(Map<String, String> environment) {
    if (!environment.getOrDefault("NO_COLOR", "").isEmpty()
        || environment.getOrDefault("TERM", "").equals("dumb")) {
      return Colours.NONE;
    }
    boolean full = environment.getOrDefault("COLORTERM", "").matches("truecolor|24bit");
    return full ? Colours.TRUE : Colours.INDEXED;
  }

  /** Asks about one stream. {@code System.console()} only knows about input and output together. */
  static boolean isTerminal(int descriptor) {
    try {
      Path link = Path.of("/proc/self/fd/" + descriptor);
      if (Files.isSymbolicLink(link)) {
        return Files.readSymbolicLink(link).toString().matches("/dev/(pts/|tty|console).*");
      }
      return new ProcessBuilder("test", "-t", "" + descriptor).inheritIO().start().waitFor() == 0;
    } catch (IOException e) {
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  private static String size() {
    try {
      Process stty =
          new ProcessBuilder("stty", "size")
              .redirectInput(new File("/dev/tty"))
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      return new String(stty.getInputStream().readAllBytes(), StandardCharsets.US_ASCII);
    } catch (IOException e) {
      return "";
    }
  }
}
