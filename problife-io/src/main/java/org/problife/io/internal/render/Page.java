package org.problife.io.internal.render;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.problife.Grid;
import org.problife.io.internal.render.Canvas.Anchor;

/** Lays out a picture: rows of panels with their titles, then the legend and the caption. */
public final class Page {
  private static final int WIDEST_ROW = 1700;
  private static final long MOST_PIXELS = 1L << 28;
  static final int INK = 0x222222;

  public final int width;
  public final int height;
  private final StyleSettings style;
  private final Panel panel;
  private final int columns;
  private final @Nullable StateKey key;
  private final boolean legend;

  /** The size of text, which grows with a large panel. Every gap is a multiple of it. */
  private final int em;

  private final int margin;
  private final int titleHeight;
  private final int panelsBottom;
  private final List<String> caption = new ArrayList<>();

  /**
   * Lays out panels of these tiles.
   *
   * @param states the colours of those with states, if any has
   * @param plain whether any has none
   */
  Page(
      Tiles tiles,
      int panels,
      boolean titled,
      boolean moving,
      StyleSettings style,
      @Nullable StateColours states,
      boolean plain) {
    legend = style.legend && plain;
    boolean keyed = states != null && (style.legend || (style.keyByDefault && style.scale != 1));
    boolean surrounded = keyed || legend || !style.caption.isEmpty();
    this.style = style;
    int usual = panels == 1 ? 640 : panels <= 4 ? 320 : 200;
    panel =
        new Panel(
            tiles,
            style,
            states == null ? style.colours.rgb(0) : states.rgb(states.states.ofCode(0)),
            usual,
            panels > 1 ? 512 : moving ? 1024 : 2048);
    em = Math.max(16, panel.width / 48);
    margin = titled || panels > 1 || surrounded ? em : 0;
    titleHeight = titled ? 2 * em : 0;
    int rows = (panels - 1) / Math.max(1, WIDEST_ROW / (panel.width + em)) + 1;
    columns = (panels - 1) / rows + 1;
    int inner = columns * (panel.width + margin) - margin;
    int room = surrounded ? Math.max(inner, 18 * em) : inner;
    key = keyed && states != null ? new StateKey(states, em, room) : null;
    width = Math.max(room, key == null ? 0 : key.width()) + 2 * margin;
    wrap(style.caption, (int) ((width - 2 * margin) / (0.6 * em)));
    long bottom = (long) rows * (titleHeight + panel.height + margin) + (titled ? 0 : margin);
    if (bottom * width > MOST_PIXELS) {
      throw new IllegalArgumentException(
          "A picture of %s x %s pixels is past the limit of %s. Draw fewer panels, or at a smaller scale."
              .formatted(width, bottom, MOST_PIXELS));
    }
    panelsBottom = (int) bottom;
    height =
        panelsBottom
            + (key == null ? 0 : key.height())
            + (legend ? 3 * em : 0)
            + caption.size() * em * 3 / 2
            + (caption.isEmpty() ? 0 : em / 2);
  }

  private void wrap(String text, int length) {
    while (!text.isEmpty()) {
      int space = text.lastIndexOf(' ', length);
      int end =
          text.length() <= length
              ? text.length()
              : space > 0 ? space : text.offsetByCodePoints(0, text.codePointCount(0, length));
      caption.add(text.substring(0, end));
      text = text.substring(end).strip();
    }
  }

  /** Draws all but the panels. */
  void drawSurround(Canvas canvas) {
    if (margin > 0) {
      canvas.fill(0, 0, width, height, 0xFFFFFF);
    }
    int top = panelsBottom;
    if (key != null) {
      key.draw(canvas, width, top);
      top += key.height();
    }
    if (legend) {
      drawLegend(canvas, top);
      top += 3 * em;
    }
    for (String line : caption) {
      canvas.text(line, width / 2.0, top + 0.6 * em, em, Anchor.MIDDLE, INK);
      top += em * 3 / 2;
    }
  }

  void drawPanel(int index, Grid grid, String title, Canvas canvas) {
    int inner = columns * (panel.width + margin) - margin;
    int left = (width - inner) / 2 + index % columns * (panel.width + margin);
    int top =
        index / columns * (titleHeight + panel.height + margin)
            + (titleHeight > 0 ? titleHeight : margin);
    if (titleHeight > 0) {
      int size =
          Math.max(8, Math.min(em, (int) ((panel.width + em) / 0.6 / Math.max(1, title.length()))));
      canvas.text(title, left + panel.width / 2.0, top - 0.8 * em, size, Anchor.MIDDLE, INK);
    }
    if (margin > 0 && !style.gridLines) {
      canvas.fill(left - 1, top - 1, panel.width + 2, panel.height + 2, Panel.LINE);
    }
    panel.draw(grid, canvas, left, top);
  }

  /** The chance so far along the range, to three figures of the range's width. */
  private String tick(double share) {
    if (style.logarithmic) {
      return new BigDecimal(style.low * Math.pow(style.high / style.low, share), new MathContext(3))
          .stripTrailingZeros()
          .toString();
    }
    double span = style.high - style.low;
    BigDecimal chance =
        BigDecimal.valueOf(style.low + share * span)
            .setScale(2 - (int) Math.floor(Math.log10(span)), RoundingMode.HALF_EVEN);
    return chance.stripTrailingZeros().toString();
  }

  /** A bar for the chances, and a box for exactly 0 unless the colours are the user's own. */
  private void drawLegend(Canvas canvas, int top) {
    int bar = 15 * em;
    int left = (width - bar) / 2;
    boolean boxed = style.colours.own().isEmpty();
    if (boxed) {
      canvas.fill(left - em - 1, top - 1, em + 2, em + 2, Panel.LINE);
      canvas.fill(left - em, top, em, em, style.colours.rgb(0));
      canvas.text("0", left - em / 2.0, top + 1.75 * em, em * 7 / 8, Anchor.MIDDLE, INK);
      left += em;
    }
    canvas.fill(left - 1, top - 1, bar + 2, em + 2, Panel.LINE);
    for (int x = 0; x < bar; x++) {
      canvas.fill(left + x, top, 1, em, style.colours.rgb((x + 0.5) / bar));
    }
    // Fewer ticks leave room for longer numbers.
    int spaces = style.logarithmic ? 3 : style.isRanged() ? 2 : 4;
    for (int i = 0; i <= spaces; i++) {
      String tick = i == 0 && boxed && style.low == 0 ? ">0" : tick((double) i / spaces);
      Anchor anchor = i == 0 ? Anchor.START : i == spaces ? Anchor.END : Anchor.MIDDLE;
      canvas.text(tick, left + (double) bar * i / spaces, top + 1.75 * em, em * 7 / 8, anchor, INK);
    }
  }
}
