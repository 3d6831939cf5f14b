package ribbit.host.x86;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import ribbit.api.HostProvider;
import ribbit.api.Source;
import ribbit.api.direct.CodeGenerator;
import ribbit.api.direct.DirectProgram;
import ribbit.host.x86.assembler.Assembler;
import ribbit.host.x86.assembler.AssemblyException;
import ribbit.host.x86.direct.ProgramWriter;

/** The x86 host under {@code -O2}: machine code for each procedure, and no virtual machine. */
record NativeHost(X86Host plain) implements HostProvider, CodeGenerator {
  private static final List<String> PARTS =
      List.of(
          "direct/layout.asm",
          "elf-header.asm",
          "direct/start.asm",
          "direct/collector.asm",
          "direct/slide.asm",
          "direct/blocks.asm",
          "direct/control.asm",
          "wrong-count.asm",
          "no-memory.asm",
          "files.asm",
          "failures.asm",
          "system.asm",
          "foreign.asm",
          "direct/primitives.asm",
          "primitives-system.asm",
          "primitives-sequences.asm",
          "direct/big-integers.asm",
          "direct/big-bits.asm",
          "floats.asm",
          "float-functions.asm",
          "direct/sines.asm",
          "identity.asm",
          "terminal.asm");

  /** Beyond this many nodes, writing a procedure would take more than linear time. */
  private static final int LARGEST_PROCEDURE = 2000;

  @Override
  public String name() {
    return plain.name();
  }

  @Override
  public List<String> aliases() {
    return plain.aliases();
  }

  @Override
  public String description() {
    return plain.description();
  }

  @Override
  public List<String> extensions() {
    return plain.extensions();
  }

  @Override
  public List<Source> template() {
    return X86Host.read(PARTS);
  }

  @Override
  public OptionalInt integerBits() {
    return OptionalInt.of(Long.SIZE - 1);
  }

  @Override
  public OptionalInt mostPrimitiveParameters() {
    return plain.mostPrimitiveParameters();
  }

  @Override
  public Optional<CodeGenerator> codeGenerator() {
    return Optional.of(this);
  }

  @Override
  public Generated generate(IntFunction<DirectProgram> program) {
    ProgramWriter writer = new ProgramWriter(program.apply(LARGEST_PROCEDURE));
    String text = writer.write();
    return new Generated(text.getBytes(UTF_8), () -> shares(writer, text));
  }

  /** Code that only NASM can assemble has no shares. */
  private static Map<String, Integer> shares(ProgramWriter writer, String text) {
    try {
      return writer.shares(Assembler.offsets(text));
    } catch (AssemblyException refusal) {
      return Map.of();
    }
  }

  @Override
  public Optional<byte[]> link(String program) {
    return plain.link(program);
  }

  @Override
  public byte[] link(byte[] generated) {
    return link(new String(generated, UTF_8)).orElseThrow();
  }
}
