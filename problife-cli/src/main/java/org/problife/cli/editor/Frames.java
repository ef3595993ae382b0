package org.problife.cli.editor;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import org.problife.Grid;
import org.problife.cli.query.Answer;
import org.problife.cli.query.Dynamics;
import org.problife.cli.query.Question;
import org.problife.io.Palette;
import org.problife.io.Style;

/**
 * An answer as a pane shows it: flat chances of life, and then colours if those don't give them.
 */
final class Frames {
  /** How much of the open plane is sent on each side of the start. */
  private static final int FURTHEST = 1024;

  private Frames() {}

  static Message of(Answer answer, Question question, Message request) {
    Dynamics model = question.model();
    Grid start = question.start().grid();
    Grid flat = model.values(answer.grid()).project();
    // Only on the open plane is there more of a result than lies where the start does.
    long left = flat.originX() - start.originX();
    long top = flat.originY() - start.originY();
    long[] wanted = {
      -left, -top, left + flat.width() - start.width(), top + flat.height() - start.height()
    };
    int[] margins = new int[4];
    boolean cut = false;
    for (int side = 0; side < 4; side++) {
      margins[side] = (int) Math.max(0, Math.min(FURTHEST, wanted[side]));
      cut |= wanted[side] > FURTHEST;
    }
    int width = start.width() + margins[0] + margins[2];
    int height = start.height() + margins[1] + margins[3];
    Grid shown =
        flat.view(start.originX() - margins[0], start.originY() - margins[1], width, height);
    Message frame =
        Message.of(
            Map.of(
                "method",
                answer.method() + answer.margin(),
                "population",
                model.values(answer.untrimmed()).population(),
                "width",
                width,
                "height",
                height,
                "dx",
                -margins[0],
                "dy",
                -margins[1],
                "remark",
                cut ? "shown to " + FURTHEST + " cells from the start" : ""),
            shown.withoutStates());
    Grid picture = model.picture(answer.grid(), shown);
    if (picture.depth() == 1 && picture.states().isEmpty()) {
      return frame;
    }
    Palette palette = Look.of(request, question.start()).palette();
    int[] colours =
        picture.depth() == 1 ? Style.plain().withPalette(palette).rgb(picture) : channels(picture);
    ByteBuffer bytes = ByteBuffer.allocate(12 * width * height).order(ByteOrder.LITTLE_ENDIAN);
    bytes.put(frame.bytes()).asIntBuffer().put(colours);
    return new Message(frame.fields(), bytes.array());
  }

  /** The colours of a picture whose layers are red, green and blue. */
  private static int[] channels(Grid picture) {
    int[] colours = new int[picture.width() * picture.height()];
    for (int i = 0; i < colours.length; i++) {
      for (int z = 0; z < 3; z++) {
        colours[i] =
            colours[i] << 8
                | (int) Math.round(255 * picture.get(i % picture.width(), i / picture.width(), z));
      }
    }
    return colours;
  }
}
