package org.problife.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.problife.cli.command.Subcommand;
import org.problife.cli.command.VectorModule;
import org.problife.cli.terminal.Console;
import org.problife.sampling.Sweep;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.ScopeType;

/** The {@code problife} command. */
@Command(
    name = "problife",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "The probabilistic Game of Life: each cell holds its chance of being alive.",
    footerHeading = "%nExamples:%n",
    footer = {"  problife evolve fata-morgana -n 2", "  problife evolve --help"})
public final class Main {

  private Main() {}

  /** Runs the command and exits. */
  public static void main(String[] arguments) {
    // Pictures must not depend on a display, even where DISPLAY names one that has gone.
    System.setProperty("java.awt.headless", "true");
    // No option is a date or from a database, and looking those classes up slows the start.
    System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
    System.exit(run(Console.system(), arguments));
  }

  /**
   * Runs {@code problife sweep} on a cluster, and returns its status. It is for {@code
   * problife-spark} alone, which finds it by name.
   *
   * @param cluster runs a sweep, given a way to split it into so many pieces for each point
   */
  public static int sweep(
      Function<IntFunction<List<Sweep.Piece>>, List<Sweep.Row>> cluster, String[] arguments) {
    Console console = Console.system();
    boolean named = arguments.length > 0 && arguments[0].equals("sweep");
    String[] line =
        Stream.concat(Stream.of("sweep"), Stream.of(arguments).skip(named ? 1 : 0))
            .toArray(String[]::new);
    return execute(
        new CommandLine(new Main()).addSubcommand(Subcommand.sweep(console, cluster)),
        console,
        line);
  }

  static int run(Console console, String... arguments) {
    var command = new CommandLine(new Main());
    List<Subcommand> all = Subcommand.all(console);
    // Reading every command's options takes longer than a small job does.
    all.stream()
        .filter(one -> arguments.length > 0 && one.servesAlone(arguments[0]))
        .findFirst()
        .ifPresentOrElse(command::addSubcommand, () -> all.forEach(command::addSubcommand));
    return execute(command, console, arguments);
  }

  private static int execute(CommandLine command, Console console, String[] arguments) {
    command
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOut(new PrintWriter(console.out(), true, StandardCharsets.UTF_8))
        .setErr(new PrintWriter(console.err(), true, StandardCharsets.UTF_8))
        .setParameterExceptionHandler((e, given) -> Failures.misused(e, console))
        .setExecutionExceptionHandler((e, failed, parsed) -> Failures.failed(e, failed, console));
    var sections = new LinkedHashMap<>(command.getHelpSectionMap());
    sections.put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, OptionSections::render);
    command.setHelpSectionMap(sections);
    try {
      return command.execute(arguments.length == 0 ? new String[] {"--help"} : arguments);
    } catch (OutOfMemoryError e) {
      return Failures.refuse(console, "Out of memory. Give Java more, as with JAVA_OPTS=-Xmx8g.");
    }
  }

  /** What {@code --version} prints. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {
        "problife " + Objects.requireNonNullElse(version, "(not packaged)"),
        "Java " + Runtime.version() + ", Vector API " + (VectorModule.load() ? "on" : "off")
      };
    }
  }
}
