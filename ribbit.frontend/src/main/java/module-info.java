/** Text in: the reader, the expander, and the parser of annotated templates. */
@SuppressWarnings("module") // ribbit.cli is built after this module.
module ribbit.frontend {
  requires transitive ribbit.api;

  exports ribbit.frontend to
      ribbit.cli;
  exports ribbit.frontend.expand to
      ribbit.cli;
  exports ribbit.frontend.source to
      ribbit.cli;
}
