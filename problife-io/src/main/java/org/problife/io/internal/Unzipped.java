package org.problife.io.internal;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import org.problife.io.internal.text.Limits;

/** What a gzip stream holds, up to the limit. Closing it leaves the stream beneath open. */
final class Unzipped extends GZIPInputStream {
  private long unpacked;

  Unzipped(InputStream packed) throws IOException {
    super(
        new FilterInputStream(packed) {
          @Override
          public void close() {}

          // Otherwise a pipe that is empty for a moment ends the stream after one member.
          @Override
          public int available() {
            return 1;
          }
        },
        1 << 16);
  }

  @Override
  public int read(byte[] bytes, int from, int length) throws IOException {
    int read = super.read(bytes, from, length);
    unpacked += Math.max(0, read);
    if (unpacked > Limits.BYTES) {
      throw new IllegalArgumentException(
          "It unpacks to more than the limit of " + (Limits.BYTES >> 30) + " GB.");
    }
    return read;
  }
}
