package org.problife.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.problife.Grid;
import org.problife.cli.catalogue.Catalogue;

class ModelsCommandTest {
  @TempDir Path folder;

  private Path weights() throws IOException {
    byte[] bytes = new byte[98];
    new Random(1).nextBytes(bytes);
    String layer =
        "{\"data_b64\":\"%s\",\"in_ch\":%s,\"out_ch\":%s,\"weight_scale\":0.2,\"bias_scale\":0.2}";
    String data = Base64.getEncoder().encodeToString(bytes);
    return Files.writeString(
        folder.resolve("w.json"),
        "["
            + layer.formatted(data, 48, 2)
            + ","
            + layer.formatted(data.substring(0, 64), 2, 16)
            + "]");
  }

  @ParameterizedTest
  @EnumSource
  void everyModelIsListedSavedResumedAndDrawn(Catalogue entry) throws IOException {
    String settings =
        entry == Catalogue.NEURAL
            ? ":weights=" + weights()
            : entry == Catalogue.INFECTION ? ":coverage=0.5" : "";
    String command = entry.isContinuous() ? "evolve " : "sample --seed 1 ";
    String start =
        (entry == Catalogue.LIFE3D ? "soup:24x24x4,0.2" : "soup:24x24")
            + " --model "
            + entry.label()
            + settings;
    Path saved = folder.resolve("saved.plife");
    Path picture = folder.resolve("picture.svg");
    Run.of(command + start + " -n 1 -o " + saved);
    Run.of("convert " + saved + " -o " + picture + (entry.isTiling() ? " --boundary torus" : ""));

    assertThat(Run.of("models").out()).contains(entry.label() + ":" + entry.defaults);
    assertThat(Run.of(command + saved + " -n 2 --format plife").out())
        .contains("generation 3")
        .isEqualTo(Run.of(command + start + " -n 3 --format plife").out());

    assertThat(Files.readString(picture).split("<polygon", -1))
        .hasSize(entry.isTiling() ? 24 * 24 + 1 : 1);
    assertThat(Run.of("exact " + saved + " -n 1 --format npy").status())
        .isEqualTo(entry.answers().contains("exact") ? 0 : 2);
  }

  @Test
  void settingsReachTheModel() throws IOException {
    Path mask = Files.writeString(folder.resolve("mask.csv"), "1,0,0\n");
    String infection = "exact - -n 1 --model infection:recovery=0.5,mask=" + mask;
    assertThat(Run.of(infection, "0,1,0", null).grid()).isEqualTo(Grid.parse("0.05 0.5 0.8"));
    Run.of(infection + " -o " + mask, "0,1,0", null).assertRefused("is the input");
    assertThat(
            Run.of("evolve - -n 1 --rule B1/S --model pcaegol:error=0,e=0.25", "0,1", null).grid())
        .isEqualTo(Grid.parse("0.75 0"));
    assertThat(Run.of("evolve - -n 1 --rule B1/S --model async:s=0.25", "0,1", null).grid())
        .isEqualTo(Grid.parse("0.25 0.75"));
    assertThat(Run.of("evolve glider-3d -n 4 --pad 1 --format plife").out())
        .contains("size 4 3 2\norigin 0 -1 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sample smooth-glider -n 1                                | it has is problife evolve
          exact figure-2 -n 1 --model adachi                       | it has is problife evolve
          exact figure-2 -n 1 --model temperature                  | (evolve) and samples
          evolve figure-2 -n 1 --model ising                       | no model called
          evolve figure-2 -n 1 --model async:p=1                   | It has s
          evolve figure-2 -n 1 --model async:s=2                   | not a chance
          evolve figure-2 -n 1 --model async:0.5                   | key=value
          evolve figure-2 -n 1 --model sgl --rule life             | rules of its own
          evolve figure-2 -n 1 --model ltl:shape=star              | square or diamond
          evolve figure-2 -n 1 --model life3d:rule=455             | 4555
          evolve figure-2 -n 1 --model neural                      | weights=
          evolve figure-2 -n 1 --model neural:weights=none.json    | no such file
          evolve figure-2 -n 1 --model triangles --boundary torus  | that 2 divides
          """)
  void refusesWithTheCause(String line, String cause) {
    Run.of(line).assertRefused(cause);
  }

  @Test
  void aNeighbourhoodChangesAModelsNeighboursAndNotItsCounts() {
    String run = "evolve figure-2 -n 1 --model ";
    assertThat(Run.of(run + "async:s=1 --neighbourhood hexagonal").err()).contains("rule B3/S23H,");
    assertThat(Run.of(run + "infection --neighbourhood (1,0)").err())
        .contains("rule B1@0.8/S01/N=(1,0),");
    Run.of(run + "hexagons --neighbourhood moore").assertRefused("leave out --neighbourhood");
  }
}
