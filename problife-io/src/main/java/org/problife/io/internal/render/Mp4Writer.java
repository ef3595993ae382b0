package org.problife.io.internal.render;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.problife.io.internal.text.ShutdownHooks;

/**
 * Writes MP4 by piping pixels to ffmpeg. That writes a draft of ours, so it never sees a user's
 * file name.
 */
public final class Mp4Writer implements FilmWriter {
  private static final String PROGRAM = "ffmpeg";

  /**
   * What every player takes: H.264 where ffmpeg has it, in 4:2:0, with its colours' meaning said.
   */
  private static final String ENCODING =
      "-vf scale=out_color_matrix=bt709:flags=accurate_rnd -pix_fmt yuv420p -crf 16 -colorspace bt709 -color_primaries bt709 -color_trc iec61966-2-1 -movflags +faststart -f mp4";

  private final Path folder = Files.createTempDirectory("problife-").toAbsolutePath();
  private final Path draft = folder.resolve("film.mp4");
  private final Path log = folder.resolve("log.txt");
  private final Thread sweeper = new Thread(this::stop);
  private final StyleSettings style;
  private final OutputStream out;
  private @Nullable Process process;
  private volatile boolean stopped;

  public Mp4Writer(StyleSettings style, OutputStream out) throws IOException {
    this.out = out;
    this.style = style;
    ShutdownHooks.add(sweeper);
  }

  /** Says how to get ffmpeg, if it can't be started. */
  public static void requireFfmpeg() throws IOException {
    try {
      new ProcessBuilder(PROGRAM, "-version")
          .redirectOutput(Redirect.DISCARD)
          .redirectError(Redirect.DISCARD)
          .start()
          .onExit()
          .join();
    } catch (IOException e) {
      throw new IOException(
          "An MP4 needs ffmpeg, which is not on the PATH. Get it with apt install ffmpeg, brew install ffmpeg or winget install ffmpeg, or from ffmpeg.org. A GIF or numbered frames need nothing.",
          e);
    }
  }

  /** The simplest fraction of frames a second that has this frame time, to the nanosecond. */
  private static String rate(Duration frameTime) {
    long nanos = frameTime.toNanos();
    for (long seconds = 1; seconds <= 10_000; seconds++) {
      long frames = Math.round(1e9 * seconds / nanos);
      if (frames > 0 && Math.round(1e9 * seconds / frames) == nanos) {
        return frames + "/" + seconds;
      }
    }
    return "1000000000/" + nanos;
  }

  private synchronized Process running(int width, int height) throws IOException {
    if (stopped) {
      throw stoppage();
    }
    if (process == null) {
      var command =
          new ArrayList<>(List.of(PROGRAM, "-v", "error", "-f", "rawvideo", "-pix_fmt", "rgb24"));
      command.addAll(
          List.of("-s", width + "x" + height, "-framerate", rate(style.frameTime), "-i", "pipe:0"));
      command.addAll(List.of(ENCODING.split(" ")));
      command.add("file:" + draft);
      process =
          new ProcessBuilder(command)
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
    }
    return process;
  }

  @Override
  public void add(RasterCanvas frame, boolean last) throws IOException {
    int width = frame.image.getWidth();
    int height = frame.image.getHeight();
    // 4:2:0 needs even sides, so an odd one has its last pixels twice.
    int evenWidth = width + width % 2;
    int evenHeight = height + height % 2;
    Process ffmpeg = running(evenWidth, evenHeight);
    long copies =
        1 + (last ? Math.round((double) style.pause.toNanos() / style.frameTime.toNanos()) : 0);
    byte[] row = new byte[3 * evenWidth];
    try {
      for (long y = 0; y < copies * evenHeight; y++) {
        int from = (int) Math.min(y % evenHeight, height - 1) * width;
        for (int x = 0; x < evenWidth; x++) {
          int rgb = frame.pixels[from + Math.min(x, width - 1)];
          row[3 * x] = (byte) (rgb >> 16);
          row[3 * x + 1] = (byte) (rgb >> 8);
          row[3 * x + 2] = (byte) rgb;
        }
        ffmpeg.getOutputStream().write(row);
      }
      if (last) {
        ffmpeg.getOutputStream().close();
      }
    } catch (IOException closedPipe) {
      throw failure(ffmpeg);
    }
    if (last) {
      if (status(ffmpeg) != 0 || !Files.exists(draft)) {
        throw failure(ffmpeg);
      }
      Files.copy(draft, out);
    }
  }

  private static int status(Process ffmpeg) throws IOException {
    try {
      return ffmpeg.waitFor();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("The film was interrupted.");
    }
  }

  private IOException failure(Process ffmpeg) throws IOException {
    int status = status(ffmpeg);
    if (stopped) {
      return stoppage();
    }
    String said = new String(Files.readAllBytes(log), StandardCharsets.UTF_8).strip();
    return new IOException(
        ("ffmpeg ended with status "
                + status
                + ", and made no film. "
                + said.substring(0, Math.min(600, said.length())))
            .strip());
  }

  private static IOException stoppage() {
    // The JVM is exiting. Letting it get there first keeps Ctrl-C quiet.
    LockSupport.parkNanos(Duration.ofSeconds(1).toNanos());
    return new InterruptedIOException("The film was stopped.");
  }

  private void stop() {
    stopped = true;
    sweep();
  }

  private synchronized void sweep() {
    if (process != null) {
      process.destroyForcibly().onExit().join();
    }
    List.of(draft, log, folder).forEach(file -> file.toFile().delete());
  }

  @Override
  public void close() {
    sweep();
    ShutdownHooks.remove(sweeper);
  }
}
