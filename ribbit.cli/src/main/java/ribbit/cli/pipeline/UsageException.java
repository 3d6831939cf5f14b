package ribbit.cli.pipeline;

/** The options are wrong, whatever the program is. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public UsageException(String message) {
    super(message);
  }
}
