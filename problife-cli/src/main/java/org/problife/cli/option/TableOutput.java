package org.problife.cli.option;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.problife.cli.terminal.Console;
import org.problife.io.Format;
import org.problife.io.Plot;
import org.problife.io.Report;

/** Where a table goes: to a file or a plot, aligned on a terminal, or as CSV down a pipe. */
public record TableOutput(@Nullable Path file, Console console) {
  public void deliver(Report report) throws IOException {
    if (file != null) {
      report.write(file);
    } else if (console.screen().isPresent()) {
      console.print(report.toString());
    } else {
      console.print(out -> report.write(Format.CSV, out));
    }
  }

  public void deliver(Supplier<Report> report, Supplier<Plot> plot) throws IOException {
    if (file != null && Destination.picture(file).isPresent()) {
      plot.get().write(file);
    } else {
      deliver(report.get());
    }
  }
}
