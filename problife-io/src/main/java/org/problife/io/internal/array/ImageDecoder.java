package org.problife.io.internal.array;

import com.drew.imaging.ImageProcessingException;
import com.drew.imaging.jpeg.JpegMetadataReader;
import com.drew.metadata.exif.ExifIFD0Directory;
import com.drew.metadata.exif.ExifReader;
import java.awt.image.BufferedImage;
import java.awt.image.SampleModel;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.plugins.tiff.BaselineTIFFTagSet;
import javax.imageio.plugins.tiff.TIFFDirectory;
import javax.imageio.plugins.tiff.TIFFField;
import javax.imageio.plugins.tiff.TIFFImageReadParam;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.problife.io.internal.render.Display;
import org.problife.io.internal.text.Limits;
import org.problife.io.internal.text.TableCell;
import org.problife.io.internal.text.Warnings;
import org.problife.kernel.runtime.Memory;

/** Gets an image's samples from ImageIO as they are stored, with what its tags say of them. */
public final class ImageDecoder {
  private static final long MOST_PIXELS = 1 << 28;
  private static final int GDAL_NO_DATA = 42_113;

  /**
   * An image.
   *
   * @param orientation EXIF's 1 to 8
   * @param noData the first sample of a pixel that has no value, or NaN
   */
  record Decoded(BufferedImage image, int orientation, double noData) {}

  private ImageDecoder() {}

  /** The reader, the JDK's or a plugin's, of an image that begins so. */
  public static Optional<ImageReader> reader(byte[] head) throws IOException {
    Display.prepare();
    try (var in = new MemoryCacheImageInputStream(new ByteArrayInputStream(head))) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
      return readers.hasNext() ? Optional.of(readers.next()) : Optional.empty();
    }
  }

  /** Decodes bytes, which it may change. */
  static Decoded decode(ImageReader reader, byte[] bytes, Warnings warnings) throws IOException {
    String kind = reader.getFormatName().toLowerCase(Locale.ROOT);
    int orientation = kind.equals("jpeg") ? orientation(bytes) : 1;
    double noData = kind.equals("png") ? takeTransparentGrey(bytes) : Double.NaN;
    if (kind.equals("jpeg")) {
      hideProfile(bytes);
    }
    var complaints = new ArrayList<String>();
    reader.addIIOReadWarningListener((source, warning) -> complaints.add(warning));
    String problem;
    try (var in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
      reader.setInput(in, false, !kind.startsWith("tif"));
      long width = reader.getWidth(0);
      long height = reader.getHeight(0);
      SampleModel model = reader.getImageTypes(0).next().getSampleModel();
      long held = width * height * model.getNumBands() * Math.max(1, model.getSampleSize(0) / 8);
      if (width * height > MOST_PIXELS
          || !Limits.allow(width, height, 1)
          || held > Memory.usable() / 4) {
        throw new IOException(
            "its size, %s x %s pixels, is past the limit of %s, or of a quarter of the heap"
                .formatted(width, height, MOST_PIXELS));
      }
      var parameters = reader.getDefaultReadParam();
      if (parameters instanceof TIFFImageReadParam tiff) {
        // The reader keeps the tags that it read for the size, until it is given its input again.
        tiff.setReadUnknownTags(true);
        in.seek(0);
        reader.setInput(in, false, false);
      }
      BufferedImage image = reader.read(0, parameters);
      if (parameters instanceof TIFFImageReadParam) {
        TIFFDirectory tags = TIFFDirectory.createFromMetadata(reader.getImageMetadata(0));
        TIFFField turn = tags.getTIFFField(BaselineTIFFTagSet.TAG_ORIENTATION);
        TIFFField missing = tags.getTIFFField(GDAL_NO_DATA);
        orientation = turn == null ? 1 : turn.getAsInt(0);
        noData = missing == null ? Double.NaN : TableCell.number(missing.getAsString(0).strip());
      }
      boolean cmyk = image.getColorModel().getNumColorComponents() > 3;
      // The decoder fills in what is missing from a JPEG, and only warns.
      complaints.removeIf(text -> !text.matches("(?is).*(truncated|premature|corrupt).*"));
      problem =
          !complaints.isEmpty()
              ? complaints.get(0)
              : cmyk ? "it is in CMYK. Save it as grey or RGB" : "";
      if (problem.isEmpty()) {
        int frames = kind.equals("jpeg") ? 1 : reader.getNumImages(true);
        if (frames > 1) {
          warnings.add("Passed over all but the first of its " + frames + " frames or pages.");
        }
        return new Decoded(image, orientation > 8 ? 1 : orientation, noData);
      }
    } catch (IOException | RuntimeException e) {
      problem = Objects.requireNonNullElse(e.getMessage(), "it is damaged");
    } finally {
      reader.dispose();
    }
    throw new IllegalArgumentException("The image can't be read: " + problem + ".");
  }

  private static int orientation(byte[] jpeg) {
    try {
      ExifIFD0Directory exif =
          JpegMetadataReader.readMetadata(new ByteArrayInputStream(jpeg), List.of(new ExifReader()))
              .getFirstDirectoryOfType(ExifIFD0Directory.class);
      Integer turn = exif == null ? null : exif.getInteger(ExifIFD0Directory.TAG_ORIENTATION);
      return turn == null ? 1 : turn;
    } catch (ImageProcessingException | IOException e) {
      throw new IllegalArgumentException(
          "The image's header can't be read: " + e.getMessage() + ".", e);
    }
  }

  /**
   * Turns a JPEG's ICC segments into comments, as the decoder would convert the samples by them.
   */
  private static void hideProfile(byte[] jpeg) {
    for (int at = 2;
        at + 4 < jpeg.length && jpeg[at] == (byte) 0xFF && jpeg[at + 1] != (byte) 0xDA; ) {
      if (jpeg[at + 1] == (byte) 0xE2) {
        jpeg[at + 1] = (byte) 0xFE;
      }
      at +=
          jpeg[at + 1] == (byte) 0xFF ? 1 : 2 + ((jpeg[at + 2] & 255) << 8 | (jpeg[at + 3] & 255));
    }
  }

  /**
   * The transparent level of a grey PNG of under 8 bits, or NaN. Its chunk is renamed, as JDK 17
   * compares the level with samples that it has already scaled.
   */
  private static double takeTransparentGrey(byte[] png) {
    String head = new String(png, 0, Math.min(png.length, 1 << 16), StandardCharsets.ISO_8859_1);
    int at = head.indexOf("\0\0\0\2tRNS");
    if (at < 33
        || at + 10 > head.length()
        || png[24] >= 8
        || png[25] != 0
        || head.lastIndexOf("IDAT", at) >= 0) {
      return Double.NaN;
    }
    png[at + 7] = 's';
    return png[at + 9];
  }
}
