package ribbit.cli.target;

import java.util.List;
import java.util.Optional;
import ribbit.api.HostProvider;
import ribbit.api.Source;

/** The target whose output is the RIBN alone, for a machine that is kept elsewhere. */
public final class BareHost implements HostProvider {
  @Override
  public String name() {
    return "rvm";
  }

  @Override
  public String description() {
    return "the bare RIBN, in base 92; `--emit features` gives the numbers of its primitives";
  }

  @Override
  public List<String> extensions() {
    return List.of(".rvm");
  }

  @Override
  public List<Source> template() {
    return List.of(
        Source.fromStream("rvm/bare.txt", BareHost.class.getResourceAsStream("bare.txt")));
  }

  @Override
  public Optional<byte[]> link(String program) {
    return Optional.empty();
  }
}
