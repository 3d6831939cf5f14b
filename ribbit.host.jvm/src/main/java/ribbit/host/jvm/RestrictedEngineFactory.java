package ribbit.host.jvm;

/** Makes script engines that have no files, environment or Java. */
public final class RestrictedEngineFactory extends EngineFactory {
  public RestrictedEngineFactory() {
    super(true);
  }
}
