package ribbit.host.python;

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
import ribbit.host.python.minify.Minifier;

/** Scripts for CPython. */
public final class PythonHost implements HostProvider {
  private static final List<String> COMMON =
      List.of(
          "rvm/2-files.py",
          "rvm/3-errors.py",
          "rvm/4-terminal.py",
          "rvm/5-memory.py",
          "rvm/6-callbacks.py",
          "rvm/6-floats.py",
          "rvm/6-library.py",
          "rvm/6-values.py",
          "rvm/7-primitives.py");

  private final boolean isDirect;

  public PythonHost() {
    this(false);
  }

  private PythonHost(boolean isDirect) {
    this.isDirect = isDirect;
  }

  @Override
  public String name() {
    return "python";
  }

  @Override
  public List<String> aliases() {
    return List.of("py");
  }

  @Override
  public String description() {
    return "a script for CPython 3.9 or later";
  }

  @Override
  public List<String> extensions() {
    return List.of(".py");
  }

  @Override
  public List<Source> template() {
    return Stream.of(
            List.of("rvm/0-objects.py"),
            isDirect ? List.<String>of() : List.of("rvm/1-decoder.py"),
            COMMON,
            isDirect
                ? List.of("direct/control.py", "direct/calls.py")
                : List.of("rvm/8-interpreter.py"),
            List.of("rvm/9-start.py", "module.py"))
        .flatMap(List::stream)
        .map(name -> resource("python/" + name, name))
        .toList();
  }

  private static Source resource(String shown, String name) {
    return Source.fromStream(shown, PythonHost.class.getResourceAsStream(name));
  }

  @Override
  public List<Source> libraries() {
    return List.of(resource("ribbit/python.sld", "python.sld"));
  }

  @Override
  public HostProvider forSpeed() {
    return new PythonHost(true);
  }

  @Override
  public Optional<Syntax> syntax() {
    return isDirect
        ? Optional.of(() -> resource("python/direct/syntax.txt", "direct/syntax.txt"))
        : Optional.empty();
  }

  @Override
  public OptionalInt integerBits() {
    return OptionalInt.empty();
  }

  @Override
  public Optional<Packer> packer(Set<String> features) {
    return features.contains("output/module") ? Optional.empty() : Optional.of(new ScriptPacker());
  }

  @Override
  public Optional<String> minify(Source program, List<Position> foreign) {
    return Optional.of(Minifier.minify(program, foreign));
  }

  @Override
  public Optional<byte[]> link(String program) {
    return Optional.of(("#!/usr/bin/env python3\n" + program).getBytes(UTF_8));
  }
}
