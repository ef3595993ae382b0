package org.problife.cli.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.interactions.Actions;

/** What the tests in a browser share. Each has a new port, and so nothing remembered. */
abstract class Journeys {
  static final String ANSWER = "#answer-0 figcaption";

  @TempDir static Path folder;
  static Browser page;
  EditorServer server;

  @BeforeAll
  static void launch() {
    page = new Browser(folder);
  }

  @AfterAll
  static void quit() {
    if (page != null) {
      page.close();
      page = null;
    }
  }

  @BeforeEach
  void reset() {
    screen(1366, 860, "light");
    new Actions(page.driver, Duration.ZERO).moveToLocation(1, 1).perform();
  }

  @AfterEach
  void stop() {
    server.close();
  }

  static Path download(String kind, String name) throws IOException {
    Path file = folder.resolve(name);
    Files.deleteIfExists(file);
    page.find("#save-menu summary").click();
    page.find("[data-export=" + kind + "]").click();
    Browser.eventually(() -> assertThat(file).exists().isNotEmptyFile());
    return file;
  }

  static double number(String expression) {
    return ((Number) page.driver.executeScript("return " + expression)).doubleValue();
  }

  static void screen(int width, int height, String scheme) {
    page.driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    page.driver.executeCdpCommand(
        "Emulation.setEmulatedMedia",
        Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
  }

  /** Checks a phone, a projector and a desktop. -Dscreenshots=FOLDER keeps a picture of each. */
  static void fitsEveryScreen(String name) {
    String kept = System.getProperty("screenshots");
    for (int[] size : new int[][] {{390, 844}, {1024, 640}, {1366, 860}}) {
      for (String scheme : kept == null ? List.of("light") : List.of("dark", "light")) {
        screen(size[0], size[1], scheme);
        page.driver.executeAsyncScript(
            "scrollTo(0, 0); requestAnimationFrame(() => requestAnimationFrame(arguments[0]))");
        assertThat(number("document.documentElement.scrollWidth")).isLessThanOrEqualTo(size[0]);
        if (kept != null) {
          try {
            Files.write(
                Path.of(kept, name + "-" + size[0] + "-" + scheme + ".png"),
                page.driver.getScreenshotAs(OutputType.BYTES));
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        }
      }
    }
  }
}
