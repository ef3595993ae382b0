package org.problife.cli;

import java.util.Objects;
import org.problife.cli.command.VectorModule;
import picocli.CommandLine.IVersionProvider;

/** What {@code --version} prints. */
final class Version implements IVersionProvider {
  @Override
  public String[] getVersion() {
    String version = Main.class.getPackage().getImplementationVersion();
    return new String[] {
      "problife " + Objects.requireNonNullElse(version, "(not packaged)"),
      "Java " + Runtime.version() + ", Vector API " + (VectorModule.load() ? "on" : "off")
    };
  }
}
