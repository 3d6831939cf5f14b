package ribbit.api.direct;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** The half of a host that turns procedures into code of its own, with no virtual machine. */
public interface CodeGenerator {
  /**
   * Generates what {@code -o} writes.
   *
   * @param program given about how many nodes a procedure may have, gives the program with larger
   *     ones split; it may be asked again with a smaller number
   */
  Generated generate(IntFunction<DirectProgram> program);

  /** Turns what {@link #generate} gave into a file that the operating system can run. */
  byte[] link(byte[] generated);

  /** Returns a way to run generated code inside the compiler's process, if there is one. */
  default Optional<InProcess> inProcess() {
    return Optional.empty();
  }

  /** Runs generated code with the process's own input and output. */
  interface InProcess {
    /** Returns the exit status. The command line starts with the program's name. */
    int run(byte[] generated, List<String> commandLine);

    /** Does the same in other surroundings, of which a host may ignore what it cannot give. */
    default int run(byte[] generated, List<String> commandLine, Surroundings surroundings) {
      return run(generated, commandLine);
    }
  }

  /**
   * Generated code.
   *
   * @param bytes the file
   * @param shares gives how many bytes of code each top-level definition has, before any
   *     compression
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Generated(byte[] bytes, Supplier<Map<String, Integer>> shares) {}
}
