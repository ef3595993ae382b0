package org.problife.io.internal.render;

import java.awt.AWTError;
import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Readies Java 2D on a server. It connects to the X display that {@code DISPLAY} names even to draw
 * off screen, and fails for good if that has gone. Only then is it made headless, as the program
 * may want windows of its own.
 */
public final class Display {
  private static final String HEADLESS = "java.awt.headless";
  private static final int FIRST_PORT = 6000;

  static {
    String display = System.getenv("DISPLAY");
    if (System.getProperty(HEADLESS) == null
        && display != null
        && !System.getProperty("os.name").matches("(Mac|Windows).*")
        && !answers(display)) {
      System.setProperty(HEADLESS, "true");
    }
  }

  private Display() {}

  private static boolean answers(String display) {
    Matcher parts = Pattern.compile("(.*):(\\d{1,4})(\\.\\d+)?").matcher(display);
    if (!parts.matches()) {
      return false;
    }
    try (var socket = new Socket()) {
      if (parts.group(1).matches("|unix")) {
        SocketChannel.open(UnixDomainSocketAddress.of("/tmp/.X11-unix/X" + parts.group(2))).close();
      } else {
        socket.connect(
            new InetSocketAddress(parts.group(1), FIRST_PORT + Integer.parseInt(parts.group(2))),
            1000);
      }
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  /** Must come before any image is made, as Java then decides for good whether it is headless. */
  public static void prepare() {
    // Initialising the class did the work.
  }

  /** Turns what Java throws where it can't draw into advice. */
  static void requireGraphics() {
    try {
      GraphicsEnvironment.getLocalGraphicsEnvironment();
    } catch (AWTError | LinkageError e) {
      throw new IllegalArgumentException(
          "Java can't draw here. Run it with -Djava.awt.headless=true.", e);
    }
  }

  /** Likewise where there are no fonts. */
  public static void requireFonts() {
    requireGraphics();
    try {
      new Font(Font.SANS_SERIF, Font.PLAIN, 12).getNumGlyphs();
    } catch (RuntimeException | LinkageError | InternalError e) {
      throw new IllegalArgumentException(
          "Text in a picture needs a font, and Java found none. Install fontconfig and a font such as DejaVu.",
          e);
    }
  }
}
