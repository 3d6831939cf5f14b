package ribbit.host.x86;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import ribbit.api.CompileException;
import ribbit.api.HostProvider;
import ribbit.api.Position;
import ribbit.api.Source;
import ribbit.api.pack.Packer;
import ribbit.host.x86.assembler.Assembler;
import ribbit.host.x86.assembler.AssemblyException;
import ribbit.host.x86.pack.ImagePacker;

/** Static x86-64 Linux executables, from a virtual machine in NASM syntax. */
public final class X86Host implements HostProvider {
  private static final List<String> PARTS =
      List.of(
          "layout.asm",
          "elf-header.asm",
          "start.asm",
          "decoder.asm",
          "interpreter-quick.asm",
          "interpreter.asm",
          "wrong-count.asm",
          "collector.asm",
          "no-memory.asm",
          "checks.asm",
          "trace.asm",
          "foreign.asm",
          "primitives.asm",
          "files.asm",
          "failures.asm",
          "system.asm",
          "primitives-checked.asm",
          "primitives-lists.asm",
          "primitives-sequences.asm",
          "primitives-text.asm",
          "big-integers.asm",
          "floats.asm",
          "float-functions.asm",
          "primitives-system.asm",
          "identity.asm",
          "terminal.asm",
          "program.asm");

  @Override
  public String name() {
    return "x86";
  }

  @Override
  public List<String> aliases() {
    return List.of("asm");
  }

  @Override
  public String description() {
    return "a static executable for x86-64 Linux; its source is NASM assembly";
  }

  @Override
  public List<String> extensions() {
    return List.of(".asm", ".s");
  }

  @Override
  public boolean isNative() {
    return "Linux".equals(System.getProperty("os.name"))
        && List.of("amd64", "x86_64").contains(System.getProperty("os.arch"));
  }

  @Override
  public List<Source> template() {
    return read(PARTS);
  }

  @Override
  public HostProvider forSpeed() {
    return new NativeHost(this);
  }

  static List<Source> read(List<String> names) {
    List<Source> parts = new ArrayList<>();
    for (String part : names) {
      parts.add(Source.fromStream("x86/" + part, X86Host.class.getResourceAsStream(part)));
    }
    return parts;
  }

  @Override
  public OptionalInt mostPrimitiveParameters() {
    return OptionalInt.of(3);
  }

  @Override
  public Optional<Packer> packer(Set<String> features) {
    return Optional.of(new ImagePacker(X86Host::assemble));
  }

  @Override
  public int sizeOf(String program) {
    return assemble(program).length;
  }

  @Override
  public Optional<byte[]> link(String program) {
    return Optional.of(assemble(program));
  }

  private static byte[] assemble(String program) {
    try {
      return Assembler.assemble(program);
    } catch (AssemblyException refusal) {
      Position line = lineOf(program, refusal.line());
      if (!refusal.unsupported()) {
        throw new CompileException(line, refusal.getMessage());
      }
      return Nasm.assemble(program)
          .orElseThrow(
              () ->
                  new CompileException(
                      line,
                      refusal.getMessage()
                          + "; if this is valid assembly, install NASM, which is then used"));
    }
  }

  /** Returns the place of a line, counted from 1, in the text that {@code -o} would write. */
  static Position lineOf(String program, int line) {
    Source source = new Source("the assembly", program + "\n");
    String text = source.text();
    int start = 0;
    for (int i = 1; i < line && text.indexOf('\n', start) < text.length() - 1; i++) {
      start = text.indexOf('\n', start) + 1;
    }
    int end = text.indexOf('\n', start);
    return new Position(source, end - text.substring(start, end).stripLeading().length(), end);
  }
}
