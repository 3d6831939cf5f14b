package ribbit.host.c;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import ribbit.api.CompileException;

/** Runs the system's C compiler: {@code $CC}, which may include options, or else {@code cc}. */
final class CCompiler {
  private CCompiler() {}

  /** Returns the executable. Each call has a folder of its own, so calls may overlap. */
  static byte[] compile(String program) {
    try {
      Path folder = Files.createTempDirectory("ribbit-c");
      try {
        Path source = Files.writeString(folder.resolve("program.c"), program);
        Path executable = folder.resolve("program");
        run(source, executable);
        return Files.readAllBytes(executable);
      } finally {
        delete(folder.toFile());
      }
    } catch (IOException e) {
      throw new CompileException("cannot compile the C program: " + e.getMessage());
    }
  }

  private static void run(Path source, Path executable) throws IOException {
    String setting = System.getenv().getOrDefault("CC", "").strip();
    String compiler = setting.isEmpty() ? "cc" : setting;
    List<String> command = new ArrayList<>(List.of(compiler.split("\\s+")));
    command.addAll(List.of("-std=c99", "-O2", "-o", executable.toString(), source.toString(), "-lm"));
    Process process;
    try {
      process = new ProcessBuilder(command).redirectErrorStream(true).start();
    } catch (IOException e) {
      throw new CompileException("cannot run `" + compiler + "`; install a C compiler, or set CC");
    }
    try {
      process.getOutputStream().close();
      String messages = new String(process.getInputStream().readAllBytes(), UTF_8);
      if (process.waitFor() != 0) {
        throw new CompileException(("`" + compiler + "` failed\n" + messages).strip());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CompileException("interrupted while waiting for `" + compiler + "`");
    } finally {
      process.destroy();
    }
  }

  // Failures are ignored: a leftover temporary file must not hide the compiler's result.
  private static void delete(File file) {
    File[] children = file.listFiles();
    if (children != null) {
      for (File child : children) {
        delete(child);
      }
    }
    file.delete();
  }
}
