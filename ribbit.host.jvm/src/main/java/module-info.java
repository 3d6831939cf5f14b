/** The JVM host, and the script engine. */
module ribbit.host.jvm {
  requires java.scripting;
  requires jdk.unsupported;
  requires net.bytebuddy;
  requires ribbit.api;

  // A program that runs in this process can use only the modules that Java resolves at its start.
  // Java finds the other standard ones by their services.
  requires java.instrument;
  requires java.net.http;
  requires java.sql;
  requires java.sql.rowset;

  provides ribbit.api.HostProvider with
      ribbit.host.jvm.JvmHost;
  provides javax.script.ScriptEngineFactory with
      ribbit.host.jvm.EngineFactory,
      ribbit.host.jvm.RestrictedEngineFactory;
}
