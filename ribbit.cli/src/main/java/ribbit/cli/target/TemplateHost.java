package ribbit.cli.target;

import java.util.List;
import java.util.Optional;
import ribbit.api.HostProvider;
import ribbit.api.Source;

/** The host of a template that {@code -r} names, when no module knows its language. */
record TemplateHost(String name) implements HostProvider {
  @Override
  public String description() {
    return "a template of your own";
  }

  @Override
  public List<Source> template() {
    return List.of();
  }

  @Override
  public Optional<byte[]> link(String program) {
    return Optional.empty();
  }
}
