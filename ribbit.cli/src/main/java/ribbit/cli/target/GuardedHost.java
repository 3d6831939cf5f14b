package ribbit.cli.target;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import ribbit.api.CompileException;
import ribbit.api.HostProvider;
import ribbit.api.Position;
import ribbit.api.Source;
import ribbit.api.direct.CodeGenerator;
import ribbit.api.direct.Syntax;
import ribbit.api.pack.Packer;

/** A provider whose failures are reported as its own, with the module that it came from. */
final class GuardedHost implements HostProvider {
  private final HostProvider host;
  private final String name;
  private final List<String> aliases;
  private final List<String> extensions;
  private final boolean isNative;

  /**
   * Asks at once for what choosing among hosts needs, so that no other host depends on this one.
   */
  GuardedHost(HostProvider host) {
    this.host = host;
    this.name = Objects.requireNonNull(host.name(), "it has no name");
    this.aliases = List.copyOf(host.aliases());
    this.extensions = List.copyOf(host.extensions());
    this.isNative = host.isNative();
    Objects.requireNonNull(
        host.codeGenerator().flatMap(CodeGenerator::inProcess), "inProcess gave null");
  }

  static String originOf(HostProvider host) {
    Class<?> type = (host instanceof GuardedHost guarded ? guarded.host : host).getClass();
    return type.getModule().isNamed() ? type.getModule().getName() : type.getName();
  }

  private <T> T guard(Supplier<T> question) {
    try {
      return Objects.requireNonNull(question.get(), "it returned null");
    } catch (CompileException e) {
      throw e;
    } catch (RuntimeException | LinkageError | AssertionError e) {
      throw new CompileException(
          "the host `" + name + "`, from " + originOf(host) + ", failed: " + e);
    }
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public List<String> aliases() {
    return aliases;
  }

  @Override
  public List<String> extensions() {
    return extensions;
  }

  @Override
  public boolean isNative() {
    return isNative;
  }

  @Override
  public String description() {
    return guard(host::description);
  }

  @Override
  public List<Source> template() {
    return guard(host::template);
  }

  @Override
  public List<Source> libraries() {
    return guard(host::libraries);
  }

  @Override
  public OptionalInt integerBits() {
    return guard(host::integerBits);
  }

  @Override
  public Optional<CodeGenerator> codeGenerator() {
    return guard(host::codeGenerator);
  }

  @Override
  public Optional<Syntax> syntax() {
    return guard(host::syntax);
  }

  @Override
  public HostProvider forSpeed() {
    return guard(() -> new GuardedHost(host.forSpeed()));
  }

  @Override
  public OptionalInt mostPrimitiveParameters() {
    return guard(host::mostPrimitiveParameters);
  }

  @Override
  public Set<String> featuresOf(String extension) {
    return guard(() -> host.featuresOf(extension));
  }

  @Override
  public Optional<String> minify(Source program, List<Position> foreign) {
    return guard(() -> host.minify(program, foreign));
  }

  @Override
  public Optional<Packer> packer(Set<String> features) {
    return guard(() -> host.packer(features).map(GuardedPacker::new));
  }

  @Override
  public int sizeOf(String program) {
    return guard(() -> host.sizeOf(program));
  }

  @Override
  public String wrap(String program, Set<String> features) {
    return guard(() -> host.wrap(program, features));
  }

  @Override
  public Optional<byte[]> link(String program) {
    return guard(() -> host.link(program));
  }

  private final class GuardedPacker implements Packer {
    private final Packer packer;

    GuardedPacker(Packer packer) {
      this.packer = packer;
    }

    @Override
    public double estimate(byte[] ribn) {
      return guard(() -> packer.estimate(ribn));
    }

    @Override
    public Optional<Packed> pack(String program, byte[] ribn, int effort, DoubleConsumer progress) {
      return guard(() -> packer.pack(program, ribn, effort, progress));
    }
  }
}
