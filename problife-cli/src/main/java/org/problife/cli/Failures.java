package org.problife.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.problife.cli.terminal.Console;
import org.problife.inference.BudgetExceededException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Says why a command failed, in the command's own terms, and returns its status. */
final class Failures {
  private static final int REFUSED = 2;

  private Failures() {}

  static int misused(ParameterException e, Console console) {
    refuse(console, String.valueOf(e.getMessage()));
    UnmatchedArgumentException.printSuggestions(e, e.getCommandLine().getErr());
    console.say("See " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help.");
    return REFUSED;
  }

  static int failed(Exception thrown, CommandLine command, Console console) throws Exception {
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

  static int refuse(Console console, String message) {
    Matcher needed = Pattern.compile("needs (\\d{1,15}) MB of memory").matcher(message);
    long heap = Math.max(8, needed.find() ? Long.parseLong(needed.group(1)) / 768 + 1 : 0);
    console.say("problife: " + message.replace("with -Xmx.", "with JAVA_OPTS=-Xmx" + heap + "g."));
    return REFUSED;
  }
}
