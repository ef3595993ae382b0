package org.problife.io.internal.render;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;

/** Writes a looping GIF. Each frame leaves memory as soon as it is written. */
public final class GifWriter implements FilmWriter {
  private static final int CACHE_BITS = 12;

  private final ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
  private final ImageOutputStream stream;
  private final int[] colours;

  /** How many colours are kept from frame to frame. The rest are chosen for each. */
  private final int kept;

  private final double hundredths;
  private final int[] cachedColours = new int[1 << CACHE_BITS];
  private final byte[] cachedIndices = new byte[1 << CACHE_BITS];
  private final long pause;
  private long frames;

  /** Keeps the colours of the style, or of the states, exactly. Any other becomes the nearest. */
  public GifWriter(StyleSettings style, @Nullable StateColours states, OutputStream out)
      throws IOException {
    int[] exact =
        states == null
            ? style.gifColours().distinct().limit(256).toArray()
            : IntStream.concat(
                    IntStream.of(0xFFFFFF, 0, Page.INK, Panel.LINE),
                    states.key().stream().mapToInt(entry -> states.rgb(entry.states().get(0))))
                .distinct()
                .limit(128)
                .toArray();
    colours = Arrays.copyOf(exact, 256);
    kept = states == null ? colours.length : exact.length;
    hundredths = (double) style.frameTime.toNanos() / 1e7;
    Arrays.fill(cachedColours, -1);
    pause = style.pause.toMillis() / 10;
    stream = new MemoryCacheImageOutputStream(out);
    writer.setOutput(stream);
    writer.prepareWriteSequence(null);
  }

  /**
   * Mixtures are too many for one table, so each frame gets its own, by Gonzalez's farthest-first
   * clustering: the next colour is always the one that is worst served so far.
   */
  private void choose(int[] pixels) {
    var seen = new BitSet();
    var found = IntStream.builder();
    for (int rgb : pixels) {
      int bin = (rgb >> 6 & 0x3F000) | (rgb >> 4 & 0xFC0) | (rgb >> 2 & 0x3F);
      if (!seen.get(bin)) {
        seen.set(bin);
        found.add(rgb & 0xFFFFFF);
      }
    }
    int[] wanted = found.build().toArray();
    int[] errors = new int[wanted.length];
    Arrays.fill(errors, Integer.MAX_VALUE);
    int worst = 0;
    for (int next = 0; next < colours.length; next++) {
      if (next >= kept) {
        colours[next] = wanted[worst];
      }
      worst = 0;
      for (int i = 0; i < wanted.length; i++) {
        errors[i] = Math.min(errors[i], distance(wanted[i], colours[next]));
        worst = errors[i] > errors[worst] ? i : worst;
      }
    }
    Arrays.fill(cachedColours, -1);
  }

  @Override
  public void add(RasterCanvas frame, boolean last) throws IOException {
    if (kept < colours.length) {
      choose(frame.pixels);
    }
    var table = new IndexColorModel(8, 256, colours, 0, false, -1, DataBufferByte.TYPE_BYTE);
    int width = frame.image.getWidth();
    var image =
        new BufferedImage(width, frame.image.getHeight(), BufferedImage.TYPE_BYTE_INDEXED, table);
    byte[] indices = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
    for (int i = 0; i < indices.length; i++) {
      indices[i] = indexOf(frame.pixels[i] & 0xFFFFFF);
    }
    var parameters = writer.getDefaultWriteParam();
    parameters.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
    IIOMetadata metadata =
        writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), parameters);
    var root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
    // A delay is whole hundredths, so each frame makes up for the rounding of those before it.
    long delay = Math.round((frames + 1.0) * hundredths) - Math.round((double) frames * hundredths);
    Png.child(
        root,
        "GraphicControlExtension",
        "delayTime=" + (last ? delay + pause : delay),
        "disposalMethod=none",
        "userInputFlag=FALSE",
        "transparentColorFlag=FALSE",
        "transparentColorIndex=0");
    if (frames++ == 0) {
      Png.child(
          Png.child(root, "CommentExtensions"), "CommentExtension", "value=" + Png.PICTURE_MARK);
      // Netscape's extension, with a count of 0, makes it loop for ever.
      IIOMetadataNode extensions = Png.child(root, "ApplicationExtensions");
      Png.child(
              extensions,
              "ApplicationExtension",
              "applicationID=NETSCAPE",
              "authenticationCode=2.0")
          .setUserObject(new byte[] {1, 0, 0});
    }
    metadata.mergeTree(root.getNodeName(), root);
    writer.writeToSequence(new IIOImage(image, null, metadata), parameters);
    stream.flush();
  }

  private byte indexOf(int rgb) {
    int slot = (rgb * 0x9E3779B1) >>> -CACHE_BITS;
    if (cachedColours[slot] != rgb) {
      int best = 0;
      for (int i = 1; i < colours.length; i++) {
        best = distance(colours[i], rgb) < distance(colours[best], rgb) ? i : best;
      }
      cachedColours[slot] = rgb;
      cachedIndices[slot] = (byte) best;
    }
    return cachedIndices[slot];
  }

  private static int distance(int a, int b) {
    int sum = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int difference = (a >> shift & 255) - (b >> shift & 255);
      sum += difference * difference;
    }
    return sum;
  }

  @Override
  public void close() throws IOException {
    try (stream) {
      if (frames > 0) {
        writer.endWriteSequence();
      }
    } finally {
      writer.dispose();
    }
  }
}
