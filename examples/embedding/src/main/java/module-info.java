/** Uses Ribbit from Java. */
module example.embedding {
  requires java.scripting;
  requires ribbit.cli;
}
