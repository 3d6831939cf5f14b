/** The pipeline, the command line, and the Java API, which starts at {@link ribbit.cli.Ribbit}. */
module ribbit.cli {
  requires transitive ribbit.api;
  requires ribbit.backend;
  requires ribbit.frontend;

  exports ribbit.cli;

  uses ribbit.api.HostProvider;
  uses ribbit.api.LibraryProvider;

  provides java.util.spi.ToolProvider with
      ribbit.cli.command.RibbitTool;
  provides ribbit.api.HostProvider with
      ribbit.cli.target.BareHost;
}
