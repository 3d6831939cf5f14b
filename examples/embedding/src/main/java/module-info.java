/** Uses Ribbit from Java. */
module example.embedding {
  requires ribbit.cli;
}
