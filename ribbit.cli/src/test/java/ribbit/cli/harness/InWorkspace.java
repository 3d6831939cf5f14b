package ribbit.cli.harness;

import org.junit.jupiter.api.AutoClose;

/** Gives each test a workspace of its own. */
public abstract class InWorkspace {
  @AutoClose public final Workspace space = new Workspace();

  protected InWorkspace() {}
}
