package ribbit.host.js;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import ribbit.api.HostProvider;
import ribbit.api.Position;
import ribbit.api.Source;
import ribbit.api.pack.Packer;
import ribbit.host.js.minify.Minifier;

/** Scripts for Node, and web pages. */
public final class JavaScriptHost implements HostProvider {
  private static final String WEB = "js/web";

  private static final List<String> PARTS =
      List.of(
          "rvm/1-objects.js",
          "rvm/2-decoder.js",
          "rvm/3-errors.js",
          "rvm/4-primitives.js",
          "rvm/5-interpreter.js",
          "rvm/6-node-files.js",
          "rvm/7-node-memory.js",
          "rvm/8-node-terminal.js",
          "rvm/9-node-start.js",
          "translator.js",
          "console.js",
          "web.js");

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
    return PARTS.stream().map(JavaScriptHost::resource).toList();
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
    return features.contains(WEB) ? Page.around(program) : program;
  }

  @Override
  public Optional<Packer> packer(Set<String> features) {
    return features.contains(WEB) ? Optional.empty() : Optional.of(new ScriptPacker());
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
    return Optional.of(("#!/usr/bin/env node\n" + program).getBytes(UTF_8));
  }

  static Source resource(String name) {
    return Source.fromStream("js/" + name, JavaScriptHost.class.getResourceAsStream(name));
  }
}
