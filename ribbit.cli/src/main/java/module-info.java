/** The pipeline and the command line. */
module ribbit.cli {
  requires ribbit.api;
  requires ribbit.backend;
  requires ribbit.frontend;

  uses ribbit.api.HostProvider;
  uses ribbit.api.LibraryProvider;

  provides ribbit.api.HostProvider with
      ribbit.cli.target.BareHost;
}
