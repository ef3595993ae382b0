package org.problife.io;

import static org.problife.io.internal.Targets.folder;
import static org.problife.io.internal.Targets.followLinks;
import static org.problife.io.internal.Targets.isStream;
import static org.problife.io.internal.Targets.isUnix;
import static org.problife.io.internal.Targets.requireWritable;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.GZIPOutputStream;
import org.problife.io.internal.text.ShutdownHooks;

/**
 * Writes a file whole or not at all, by writing a draft beside it and renaming that. Where renaming
 * would change the file's owner or part it from its other names, the finished draft is copied in.
 */
public final class WholeFile {
  /** What goes into a file. */
  @FunctionalInterface
  public interface Content {
    /** Writes the bytes, and leaves the stream open. */
    void writeTo(OutputStream out) throws IOException;
  }

  private WholeFile() {}

  /**
   * Creates or replaces {@code file}, or what it links to. If {@code content} throws, or the JVM is
   * told to exit, what was there stays as it was. A name that ends in {@code .gz} gets the content
   * compressed. A device, a pipe or an open stream such as {@code /dev/stdout} is added to.
   *
   * @throws IOException if the file is a folder or read-only, or its folder is missing or read-only
   */
  public static void write(Path file, Content content) throws IOException {
    Objects.requireNonNull(content, "content");
    requireWritable(file);
    Path target = followLinks(file);
    if (isStream(target)) {
      write(content, file, Files.newOutputStream(target, StandardOpenOption.APPEND));
      return;
    }
    Path draft =
        Files.isWritable(folder(target))
            ? target.resolveSibling(
                ".problife-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part")
            : Files.createTempFile("problife-", ".part");
    var sweeper = new Thread(() -> draft.toFile().delete());
    ShutdownHooks.add(sweeper);
    try {
      OutputStream out = Files.newOutputStream(draft);
      boolean renames;
      try (out) {
        renames = !Files.exists(target) || canStandFor(draft, target);
        write(content, file, out);
      }
      if (renames) {
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } else {
        copyIn(draft, target);
      }
    } finally {
      Files.deleteIfExists(draft);
      ShutdownHooks.remove(sweeper);
    }
  }

  private static void write(Content content, Path file, OutputStream raw) throws IOException {
    boolean packed = file.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
    try (raw;
        OutputStream out =
            new BufferedOutputStream(packed ? new GZIPOutputStream(raw, 1 << 16) : raw, 1 << 16)) {
      content.writeTo(out);
    }
  }

  /**
   * Gives the draft the file's owner and permissions, and returns whether it can take its place.
   */
  private static boolean canStandFor(Path draft, Path file) throws IOException {
    if (!folder(file).equals(folder(draft))) {
      return false;
    } else if (!isUnix(file)) {
      return true;
    }
    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
    try {
      Files.setAttribute(draft, "unix:gid", Files.getAttribute(file, "unix:gid"));
      Files.setAttribute(draft, "unix:uid", Files.getAttribute(file, "unix:uid"));
    } catch (FileSystemException notOurs) {
      return false;
    }
    return (int) Files.getAttribute(file, "unix:nlink") == 1;
  }

  private static void copyIn(Path draft, Path target) throws IOException {
    if (Files.size(draft) - Files.size(target) > Files.getFileStore(target).getUsableSpace()) {
      throw new FileSystemException(target.toString(), null, "its disk is full");
    }
    // An exit waits for the copy, since half of one would be neither the old file nor the new.
    var copying = new Object();
    var waiter =
        new Thread(
            () -> {
              synchronized (copying) {
                draft.toFile().delete();
              }
            });
    synchronized (copying) {
      ShutdownHooks.add(waiter);
      try (var in = Files.newInputStream(draft);
          OutputStream out = Files.newOutputStream(target)) {
        in.transferTo(out);
      } finally {
        ShutdownHooks.remove(waiter);
      }
    }
  }
}
