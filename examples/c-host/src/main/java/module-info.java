/** The C host. The compiler finds it as a service, so it exports nothing. */
module ribbit.host.c {
  requires ribbit.api;

  provides ribbit.api.HostProvider with
      ribbit.host.c.CHost;
}
