package ribbit.host.c;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import ribbit.api.HostProvider;
import ribbit.api.Source;

/** Programs in portable C99. */
public final class CHost implements HostProvider {
  @Override
  public String name() {
    return "c";
  }

  @Override
  public String description() {
    return "a C99 program; an executable needs a C compiler";
  }

  @Override
  public List<String> extensions() {
    return List.of(".c");
  }

  @Override
  public List<Source> template() {
    return List.of(Source.fromStream("c/rvm.c", CHost.class.getResourceAsStream("rvm.c")));
  }

  @Override
  public OptionalInt mostPrimitiveParameters() {
    return OptionalInt.of(3);
  }

  @Override
  public Optional<byte[]> link(String program) {
    return Optional.of(CCompiler.compile(program));
  }
}
