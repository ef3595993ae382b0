package org.problife.io.internal.pattern;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.problife.Boundary;
import org.problife.Grid;
import org.problife.Ruleset;
import org.problife.Schedule;
import org.problife.Stepper;
import org.problife.io.internal.text.Contents;
import org.problife.io.internal.text.FormatException;
import org.problife.io.internal.text.Kernel;
import org.problife.io.internal.text.Limits;
import org.problife.io.internal.text.TableCell;
import org.problife.io.internal.text.Text;
import org.problife.kernel.grid.Board;
import org.problife.kernel.grid.Cells;
import org.problife.kernel.grid.CrispCells;
import org.problife.kernel.grid.Origin;
import org.problife.kernel.grid.States;
import org.problife.kernel.grid.Windows;
import org.problife.kernel.runtime.Checks;

/** Reads our own format, which keeps a snapshot whole. The manual's page on files defines it. */
public final class PlifeReader {
  static final String MARK = "#ProbLife";
  private static final int VERSION = 2;

  /** How far the formula's rounding may take some states' chances past their total. */
  private static final double ROUNDING = 1e-6;

  private final Text in;
  private int width;
  private int height;
  private int depth;
  private Contents contents = Contents.of(Grid.empty(1, 1));

  /** The word that was read last by {@link #advance}, whose line is yet to be read. */
  private String key = "";

  private PlifeReader(Text in) {
    this.in = in;
  }

  public static boolean recognises(Text in) {
    return in.filled().limit(20).anyMatch(line -> line.matches(MARK + "\\s+\\d+"));
  }

  public static Contents read(Text in) throws IOException {
    return new PlifeReader(in).readAll();
  }

  private Contents readAll() throws IOException {
    long version = numbers(MARK, 1)[0];
    if (version < 1 || version > VERSION) {
      throw in.lineError(
          "It is in version %s of the format, and this ProbLife reads versions 1 to %s. Use a newer ProbLife."
              .formatted(version, VERSION));
    }
    long[] size = numbers("size", 3);
    if (Arrays.stream(size).anyMatch(side -> side < 1)) {
      throw in.lineError("Each side needs at least one cell.");
    }
    Limits.check(size[0], size[1], size[2]);
    width = (int) size[0];
    height = (int) size[1];
    depth = (int) size[2];
    long[] origin = numbers("origin", 3);
    contents = contents.withGeneration(numbers("generation", 1)[0]);
    advance();
    Stepper stepper = key.equals("schedule") ? readSchedule() : readStepper();
    States states = States.PLAIN;
    if (key.equals("states")) {
      states = in.parse("states " + in.restOfLine(), Kernel::parseStates);
      advance();
    }
    String kind = in.restOfLine().strip();
    if (!key.equals("cells") || !(kind.equals("crisp") || kind.equals("chances"))) {
      throw in.lineError("Expected \"cells crisp\" or \"cells chances\".");
    }
    Grid grid = kind.equals("crisp") ? readRuns(states) : readChances();
    key = key();
    grid = kind.equals("crisp") || states.isPlain() ? grid : readChannels(states, grid);
    rest("end");
    return contents
        .withStepper(stepper)
        .withGrid(grid.withOrigin(origin[0], origin[1], origin[2]), null);
  }

  private Schedule readSchedule() throws IOException {
    String kind = in.restOfLine().strip();
    if (!kind.equals("once") && !kind.equals("repeated")) {
      throw in.lineError("Expected \"schedule once\" or \"schedule repeated\".");
    }
    advance();
    int first = readLength();
    Schedule schedule = Schedule.of(readStepper(), first);
    while (key.equals("for")) {
      int length = readLength();
      schedule = schedule.then(readStepper(), length);
    }
    return kind.equals("repeated") ? schedule.repeated() : schedule;
  }

  private int readLength() throws IOException {
    long length = in.whole(rest("for"));
    if (length < 1 || length > Integer.MAX_VALUE) {
      throw in.lineError(
          "A part of a schedule lasts 1 to "
              + Integer.MAX_VALUE
              + " generations, not "
              + length
              + ".");
    }
    advance();
    return (int) length;
  }

  private Stepper readStepper() throws IOException {
    Stepper stepper = in.parse(rest("rule"), Ruleset::parse).stepper();
    stepper = stepper.withBoundary(in.parse(value("boundary"), Boundary::parse));
    advance();
    if (key.equals("temperature")) {
      stepper = stepper.withTemperature(TableCell.number(in.restOfLine().strip()));
      advance();
    }
    for (; key.equals("zone") || key.equals("soft-zone"); advance()) {
      Ruleset rules = in.parse(in.restOfLine(), Ruleset::parse);
      stepper =
          stepper.withZone(key.equals("zone") ? readRuns(States.PLAIN) : readChances(), rules);
    }
    return stepper;
  }

  /** Reads the next key, and any notes before it. */
  private void advance() throws IOException {
    for (key = key(); key.equals("note"); key = key()) {
      in.skipSpace();
      contents = contents.withNote(in.word(), in.restOfLine().strip());
    }
  }

  /** The first word of the next line that is not blank or a comment. */
  private String key() throws IOException {
    while (in.skipSpace() >= 0) {
      String word = in.word();
      if (word.equals(MARK) || !(word.isEmpty() || word.startsWith("#"))) {
        return word;
      }
      in.restOfLine();
    }
    throw in.lineError("The file stops before its \"end\" line, so it has been cut short.");
  }

  private String value(String expected) throws IOException {
    key = key();
    return rest(expected);
  }

  private String rest(String expected) throws IOException {
    if (!key.equals(expected)) {
      throw in.lineError("Expected \"" + expected + "\", not " + FormatException.quote(key) + ".");
    }
    return in.restOfLine().strip();
  }

  private long[] numbers(String key, int count) throws IOException {
    String[] words = Text.words(value(key));
    if (words.length != count) {
      throw in.lineError("\"" + key + "\" takes " + count + " numbers.");
    }
    long[] numbers = new long[count];
    for (int i = 0; i < count; i++) {
      numbers[i] = in.whole(words[i]);
    }
    return numbers;
  }

  /** Reads each layer's runs. */
  private Grid readRuns(States states) throws IOException {
    Grid[] layers = new Grid[depth];
    for (int z = 0; z < depth; z++) {
      var runs = new RunLengths();
      runs.states = states;
      while (!runs.ended) {
        if (in.peek() < 0) {
          throw in.lineError("The cells have no closing !, so the file has been cut short.");
        }
        runs.readLine(in);
      }
      Grid life = runs.cells.toGrid(states);
      if (life.originX() + life.width() > width || life.originY() + life.height() > height) {
        throw in.lineError("The cells stick out of a grid of " + width + " x " + height + ".");
      }
      layers[z] = life.view(0, 0, width, height);
    }
    return depth == 1 ? layers[0] : stack(layers, states);
  }

  /** Stacks the bits themselves, where {@link Grid#stack} would take one for each state. */
  private static Grid stack(Grid[] layers, States states) {
    List<Cells> planes =
        IntStream.range(0, states.bits())
            .mapToObj(
                bit ->
                    Windows.stack(
                        Arrays.stream(layers)
                            .map(layer -> Kernel.board(layer).planes().get(bit))
                            .toList()))
            .toList();
    return Kernel.grid(new Board(states, planes, Origin.ZERO));
  }

  /** Reads the chances of the states that follow those of being alive. */
  private Grid readChannels(States states, Grid alive) throws IOException {
    Cells life = Kernel.board(alive).cells();
    Cells none = new CrispCells(life.shape(), CrispCells.allocate(life.shape()));
    var channels = new ArrayList<>(Collections.nCopies(states.channels(), none));
    channels.set(0, life);
    List<Integer> unread = new ArrayList<>(IntStream.range(1, states.channels()).boxed().toList());
    for (; key.equals("state"); key = key()) {
      int state = in.parse(in.restOfLine(), states::indexOf);
      Integer channel =
          unread.stream()
              .filter(each -> states.ofChannel(each) == state)
              .findAny()
              .orElseThrow(
                  () ->
                      in.lineError(
                          "The state "
                              + states.names().get(state)
                              + " is given twice, or is the first live or dead one, which has what the others leave."));
      unread.remove(channel);
      channels.set(channel, Kernel.board(readChances()).cells());
      Limits.checkHeld(
          channels.stream().filter(cells -> !none.equals(cells)).mapToLong(Cells::bytes).sum() / 2);
    }
    for (int row = 0; row < height * depth; row++) {
      requireRoom(states, channels, row);
    }
    return Kernel.grid(Board.ofChannels(states, channels, Origin.ZERO));
  }

  private void requireRoom(States states, List<Cells> channels, int row) {
    double[][] sums = new double[2][width];
    double[] values = new double[width];
    for (int channel = 1; channel < channels.size(); channel++) {
      double[] sum = sums[states.isAlive(states.ofChannel(channel)) ? 1 : 0];
      channels.get(channel).read(row, values, 0);
      Arrays.setAll(sum, x -> sum[x] + values[x]);
    }
    channels.get(0).read(row, values, 0);
    for (int x = 0; x < width; x++) {
      if (sums[1][x] > values[x] + ROUNDING || sums[0][x] > 1 - values[x] + ROUNDING) {
        throw new IllegalArgumentException(
            "The states of cell "
                + channels.get(0).shape().name(x, row % height, row / height)
                + " have more chance than its being alive or dead leaves them.");
      }
    }
  }

  private Grid readChances() throws IOException {
    Grid.Builder grid = Grid.builder(width, height, depth);
    double[] row = new double[width];
    for (int i = 0; i < height * depth; i++) {
      int x = 0;
      for (String word = key(); !word.isEmpty(); word = in.word()) {
        int star = word.indexOf('*');
        long count = star < 0 ? 1 : in.whole(word.substring(0, star));
        double chance = TableCell.number(word.substring(star + 1));
        if (!Checks.isChance(chance)) {
          throw in.error(TableCell.problem(word.substring(star + 1)));
        } else if (count < 1 || count > width - x) {
          throw in.error("The row has more than " + width + " cells, or a count below 1.");
        }
        Arrays.fill(row, x, x + (int) count, chance);
        x += (int) count;
        in.skipSpace();
      }
      if (x < width) {
        throw in.lineError("The row has " + x + " cells, but the grid is " + width + " wide.");
      }
      grid.setRow(i % height, i / height, row);
    }
    return grid.build();
  }
}
