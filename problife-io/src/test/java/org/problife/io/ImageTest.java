package org.problife.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.plugins.tiff.TIFFDirectory;
import javax.imageio.plugins.tiff.TIFFField;
import javax.imageio.plugins.tiff.TIFFTag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.problife.Grid;

class ImageTest {
  private static byte[] grey51(String format) throws IOException {
    var image = new BufferedImage(8, 8, BufferedImage.TYPE_3BYTE_BGR);
    for (int i = 0; i < 64; i++) {
      image.setRGB(i % 8, i / 8, 0x333333);
    }
    var out = new ByteArrayOutputStream();
    assertThat(ImageIO.write(image, format, out)).isTrue();
    return out.toByteArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "bmp", "gif", "tiff", "jpeg"})
  void everyFormatOfImageIoIsRead(String format) throws IOException {
    assertThat(Samples.grid(grey51(format)).get(3, 3)).isCloseTo(0.2, within(0.005));
  }

  @Test
  void aRasterOfFloatsHasDeadCellsWhereGdalSaysThereIsNoData() throws IOException {
    var type =
        ImageTypeSpecifier.createInterleaved(
            ColorSpace.getInstance(ColorSpace.CS_GRAY),
            new int[] {0},
            DataBuffer.TYPE_FLOAT,
            false,
            false);
    BufferedImage image = type.createBufferedImage(2, 1);
    image.getRaster().setPixels(0, 0, 2, 1, new float[] {0.25f, -9999});
    ImageWriter writer = ImageIO.getImageWritersByFormatName("tiff").next();
    var tags =
        TIFFDirectory.createFromMetadata(
            writer.getDefaultImageMetadata(type, writer.getDefaultWriteParam()));
    var noData = new TIFFTag("GDAL_NODATA", 42_113, 1 << TIFFTag.TIFF_ASCII);
    tags.addTIFFField(new TIFFField(noData, TIFFTag.TIFF_ASCII, 1, new String[] {"-9999"}));
    var bytes = new ByteArrayOutputStream();
    try (var out = ImageIO.createImageOutputStream(bytes)) {
      writer.setOutput(out);
      writer.write(
          null, new IIOImage(image, null, tags.getAsMetadata()), writer.getDefaultWriteParam());
    }
    Snapshot read = Samples.read(bytes.toByteArray());
    assertThat(read.grid()).isEqualTo(Grid.parse("0.25 0"));
    assertThat(read.warnings()).singleElement().asString().contains("1 cell");
  }

  @Test
  void aColourProfileBendsNoSample() throws IOException {
    byte[] plain = grey51("jpeg");
    byte[] profile = ICC_Profile.getInstance(ColorSpace.CS_LINEAR_RGB).getData();
    var bytes = new ByteArrayOutputStream();
    var out = new DataOutputStream(bytes);
    out.write(plain, 0, 20);
    out.writeShort(0xFFE2);
    out.writeShort(16 + profile.length);
    out.writeBytes("ICC_PROFILE\0\1\1");
    out.write(profile);
    out.write(plain, 20, plain.length - 20);
    assertThat(Samples.grid(bytes.toByteArray())).isEqualTo(Samples.grid(plain));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4, 8})
  void transparentWhiteIsDeadAtAnyDepth(int bits) throws IOException {
    var pixels = new ByteArrayOutputStream();
    try (var packed = new DeflaterOutputStream(pixels)) {
      packed.write(new byte[] {0, -1});
    }
    var png = new ByteArrayOutputStream();
    png.write("\u0089PNG\r\n\u001a\n".getBytes(StandardCharsets.ISO_8859_1));
    chunk(png, "IHDR", new byte[] {0, 0, 0, 1, 0, 0, 0, 1, (byte) bits, 0, 0, 0, 0});
    chunk(png, "tRNS", new byte[] {0, (byte) ((1 << bits) - 1)});
    chunk(png, "IDAT", pixels.toByteArray());
    chunk(png, "IEND", new byte[0]);
    assertThat(Samples.grid(png.toByteArray())).isEqualTo(Grid.empty(1, 1));
  }

  private static void chunk(ByteArrayOutputStream png, String name, byte[] data)
      throws IOException {
    var sum = new CRC32();
    sum.update(name.getBytes(StandardCharsets.US_ASCII));
    sum.update(data);
    var out = new DataOutputStream(png);
    out.writeInt(data.length);
    out.writeBytes(name);
    out.write(data);
    out.writeInt((int) sum.getValue());
  }

  @Test
  void anAnimationKeepsItsPaceAndClosesItsStreams() throws IOException {
    var closed = new AtomicInteger();
    var gif = new ByteArrayOutputStream();
    Picture.animation(
            () -> Stream.generate(() -> Grid.parse("O")).limit(40).onClose(closed::incrementAndGet))
        .withStyle(Style.plain().withFrameTime(Duration.ofMillis(25)))
        .write(ImageType.GIF, gif);
    ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
    reader.setInput(ImageIO.createImageInputStream(new ByteArrayInputStream(gif.toByteArray())));
    int hundredths = 0;
    for (int frame = 0; frame < 40; frame++) {
      var tree =
          (IIOMetadataNode) reader.getImageMetadata(frame).getAsTree("javax_imageio_gif_image_1.0");
      var control = (IIOMetadataNode) tree.getElementsByTagName("GraphicControlExtension").item(0);
      hundredths += Integer.parseInt(control.getAttribute("delayTime"));
    }
    assertThat(hundredths).isEqualTo(100);
    assertThat(closed).hasValue(2);
  }
}
