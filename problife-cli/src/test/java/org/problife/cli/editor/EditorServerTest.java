package org.problife.cli.editor;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.problife.Grid;
import org.problife.Ruleset;
import org.problife.io.GridFiles;
import org.problife.io.Snapshot;
import org.problife.sampling.Sampler;

class EditorServerTest {
  private static final Snapshot START =
      Snapshot.of(
              Grid.soup(9, 8, 0.4, 1),
              Ruleset.parse("problife")
                  .stepper()
                  .withZone(Grid.soup(9, 8, 0.5, 2), Ruleset.parse("B2@0.5/S"))
                  .withZone(Grid.of(9, 8, (x, y) -> x / 9.0), Ruleset.parse("B2-a/S12")))
          .withGeneration(3);

  private static EditorServer server;
  private static String own;

  @BeforeAll
  static void start() throws IOException {
    server =
        EditorServer.start(0, new Routes(Optional.empty(), Map.of(), 1, Duration.ofSeconds(3)));
    own = URI.create(server.address()).getAuthority();
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  /** Sends a request as it is written, as a library would put its Host right. */
  private static String send(String head, byte[] body) throws IOException {
    try (var socket = new Socket("127.0.0.1", URI.create(server.address()).getPort())) {
      socket
          .getOutputStream()
          .write(
              (head.replace("OWN", own) + "\nConnection: close\n\n")
                  .replace("\n", "\r\n")
                  .getBytes(ISO_8859_1));
      socket.getOutputStream().write(body);
      socket.shutdownOutput();
      return new String(socket.getInputStream().readAllBytes(), ISO_8859_1);
    }
  }

  private static String post(String route, byte[] body) throws IOException {
    return send(
        "POST /api/"
            + route
            + " HTTP/1.1\nHost: OWN\nOrigin: http://OWN\nContent-Length: "
            + body.length,
        body);
  }

  private static String ask(String route, String changes) throws IOException {
    Message page = Documents.toPage(START, "start");
    var fields = page.fields().getAsJsonObject("doc");
    String usual =
        "{job: j, method: world, seed: '7', runs: 9, tolerance: 0, generation: 4, horizon: 5, palette: 0}";
    for (String json : new String[] {usual, "{" + changes + "}"}) {
      JsonParser.parseString(json).getAsJsonObject().asMap().forEach(fields::add);
    }
    return post(route, new Message(fields, page.bytes()).encode());
  }

  private static Message reply(String response) {
    assertThat(response).startsWith("HTTP/1.1 200");
    return Message.decode(
        response.substring(response.indexOf("\r\n\r\n") + 4).getBytes(ISO_8859_1));
  }

  @Test
  void aFrameIsTheLibrarysWhateverWasAskedBefore() throws IOException {
    for (int t : new int[] {2, 4, 1, 3, 4}) {
      assertThat(reply(ask("frame", "generation: " + t)).grid(9, 8))
          .isEqualTo(Sampler.of(START.stepper(), 7).fromGeneration(3).evolve(START.grid(), t));
    }
  }

  @Test
  void cellsThatWereForgottenAreAskedForAgain() throws IOException {
    assertThat(post("frame", "{cellsKey: never}\n".getBytes(UTF_8))).startsWith("HTTP/1.1 410");
  }

  @Test
  void whatThePageHasNoControlsForIsStillSaved() throws IOException {
    assertThat(
            GridFiles.read(
                new ByteArrayInputStream(reply(ask("export", "kind: start")).bytes()), "saved"))
        .isEqualTo(START);
  }

  @ParameterizedTest
  @CsvSource({
    "png, PNG",
    "svg, <svg",
    "gif, GIF89a",
    "pl, 'query(alive(X,Y,4))'",
    "plife, note seed 7"
  })
  void everyKindOfFileIsExported(String kind, String content) throws IOException {
    assertThat(ask("export", "kind: " + kind)).startsWith("HTTP/1.1 200").contains(content);
  }

  @Test
  void aProbLogProgramHasWhatWasSeen() throws IOException {
    assertThat(ask("export", "kind: pl, seen: '2,3,1=dead'"))
        .contains("evidence(alive(2,3,1), false).");
  }

  @Test
  void aContinuousModelHasNoProbLogProgram() throws IOException {
    assertThat(ask("export", "kind: pl, extras: '', model: 'adachi:t=0.5'"))
        .startsWith("HTTP/1.1 400")
        .contains("are not chances");
  }

  @Test
  void aPicturePastTheLimitIsRefused() throws IOException {
    assertThat(ask("export", "kind: png, scale: 257"))
        .startsWith("HTTP/1.1 400")
        .contains("0 to 256");
    String spread = "extras: '', boundary: open, method: formula, generation: 30, birth: [0, 0, 1]";
    assertThat(ask("export", "kind: png, scale: 256, " + spread)).contains("limit of 70 million");
    assertThat(ask("export", "kind: gif, scale: 256, horizon: 99")).contains("A GIF of 100 frames");
  }

  @Test
  void anExportHoldsTheLifeThatHasLeftThePage() throws IOException {
    String life =
        "kind: csv, extras: '', boundary: open, method: formula, generation: 30, birth: [0, 0, 1]";
    Grid saved =
        GridFiles.read(new ByteArrayInputStream(reply(ask("export", life)).bytes()), "csv").grid();
    assertThat(saved.width()).isGreaterThan(30);
    assertThat(saved.population())
        .isCloseTo(reply(ask("frame", life)).number("population"), within(1e-9));
  }

  @Test
  void theCommandHoldsTheWholeStart() throws IOException {
    String command = reply(ask("recipes", "extras: '', scale: 5")).text("command");
    assertThat(command)
        .startsWith(
            "problife sample - --seed 7 -n 4 --palette paper --scale 5 -o generation-4.png <<'START'\n")
        .endsWith("\nSTART\n");
    assertThat(
            GridFiles.read(
                    new ByteArrayInputStream(
                        command.substring(command.indexOf('\n')).getBytes(UTF_8)),
                    "inline")
                .grid())
        .isEqualTo(START.grid());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Host: elsewhere.example",
        "Host: localhost:1",
        "Host: OWN\nOrigin: http://elsewhere.example",
        "Host: OWN\nOrigin: null",
        "Host: OWN\nHost: other.example",
        "Accept: */*"
      })
  void onlyItsOwnPageIsAnswered(String headers) throws IOException {
    assertThat(send("GET / HTTP/1.1\n" + headers, new byte[0])).startsWith("HTTP/1.1 403");
    assertThat(
            send("POST /api/setup HTTP/1.1\nContent-Length: 3\n" + headers, "{}\n".getBytes(UTF_8)))
        .startsWith("HTTP/1.1 403");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/../Main.class", "/%2e%2e/Main.class", "/Routes.class", "/index.html/"})
  void noPathIsEverLookedUp(String path) throws IOException {
    assertThat(send("GET " + path + " HTTP/1.1\nHost: OWN", new byte[0]))
        .startsWith("HTTP/1.1 404");
    assertThat(ask("start", "name: pom.xml")).contains("no such built-in start");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          width: 5000                     | from 1 to 1024
          width: 8                        | not 8 x 8
          generation: 1e9                 | from 0 to 2000
          generation: []                  | must be a number
          method: guess                   | formula, world
          seed: abc                       | whole number
          birth: [0, 0, 0, 8]             | not a chance
          neighbourhood: 'moore:99'       | limit is 440
          boundary: donut                 | no boundary
          method: ensemble, runs: 1000000, generation: 2000 | longer than the editor's limit
          """)
  void aBadRequestIsExplainedAndSurvived(String changes, String cause) throws IOException {
    assertThat(ask("frame", changes)).startsWith("HTTP/1.1 4").contains("text/plain", cause);
    assertThat(ask("frame", "")).startsWith("HTTP/1.1 200");
  }

  @Test
  void aLargeOrMalformedBodyIsRefused() throws IOException {
    assertThat(send("POST /api/open HTTP/1.1\nHost: OWN\nContent-Length: 999999999", new byte[0]))
        .startsWith("HTTP/1.1 413");
    assertThat(post("frame", "{[\n".getBytes(UTF_8))).startsWith("HTTP/1.1 400");
    assertThat(post("open", "{job: j, name: 'a.rle'}\no2000bo!".getBytes(UTF_8)))
        .contains("a.rle is 2002 x 1 cells");
  }
}
