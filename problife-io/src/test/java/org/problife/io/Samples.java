package org.problife.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.problife.Grid;

/** Files in memory. */
final class Samples {
  private Samples() {}

  static Grid grid(byte[] bytes) throws IOException {
    return GridFiles.read(new ByteArrayInputStream(bytes), "sample");
  }
}
