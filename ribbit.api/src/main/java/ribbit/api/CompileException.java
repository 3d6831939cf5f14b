package ribbit.api;

import java.util.List;
import java.util.Optional;

/** Stops a compilation because of a mistake in its input. Users see only the diagnostics. */
public final class CompileException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Diagnostic> diagnostics;

  /** Reports several mistakes at once. The list must not be empty. */
  public CompileException(List<Diagnostic> diagnostics) {
    super(diagnostics.get(0).message());
    this.diagnostics = List.copyOf(diagnostics);
  }

  /** Reports a mistake at a place. */
  public CompileException(Position position, String message) {
    this(List.of(Diagnostic.error(position, message)));
  }

  /** Reports a mistake that has no place in a source. */
  public CompileException(String message) {
    this(List.of(new Diagnostic(Diagnostic.Severity.ERROR, message, Optional.empty())));
  }

  /** Returns the mistakes, in the order in which they were found. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }
}
