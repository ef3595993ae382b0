package org.problife.io;

import com.drew.imaging.ImageProcessingException;
import com.drew.imaging.jpeg.JpegMetadataReader;
import com.drew.metadata.exif.ExifIFD0Directory;
import com.drew.metadata.exif.ExifReader;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.problife.Grid;

/**
 * Images as data: a pixel is a cell, and light is alive. Samples are read as they are stored, as
 * {@link BufferedImage#getRGB} would bend greys along a gamma curve.
 */
final class ImageFormat {
  private static final int MOST_BYTES = 1 << 29;
  private static final long MOST_PIXELS = 1 << 28;

  private ImageFormat() {}

  /** Reads a {@code png} or a {@code jpeg}. */
  static Grid read(InputStream in, String kind) throws IOException {
    long room = Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / 8);
    byte[] bytes = in.readNBytes((int) room);
    if (in.read() >= 0) {
      throw new IllegalArgumentException("The image is past the limit of " + (room >> 20) + " MB.");
    } else if (new String(bytes, 0, Math.min(200, bytes.length), StandardCharsets.ISO_8859_1)
        .contains(Png.PICTURE_MARK)) {
      throw new IllegalArgumentException(
          "It is a picture that ProbLife drew, whose colours aren't chances. Save cells as NAME.grey.png or NAME.plife.");
    }
    BufferedImage image = decode(bytes, kind);
    int turn = kind.equals("jpeg") ? orientation(bytes) : 1;
    // EXIF's orientations 5 to 8 exchange the axes. Then some run backwards in x, and some in y.
    boolean exchanged = turn > 4;
    boolean backInX = List.of(2, 3, 7, 8).contains(turn);
    boolean backInY = List.of(3, 4, 6, 7).contains(turn);
    int[] samples = new int[image.getRaster().getNumBands()];
    return Grid.of(
        exchanged ? image.getHeight() : image.getWidth(),
        exchanged ? image.getWidth() : image.getHeight(),
        (x, y) -> {
          int column = exchanged ? y : x;
          int row = exchanged ? x : y;
          image
              .getRaster()
              .getPixel(
                  backInX ? image.getWidth() - 1 - column : column,
                  backInY ? image.getHeight() - 1 - row : row,
                  samples);
          return light(image.getColorModel(), samples);
        });
  }

  private static BufferedImage decode(byte[] bytes, String kind) {
    ImageReader reader = ImageIO.getImageReadersByFormatName(kind).next();
    var warnings = new ArrayList<String>();
    reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
    long width = 0;
    long height = 0;
    String problem = "";
    try (var in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
      reader.setInput(in, true, true);
      width = reader.getWidth(0);
      height = reader.getHeight(0);
      long held =
          width * height * reader.getImageTypes(0).next().getColorModel().getPixelSize() / 8;
      if (width * height <= MOST_PIXELS
          && Limits.allow(width, height, 1)
          && held < Runtime.getRuntime().maxMemory() / 4) {
        BufferedImage image = reader.read(0);
        // The decoder fills in what is missing from a JPEG, and only warns.
        problem =
            warnings.stream()
                .filter(text -> text.matches("(?is).*(truncated|premature|corrupt).*"))
                .findFirst()
                .orElse("");
        if (problem.isEmpty() && image.getColorModel().getNumColorComponents() <= 3) {
          return image;
        }
        problem = problem.isEmpty() ? "It is in CMYK. Save it as grey or RGB" : problem;
      }
    } catch (IOException | RuntimeException e) {
      problem = Objects.requireNonNullElse(e.getMessage(), "It is damaged");
    } finally {
      reader.dispose();
    }
    throw new IllegalArgumentException(
        problem.isEmpty()
            ? "Its size, "
                + width
                + " x "
                + height
                + " pixels, is past the limit of "
                + MOST_PIXELS
                + ", or of a quarter of the heap."
            : "The image can't be read: " + problem + ".");
  }

  private static int orientation(byte[] jpeg) {
    try {
      ExifIFD0Directory exif =
          JpegMetadataReader.readMetadata(new ByteArrayInputStream(jpeg), List.of(new ExifReader()))
              .getFirstDirectoryOfType(ExifIFD0Directory.class);
      Integer turn = exif == null ? null : exif.getInteger(ExifIFD0Directory.TAG_ORIENTATION);
      return turn == null || turn > 8 ? 1 : turn;
    } catch (ImageProcessingException | IOException e) {
      throw new IllegalArgumentException(
          "The image's header can't be read: " + e.getMessage() + ".", e);
    }
  }

  /** Luma, by the weights of Rec. 601, times opacity. */
  private static double light(ColorModel colours, int[] samples) {
    if (colours instanceof IndexColorModel table) {
      int index = samples[0];
      return luma(table.getRed(index), table.getGreen(index), table.getBlue(index), 255)
          * (table.getAlpha(index) / 255.0);
    }
    int most = (1 << colours.getComponentSize(0)) - 1;
    double opacity = colours.hasAlpha() ? (double) samples[samples.length - 1] / most : 1;
    return opacity
        * (samples.length < 3
            ? (double) samples[0] / most
            : luma(samples[0], samples[1], samples[2], most));
  }

  private static double luma(int red, int green, int blue, int most) {
    return (299 * red + 587 * green + 114 * blue) / (1000.0 * most);
  }

  /** Whether every value is a whole number of steps from 0 to 1. */
  static boolean fits(Grid grid, int steps) {
    for (int y = 0; y < grid.height() && !grid.isCrisp(); y++) {
      for (double chance : grid.row(y)) {
        if (Math.rint(chance * steps) / steps != chance) {
          return false;
        }
      }
    }
    return true;
  }

  /** Writes 8 bits for a cell if that loses nothing, and otherwise 16. */
  static void write(Grid grid, OutputStream out) throws IOException {
    int most = fits(grid, 255) ? 255 : 65_535;
    Limits.checkHeld(2L * grid.width() * grid.height());
    var image =
        new BufferedImage(
            grid.width(),
            grid.height(),
            most == 255 ? BufferedImage.TYPE_BYTE_GRAY : BufferedImage.TYPE_USHORT_GRAY);
    for (int y = 0; y < grid.height(); y++) {
      double[] row = grid.row(y);
      for (int x = 0; x < row.length; x++) {
        image.getRaster().setSample(x, y, 0, (int) Math.round(row[x] * most));
      }
    }
    Png.write(image, false, out);
  }
}
