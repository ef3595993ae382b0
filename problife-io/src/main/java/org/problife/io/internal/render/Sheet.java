package org.problife.io.internal.render;

import java.util.Iterator;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.problife.Grid;
import org.problife.io.internal.text.Kernel;
import org.problife.io.internal.text.Text;
import org.problife.kernel.grid.States;

/**
 * Some grids, once they have been gone through for the box that covers them, their key and their
 * page.
 */
public final class Sheet {
  private static final int MOST_PANELS = 10_000;

  public final Page page;
  public final @Nullable StateColours colours;
  private final Supplier<Stream<Grid>> grids;
  private final IntFunction<String> titles;
  private final StyleSettings style;
  private final Grid box;

  /** Lays out grids side by side, or if {@code moving} one at a time. */
  public Sheet(
      Supplier<Stream<Grid>> grids,
      boolean moving,
      IntFunction<String> titles,
      StyleSettings style) {
    this.grids = grids;
    this.titles = titles;
    this.style = style;
    Grid covered = null;
    int count = 0;
    States states = States.PLAIN;
    boolean plain = false;
    var reach = new Tiles.Reach(style);
    try (Stream<Grid> stream = grids.get()) {
      for (Iterator<Grid> all = stream.iterator(); all.hasNext(); ) {
        Grid grid = all.next();
        States own = Kernel.board(grid).states();
        if (!own.isPlain() && !states.isPlain() && !own.equals(states)) {
          throw new IllegalArgumentException(
              "A picture has one key, but grid %s has the states %s, and one before it has %s."
                  .formatted(count, own, states));
        }
        states = own.isPlain() ? states : own;
        plain |= own.isPlain() && count > 0;
        Grid place =
            Grid.empty(grid.width(), grid.height()).withOrigin(grid.originX(), grid.originY(), 0);
        covered = covered == null ? place : covered.covering(place);
        reach.add(grid);
        if (++count > MOST_PANELS && !moving) {
          throw new IllegalArgumentException("A strip has at most " + MOST_PANELS + " grids.");
        }
      }
    }
    if (covered == null) {
      throw new IllegalArgumentException("A picture needs at least one grid.");
    }
    box = covered;
    colours = states.isPlain() ? null : new StateColours(states, style);
    page =
        new Page(
            new Tiles(box, reach, style),
            moving ? 1 : count,
            !titles.apply(0).isEmpty(),
            moving,
            style,
            colours,
            plain || colours == null);
  }

  /** Whether its pixels are the cells themselves: bare greys, one to a cell. */
  public boolean isData() {
    return style.colours == ColourMap.GREY
        && !style.isRanged()
        && colours == null
        && page.width == box.width()
        && page.height == box.height();
  }

  /** The grids again, each as it is drawn. */
  public Stream<Grid> panels() {
    int[] seen = {0};
    return grids
        .get()
        // A run of generations begins with its start as it was given, which may be plain.
        .map(grid -> seen[0]++ == 0 && colours != null ? colours.start(grid) : grid)
        .map(grid -> style.isColoured(grid) ? grid : grid.project())
        .map(grid -> grid.view(box.originX(), box.originY(), box.width(), box.height()));
  }

  /** Draws all the grids side by side. */
  public void draw(Canvas canvas) {
    page.drawSurround(canvas);
    try (Stream<Grid> panels = panels()) {
      Iterator<Grid> all = panels.iterator();
      for (int i = 0; all.hasNext(); i++) {
        page.drawPanel(i, all.next(), Text.oneLine(titles.apply(i)), canvas);
      }
    }
  }

  /** Draws one of the {@link #panels} as a frame. */
  public void draw(int frame, Grid panel, Canvas canvas) {
    page.drawSurround(canvas);
    page.drawPanel(0, panel, Text.oneLine(titles.apply(frame)), canvas);
  }
}
