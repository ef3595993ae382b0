package org.problife.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.problife.cli.command.Subcommand;
import org.problife.cli.command.VectorModule;
import org.problife.cli.terminal.Console;
import org.problife.inference.BudgetExceededException;
import org.problife.sampling.Sweep;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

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
  static final int REFUSED = 2;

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
        .setParameterExceptionHandler((e, given) -> misused(e, console))
        .setExecutionExceptionHandler((e, failed, parsed) -> failed(e, failed, console));
    var sections = new LinkedHashMap<>(command.getHelpSectionMap());
    sections.put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, OptionSections::render);
    command.setHelpSectionMap(sections);
    try {
      return command.execute(arguments.length == 0 ? new String[] {"--help"} : arguments);
    } catch (OutOfMemoryError e) {
      return refuse(console, "Out of memory. Give Java more, as with JAVA_OPTS=-Xmx8g.");
    }
  }

  private static int misused(ParameterException e, Console console) {
    refuse(console, String.valueOf(e.getMessage()));
    UnmatchedArgumentException.printSuggestions(e, e.getCommandLine().getErr());
    console.say("See " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help.");
    return REFUSED;
  }

  private static int failed(Exception thrown, CommandLine command, Console console)
      throws Exception {
    Exception e = thrown instanceof UncheckedIOException io ? io.getCause() : thrown;
    if (e instanceof IOException failure && Console.isClosedPipe(failure)) {
      return 0;
    } else if (e instanceof FileSystemException file && file.getReason() == null) {
      String reason =
          e instanceof NoSuchFileException
              ? "there is no such file."
              : e instanceof AccessDeniedException ? "permission is denied." : "it can't be used.";
      return refuse(console, file.getFile() + ": " + reason);
    } else if (e instanceof BudgetExceededException
        && command.getCommandSpec().findOption("--tolerance") != null) {
      return refuse(console, overBudget(String.valueOf(e.getMessage()), command.getParseResult()));
    } else if (e instanceof IOException || e instanceof IllegalArgumentException) {
      return refuse(console, Objects.requireNonNullElse(e.getMessage(), e.toString()));
    }
    throw thrown;
  }

  /** Puts the command's own ways out in place of the library's. */
  private static String overBudget(String message, ParseResult given) {
    String cause = message.replaceFirst("\\. .*", ".");
    boolean evidence = given.hasMatchedOption("--given") || given.hasMatchedOption("--seen");
    boolean history = given.hasMatchedOption("--most-likely");
    return cause
        + (cause.endsWith("MB.")
            ? " Raise --max-memory, and the heap if need be, as with JAVA_OPTS=-Xmx8g"
            : " Raise --max-seconds")
        + (history || given.hasMatchedOption("--likelihood")
            ? "."
            : given.hasMatchedOption("--tolerance")
                ? ", or widen --tolerance."
                : ", or give --tolerance 0.01.")
        + (evidence
            ? "\nproblife evolve takes the same evidence at any size. For tens of observations, problife sample "
                + (history ? "draws a history that fits." : "--runs 100000 weighs worlds by it.")
            : history
                ? "\nproblife sample draws a possible history at any size."
                : "\nproblife sample --runs 10000 works at any size.");
  }

  private static int refuse(Console console, String message) {
    Matcher needed = Pattern.compile("needs (\\d{1,15}) MB of memory").matcher(message);
    long heap = Math.max(8, needed.find() ? Long.parseLong(needed.group(1)) / 768 + 1 : 0);
    console.say("problife: " + message.replace("with -Xmx.", "with JAVA_OPTS=-Xmx" + heap + "g."));
    return REFUSED;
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
