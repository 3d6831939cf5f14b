package ribbit.cli.r7rs;

import ribbit.cli.harness.Workspace;

/** One build of the usual REPL, for tests that only run it. */
final class Repl {
  static final String PATH = build();

  private Repl() {}

  private static String build() {
    Workspace home = new Workspace();
    Runtime.getRuntime().addShutdownHook(new Thread(home::close));
    home.compile("(repl)", "--heap 32m").ok();
    return home.file("program").toString();
  }
}
