package org.problife.examples;

import java.io.IOException;
import java.nio.file.Path;
import org.problife.Boundary;
import org.problife.Grid;
import org.problife.Ruleset;
import org.problife.io.Palette;
import org.problife.io.Picture;
import org.problife.io.Style;

/** Grows a web from one cell, on the open plane. */
public final class Art {
  private Art() {}

  /** Takes the file to draw in. */
  public static void main(String[] args) throws IOException {
    Ruleset rules = Ruleset.parse("R3,C2,S0-14@0.98,B1-3@0.95,NC");
    Grid web = rules.stepper().withBoundary(Boundary.open()).evolve(Grid.parse("O"), 26);

    Path file = Path.of(args.length > 0 ? args[0] : "web.png");
    Picture.of(web).withStyle(Style.plain().withPalette(Palette.EMBER)).write(file);
    System.out.println("Drew " + web.width() + " x " + web.height() + " cells in " + file);
  }
}
