package ribbit.host.x86.assembler;

/** A line that the assembler refuses. The message is a lower-case phrase that names the cause. */
public final class AssemblyException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int line;
  private final boolean unsupported;

  private AssemblyException(String message, int line, boolean unsupported) {
    super(message);
    this.line = line;
    this.unsupported = unsupported;
  }

  /** A fault that NASM would not mend. The loop over the lines adds the line with {@link #at}. */
  static AssemblyException invalid(String message) {
    return new AssemblyException(message, 0, false);
  }

  /** Something that NASM may accept. The loop over the lines adds the line with {@link #at}. */
  static AssemblyException notSupported(String message) {
    return new AssemblyException(message, 0, true);
  }

  AssemblyException at(int sourceLine) {
    AssemblyException located = new AssemblyException(getMessage(), sourceLine, unsupported);
    located.setStackTrace(getStackTrace());
    return located;
  }

  /** Returns the number of the line, counting from 1. */
  public int line() {
    return line;
  }

  /** Returns whether the line may be valid for NASM, so that NASM itself is worth trying. */
  public boolean unsupported() {
    return unsupported;
  }
}
