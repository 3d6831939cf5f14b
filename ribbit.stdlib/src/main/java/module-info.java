/** The Scheme library. */
module ribbit.stdlib {
  requires ribbit.api;

  provides ribbit.api.LibraryProvider with
      ribbit.stdlib.StandardLibraries;
}
