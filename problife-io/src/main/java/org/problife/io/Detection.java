package org.problife.io;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.zip.ZipException;

/** Tells a file's format from what is in it, and hands it to that format's reader. */
final class Detection {
  private Detection() {}

  /** Readers throw {@link IllegalArgumentException} for a problem that has no one line. */
  static Snapshot read(InputStream in, String name) throws IOException {
    try {
      var bytes = new BufferedInputStream(in, 1 << 16);
      if (!head(bytes).startsWith("\u001f\u008b")) {
        return readUnpacked(bytes, name);
      }
      try (var unzipped = new BufferedInputStream(new Unzipped(bytes), 1 << 16)) {
        Snapshot snapshot = readUnpacked(unzipped, name);
        // The checksum comes last, and a reader may have stopped before it.
        unzipped.transferTo(OutputStream.nullOutputStream());
        return snapshot;
      }
    } catch (ZipException | EOFException e) {
      throw new FileFormatException(name, "Its compressed data is damaged or cut short.");
    } catch (IllegalArgumentException e) {
      throw new FileFormatException(name, String.valueOf(e.getMessage()));
    }
  }

  private static String head(BufferedInputStream bytes) throws IOException {
    bytes.mark(8);
    String head = new String(bytes.readNBytes(8), StandardCharsets.ISO_8859_1);
    bytes.reset();
    return head;
  }

  private static Snapshot readUnpacked(BufferedInputStream bytes, String name) throws IOException {
    String head = head(bytes);
    if (head.startsWith(NpyFormat.MAGIC)) {
      return Snapshot.of(NpyFormat.read(bytes));
    } else if (head.startsWith("\u0089PNG")) {
      return Snapshot.of(ImageFormat.read(bytes, "png"));
    } else if (head.startsWith("\u00ff\u00d8\u00ff")) {
      return Snapshot.of(ImageFormat.read(bytes, "jpeg"));
    } else if (head.startsWith("PK\3\4")) {
      throw new IllegalArgumentException(
          "It is a zip archive. Unpack it, save a workbook as CSV, or use numpy.save and not savez.");
    } else if (head.startsWith("GIF87a") || head.startsWith("GIF89a")) {
      throw new IllegalArgumentException("It is a GIF. ProbLife reads images as PNG or JPEG.");
    } else if (head.startsWith("\u001f\u008b")) {
      throw new IllegalArgumentException("It is compressed twice. Unpack it once.");
    }
    return readText(new Text(name, bytes));
  }

  private static Snapshot readText(Text text) throws IOException {
    if (PlifeFormat.recognises(text)) {
      return PlifeFormat.read(text);
    } else if (text.filled().limit(20).anyMatch(line -> line.startsWith("[M2]"))) {
      return MacrocellReader.read(text);
    } else if (text.filled().limit(20).anyMatch(line -> line.startsWith("#MCell"))) {
      return McellReader.read(text);
    } else if (LifeFormat.recognises(text)) {
      return LifeFormat.read(text);
    } else if (RleFormat.recognises(text)) {
      return RleFormat.read(text);
    } else if (PlaintextFormat.recognises(text)) {
      return PlaintextFormat.read(text);
    } else if (FactReader.recognises(text)) {
      return Snapshot.of(FactReader.read(text));
    }
    if (text.sample.size() >= Text.SAMPLE_LINES
        && text.filled().allMatch(line -> line.startsWith("#C"))) {
      return RleFormat.read(text);
    }
    // Nothing in it says what it is. Bare pairs of numbers could be a table or Life 1.06.
    boolean life = text.name.toLowerCase(Locale.ROOT).matches(".*\\.life?(\\.gz)?");
    return life && text.filled().findAny().isPresent()
        ? LifeFormat.read(text)
        : Snapshot.of(TableReader.read(text));
  }
}
