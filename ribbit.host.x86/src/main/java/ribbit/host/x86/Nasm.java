package ribbit.host.x86;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import ribbit.api.CompileException;

/** Runs NASM, for the instructions in users' primitives that our assembler lacks. */
final class Nasm {
  private static final Pattern ERROR =
      Pattern.compile("^program\\.asm:(\\d{1,9}): (?:error|fatal): (.*)$", Pattern.MULTILINE);

  private Nasm() {}

  /** Returns the flat binary, or nothing if NASM is not installed. */
  static Optional<byte[]> assemble(String program) {
    try {
      Path folder = Files.createTempDirectory("ribbit");
      Path source = folder.resolve("program.asm");
      Path binary = folder.resolve("program");
      try {
        Files.writeString(source, program);
        return run(folder, program) ? Optional.of(Files.readAllBytes(binary)) : Optional.empty();
      } finally {
        for (Path made : List.of(source, binary, folder)) {
          Files.deleteIfExists(made);
        }
      }
    } catch (IOException e) {
      throw new CompileException("cannot run NASM: " + e.getMessage());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CompileException("interrupted while NASM was running");
    }
  }

  private static boolean run(Path folder, String program) throws IOException, InterruptedException {
    Process nasm;
    try {
      nasm =
          new ProcessBuilder("nasm", "-f", "bin", "-o", "program", "program.asm")
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .start();
    } catch (IOException absent) {
      return false;
    }
    String messages = new String(nasm.getInputStream().readAllBytes(), UTF_8);
    if (nasm.waitFor() == 0) {
      return true;
    }
    Matcher error = ERROR.matcher(messages);
    if (error.find()) {
      throw new CompileException(
          X86Host.lineOf(program, Integer.parseInt(error.group(1))), "NASM: " + error.group(2));
    }
    throw new CompileException("NASM failed: " + messages.strip());
  }
}
