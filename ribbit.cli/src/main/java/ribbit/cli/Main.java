package ribbit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.util.List;
import ribbit.cli.command.Commands;

/** The entry point of the command line. */
public final class Main {
  private Main() {}

  /** Runs the command line, and exits with its status. */
  public static void main(String[] arguments) {
    PrintStream out = new PrintStream(new FileOutputStream(FileDescriptor.out), false, UTF_8);
    PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
    System.exit(new Commands(System.in, out, err).execute(List.of(arguments)));
  }
}
