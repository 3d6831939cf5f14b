package ribbit.cli;

import java.util.List;
import ribbit.cli.command.Commands;

/** The entry point of the command line. */
public final class Main {
  private Main() {}

  /** Runs the command line, and exits with its status. */
  public static void main(String[] arguments) {
    System.exit(Commands.ofProcess().execute(List.of(arguments)));
  }
}
