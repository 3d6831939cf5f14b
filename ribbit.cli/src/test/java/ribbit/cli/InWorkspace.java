package ribbit.cli;

import org.junit.jupiter.api.AutoClose;

/** Gives each test a workspace of its own. */
abstract class InWorkspace {
  @AutoClose final Workspace space = new Workspace();
}
