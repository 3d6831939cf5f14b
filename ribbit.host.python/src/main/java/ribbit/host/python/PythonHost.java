package ribbit.host.python;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import ribbit.api.HostProvider;
import ribbit.api.Position;
import ribbit.api.Source;
import ribbit.api.pack.Packer;
import ribbit.host.python.minify.Minifier;

/** Scripts for CPython. */
public final class PythonHost implements HostProvider {
  private static final List<String> PARTS =
      List.of(
          "rvm/0-objects.py",
          "rvm/1-decoder.py",
          "rvm/2-files.py",
          "rvm/3-errors.py",
          "rvm/4-terminal.py",
          "rvm/5-memory.py",
          "rvm/6-floats.py",
          "rvm/7-primitives.py",
          "rvm/8-interpreter.py",
          "rvm/9-start.py");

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
    return PARTS.stream()
        .map(
            name -> Source.fromStream("python/" + name, PythonHost.class.getResourceAsStream(name)))
        .toList();
  }

  @Override
  public OptionalInt integerBits() {
    return OptionalInt.empty();
  }

  @Override
  public Optional<Packer> packer(Set<String> features) {
    return Optional.of(new ScriptPacker());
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
