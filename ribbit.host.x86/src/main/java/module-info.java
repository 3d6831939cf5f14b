/** The x86-64 Linux host. */
@SuppressWarnings("module") // The name ends in digits.
module ribbit.host.x86 {
  requires ribbit.api;
}
