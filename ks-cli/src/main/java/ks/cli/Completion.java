package ks.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Writes the completion script for Bash and Zsh when the package is built. */
public final class Completion {
  private Completion() {}

  /** Takes the file to write. */
  public static void main(String[] args) throws IOException {
    CommandLine root = new CommandLine(CommandSpec.create().mixinStandardHelpOptions(true));
    for (String name : Commands.names()) {
      root.addSubcommand(name, Commands.create(name));
    }
    Files.writeString(Path.of(args[0]), AutoComplete.bash("ks", root));
  }
}
