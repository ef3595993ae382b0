package org.problife.cli.command;

import java.io.IOException;
import java.net.BindException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import org.problife.cli.catalogue.Input;
import org.problife.cli.catalogue.Starts;
import org.problife.cli.editor.EditorServer;
import org.problife.cli.option.ModelOptions;
import org.problife.io.Snapshot;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "edit",
    description = {
      "Serves the editor to this machine's browser, until Ctrl-C.",
      "Prints its address on standard output."
    },
    footer = {"  problife edit", "  problife edit gun.rle --port 8080 --no-open"})
final class EditCommand extends Subcommand {
  /** A browser keeps a page's work by its address, so the same port is tried each time. */
  private static final int USUAL_PORT = 8377;

  @Parameters(paramLabel = "FILE", arity = "0..1", description = Input.DESCRIPTION)
  private @Nullable String file;

  @Option(
      names = "--port",
      paramLabel = "P",
      description = "The port, or 0 for any free one. The default is 8377 if that is free.")
  private @Nullable Integer port;

  @Option(names = "--no-open", description = "Doesn't open a browser.")
  private boolean noOpen;

  @Mixin private final ModelOptions model = new ModelOptions();

  @Override
  void run() throws IOException {
    if (port != null && (port < 0 || port > 65_535)) {
      throw new IllegalArgumentException("The port is " + port + ", but must be 0 to 65535.");
    }
    Snapshot first = model.load(new Input(file == null ? "figure-2" : file), console());
    boolean asked = file != null || !first.equals(Starts.named("figure-2"));
    try (EditorServer server = serve(Optional.of(first).filter(start -> asked))) {
      console().print(server.address() + "\n");
      say("The editor is running. Ctrl-C ends it.");
      if (!noOpen) {
        openBrowser(server.address());
      }
      new CountDownLatch(1).await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private EditorServer serve(Optional<Snapshot> first) throws IOException {
    var starts = new LinkedHashMap<String, Snapshot>();
    Starts.names().forEach(name -> starts.put(name, Starts.named(name)));
    try {
      return EditorServer.start(port == null ? USUAL_PORT : port, first, starts, model.threads());
    } catch (BindException e) {
      if (port != null) {
        throw new IOException(
            "Port " + port + " can't be used: " + e.getMessage() + ". Try --port 0.", e);
      }
      return EditorServer.start(0, first, starts, model.threads());
    }
  }

  private void openBrowser(String address) {
    String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    List<String> command =
        system.startsWith("windows")
            ? List.of("rundll32", "url.dll,FileProtocolHandler", address)
            : List.of(system.startsWith("mac") ? "open" : "xdg-open", address);
    try {
      new ProcessBuilder(command)
          .redirectErrorStream(true)
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .start();
    } catch (IOException e) {
      say("No browser could be started. Open the address in yours.");
    }
  }
}
