package org.problife.io;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The formats of a {@link Picture} or a {@link Plot}. */
public enum ImageType {
  /** Pixels. */
  PNG,
  /** Shapes and text. A large grid is an image within it. */
  SVG,
  /** Pixels, which can move. */
  GIF,

  /** A film, made by {@code ffmpeg} on the {@code PATH}. An odd side gains a pixel. */
  MP4;

  /** Returns the type that a file's extension names, if any. */
  public static Optional<ImageType> find(Path file) {
    String name = file.toString().toUpperCase(Locale.ROOT);
    return Arrays.stream(values()).filter(type -> name.endsWith("." + type)).findFirst();
  }

  static ImageType of(Path file) throws FileFormatException {
    return find(file)
        .orElseThrow(() -> new FileFormatException(file, "Use .png, .svg, .gif or .mp4."));
  }
}
