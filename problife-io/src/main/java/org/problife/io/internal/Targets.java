package org.problife.io.internal;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import org.problife.io.internal.render.Mp4Writer;

/** What a path leads to, and whether a result can go there. The command asks before it works. */
public final class Targets {
  private static final int MOST_LINKS = 40;

  private Targets() {}

  /** Says how to get {@code ffmpeg}, if there is none to write an MP4. */
  public static void requireFfmpeg() throws IOException {
    Mp4Writer.requireFfmpeg();
  }

  /**
   * Checks that a file could be written, so that long work need not be done in vain.
   *
   * @throws IOException if the file is a folder or read-only, or its folder is missing or read-only
   */
  public static void requireWritable(Path file) throws IOException {
    Path target = followLinks(file);
    if (Files.isDirectory(target)) {
      throw new FileSystemException(file.toString(), null, "it is a folder, not a file");
    } else if (Files.exists(target)) {
      if (!isStream(target) && isReadOnly(target)) {
        throw new AccessDeniedException(file.toString(), null, "it is read-only");
      }
    } else if (!Files.isDirectory(folder(target))) {
      throw new NoSuchFileException(file.toString(), null, "its folder doesn't exist");
    } else {
      // Only trying tells: a folder of /proc, or on a share, may claim to be writable.
      try {
        Files.delete(Files.createTempFile(folder(target), ".problife-", ".part"));
      } catch (IOException e) {
        throw new AccessDeniedException(file.toString(), null, "its folder can't be written to");
      }
    }
  }

  public static Path folder(Path absolute) {
    return Objects.requireNonNull(absolute.getParent());
  }

  /** The administrator may write anything, but a file that nobody may write is meant to stay. */
  private static boolean isReadOnly(Path file) throws IOException {
    return !Files.isWritable(file)
        || (isUnix(file) && ((int) Files.getAttribute(file, "unix:mode") & 0222) == 0);
  }

  public static boolean isUnix(Path file) {
    return file.getFileSystem().supportedFileAttributeViews().contains("unix");
  }

  /** Follows links to a file that may not exist yet, but not past an open stream's name. */
  public static Path followLinks(Path file) throws IOException {
    Path target = file.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(target) && !isDescriptor(target); links++) {
      if (links == MOST_LINKS) {
        throw new FileSystemException(file.toString(), null, "its links go round in a circle");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  private static boolean isDescriptor(Path file) {
    return file.normalize().toString().matches("/(dev|proc/[\\w-]+)/fd/\\d+");
  }

  public static boolean isStream(Path target) {
    return isDescriptor(target) || (Files.exists(target) && !Files.isRegularFile(target));
  }
}
