package org.problife.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.problife.Boundary;
import org.problife.Grid;
import org.problife.Outside;
import org.problife.Ruleset;
import org.problife.Stepper;

class GridFilesTest {
  private static final Map<String, String> REFUSALS =
      Map.of(
          "out-of-range.csv", "line 2.*80 is not a chance",
          "missing-value.csv", "line 2.*NaN is not a chance",
          "vast.rle", "2000000000 x 1999999999 cells, is past the limit");

  static Stream<JsonObject> untidy() throws IOException {
    return Samples.cases("untidy.json");
  }

  @ParameterizedTest
  @MethodSource("untidy")
  void untidyFilesReadRightWhetherPackedOrNot(JsonObject expected) throws IOException {
    String name = expected.get("file").getAsString();
    byte[] bytes = Samples.resource("untidy/" + name);
    for (byte[] file :
        name.equals("zipped.rle") ? List.of(bytes) : List.of(bytes, Samples.gzip(bytes))) {
      if (expected.has("grid")) {
        assertThat(Samples.grid(file).withoutStates())
            .isEqualTo(Grid.of(new Gson().fromJson(expected.get("grid"), double[][].class)));
      } else {
        assertThatThrownBy(() -> Samples.read(file)).hasMessageFindingMatch(REFUSALS.get(name));
      }
    }
  }

  private static Grid any(Random random, int width, int height, boolean crisp) {
    double density = random.nextDouble();
    return Grid.of(
        width,
        height,
        (x, y) ->
            random.nextDouble() > density
                ? 0
                : crisp ? 1 : Math.pow(random.nextDouble(), random.nextInt(3) * 400));
  }

  private static Snapshot any(Random random, Format format) {
    int width = 1 + random.nextInt(random.nextBoolean() ? 5 : 150);
    int height = 1 + random.nextInt(5);
    boolean crisp = format.isCrisp() || random.nextBoolean();
    var layers = new ArrayList<Grid>();
    var masks = new ArrayList<Grid>();
    for (int z = format == Format.PLIFE || format == Format.NPY ? random.nextInt(3) : 0;
        z >= 0;
        z--) {
      layers.add(any(random, width, height, crisp));
      masks.add(any(random, width, height, true));
    }
    Stepper stepper = Ruleset.parse("B3@0.8/S23@0.123456789").stepper();
    if (random.nextBoolean()) {
      stepper =
          stepper
              .withTemperature(random.nextDouble())
              .withBoundary(Boundary.parse("torus:y-2"))
              .withZone(Grid.stack(masks), Ruleset.parse("B1/S/N=(1,2)@0.9/0.1(0,0,1)"));
    }
    return Snapshot.of(Grid.stack(layers).withOrigin(random.nextInt(), -5, 0), stepper)
        .withGeneration(random.nextLong() >>> 1)
        .withNote("method", "caf\u00e9 #1");
  }

  @Property(seed = "1", tries = 800)
  void whatIsWrittenReadsBack(@ForAll Format format, @ForAll Random random) throws IOException {
    Snapshot snapshot = any(random, format);
    Grid grid = snapshot.grid();
    Snapshot read = Samples.read(Samples.write(snapshot, format));
    switch (format) {
      case PLIFE -> assertThat(read).isEqualTo(snapshot);
      case GREY_PNG -> assertThat(read.grid().distance(grid)).isLessThanOrEqualTo(0.5 / 65_535);
      case CELLS, LIFE_106 -> assertThat(read.grid()).isEqualTo(grid.trim());
      default -> assertThat(read.grid()).isEqualTo(grid);
    }
  }

  @Property(seed = "2", tries = 6000)
  void aDamagedFileGivesAGridOrOurOwnException(@ForAll Random random) throws IOException {
    List<String> others =
        List.of(
            "[M2]\n#R B3/S23\n$$..*$...*$.***$\n4 0 1 0 1\n5 2 0 0 2\n",
            "#MCell 4\n#RULE 23/3\n#BOARD 9x9\n#WRAP 1\n#L .A$..A$3A\n",
            "#Life 1.05\n#R 23/3\n#P -1 -1\n.*\n***\n",
            "row(0). col(0). col(1). 0.5::initAlive(1,0).");
    int kind = random.nextInt(Format.values().length + others.size() + 1) - others.size() - 1;
    byte[] bytes =
        kind >= 0
            ? Samples.write(any(random, Format.values()[kind]), Format.values()[kind])
            : kind == -1
                ? image(new BufferedImage(9, 9, BufferedImage.TYPE_INT_RGB), "jpeg")
                : others.get(-2 - kind).getBytes(UTF_8);
    var text =
        new StringBuilder(
            new String(random.nextInt(8) == 0 ? Samples.gzip(bytes) : bytes, ISO_8859_1));
    List<String> insertions =
        List.of("", "", "-", "9", "0", "\n", " ", "99999999999", "*", "$", "!", ",", "#", "\"");
    for (int edits = 1 + random.nextInt(3); edits > 0 && !text.isEmpty(); edits--) {
      int at = random.nextInt(Math.min(text.length(), random.nextBoolean() ? 150 : text.length()));
      String insertion =
          random.nextInt(3) == 0
              ? String.valueOf((char) random.nextInt(256))
              : insertions.get(random.nextInt(insertions.size()));
      text.replace(at, random.nextInt(12) == 0 ? text.length() : at + random.nextInt(2), insertion);
    }
    try {
      assertThat(Samples.grid(text.toString().getBytes(ISO_8859_1)).density()).isBetween(0.0, 1.0);
    } catch (FileFormatException e) {
      assertThat(e.getMessage()).startsWith("sample").doesNotContain("null", "Exception");
    }
  }

  @Test
  void aVersion1FileOpensWhole() throws IOException {
    Snapshot read = Samples.read(Samples.resource("version-1.plife"));

    Stepper stepper =
        Ruleset.parse("B3@0.8/S23@0.9")
            .stepper()
            .withBoundary(Boundary.constant(0.25))
            .withZone(Grid.parse("OO.\n..."), Ruleset.parse("B2@0.5/S34H"));
    Grid grid = Grid.parse("0.1 0.1 1\n0 0.30000000000000004 4.9e-324").withOrigin(-4, 7, 0);
    assertThat(read)
        .isEqualTo(Snapshot.of(grid, stepper).withGeneration(3).withNote("method", "formula"));
    assertThat(Samples.read(Samples.resource("version-1-crisp.plife")).grid())
        .isEqualTo(Grid.parse(".O.\n..O\n\n...\nOOO"));
  }

  @Test
  void aPlifeFileThatIsCutShortAnywhereOrNewerIsRefused() throws IOException {
    byte[] whole = Samples.resource("version-1.plife");
    for (int length = 12; length < whole.length - 1; length++) {
      byte[] part = Arrays.copyOf(whole, length);
      assertThatThrownBy(() -> Samples.read(part)).isInstanceOf(FileFormatException.class);
    }
    assertThatThrownBy(() -> Samples.read("#ProbLife 3|size 1 1 1")).hasMessageContaining("newer");
  }

  @Test
  void aFormatRefusesWhatItCannotHold() {
    Snapshot soft = Snapshot.of(Grid.parse("0.5 1"));
    assertThatThrownBy(() -> Samples.write(soft, Format.RLE)).hasMessageContaining("threshold");
    assertThatThrownBy(() -> Samples.write(soft.withGrid(Grid.parse("O\n\nO")), Format.CSV))
        .hasMessageContaining("2 layers");
    Snapshot own = soft.withStepper(soft.stepper().withBoundary((x, y, w, h) -> Outside.dead()));
    assertThatThrownBy(() -> Samples.write(own, Format.PLIFE))
        .hasMessageContaining("boundary of your own");
    assertThat(Format.RLE.warning(soft)).get().asString().contains("B3/S23:P2,1");
  }

  /** NumPy 2.4 saved each of these. */
  @ParameterizedTest
  @ValueSource(strings = {"big-f4", "little-f2", "fortran-big-f8", "fortran-u2", "big-i8"})
  void numpysOrdersAndTypesAreRead(String name) throws IOException {
    Grid cube = Grid.parse("0 0.25 0.5\n1 0.75 0\n\n0.125 1 0\n0 0 0.5");
    assertThat(Samples.grid(Samples.resource("numpy/" + name + ".npy")))
        .isEqualTo(name.matches(".*f\\d") ? cube : cube.threshold(1));
  }

  private static byte[] image(BufferedImage image, String kind) throws IOException {
    var out = new ByteArrayOutputStream();
    ImageIO.write(image, kind, out);
    return out.toByteArray();
  }

  @ParameterizedTest
  @ValueSource(
      ints = {
        BufferedImage.TYPE_INT_RGB,
        BufferedImage.TYPE_INT_ARGB,
        BufferedImage.TYPE_BYTE_INDEXED
      })
  void greyIsReadByItsSampleInAnyKindOfImage(int type) throws IOException {
    var image = new BufferedImage(2, 1, type);
    image.setRGB(0, 0, 0xFF333333);
    assertThat(Samples.grid(image(image, "png"))).isEqualTo(Grid.parse("0.2 0"));
  }

  @Test
  void aJpegIsTurnedAsItsCameraSaysAndMustBeWhole() throws IOException {
    var image = new BufferedImage(32, 16, BufferedImage.TYPE_BYTE_GRAY);
    int[] grey = new int[64];
    Arrays.fill(grey, 51);
    image.getRaster().setPixels(0, 0, 8, 8, grey);
    byte[] plain = image(image, "jpeg");
    // An EXIF segment whose one entry is orientation 6: turn a quarter clockwise.
    byte[] exif =
        "\u00ff\u00e1\0\42Exif\0\0MM\0*\0\0\0\10\0\1\1\22\0\3\0\0\0\1\0\6\0\0\0\0\0\0"
            .getBytes(ISO_8859_1);
    byte[] turned =
        ByteBuffer.allocate(plain.length + exif.length)
            .put(plain, 0, 20)
            .put(exif)
            .put(plain, 20, plain.length - 20)
            .array();

    assertThat(Samples.grid(plain).get(3, 3)).isCloseTo(0.2, within(0.01));
    assertThat(Samples.grid(turned).width()).isEqualTo(16);
    assertThat(Samples.grid(turned).get(12, 3)).isCloseTo(0.2, within(0.01));
    assertThatThrownBy(() -> Samples.read(Arrays.copyOf(plain, plain.length - 6)))
        .isInstanceOf(FileFormatException.class);
  }

  @Test
  void aVastImageOrArrayIsRefusedFromItsHeader() throws IOException {
    byte[] png = image(new BufferedImage(1, 1, BufferedImage.TYPE_BYTE_GRAY), "png");
    ByteBuffer.wrap(png).putInt(16, 40_000).putInt(20, 40_000);
    assertThatThrownBy(() -> Samples.read(png)).hasMessageContaining("40000 x 40000");
    String npy =
        new String(Samples.write(Snapshot.of(Grid.empty(1, 1)), Format.NPY), ISO_8859_1)
            .replace("(1, 1), }        ", "(99999, 99999), }");
    assertThatThrownBy(() -> Samples.read(Samples.gzip(npy.getBytes(ISO_8859_1))))
        .hasMessageContaining("99999 x 99999");
  }
}
