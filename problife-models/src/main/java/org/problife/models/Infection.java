package org.problife.models;

import java.util.Objects;
import org.problife.Grid;
import org.problife.Neighbourhood;
import org.problife.ProbLife;
import org.problife.Ruleset;
import org.problife.Stepper;
import org.problife.kernel.model.PerNeighbour;
import org.problife.kernel.runtime.Checks;

/**
 * The paper's infection model, in which alive means sick. A healthy cell beside a sick one falls
 * sick with one chance, or with a smaller one if it is vaccinated. It is immutable.
 *
 * <pre>{@code
 * Stepper town = Infection.standard().stepper(Grid.soup(41, 41, 0.6, 1));   // 60% vaccinated
 * Estimate outbreak = Sampler.of(town, 42).estimate(Grid.parse("O").pad(20), 20, 10_000);
 * Grid risk = outbreak.mean();
 * Mean sickOnDay10 = outbreak.population(10);
 * }</pre>
 */
public final class Infection {
  private final double chance;
  private final double vaccinatedChance;
  private final double recovery;
  private final boolean perContact;
  private final Neighbourhood contacts;

  private Infection(
      double chance,
      double vaccinatedChance,
      double recovery,
      boolean perContact,
      Neighbourhood contacts) {
    this.chance = Checks.chance(chance, "The chance of falling sick");
    this.vaccinatedChance =
        Checks.chance(vaccinatedChance, "The chance of falling sick if vaccinated");
    this.recovery = Checks.chance(recovery, "The chance of recovery");
    this.perContact = perContact;
    this.contacts = Objects.requireNonNull(contacts, "contacts");
  }

  /** Returns the paper's: 80%, or 5% if vaccinated, among eight neighbours, with no recovery. */
  public static Infection standard() {
    return new Infection(0.8, 0.05, 0, false, Neighbourhood.moore());
  }

  /** Returns this with other chances of falling sick beside a sick cell. */
  public Infection withChances(double unvaccinated, double vaccinated) {
    return new Infection(unvaccinated, vaccinated, recovery, perContact, contacts);
  }

  /** Returns this with a chance that a sick cell is healthy next. It can fall sick again. */
  public Infection withRecovery(double recovery) {
    return new Infection(chance, vaccinatedChance, recovery, perContact, contacts);
  }

  /** Returns this with the chance applying once for each sick neighbour, or else once in all. */
  public Infection withChancePerContact(boolean perContact) {
    return new Infection(chance, vaccinatedChance, recovery, perContact, contacts);
  }

  /** Returns this with other cells as a cell's contacts. A weight counts as so many contacts. */
  public Infection withContacts(Neighbourhood contacts) {
    return new Infection(chance, vaccinatedChance, recovery, perContact, contacts);
  }

  /** Returns the model in which nobody is vaccinated, with dead edges. */
  public Stepper stepper() {
    return rules(chance).stepper();
  }

  /**
   * Returns the model in which the cells of a mask are vaccinated, in part where it is soft. For a
   * coverage drawn from a seed, the mask is a {@link Grid#soup}.
   */
  public Stepper stepper(Grid vaccinated) {
    Objects.requireNonNull(vaccinated, "vaccinated");
    return stepper().withZone(vaccinated, rules(vaccinatedChance));
  }

  private Ruleset rules(double catching) {
    Ruleset.Builder rules =
        ProbLife.rules()
            .neighbourhood(contacts)
            .surviveBetween(contacts.minCount(), contacts.maxCount(), 1 - recovery);
    double[] tries = new PerNeighbour(catching, 0).chances(contacts.maxCount() + 1);
    for (int sick = 1; sick <= contacts.maxCount(); sick++) {
      rules.birth(sick, perContact ? tries[sick] : catching);
    }
    return rules.build();
  }
}
