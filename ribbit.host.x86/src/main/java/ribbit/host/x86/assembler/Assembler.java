package ribbit.host.x86.assembler;

import java.util.function.ToLongFunction;

/**
 * Assembles the integer subset of x86-64, written in NASM's syntax, to a flat binary.
 *
 * <p>Whatever is accepted gives the bytes of {@code nasm -f bin} (version 2.16). What NASM would
 * truncate with a warning is refused as unsupported, as is anything else outside the subset.
 *
 * <p>The {@link Parser} reads each line once and hands its statements to the {@link Program}, which
 * places them and encodes those that depend on no address. {@link Relaxation} then settles the
 * sizes of the others, and the program is written out.
 */
public final class Assembler {
  private Assembler() {}

  /**
   * Returns the binary for {@code source}, whose strings are encoded as UTF-8.
   *
   * @throws AssemblyException if the source is wrong, is outside the subset, or would give more
   *     than 64 MiB
   */
  public static byte[] assemble(String source) {
    Program program = Parser.parse(source, new SymbolTable());
    Relaxation.apply(program);
    return program.toBytes();
  }

  /** Returns how far each label of a source that {@link #assemble} takes is from its start. */
  public static ToLongFunction<String> offsets(String source) {
    SymbolTable symbols = new SymbolTable();
    Relaxation.apply(Parser.parse(source, symbols));
    return label -> symbols.find(label, 0).offset();
  }
}
