package org.problife.io.internal.array;

import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javax.imageio.ImageReader;
import org.problife.Grid;
import org.problife.io.internal.render.Display;
import org.problife.io.internal.render.Png;
import org.problife.io.internal.text.Contents;
import org.problife.io.internal.text.Warnings;
import org.problife.kernel.runtime.Memory;

/**
 * Images as data: a pixel is a cell, and light is alive. Samples are read as they are stored, as
 * {@link BufferedImage#getRGB} would bend greys along a gamma curve.
 */
public final class ImageFormat {
  private static final int MOST_BYTES = 1 << 29;

  /** An image whose samples are all this low holds labels, not greys. */
  private static final int FAINT = 8;

  private final ImageDecoder.Decoded decoded;
  private final ColorModel colours;
  private final Warnings warnings;
  private final double[] samples;
  private final boolean floating;

  /** The sample of each band that stands for 1. */
  private final double[] full;

  private ImageFormat(ImageDecoder.Decoded decoded, Warnings warnings) {
    this.decoded = decoded;
    this.warnings = warnings;
    colours = decoded.image().getColorModel();
    samples = new double[decoded.image().getRaster().getNumBands()];
    int type = decoded.image().getRaster().getTransferType();
    floating = type == DataBuffer.TYPE_FLOAT || type == DataBuffer.TYPE_DOUBLE;
    full = new double[samples.length];
    for (int band = 0; band < full.length; band++) {
      int bits =
          decoded.image().getSampleModel().getSampleSize(band)
              - (type == DataBuffer.TYPE_SHORT ? 1 : 0);
      full[band] = floating ? 1 : (double) ((1L << bits) - 1);
    }
  }

  public static Contents read(InputStream in, ImageReader reader, Warnings warnings)
      throws IOException {
    // The file is held beside the decoder's copy, the pixels and two grids.
    long room = Math.min(MOST_BYTES, Memory.usable() / 8);
    byte[] bytes = in.readNBytes((int) room);
    if (in.read() >= 0) {
      throw new IllegalArgumentException("The image is past the limit of " + (room >> 20) + " MB.");
    } else if (new String(bytes, 0, Math.min(1000, bytes.length), StandardCharsets.ISO_8859_1)
        .contains(Png.PICTURE_MARK)) {
      throw new IllegalArgumentException(
          "It is a picture that ProbLife drew, whose colours aren't chances. Save cells as NAME.grey.png or NAME.plife.");
    }
    return new ImageFormat(ImageDecoder.decode(reader, bytes, warnings), warnings).contents();
  }

  private Contents contents() {
    boolean exchanged = decoded.orientation() > 4;
    int width = exchanged ? decoded.image().getHeight() : decoded.image().getWidth();
    int height = exchanged ? decoded.image().getWidth() : decoded.image().getHeight();
    Grid opacity = Grid.of(width, height, this::opacity);
    Grid grid =
        Grid.of(width, height, (x, y) -> opacity(x, y) == 0 ? 0 : opacity.get(x, y) * light());
    warnings.missing(
        opacity.isCrisp()
            ? (long) width * height - (long) opacity.population()
            : (long) opacity.map(seen -> seen == 0 ? 1 : 0).population(),
        "with no data or no opacity");
    double step = 1 / (colours instanceof IndexColorModel ? 255 : full[0]);
    if (grid.max() == 0 && opacity.density() < 1 && opacity.max() > 0) {
      warnings.add("All that shows is black, which is dead; invert it to make dark alive.");
    } else if (step <= 1.0 / 255 && grid.max() > 0 && grid.max() <= FAINT * step) {
      String threshold = step < 1e-5 ? "1e-10" : step < 1e-3 ? "0.00001." : "0.001.";
      warnings.add(
          "Its lightest pixel is %s of %s, so every chance is tiny. If it is a mask, first convert it with a threshold of %s"
              .formatted(Math.round(grid.max() / step), Math.round(1 / step), threshold));
    }
    return Contents.of(grid).withGrid(grid, opacity);
  }

  /** Reads a cell's samples, and returns its opacity. */
  private double opacity(int x, int y) {
    // EXIF's orientations 5 to 8 exchange the axes. Then some run backwards in x, and some in y.
    int turn = decoded.orientation();
    BufferedImage image = decoded.image();
    int column = turn > 4 ? y : x;
    int row = turn > 4 ? x : y;
    column =
        turn > 1 && List.of(2, 3, 7, 8).contains(turn) ? image.getWidth() - 1 - column : column;
    row = turn > 1 && List.of(3, 4, 6, 7).contains(turn) ? image.getHeight() - 1 - row : row;
    image.getRaster().getPixel(column, row, samples);
    if (Double.isNaN(samples[0]) || (float) samples[0] == (float) decoded.noData()) {
      return 0;
    } else if (colours instanceof IndexColorModel table) {
      return table.getAlpha((int) samples[0]) / 255.0;
    }
    return colours.hasAlpha() ? samples[samples.length - 1] / full[samples.length - 1] : 1;
  }

  /** Luma, by the weights of Rec. 601. */
  private double light() {
    if (colours instanceof IndexColorModel table) {
      int index = (int) samples[0];
      return (299 * table.getRed(index) + 587 * table.getGreen(index) + 114 * table.getBlue(index))
          / 255_000.0;
    } else if (colours.getNumColorComponents() < 3) {
      return warnings.unrounded(samples[0] / full[0]);
    }
    double light =
        (299 * samples[0] + 587 * (samples[1] * full[0] / full[1]) + 114 * samples[2])
            / (1000 * full[0]);
    double opacity = colours.isAlphaPremultiplied() ? samples[3] / full[3] : 1;
    return floating ? warnings.unrounded(light / opacity) : Math.min(1, light / opacity);
  }

  /** Whether every value is a whole number of steps from 0 to 1. */
  public static boolean fits(Grid grid, int steps) {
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
  public static void write(Grid grid, OutputStream out) throws IOException {
    Display.prepare();
    int most = fits(grid, 255) ? 255 : 65_535;
    // The samples, and the encoder's copy of them.
    Memory.require(4L * grid.width() * grid.height(), () -> "The image");
    int type = most == 255 ? BufferedImage.TYPE_BYTE_GRAY : BufferedImage.TYPE_USHORT_GRAY;
    var image = new BufferedImage(grid.width(), grid.height(), type);
    for (int y = 0; y < grid.height(); y++) {
      double[] row = grid.row(y);
      for (int x = 0; x < row.length; x++) {
        image.getRaster().setSample(x, y, 0, (int) Math.round(row[x] * most));
      }
    }
    Png.write(image, false, out);
  }
}
