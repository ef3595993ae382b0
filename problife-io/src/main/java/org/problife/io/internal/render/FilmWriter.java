package org.problife.io.internal.render;

import java.io.Closeable;
import java.io.IOException;

/** Writes frames of one size, one after another. */
public interface FilmWriter extends Closeable {
  void add(RasterCanvas frame, boolean last) throws IOException;
}
