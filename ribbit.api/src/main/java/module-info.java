/** What Ribbit's modules say to each other. Hosts and libraries need only {@link ribbit.api}. */
@SuppressWarnings("module") // The modules named here are built after this one.
module ribbit.api {
  exports ribbit.api;
  exports ribbit.api.ir to
      ribbit.frontend,
      ribbit.backend,
      ribbit.cli;
  exports ribbit.api.feature to
      ribbit.frontend,
      ribbit.backend,
      ribbit.cli;
  exports ribbit.api.text to
      ribbit.frontend,
      ribbit.backend,
      ribbit.cli;
}
