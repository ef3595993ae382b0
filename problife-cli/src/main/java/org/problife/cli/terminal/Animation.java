package org.problife.cli.terminal;

import java.io.IOException;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.problife.Grid;
import org.problife.io.Snapshot;

/** Draws generations one over another on a terminal. */
public final class Animation {
  private Animation() {}

  public static void play(
      Iterator<Snapshot> frames, TerminalPicture picture, Duration frameTime, Console console)
      throws IOException {
    Grid box = null;
    int drawn = 0;
    long due = System.nanoTime();
    while (frames.hasNext()) {
      Snapshot frame = frames.next();
      // On the open plane the view only ever widens, so that the pattern doesn't jump about.
      box = box == null ? frame.grid() : frame.grid().covering(box);
      List<String> lines = picture.lines(box);
      lines.add("generation " + frame.generation());
      LockSupport.parkNanos(due - System.nanoTime());
      due = System.nanoTime() + frameTime.toNanos();
      String up = drawn == 0 ? "" : "\u001b[" + drawn + "A";
      console.print(up + String.join("\u001b[K\n", lines) + "\u001b[K\n\u001b[J");
      drawn = lines.size();
    }
  }
}
