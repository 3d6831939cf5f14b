package ribbit.host.jvm;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import ribbit.api.HostProvider;
import ribbit.api.Source;
import ribbit.api.direct.CodeGenerator;
import ribbit.host.jvm.bytecode.WarmUp;

/** Jars that need only Java, with a JVM method for each procedure. */
public final class JvmHost implements HostProvider {
  @Override
  public String name() {
    return "jvm";
  }

  @Override
  public List<String> aliases() {
    return List.of("java");
  }

  @Override
  public String description() {
    return "a jar for Java 17 or later";
  }

  @Override
  public List<String> extensions() {
    return List.of(".jar");
  }

  /** A compilation for this host starts by asking for this. */
  @Override
  public List<Source> template() {
    WarmUp.begin();
    return List.of(
        Source.fromStream(
            "jvm/primitives.txt", JvmHost.class.getResourceAsStream("primitives.txt")));
  }

  @Override
  public List<Source> libraries() {
    return List.of(
        Source.fromStream("ribbit/java.sld", JvmHost.class.getResourceAsStream("java.sld")));
  }

  @Override
  public OptionalInt integerBits() {
    return OptionalInt.of(Integer.SIZE);
  }

  @Override
  public Optional<CodeGenerator> codeGenerator() {
    return Optional.of(new JarGenerator());
  }

  @Override
  public Optional<byte[]> link(String program) {
    return Optional.empty();
  }
}
