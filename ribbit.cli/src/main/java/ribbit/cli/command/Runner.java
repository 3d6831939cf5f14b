package ribbit.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import ribbit.api.CompileException;
import ribbit.api.direct.Surroundings;

/** Runs an executable from a temporary folder. */
final class Runner {
  private static final int MOST_CAPTURED = 4096;
  private static final int KILLED = 128;
  private static final Map<Integer, String> FAULTS =
      Map.of(4, "an illegal instruction", 8, "an arithmetic fault", 11, "a segmentation fault");

  private Runner() {}

  /** What a program wrote to standard output and standard error together, and how it ended. */
  record Captured(int status, String printed) {}

  /** Something to do with an executable that is in a folder of its own. */
  private interface Use<T> {
    T of(Path program) throws IOException, InterruptedException;
  }

  static int run(
      byte[] executable,
      List<String> arguments,
      Optional<Surroundings.Console> console,
      PrintStream err) {
    int status =
        withFile(
            executable,
            program -> {
              List<String> command = new ArrayList<>(List.of(program.toString()));
              command.addAll(arguments);
              ProcessBuilder builder = new ProcessBuilder(command);
              return console.isEmpty()
                  ? start(builder.inheritIO()).waitFor()
                  : relay(
                      start(builder.redirectInput(ProcessBuilder.Redirect.INHERIT)), console.get());
            });
    if (FAULTS.containsKey(status - KILLED)) {
      err.println("ribbit: the program ended with " + FAULTS.get(status - KILLED));
    }
    return status;
  }

  /** Passes on what a process writes, and returns its status. */
  private static int relay(Process process, Surroundings.Console console)
      throws IOException, InterruptedException {
    FutureTask<Long> errors =
        new FutureTask<>(() -> process.getErrorStream().transferTo(console.err()));
    new Thread(errors).start();
    try {
      process.getInputStream().transferTo(console.out());
      errors.get();
      return process.waitFor();
    } catch (ExecutionException e) {
      throw new IOException(e.getCause());
    } finally {
      process.destroy();
    }
  }

  /** Runs a program in an empty folder. Gives nothing if it has to be stopped. */
  static Optional<Captured> capture(byte[] executable, String input, int seconds) {
    return withFile(
        executable,
        program -> {
          Path printed = program.resolveSibling("printed");
          Process process =
              start(
                  new ProcessBuilder(program.toString())
                      .directory(program.getParent().toFile())
                      .redirectInput(
                          Files.writeString(program.resolveSibling("input"), input).toFile())
                      .redirectOutput(printed.toFile())
                      .redirectErrorStream(true));
          if (!process.waitFor(seconds, TimeUnit.SECONDS)) {
            process.destroyForcibly();
            return Optional.empty();
          }
          try (InputStream in = Files.newInputStream(printed)) {
            return Optional.of(
                new Captured(process.exitValue(), new String(in.readNBytes(MOST_CAPTURED), UTF_8)));
          }
        });
  }

  /**
   * Another thread's child can briefly hold the descriptor that wrote the file, which is then busy.
   */
  private static Process start(ProcessBuilder builder) throws IOException, InterruptedException {
    UserLocale.restore(builder.environment());
    for (int tries = 0; ; tries++) {
      try {
        return builder.start();
      } catch (IOException e) {
        if (tries == 100 || !String.valueOf(e.getMessage()).contains("error=26")) {
          throw e;
        }
        Thread.sleep(10);
      }
    }
  }

  private static <T> T withFile(byte[] executable, Use<T> use) {
    try {
      Path folder = Files.createTempDirectory("ribbit");
      Path program = folder.resolve("program");
      // Ctrl-C ends this process without running the block below.
      folder.toFile().deleteOnExit();
      program.toFile().deleteOnExit();
      try {
        OutputFile file = new OutputFile(program.toString(), executable, true);
        file.prepare();
        file.commit(null);
        return use.of(program);
      } finally {
        for (File made : Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
          made.delete();
        }
        folder.toFile().delete();
      }
    } catch (IOException e) {
      throw new CompileException("cannot run the program on this machine: " + e.getMessage());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CompileException("interrupted while the program was running");
    }
  }
}
