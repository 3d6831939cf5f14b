package ribbit.cli.command;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import ribbit.api.CompileException;

/** Runs an executable from a temporary folder, with this process's input and output. */
final class Runner {
  private static final int KILLED = 128;
  private static final Map<Integer, String> FAULTS =
      Map.of(4, "an illegal instruction", 8, "an arithmetic fault", 11, "a segmentation fault");

  private Runner() {}

  static int run(byte[] executable, List<String> arguments, PrintStream err) {
    try {
      Path folder = Files.createTempDirectory("ribbit");
      Path program = folder.resolve("program");
      folder.toFile().deleteOnExit();
      program.toFile().deleteOnExit();
      OutputFile file = new OutputFile(program.toString(), executable, true);
      file.prepare();
      file.commit(err);

      List<String> command = new ArrayList<>(List.of(program.toString()));
      command.addAll(arguments);
      int status = new ProcessBuilder(command).inheritIO().start().waitFor();
      if (FAULTS.containsKey(status - KILLED)) {
        err.println("ribbit: the program ended with " + FAULTS.get(status - KILLED));
      }
      return status;
    } catch (IOException e) {
      throw new CompileException("cannot run the program on this machine: " + e.getMessage());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CompileException("interrupted while the program was running");
    }
  }
}
