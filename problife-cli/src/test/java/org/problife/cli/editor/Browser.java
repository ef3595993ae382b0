package org.problife.cli.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** Headless Chromium, found on the PATH. With -Dbrowser=required its absence is a failure. */
final class Browser implements AutoCloseable {
  final ChromeDriver driver;

  Browser(Path downloads) {
    Optional<File> browser = onPath("chromium", "chromium-browser", "google-chrome");
    Optional<File> server = onPath("chromedriver");
    boolean found = browser.isPresent() && server.isPresent();
    String missing =
        "SKIPPED the editor's browser tests: chromium and chromedriver aren't on the PATH.";
    assertThat(found || !"required".equals(System.getProperty("browser"))).as(missing).isTrue();
    if (!found) {
      System.err.println(missing);
    }
    assumeTrue(found, missing);
    var options = new ChromeOptions().setBinary(browser.get());
    options.addArguments(
        "--headless",
        "--window-size=1366,900",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setExperimentalOption(
        "prefs", Map.of("download.default_directory", downloads.toString()));
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(server.get()).build(), options);
    driver.manage().timeouts().implicitlyWait(Duration.ofSeconds(10));
  }

  private static Optional<File> onPath(String... names) {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
        .flatMap(folder -> Arrays.stream(names).map(name -> new File(folder, name)))
        .filter(File::canExecute)
        .findFirst();
  }

  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  void type(String selector, String text) {
    find(selector).sendKeys(Keys.chord(Keys.CONTROL, "a"), text, Keys.TAB);
  }

  void choose(String selector, String value) {
    find(selector + " option[value='" + value + "']").click();
  }

  /** Waits for an element's text, or a control's value, to contain some text. */
  void sees(String selector, String text) {
    eventually(
        () -> {
          WebElement element = find(selector);
          String value = element.getDomProperty("value");
          assertThat(value == null ? element.getText() : value).contains(text);
        });
  }

  static void eventually(Runnable assertion) {
    long end = System.nanoTime() + Duration.ofSeconds(20).toNanos();
    while (true) {
      try {
        assertion.run();
        return;
      } catch (AssertionError e) {
        if (System.nanoTime() > end) {
          throw e;
        }
        LockSupport.parkNanos(20_000_000);
      }
    }
  }

  @Override
  public void close() {
    driver.quit();
  }
}
