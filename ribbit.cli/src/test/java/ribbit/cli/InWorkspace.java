package ribbit.cli;

import org.junit.jupiter.api.AutoClose;

/** Gives each test a workspace of its own. */
@SuppressWarnings("exports") // The tests are in an exported package, and the module has no JUnit.
public abstract class InWorkspace {
  @AutoClose public final Workspace space = new Workspace();

  protected InWorkspace() {}
}
