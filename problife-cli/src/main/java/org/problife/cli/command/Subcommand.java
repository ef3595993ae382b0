package org.problife.cli.command;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.problife.ProgressListener;
import org.problife.cli.terminal.Console;
import org.problife.cli.terminal.ProgressBar;
import org.problife.sampling.Sweep;

/** What follows {@code problife} on the command line. It refuses bad input by throwing. */
public abstract class Subcommand implements Callable<Integer> {
  private @Nullable Console console;

  /** Returns every command, in the order of the help. */
  public static List<Subcommand> all(Console console) {
    return Stream.of(
            new EvolveCommand(),
            new SampleCommand(),
            new ExactCommand(),
            new CompareCommand(),
            new SweepCommand(null),
            new FitCommand(),
            new DesignCommand(),
            new ConvertCommand(),
            new EditCommand(),
            new ModelsCommand(),
            new ExamplesCommand(),
            new CompletionCommand())
        .map(command -> command.on(console))
        .toList();
  }

  /** Returns the sweep command, with its work done by a cluster. */
  public static Subcommand sweep(
      Console console, Function<IntFunction<List<Sweep.Piece>>, List<Sweep.Row>> cluster) {
    return new SweepCommand(cluster).on(console);
  }

  /** Whether this has that name, and can run without the other commands being known. */
  public boolean servesAlone(String name) {
    return !(this instanceof CompletionCommand)
        && getClass().getSimpleName().toLowerCase(Locale.ROOT).equals(name + "command");
  }

  final Subcommand on(Console console) {
    this.console = console;
    return this;
  }

  final Console console() {
    return Objects.requireNonNull(console);
  }

  /** Writes a line to standard error. */
  final void say(String line) {
    console().say(line);
  }

  final <T> T withProgress(Function<ProgressListener, T> work) {
    try (var progress = new ProgressBar(console())) {
      return work.apply(progress);
    }
  }

  abstract void run() throws IOException;

  @Override
  public final Integer call() throws IOException {
    run();
    return 0;
  }
}
