package org.problife.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.GZIPOutputStream;

/** Writes a file whole or not at all, by writing a draft beside it and renaming that. */
public final class WholeFile {
  /** What goes into a file. */
  @FunctionalInterface
  public interface Content {
    /** Writes the bytes, and leaves the stream open. */
    void writeTo(OutputStream out) throws IOException;
  }

  private WholeFile() {}

  /**
   * Creates or replaces {@code file}. If {@code content} throws, or the JVM is told to exit, what
   * was there stays as it was. A name that ends in {@code .gz} gets the content compressed.
   */
  public static void write(Path file, Content content) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      // A device or a pipe must not be renamed over.
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
        content.writeTo(out);
      }
      return;
    }
    Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    Path draft =
        target.resolveSibling(
            ".problife-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
    var sweeper = new Thread(() -> draft.toFile().delete());
    Runtime.getRuntime().addShutdownHook(sweeper);
    try {
      try (OutputStream out = new BufferedOutputStream(create(draft, file), 1 << 16)) {
        keepPermissions(target, draft);
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(".gz")) {
          try (var packed = new GZIPOutputStream(out, 1 << 16)) {
            content.writeTo(packed);
          }
        } else {
          content.writeTo(out);
        }
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
      dismiss(sweeper);
    }
  }

  /** Reports a failure under the name that the user gave. */
  private static OutputStream create(Path draft, Path file) throws IOException {
    try {
      return Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW);
    } catch (NoSuchFileException e) {
      throw new NoSuchFileException(file.toString(), null, "its folder doesn't exist");
    } catch (AccessDeniedException e) {
      throw new AccessDeniedException(file.toString(), null, "its folder can't be written to");
    }
  }

  private static void keepPermissions(Path old, Path draft) throws IOException {
    if (Files.exists(old)
        && Files.getFileAttributeView(old, PosixFileAttributeView.class) != null) {
      Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(old));
    }
  }

  private static void dismiss(Thread sweeper) {
    try {
      Runtime.getRuntime().removeShutdownHook(sweeper);
    } catch (IllegalStateException exiting) {
      // The sweeper is running already, and has nothing left to do.
    }
  }
}
