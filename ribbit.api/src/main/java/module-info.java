/**
 * What Ribbit's modules say to each other. Hosts and libraries need only its unqualified exports.
 */
@SuppressWarnings("module") // The modules named here are built after this one.
module ribbit.api {
  exports ribbit.api;
  exports ribbit.api.direct;
  exports ribbit.api.pack;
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
