package org.problife.io.internal.pattern;

import java.io.IOException;
import java.io.Writer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.problife.Boundary;
import org.problife.Grid;
import org.problife.io.internal.text.Contents;
import org.problife.io.internal.text.Text;

/** Run-length encoded patterns, with Golly's {@code #CXRLE} extension. */
public final class RleFormat {
  private static final Pattern HEADER_START = Pattern.compile("(?i)x\\s*=.*");
  private static final Pattern HEADER =
      Pattern.compile(
          "(?i)x\\s*=\\s*(-?\\d{1,18})(?:[\\s,;]*y\\s*=\\s*(-?\\d{1,18}))?[\\s,;]*(?:rule\\s*=\\s*(.*?)[\\s,;]*)?");
  private static final Pattern DATA = Pattern.compile("[\\dboA.$\\s]*+(!.*)?");
  private static final Pattern PLACE = Pattern.compile("(?i)Pos\\s*=\\s*(\\S*?)\\s*,\\s*(\\S*)");
  private static final Pattern GENERATION = Pattern.compile("(?i)Gen\\s*=\\s*(\\S*)");

  private final Text in;
  private final RunLengths runs = new RunLengths();
  private GollyRule rule = GollyRule.life();
  private boolean placed;
  private long left;
  private long top;
  private long width;
  private long height;
  private long generation;

  private RleFormat(Text in) {
    this.in = in;
    runs.follow(rule, in);
  }

  public static boolean recognises(Text in) {
    // A title may stand above the header, as it does when a pattern is copied from a page.
    if (firstLines(in)
        .anyMatch(line -> HEADER.matcher(line).matches() && line.matches("(?i).*y\\s*=.*"))) {
      return true;
    }
    String first = firstLines(in).findFirst().orElse("");
    return HEADER_START.matcher(first).matches()
        || (DATA.matcher(first).matches()
            && !first.startsWith("!")
            && first.matches(".*([b$!]|\\d[oA]).*"));
  }

  private static Stream<String> firstLines(Text in) {
    return in.filled().filter(line -> !line.startsWith("#")).limit(20);
  }

  public static Contents read(Text in) throws IOException {
    var reader = new RleFormat(in);
    boolean headed = firstLines(in).anyMatch(line -> HEADER_START.matcher(line).matches());
    // So many comments that they fill the sample leave a header to be expected.
    reader.readAll(headed || firstLines(in).findAny().isEmpty());
    return reader.finish();
  }

  private void readAll(boolean headerToCome) throws IOException {
    while (in.skipSpace() >= 0 && !runs.ended) {
      if (in.peek() == '#') {
        readComment(in.restOfLine());
      } else if (headerToCome) {
        String line = in.restOfLine().strip();
        if (HEADER_START.matcher(line).matches()) {
          readHeader(line);
          headerToCome = false;
        } else if (line.matches("[\\dbo$]+!?")) {
          throw in.lineError("These cells come before the header, which must be first.");
        }
      } else {
        runs.readLine(in);
      }
    }
    runs.finish(in);
  }

  private void readComment(String line) {
    if (line.startsWith("#r ") && !line.matches(LifeFormat.PLACE)) {
      readRule(line.substring(2));
    } else if (line.startsWith("#CXRLE")) {
      Matcher place = PLACE.matcher(line);
      if (place.find()) {
        placed = true;
        left = in.whole(place.group(1));
        top = in.whole(place.group(2));
      }
      Matcher count = GENERATION.matcher(line);
      generation = count.find() ? in.whole(count.group(1)) : generation;
    }
  }

  private void readHeader(String line) {
    Matcher header = HEADER.matcher(line);
    if (!header.matches()) {
      throw in.lineError("The header should read like x = 3, y = 3, rule = B3/S23.");
    }
    width = Long.parseLong(header.group(1));
    height = header.group(2) == null ? 0 : Long.parseLong(header.group(2));
    if (header.group(3) != null && !header.group(3).isEmpty()) {
      readRule(header.group(3));
    }
  }

  private void readRule(String text) {
    rule = GollyRule.read(text, in);
    runs.follow(rule, in);
  }

  private Contents finish() {
    if (!placed && rule.isBounded()) {
      // The header's box is centred if it fits, and otherwise the pattern begins in the corner.
      boolean fits = fits(width, rule.width()) && fits(height, rule.height());
      left = -((fits ? width : rule.width()) / 2);
      top = -((fits ? height : rule.height()) / 2);
    }
    Grid cells = runs.cells.toGrid(rule.used(in, runs.cells.highest));
    return rule.contents(cells.withOrigin(left + cells.originX(), top + cells.originY(), 0))
        .withGeneration(generation);
  }

  private static boolean fits(long side, int bound) {
    return side > 0 && (bound == 0 || side <= bound);
  }

  public static void write(Contents contents, Writer out) throws IOException {
    Grid grid = contents.grid();
    Boundary boundary = contents.stepper().boundary();
    long left = boundary.isOpenInX() ? grid.originX() : -(grid.width() / 2);
    long top = boundary.isOpenInY() ? grid.originY() : -(grid.height() / 2);
    out.append("#CXRLE Pos=" + left + "," + top);
    out.append(contents.generation() == 0 ? "\n" : " Gen=" + contents.generation() + "\n");
    out.append("x = " + grid.width() + ", y = " + grid.height());
    out.append(", rule = " + GollyText.nearest(contents.stepper(), grid) + "\n");
    RunLengths.write(grid, out);
  }
}
