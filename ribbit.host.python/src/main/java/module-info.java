/** The Python host. */
module ribbit.host.python {
  requires ribbit.api;

  provides ribbit.api.HostProvider with
      ribbit.host.python.PythonHost;
}
