/** The JVM host. */
module ribbit.host.jvm {
  requires jdk.unsupported;
  requires net.bytebuddy;
  requires ribbit.api;

  provides ribbit.api.HostProvider with
      ribbit.host.jvm.JvmHost;
}
