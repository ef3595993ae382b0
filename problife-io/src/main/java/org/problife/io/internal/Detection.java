package org.problife.io.internal;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.ZipException;
import javax.imageio.ImageReader;
import org.jspecify.annotations.Nullable;
import org.problife.Ruleset;
import org.problife.io.internal.array.ImageDecoder;
import org.problife.io.internal.array.ImageFormat;
import org.problife.io.internal.array.NestedArrayReader;
import org.problife.io.internal.array.NpyFormat;
import org.problife.io.internal.pattern.LifeFormat;
import org.problife.io.internal.pattern.MacrocellReader;
import org.problife.io.internal.pattern.McellReader;
import org.problife.io.internal.pattern.PlaintextFormat;
import org.problife.io.internal.pattern.PlifeReader;
import org.problife.io.internal.pattern.RleFormat;
import org.problife.io.internal.problog.FactReader;
import org.problife.io.internal.table.AscFormat;
import org.problife.io.internal.table.RMatrixReader;
import org.problife.io.internal.table.TableReader;
import org.problife.io.internal.text.Contents;
import org.problife.io.internal.text.Kernel;
import org.problife.io.internal.text.Legend;
import org.problife.io.internal.text.Text;
import org.problife.io.internal.text.Warnings;
import org.problife.kernel.grid.States;

/**
 * Tells a file's format from what is in it, and hands it to that format's reader.
 *
 * @param rules those that the file is read for, which take the place of its own
 */
public record Detection(String name, @Nullable Ruleset rules) {
  private static final int HEAD = 1 << 12;

  /** Throws {@link IllegalArgumentException} for whatever is wrong with the file. */
  public Contents read(InputStream in) throws IOException {
    var warnings = new Warnings();
    return warnings.addTo(unpack(in, bytes -> readUnpacked(bytes, warnings)));
  }

  /** A way to read something. */
  public interface Reading<S, T> {
    T read(S source) throws IOException;
  }

  /** Reads a table that is not of a grid, and so can only be text. */
  public <T> T readTable(InputStream in, Warnings warnings, Reading<Text, T> reading)
      throws IOException {
    return unpack(
        in,
        bytes -> {
          String head = head(bytes, HEAD);
          if (!Text.isText(head.getBytes(StandardCharsets.ISO_8859_1)) && head.indexOf('\0') >= 0) {
            throw new IllegalArgumentException("This is not a table in text. Save it as CSV.");
          }
          return reading.read(new Text(bytes, rules != null, legend(warnings), warnings));
        });
  }

  private Legend legend(Warnings warnings) {
    return new Legend(rules == null ? States.PLAIN : Kernel.states(rules), warnings);
  }

  private static <T> T unpack(InputStream in, Reading<BufferedInputStream, T> reading)
      throws IOException {
    try {
      var bytes = new BufferedInputStream(in, 1 << 16);
      if (!head(bytes, 2).equals("\u001f\u008b")) {
        return reading.read(bytes);
      }
      try (var unzipped = new BufferedInputStream(new Unzipped(bytes), 1 << 16)) {
        T contents = reading.read(unzipped);
        // The checksum comes last, and a reader may have stopped before it.
        unzipped.transferTo(OutputStream.nullOutputStream());
        return contents;
      }
    } catch (ZipException | EOFException e) {
      throw new IllegalArgumentException("Its compressed data is damaged or cut short.", e);
    }
  }

  /** The first bytes, with a character for each. */
  private static String head(BufferedInputStream bytes, int length) throws IOException {
    bytes.mark(length);
    String head = new String(bytes.readNBytes(length), StandardCharsets.ISO_8859_1);
    bytes.reset();
    return head;
  }

  private Contents readUnpacked(BufferedInputStream bytes, Warnings warnings) throws IOException {
    String head = head(bytes, HEAD);
    Legend legend = legend(warnings);
    if (head.startsWith(NpyFormat.MAGIC)) {
      return ruled(Contents.of(NpyFormat.read(bytes, legend, warnings)));
    }
    Optional<String> foreign = ForeignFormats.describe(head);
    byte[] first = head.getBytes(StandardCharsets.ISO_8859_1);
    // Starting ImageIO takes longer than reading a small table.
    if (foreign.isPresent() || !Text.isText(first)) {
      Optional<ImageReader> reader = ImageDecoder.reader(first);
      if (reader.isPresent()) {
        return ruled(ImageFormat.read(bytes, reader.get(), warnings));
      } else if (foreign.isPresent()) {
        throw new IllegalArgumentException(foreign.get());
      }
    }
    var text = new Text(bytes, rules != null, legend, warnings);
    return PlifeReader.recognises(text) ? PlifeReader.read(text) : ruled(readText(text));
  }

  private Contents ruled(Contents contents) {
    return rules == null ? contents : contents.withStepper(contents.stepper().withRuleset(rules));
  }

  private Contents readText(Text text) throws IOException {
    if (text.filled().limit(20).anyMatch(line -> line.startsWith("[M2]"))) {
      return MacrocellReader.read(text);
    } else if (text.filled().limit(20).anyMatch(line -> line.startsWith("#MCell"))) {
      return McellReader.read(text);
    } else if (LifeFormat.recognises(text)) {
      return LifeFormat.read(text);
    } else if (AscFormat.recognises(text)) {
      return AscFormat.read(text);
    } else if (RMatrixReader.recognises(text)) {
      return Contents.of(RMatrixReader.read(text));
    } else if (FactReader.recognises(text)) {
      return Contents.of(FactReader.read(text));
    } else if (NestedArrayReader.recognises(text)) {
      return Contents.of(NestedArrayReader.read(text));
    } else if (RleFormat.recognises(text)) {
      return RleFormat.read(text);
    } else if (PlaintextFormat.recognises(text)) {
      return PlaintextFormat.read(text);
    } else if (text.sample.size() >= Text.SAMPLE_LINES
        && text.filled().allMatch(line -> line.startsWith("#C"))) {
      return RleFormat.read(text);
    }
    // Nothing in it says what it is. Bare pairs of numbers could be a table or Life 1.06.
    boolean life = name.toLowerCase(Locale.ROOT).matches(".*\\.life?(\\.gz)?");
    return life && text.filled().findAny().isPresent()
        ? LifeFormat.read(text)
        : Contents.of(TableReader.read(text));
  }
}
