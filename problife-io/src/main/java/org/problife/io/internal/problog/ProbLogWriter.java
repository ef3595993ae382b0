package org.problife.io.internal.problog;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.problife.Grid;
import org.problife.Neighbour;
import org.problife.Neighbourhood;
import org.problife.Ruleset;
import org.problife.Stepper;
import org.problife.inference.Observation;
import org.problife.kernel.model.Model;
import org.problife.kernel.model.Wiring;

/**
 * Writes the clauses of a ProbLog program. A clause with a chance is one coin for each value of its
 * variables, so every variable in one must be fixed by the cell and the generation.
 */
public final class ProbLogWriter {
  public static final String WARNING =
      "A chance is within 1e-9 of 0 or 1, and ProbLog rounds it unless run with --nologspace.";

  private record Place(int x, int y, int z) {}

  private final Stepper stepper;
  private final Grid start;
  private final Wiring wiring;
  private final Writer out;

  /** The base rules, and then each zone's. */
  private final List<Ruleset> rulesets = new ArrayList<>();

  private final List<Place> cells = new ArrayList<>();
  private final Set<Neighbour> neighbours = new LinkedHashSet<>();
  private final boolean layered;

  /** Whether a chance was written that ProbLog's logarithms would round to 0 or 1. */
  public boolean extreme;

  public ProbLogWriter(Stepper stepper, Grid start, Model model, Writer out) {
    wiring = new Wiring(model.frame(), model.phase(0).halo());
    this.stepper = stepper;
    this.start = start;
    this.out = out;
    rulesets.add(stepper.ruleset());
    stepper.zones().forEach(zone -> rulesets.add(zone.ruleset()));
    for (int i = 0; i < start.width() * start.height() * start.depth(); i++) {
      int row = i / start.width();
      cells.add(new Place(i % start.width(), row % start.height(), row / start.height()));
    }
    for (Ruleset rules : rulesets) {
      Neighbourhood tile = rules.neighbourhood();
      for (int i = 0; i < tile.tileWidth() * tile.tileHeight(); i++) {
        neighbours.addAll(tile.neighbours(i % tile.tileWidth(), i / tile.tileWidth()));
      }
    }
    layered = start.depth() > 1 || neighbours.stream().anyMatch(n -> n.dz() != 0);
  }

  public void write(int generation, List<Observation> evidence) throws IOException {
    line("% ProbLife, rule " + stepper.ruleset());
    line("% alive(X,Y,T): the cell in column X of row Y is alive at generation T.");
    writeStart();
    writeRules();
    writeNeighbours();
    writeBoundary();
    line("\n% The question.");
    for (Observation seen : evidence) {
      String cell = text(new Place(seen.x(), seen.y(), seen.z()));
      line("evidence(alive(" + cell + "," + seen.generation() + "), " + seen.isAlive() + ").");
    }
    line("query(alive(X,Y," + generation + ")) :- cell(X,Y).");
    if (extreme) {
      line("% " + WARNING);
    }
  }

  private void writeStart() throws IOException {
    line("\n% The grid, and its start.");
    writeAxis("col", start.width());
    writeAxis("row", start.height());
    writeAxis("layer", layered ? start.depth() : 0);
    line("cell(X,Y) :- col(X), row(Y)" + (layered ? ", layer(Z)." : "."));
    for (Place cell : cells) {
      fact(start.get(cell.x, cell.y, cell.z), "initAlive(" + text(cell) + ").");
    }
    if (start.population() == 0) {
      line("initAlive(X,Y) :- fail.");
    }
    line("alive(X,Y,0) :- initAlive(X,Y).");
  }

  private void writeAxis(String name, int length) throws IOException {
    for (int i = 0; i < length; i++) {
      out.write(name + "(" + i + ")." + (i % 10 == 9 || i == length - 1 ? "\n" : " "));
    }
  }

  private void writeRules() throws IOException {
    line("\n% Survival and birth. P is the generation before T.");
    for (int zone = 0; zone < rulesets.size(); zone++) {
      Ruleset rules = rulesets.get(zone);
      String head = "alive(X,Y,T) :- T > 0, P is T-1, " + inZone(zone);
      for (int n = 0; n <= rules.neighbourhood().size(); n++) {
        fact(rules.survivalChance(n), head + "alive(X,Y,P), neigh(X,Y,P," + n + ").");
      }
      for (int n = 0; n <= rules.neighbourhood().size(); n++) {
        fact(rules.birthChance(n), head + "\\+ alive(X,Y,P), neigh(X,Y,P," + n + ").");
      }
    }
    if (rulesets.size() > 1) {
      line("\n% The rules that each cell follows.");
      for (Place cell : cells) {
        line("zone(" + text(cell) + "," + zoneOf(cell) + ").");
      }
    }
  }

  private String inZone(int zone) {
    return rulesets.size() == 1 ? "" : "zone(X,Y," + zone + "), ";
  }

  private int zoneOf(Place cell) {
    int zone = stepper.zones().size();
    while (zone > 0 && stepper.zones().get(zone - 1).mask().get(cell.x, cell.y, cell.z) == 0) {
      zone--;
    }
    return zone;
  }

  private void writeNeighbours() throws IOException {
    line("\n% neigh(X,Y,T,N): exactly N of the cell's neighbours count at generation T.");
    line("neigh(X,Y,T,N) :- neighbours(X,Y,All), tally(All,X,Y,T,N).");
    line("tally([],X,Y,T,0).");
    line("tally([A|Rest],X,Y,T,N) :- N > 0, counts(A,X,Y,T), M is N-1, tally(Rest,X,Y,T,M).");
    line("tally([A|Rest],X,Y,T,N) :- \\+ counts(A,X,Y,T), tally(Rest,X,Y,T,N).");
    for (int zone = 0; zone < rulesets.size(); zone++) {
      Neighbourhood tile = rulesets.get(zone).neighbourhood();
      int width = tile.tileWidth();
      int height = tile.tileHeight();
      for (int i = 0; i < width * height; i++) {
        String place =
            i % width + " is X mod " + width + ", " + i / width + " is Y mod " + height + ", ";
        String tests = inZone(zone) + (width * height == 1 ? "" : place);
        String body = tests.isEmpty() ? "" : " :- " + tests.substring(0, tests.length() - 2);
        line("neighbours(X,Y," + list(tile.neighbours(i % width, i / width)) + ")" + body + ".");
      }
    }
    String sum = "X2 is X+DX, Y2 is Y+DY, " + (layered ? "Z2 is Z+DZ, " : "");
    line("counts(at(DX,DY),X,Y,T) :- " + sum + "lives(X2,Y2,T).");
    if (neighbours.stream().anyMatch(ProbLogWriter::isMisread)) {
      line(
          "% A neighbour that may be misread. I is its place in the list, so its coin is its own.");
      line("IfAlive::counts(misread(I,A,IfAlive,IfDead),X,Y,T) :- counts(A,X,Y,T).");
      line("IfDead::counts(misread(I,A,IfAlive,IfDead),X,Y,T) :- \\+ counts(A,X,Y,T).");
    }
  }

  private String list(List<Neighbour> place) {
    var list = new StringJoiner(", ", "[", "]");
    for (int i = 0; i < place.size(); i++) {
      Neighbour n = place.get(i);
      String at = "at(" + text(new Place(n.dx(), n.dy(), n.dz())) + ")";
      String chances = number(n.ifAlive()) + "," + number(n.ifDead());
      list.add(isMisread(n) ? "misread(" + i + "," + at + "," + chances + ")" : at);
    }
    return list.toString();
  }

  private static boolean isMisread(Neighbour neighbour) {
    return neighbour.ifAlive() != 1 || neighbour.ifDead() != 0;
  }

  private void writeBoundary() throws IOException {
    line("\n% lives(X,Y,T): there is life at a place, in the grid or outside it.");
    line("lives(X,Y,T) :- cell(X,Y), alive(X,Y,T).");
    var outside = new LinkedHashSet<Place>();
    for (Place cell : cells) {
      for (Neighbour n : rulesets.get(zoneOf(cell)).neighbourhood().neighbours(cell.x, cell.y)) {
        var at = new Place(cell.x + n.dx(), cell.y + n.dy(), cell.z + n.dz());
        if (Math.min(at.x, Math.min(at.y, at.z)) < 0
            || at.x >= start.width()
            || at.y >= start.height()
            || at.z >= start.depth()) {
          outside.add(at);
        }
      }
    }
    for (Place at : outside) {
      int source = wiring.source(at.x, at.y, at.z);
      String head = "lives(" + text(at) + ",T) :- ";
      if (source < wiring.cells) {
        line(head + "alive(" + text(cells.get(source)) + ",T).");
      } else if (source > wiring.cells) {
        fact(wiring.coins.get(source - wiring.cells - 1), head + "T >= 0.");
      }
    }
  }

  private String text(Place place) {
    return place.x + "," + place.y + (layered ? "," + place.z : "");
  }

  private String number(double chance) {
    extreme |= chance != 0 && chance != 1 && Math.min(chance, 1 - chance) <= 1e-9;
    return BigDecimal.valueOf(chance).stripTrailingZeros().toPlainString();
  }

  private void fact(double chance, String clause) throws IOException {
    if (chance > 0) {
      line((chance == 1 ? "" : number(chance) + "::") + clause);
    }
  }

  /** Writes a line that is spelt for a flat grid, adding the third axis if there is one. */
  private void line(String text) throws IOException {
    out.write(
        layered
            ? text.replace("X,Y", "X,Y,Z").replace("X2,Y2", "X2,Y2,Z2").replace("DX,DY", "DX,DY,DZ")
            : text);
    out.write('\n');
  }
}
