/** The x86-64 Linux host. */
@SuppressWarnings("module") // The name ends in digits.
module ribbit.host.x86 {
  requires ribbit.api;

  provides ribbit.api.HostProvider with
      ribbit.host.x86.X86Host;
}
