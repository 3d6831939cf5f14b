package ribbit.cli;

import java.util.List;
import java.util.Optional;
import ribbit.api.Diagnostic;

/** What compiling one program gave. It is immutable. */
public final class Compilation {
  private final List<Diagnostic> diagnostics;
  private final byte[] output;
  private final byte[] executable;

  Compilation(List<Diagnostic> diagnostics, byte[] output, byte[] executable) {
    this.diagnostics = List.copyOf(diagnostics);
    this.output = output;
    this.executable = executable;
  }

  /** Says whether there is an output. If not, the diagnostics include an error. */
  public boolean succeeded() {
    return output != null;
  }

  /** Returns the errors and warnings, about the program or the settings. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** Returns what {@code -o} would write: the host's source in UTF-8, a page, or a jar. */
  public Optional<byte[]> output() {
    return Optional.ofNullable(output).map(byte[]::clone);
  }

  /** Returns what {@code -x} would write, if the host makes executables. */
  public Optional<byte[]> executable() {
    return Optional.ofNullable(executable).map(byte[]::clone);
  }
}
