package ribbit.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import ribbit.api.direct.CodeGenerator;
import ribbit.api.direct.Syntax;
import ribbit.api.pack.Packer;

/**
 * A target of the compiler, found by {@link java.util.ServiceLoader}.
 *
 * <p>A host supplies a virtual machine as an annotated template. The compiler learns the host's
 * primitives and features from the annotations, specialises the template to one program, and hands
 * the result back to be made executable. Every method must give the same answer for the same
 * arguments, and be safe to call from several threads. Mistakes in the user's input are thrown as
 * {@link CompileException}.
 */
public interface HostProvider {
  /** Returns the name that {@code -t} and {@code (cond-expand ((host NAME) ...))} know. */
  String name();

  /** Returns other names for this host. */
  default List<String> aliases() {
    return List.of();
  }

  /** Returns one line that says what the output is and what it needs to run. */
  String description();

  /** Returns the endings of output files that select this host, such as {@code ".asm"}. */
  default List<String> extensions() {
    return List.of();
  }

  /** Says whether this host should be the default target on the machine that is compiling. */
  default boolean isNative() {
    return false;
  }

  /** Returns the annotated template, as parts that are joined in order. */
  List<Source> template();

  /**
   * Returns the R7RS libraries that programs for this host may import, and the files that those
   * include. Each is named by its path, such as {@code ribbit/java.sld}, and follows the rules of
   * {@link LibraryProvider#importable}. They may call the template's primitives.
   */
  default List<Source> libraries() {
    return List.of();
  }

  /** Returns the width of the machine's signed integers, at least 31, or nothing if unlimited. */
  default OptionalInt integerBits() {
    return OptionalInt.of(31);
  }

  /**
   * Returns the generator of a host that makes code for each procedure. Its template then declares
   * primitives and features, and may be the run time; the methods on source text are not used.
   */
  default Optional<CodeGenerator> codeGenerator() {
    return Optional.empty();
  }

  /**
   * Returns the syntax of a host whose template is the run time of generated source text. That is
   * then minified, wrapped and linked as a virtual machine would be.
   */
  default Optional<Syntax> syntax() {
    return Optional.empty();
  }

  /**
   * Returns the host to use under {@code -O2}, which may have another template or a code generator.
   * It is passed over when a flag asks for something that only this one has.
   */
  default HostProvider forSpeed() {
    return this;
  }

  /** Returns how many parameters a primitive may have, if there is a limit. */
  default OptionalInt mostPrimitiveParameters() {
    return OptionalInt.empty();
  }

  /** Returns the features that an output with one of this host's {@link #extensions} implies. */
  default Set<String> featuresOf(String extension) {
    return Set.of();
  }

  /**
   * Returns a shorter text that means the same, or nothing if this host has no minifier.
   *
   * @param program the specialised template
   * @param foreign the stretches of it that the user wrote, in order, which may be any host code
   */
  default Optional<String> minify(Source program, List<Position> foreign) {
    return Optional.empty();
  }

  /**
   * Returns what packs a program with these features under {@code -Oz}, if anything does. The
   * template must then name the feature {@code compression/pack}.
   */
  default Optional<Packer> packer(Set<String> features) {
    return Optional.empty();
  }

  /** Returns the size by which {@code -Oz} compares what {@link #wrap} or a packer gave. */
  default int sizeOf(String program) {
    return program.getBytes(UTF_8).length;
  }

  /** Returns what {@code -o} writes, for a host whose source goes inside something else. */
  default String wrap(String program, Set<String> features) {
    return program;
  }

  /**
   * Turns what {@link #wrap} gave into a file that the operating system can run, or returns nothing
   * if this host cannot make one. An error whose position is an offset in {@code program} is
   * reported at the user's host code, if that is where the text came from.
   */
  Optional<byte[]> link(String program);
}
