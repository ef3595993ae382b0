package org.problife.cli.editor;

import java.io.IOException;
import java.time.Duration;
import java.util.Base64;
import org.problife.Grid;
import org.problife.ProgressListener;
import org.problife.Stepper;
import org.problife.cli.query.Photograph;
import org.problife.cli.query.Question;
import org.problife.cli.query.Range;
import org.problife.design.Design;
import org.problife.io.Snapshot;

/** Designs a start for the page's picture. */
final class Designs {
  private static final int MOST_DESIGNED_GENERATIONS = 32;

  /** A slow machine then gives its best so far, inside the limit of a request. */
  private static final Duration SEARCH = Duration.ofSeconds(30);

  private Designs() {}

  /**
   * Finds a start that grows the request's picture under the question's rule. The reply is a
   * document, and the range of chances in which the picture shows.
   */
  static Message design(Question question, Message request, ProgressListener progress)
      throws IOException {
    int generations = request.whole("generations", 1, MOST_DESIGNED_GENERATIONS);
    Stepper model = question.model().stepper();
    if (!model.ruleset().states().isEmpty()) {
      throw new IllegalArgumentException(
          "The rule has states, and a picture has one chance for each cell. Pick a rule without them.");
    }
    Grid picture = Photograph.shrunk(picture(request), generations);
    // Zones fit the old start, so they are left behind with it.
    Stepper stepper =
        model
            .ruleset()
            .stepper()
            .withTemperature(model.temperature())
            .withBoundary(Photograph.EDGES)
            .withThreads(model.threads());
    Range range = Photograph.reach(picture, stepper, generations);
    Grid start =
        Design.of(stepper.withProgress(progress), Photograph.scaled(picture, range), generations)
            .withTimeLimit(SEARCH)
            .softStart();
    Message reply = Documents.toPage(Snapshot.of(start, stepper), request.text("name"));
    reply.fields().addProperty("range", range.toString());
    return reply;
  }

  /** The page reads the image, as a browser knows more formats, and sends a byte for each grey. */
  private static Grid picture(Message request) {
    int width = Capacity.side(request, "pictureWidth");
    int height = Capacity.side(request, "pictureHeight");
    byte[] greys = Base64.getDecoder().decode(request.text("picture"));
    if (greys.length != width * height) {
      throw new IllegalArgumentException(
          "The picture has " + greys.length + " greys, not " + width + " x " + height + ".");
    }
    return Grid.of(width, height, (x, y) -> Byte.toUnsignedInt(greys[y * width + x]) / 255.0);
  }
}
