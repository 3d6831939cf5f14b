/** The JavaScript host, for Node and the browser. */
module ribbit.host.js {
  requires ribbit.api;

  provides ribbit.api.HostProvider with
      ribbit.host.js.JavaScriptHost;
}
