package org.problife.io.internal.problog;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.problife.kernel.grid.Board;
import org.problife.kernel.grid.Cells;
import org.problife.kernel.grid.Shape;
import org.problife.kernel.grid.States;
import org.problife.kernel.model.CellEvidence;
import org.problife.kernel.model.Model;
import org.problife.kernel.model.Phase;
import org.problife.kernel.model.Rule;
import org.problife.kernel.model.Wiring;

/**
 * Writes a compiled model as the clauses of a ProbLog program. A clause with a chance is one coin
 * for each value of its variables, so every variable in one must be fixed by the cell and the
 * generation.
 */
public final class ProbLogWriter {
  public static final String WARNING =
      "A chance is within 1e-9 of 0 or 1, and ProbLog rounds it unless run with --nologspace.";

  private static final int MOST_RULE_CLAUSES = 50_000;
  private static final int MOST_CELL_CLAUSES = 1 << 22;

  private record Place(int x, int y, int z) {}

  private final Model model;
  private final Shape shape;
  private final States states;
  private final Writer out;

  /** Each different rule of any phase, and its number in the program. */
  private final Map<Rule, Integer> rules;

  private final List<Rule.Slot> slots;
  private final boolean layered;

  /** Whether a chance was written that ProbLog's logarithms would round to 0 or 1. */
  public boolean extreme;

  public ProbLogWriter(Model model, Writer out) {
    this.model = model;
    this.out = out;
    shape = model.shape();
    states = model.states();
    rules = numberRules(model);
    slots = rules.keySet().stream().flatMap(rule -> rule.slots().stream()).toList();
    layered = shape.depth() > 1 || slots.stream().anyMatch(slot -> slot.dz() != 0);
  }

  private static Map<Rule, Integer> numberRules(Model model) {
    var rules = new LinkedHashMap<Rule, Integer>();
    for (Phase phase : model.phases()) {
      phase.rules().forEach(rule -> rules.putIfAbsent(rule, rules.size()));
    }
    return rules;
  }

  /** Refuses a model that has no program, or one too large for ProbLog to be of use. */
  public static void requireSuits(Model model) {
    if (model.phases().stream().anyMatch(phase -> phase.temperature() > 0)) {
      throw new IllegalArgumentException(
          "A temperature ties every cell to every other, so it has no ProbLog program. It has the formula (evolve) and samples (sample).");
    }
    long chances =
        numberRules(model).keySet().stream()
            .flatMap(
                rule ->
                    rule.states().isPlain()
                        ? rule.flows(0).stream()
                        : IntStream.range(0, rule.states().size())
                            .boxed()
                            .flatMap(state -> rule.outcomes(state).stream()))
            .flatMapToDouble(flow -> Arrays.stream(flow.chances()))
            .filter(chance -> chance > 0)
            .count();
    requireAtMost(
        MOST_RULE_CLAUSES,
        chances,
        model.states().isPlain() ? "chances of survival and birth" : "chances of a state");
    long zoned = model.phases().stream().filter(phase -> !phase.patches().isEmpty()).count();
    requireAtMost(MOST_CELL_CLAUSES, zoned * model.shape().cells(), "choices of a cell's rule");
  }

  private static void requireAtMost(int most, long clauses, String what) {
    if (clauses > most) {
      throw new IllegalArgumentException(
          "A ProbLog program would need a clause for each of this model's %s %s, and the limit is %s. ProbLife's own inference (exact) needs no program."
              .formatted(clauses, what, most));
    }
  }

  /**
   * Writes all the clauses. In them the start is generation 0, though it is the model's {@code
   * first}.
   */
  public void write(Board start, long first, int generation, List<CellEvidence> evidence)
      throws IOException {
    line("% alive(X,Y,T): the cell in column X of row Y is alive at generation T.");
    if (states.isPlain()) {
      writeStart(start.cells());
      writeRules();
    } else {
      writeStates(start);
      writeChanges();
    }
    if (rules.size() > 1) {
      writeChoices();
    }
    if (model.phases().size() > 1) {
      writePhases(first);
    }
    writeNeighbours();
    writeBoundary();
    line("\n% The question.");
    for (int i = 0; i < evidence.size(); i++) {
      writeEvidence(evidence.get(i), i);
    }
    if (!states.isPlain()) {
      line("query(state(X,Y," + generation + ",S)) :- cell(X,Y), isState(S).");
    }
    line("query(alive(X,Y," + generation + ")) :- cell(X,Y).");
    if (extreme) {
      line("% " + WARNING);
    }
  }

  /** A test that can be wrong is a fact of its own, which holds with the chance of its result. */
  private void writeEvidence(CellEvidence seen, int number) throws IOException {
    String when = text(place(seen.cell())) + "," + seen.generation();
    double[] likelihood = seen.likelihood();
    for (boolean alive : new boolean[] {true, false}) {
      if (IntStream.range(0, states.size())
          .allMatch(state -> likelihood[state] == (states.isAlive(state) == alive ? 1 : 0))) {
        line("evidence(alive(" + when + "), " + alive + ").");
        return;
      }
    }
    IntFunction<String> isIn =
        state ->
            states.isPlain()
                ? (state == Rule.ALIVE ? "" : "\\+ ") + "alive(" + when + ")"
                : "state(" + when + "," + name(state) + ")";
    int[] possible =
        IntStream.range(0, states.size()).filter(state -> likelihood[state] > 0).toArray();
    if (!states.isPlain() && possible.length == 1 && likelihood[possible[0]] == 1) {
      line("evidence(" + isIn.apply(possible[0]) + ", true).");
      return;
    }
    for (int state : possible) {
      fact(likelihood[state], "seen(" + number + ") :- " + isIn.apply(state) + ".");
    }
    line(
        (possible.length == 0 ? "seen(" + number + ") :- fail. " : "")
            + "evidence(seen("
            + number
            + "), true).");
  }

  private void writeGrid() throws IOException {
    line("\n% The grid, and its start.");
    writeAxis("col", shape.width());
    writeAxis("row", shape.height());
    writeAxis("layer", layered ? shape.depth() : 0);
    line("cell(X,Y) :- col(X), row(Y)" + (layered ? ", layer(Z)." : "."));
  }

  private void writeStates(Board start) throws IOException {
    line("% state(X,Y,T,S): it is in state S.");
    for (int state = 0; state < states.size(); state++) {
      line("isState(" + name(state) + ").");
      if (states.isAlive(state)) {
        line("alive(X,Y,T) :- state(X,Y,T," + name(state) + ").");
      }
    }
    writeGrid();
    for (int cell = 0; cell < shape.cells(); cell++) {
      line(
          oneOf(
                  start.chances(cell % shape.width(), cell / shape.width()),
                  "initState(" + text(place(cell)))
              + ".");
    }
    line("state(X,Y,0,S) :- initState(X,Y,S).");
  }

  private void writeChanges() throws IOException {
    line("\n% What each state becomes. P is the generation before T.");
    for (Rule rule : rules.keySet()) {
      for (int state = 0; state < states.size(); state++) {
        List<Rule.Change> outcomes = rule.outcomes(state);
        boolean constant = outcomes.stream().allMatch(Rule.Change::isConstant);
        for (int n = 0; n < (constant ? 1 : rule.indices()); n++) {
          double[] chances = new double[states.size()];
          for (Rule.Change change : outcomes) {
            chances[change.to()] += change.at(n);
          }
          line(
              oneOf(chances, "state(X,Y,T")
                  + under(rule)
                  + "state(X,Y,P,"
                  + name(state)
                  + ")"
                  + (constant ? "." : ", neigh(X,Y,P," + n + ")."));
        }
      }
    }
  }

  /**
   * The annotated disjunction of a term that ends in each state, or just the term if one is
   * certain.
   */
  private String oneOf(double[] chances, String term) {
    int[] possible =
        IntStream.range(0, chances.length).filter(state -> chances[state] > 0).toArray();
    var heads = new StringJoiner("; ");
    for (int state : possible) {
      heads.add(
          (possible.length == 1 ? "" : number(chances[state]) + "::")
              + term
              + ","
              + name(state)
              + ")");
    }
    return heads.toString();
  }

  private String name(int state) {
    return "'" + states.names().get(state) + "'";
  }

  /** How the body of each of a rule's clauses begins. */
  private String under(Rule rule) {
    return " :- T > 0, P is T-1, "
        + (rules.size() == 1 ? "" : "follows(X,Y,P," + rules.get(rule) + "), ");
  }

  private void writeStart(Cells start) throws IOException {
    writeGrid();
    boolean any = false;
    for (int cell = 0; cell < shape.cells(); cell++) {
      double chance = start.get(cell % shape.width(), cell / shape.width());
      fact(chance, "initAlive(" + text(place(cell)) + ").");
      any |= chance > 0;
    }
    if (!any) {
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
    for (Rule rule : rules.keySet()) {
      String head = "alive(X,Y,T)" + under(rule);
      for (int state : new int[] {Rule.ALIVE, Rule.DEAD}) {
        String was = state == Rule.ALIVE ? "alive(X,Y,P)" : "\\+ alive(X,Y,P)";
        for (int n = 0; n < rule.indices(); n++) {
          fact(rule.life(state, n), head + was + ", neigh(X,Y,P," + n + ").");
        }
      }
    }
  }

  /**
   * Where a cell may follow several rules, an annotated disjunction picks one in each generation.
   */
  private void writeChoices() throws IOException {
    line("\n% follows(X,Y,T,R): rule R takes the cell from generation T to the next.");
    for (int index = 0; index < model.phases().size(); index++) {
      Phase phase = model.phases().get(index);
      List<Integer> numbers = phase.rules().stream().map(rules::get).toList();
      String body = " :- " + during(index) + ".";
      if (phase.patches().isEmpty()) {
        line("follows(X,Y,T," + numbers.get(0) + ")" + body);
        continue;
      }
      for (int cell = 0; cell < shape.cells(); cell++) {
        var chances = new TreeMap<Integer, Double>();
        for (Phase.Share share : shares(phase, cell)) {
          chances.merge(numbers.get(share.rule()), share.chance(), Double::sum);
        }
        var heads = new StringJoiner("; ", "", body);
        String head = "follows(" + text(place(cell)) + ",T,";
        chances.forEach(
            (rule, chance) ->
                heads.add((chances.size() == 1 ? "" : number(chance) + "::") + head + rule + ")"));
        line(heads.toString());
      }
    }
  }

  private String during(int phase) {
    return model.phases().size() == 1 ? "T >= 0" : "phase(T," + phase + ")";
  }

  private void writePhases(long first) throws IOException {
    line(
        "\n% phase(T,K): part K of the schedule takes generation T to the next. G is how far into it T is.");
    List<Phase> phases = model.phases();
    long cycle = phases.stream().mapToLong(Phase::length).sum();
    String time = first == 0 ? "T" : "(T+" + first + ")";
    String clock = "G is " + time + (model.isRepeated() ? " mod " + cycle : "");
    long from = 0;
    for (int index = 0; index < phases.size(); index++) {
      long to = from + phases.get(index).length();
      boolean ends = model.isRepeated() || index + 1 < phases.size();
      line(during(index) + " :- " + clock + ", G >= " + from + (ends ? ", G < " + to : "") + ".");
      from = to;
    }
  }

  private void writeNeighbours() throws IOException {
    boolean weighted = slots.stream().anyMatch(slot -> slot.weight() != 1);
    Rule base = model.phase(0).base();
    boolean alike = rules.keySet().stream().allMatch(base::readsAs);
    line(
        weighted
            ? "\n% neigh(X,Y,T,N): the neighbours that count at generation T weigh N in all. In W*A, A weighs W."
            : "\n% neigh(X,Y,T,N): exactly N of the cell's neighbours count at generation T.");
    line(
        "neigh(X,Y,T,N) :- "
            + (alike ? "neighbours(All)" : "follows(X,Y,T,R), neighbours(R,All)")
            + ", tally(All,X,Y,T,N).");
    line("tally([],X,Y,T,0).");
    String head = "tally([" + (weighted ? "W*" : "") + "A|Rest],X,Y,T,N) :- ";
    line(
        head
            + "N >= W, counts(A,X,Y,T), M is N-W, tally(Rest,X,Y,T,M)."
                .replace("W", weighted ? "W" : "1"));
    line(head + "\\+ counts(A,X,Y,T), tally(Rest,X,Y,T,N).");
    for (Rule rule : alike ? List.of(base) : rules.keySet()) {
      line("neighbours(" + (alike ? "" : rules.get(rule) + ",") + list(rule, weighted) + ").");
    }
    String sum = "X2 is X+DX, Y2 is Y+DY, " + (layered ? "Z2 is Z+DZ, " : "");
    line("counts(at(DX,DY),X,Y,T) :- " + sum + "lives(X2,Y2,T).");
    if (!slots.stream().allMatch(Rule.Slot::isFaithful)) {
      line(
          "% A neighbour that may be misread. I is its place in the list, so its coin is its own.");
      line("IfAlive::counts(misread(I,A,IfAlive,IfDead),X,Y,T) :- counts(A,X,Y,T).");
      line("IfDead::counts(misread(I,A,IfAlive,IfDead),X,Y,T) :- \\+ counts(A,X,Y,T).");
    }
  }

  private String list(Rule rule, boolean weighted) {
    var list = new StringJoiner(", ", "[", "]");
    for (int i = 0; i < rule.size(); i++) {
      Rule.Slot slot = rule.slots().get(i);
      String at = "at(" + text(new Place(slot.dx(), slot.dy(), slot.dz())) + ")";
      String chances = number(slot.ifAlive()) + "," + number(slot.ifDead());
      list.add(
          (weighted ? slot.weight() + "*" : "")
              + (slot.isFaithful() ? at : "misread(" + i + "," + at + "," + chances + ")"));
    }
    return list.toString();
  }

  private void writeBoundary() throws IOException {
    line("\n% lives(X,Y,T): there is life at a place, in the grid or outside it.");
    line("lives(X,Y,T) :- cell(X,Y), alive(X,Y,T).");
    for (int index = 0; index < model.phases().size(); index++) {
      Phase phase = model.phases().get(index);
      var wiring = new Wiring(model.frame(), phase.halo());
      String when = model.phases().size() == 1 ? "" : during(index) + ", ";
      for (Place at : readOutside(phase)) {
        int source = wiring.source(at.x, at.y, at.z);
        String head = "lives(" + text(at) + ",T) :- ";
        if (source < wiring.cells) {
          line(head + when + "alive(" + text(place(source)) + ",T).");
        } else if (source > wiring.cells) {
          fact(wiring.coins.get(source - wiring.cells - 1), head + during(index) + ".");
        }
      }
    }
  }

  /** The places outside the grid that some cell may read. */
  private List<Place> readOutside(Phase phase) {
    var outside = new LinkedHashSet<Place>();
    for (int cell = 0; cell < shape.cells(); cell++) {
      Place from = place(cell);
      for (Phase.Share share : shares(phase, cell)) {
        for (Rule.Slot slot : phase.rule(share.rule()).slots()) {
          var at = new Place(from.x + slot.dx(), from.y + slot.dy(), from.z + slot.dz());
          if (!shape.contains(at.x, at.y, at.z)) {
            outside.add(at);
          }
        }
      }
    }
    return new ArrayList<>(outside);
  }

  private List<Phase.Share> shares(Phase phase, int cell) {
    return phase.shares(cell % shape.width(), cell / shape.width());
  }

  private Place place(int cell) {
    int row = cell / shape.width();
    return new Place(cell % shape.width(), row % shape.height(), row / shape.height());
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
