/** From the core language to a specialised virtual machine. */
@SuppressWarnings("module") // ribbit.cli is built after this module.
module ribbit.backend {
  requires transitive ribbit.api;

  exports ribbit.backend.direct to
      ribbit.cli;
  exports ribbit.backend.graph to
      ribbit.cli;
  exports ribbit.backend.listing to
      ribbit.cli;
  exports ribbit.backend.liveness to
      ribbit.cli;
  exports ribbit.backend.lower to
      ribbit.cli;
  exports ribbit.backend.optimize to
      ribbit.cli;
  exports ribbit.backend.ribn to
      ribbit.cli;
  exports ribbit.backend.source to
      ribbit.cli;
  exports ribbit.backend.template to
      ribbit.cli;
}
