package org.problife.cli.terminal;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import org.problife.io.WholeFile;

/**
 * The command's three streams.
 *
 * @param screen the terminal that standard output goes to, if it does
 * @param errorIsTerminal whether standard error goes to a terminal
 */
public record Console(
    InputStream in,
    OutputStream out,
    PrintStream err,
    Optional<Screen> screen,
    boolean errorIsTerminal) {

  /**
   * Whether a write failed because its reader has gone, as {@code head} does. That is not an error.
   */
  public static boolean isClosedPipe(IOException failure) {
    // Java tells this from a full disk only by the system's words, which are in the user's
    // language.
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (var sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
    } catch (IOException closed) {
      if (Objects.equals(closed.getMessage(), failure.getMessage())) {
        return true;
      }
    }
    return String.valueOf(failure.getMessage()).matches("(?i)broken pipe|the pipe .*");
  }

  public static Console system() {
    return new Console(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        System.err,
        Screen.isTerminal(1) ? Optional.of(Screen.detect()) : Optional.empty(),
        Screen.isTerminal(2));
  }

  /** Writes a line to standard error. It may quote a file, so control codes are disarmed. */
  public void say(String line) {
    err.println(line.replaceAll("[\\p{Cc}&&[^\\n]]", "?"));
  }

  public void print(String text) throws IOException {
    print(stream -> stream.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  public void print(WholeFile.Content content) throws IOException {
    var buffered = new BufferedOutputStream(out, 1 << 16);
    content.writeTo(buffered);
    buffered.flush();
  }
}
