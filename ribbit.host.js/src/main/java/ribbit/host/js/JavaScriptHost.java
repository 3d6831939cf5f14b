package ribbit.host.js;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import ribbit.api.HostProvider;
import ribbit.api.Position;
import ribbit.api.Source;
import ribbit.api.direct.Syntax;
import ribbit.api.pack.Packer;
import ribbit.host.js.minify.Minifier;

/** Scripts for Node, and web pages. */
public final class JavaScriptHost implements HostProvider {
  private static final String WEB = "js/web";

  private static final String MODULE = "output/module";
  private static final String BROWSER = "js/browser";

  private static final List<String> MACHINE =
      List.of(
          "rvm/2-decoder.js", "rvm/3-control.js", "rvm/4-primitives.js", "rvm/5-interpreter.js");

  private static final List<String> GENERATED =
      List.of("direct/control.js", "rvm/4-primitives.js", "direct/calls.js");

  private final boolean isDirect;

  public JavaScriptHost() {
    this(false);
  }

  private JavaScriptHost(boolean isDirect) {
    this.isDirect = isDirect;
  }

  @Override
  public String name() {
    return "js";
  }

  @Override
  public List<String> aliases() {
    return List.of("javascript");
  }

  @Override
  public String description() {
    return "a script for Node 18 or later; with the feature js/web, a web page";
  }

  @Override
  public List<String> extensions() {
    return List.of(".js", ".mjs", ".cjs", ".html");
  }

  @Override
  public Set<String> featuresOf(String extension) {
    return extension.equals(".html") ? Set.of(WEB) : Set.of();
  }

  @Override
  public List<Source> template() {
    return Stream.of(
            List.of("rvm/1-objects.js", "rvm/1-stopping.js"),
            isDirect ? GENERATED : MACHINE,
            List.of(
                "rvm/6-callbacks.js",
                "rvm/6-library.js",
                "rvm/6-values.js",
                "rvm/7-node-files.js",
                "rvm/7-node-memory.js",
                "rvm/8-node-terminal.js",
                "rvm/9-node-start.js"),
            isDirect ? List.<String>of() : List.of("translator.js"),
            List.of(
                "web/console.js",
                "web/log.js",
                "web/files.js",
                "web/memory.js",
                "web/running.js",
                "module.js"))
        .flatMap(List::stream)
        .map(JavaScriptHost::resource)
        .toList();
  }

  @Override
  public List<Source> libraries() {
    return List.of(
        Source.fromStream("ribbit/js.sld", JavaScriptHost.class.getResourceAsStream("js.sld")));
  }

  @Override
  public HostProvider forSpeed() {
    return new JavaScriptHost(true);
  }

  @Override
  public Optional<Syntax> syntax() {
    return isDirect ? Optional.of(new JavaScriptSyntax()) : Optional.empty();
  }

  @Override
  public OptionalInt integerBits() {
    return OptionalInt.of(Integer.SIZE);
  }

  @Override
  public OptionalInt mostPrimitiveParameters() {
    return OptionalInt.of(3);
  }

  @Override
  public String wrap(String program, Set<String> features) {
    if (features.contains(BROWSER)) {
      // A script with no imports need not be a module, and then its names must stay its own.
      return features.contains("location/import") ? program : enclosed(program);
    }
    return features.contains(WEB) ? Page.around(program) : program;
  }

  /** A source map must stay last, and no line of what it maps may move. */
  private static String enclosed(String program) {
    int end = SourceMap.startIn(program);
    return "(()=>{" + program.substring(0, end) + "\n})()\n" + program.substring(end);
  }

  @Override
  public Optional<Packer> packer(Set<String> features) {
    return features.contains(WEB) || features.contains(BROWSER) || features.contains(MODULE)
        ? Optional.empty()
        : Optional.of(new ScriptPacker());
  }

  @Override
  public Optional<String> minify(Source program, List<Position> foreign) {
    return Optional.of(Minifier.minify(program, foreign));
  }

  @Override
  public Optional<byte[]> link(String program) {
    if (Page.isPage(program)) {
      return Optional.empty();
    }
    return Optional.of(("#!/usr/bin/env node" + SourceMap.afterFirstLine(program)).getBytes(UTF_8));
  }

  static Source resource(String name) {
    return Source.fromStream("js/" + name, JavaScriptHost.class.getResourceAsStream(name));
  }
}
