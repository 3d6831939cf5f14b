package ribbit.host.x86.direct;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import ribbit.api.direct.DirectProgram;

/** Writes a whole program: the run time that it needs, its procedures, and its data. */
public final class ProgramWriter {
  /** The label after the last procedure. */
  private static final String END = "procedures_end";

  private final DirectProgram program;
  private final Names names;
  private final StringBuilder text = new StringBuilder();

  public ProgramWriter(DirectProgram program) {
    this.program = program;
    this.names = new Names(program);
  }

  /** Returns the assembly. It starts with the specialised template. */
  public String write() {
    text.append("\n; ---- The program's procedures, each followed by what it seldom runs ----\n");
    for (int i = 0; i < program.procedures().size(); i++) {
      text.append("\n; ").append(asComment(program.procedures().get(i).name())).append('\n');
      text.append(startOf(i)).append(":\n").append(ProcedureWriter.write(i, names));
    }
    DirectProgram.Support runtime = program.support().specialise(names.called, names.features);
    text.append(END).append(":\n\n; ---- What they share ----\n\n").append(names.sharedCode());
    names.called.stream()
        .filter(names::isHostCode)
        .forEach(primitive -> writeBridge(primitive, runtime.primitives().indexOf(primitive)));
    writeData();
    return runtime.text() + text;
  }

  /** Given the address of each label, returns the bytes of code of each top-level definition. */
  public Map<String, Integer> shares(ToLongFunction<String> addresses) {
    Map<String, Integer> shares = new LinkedHashMap<>();
    int count = program.procedures().size();
    for (int i = 0; i < count; i++) {
      long end = addresses.applyAsLong(i + 1 == count ? END : startOf(i + 1));
      int size = (int) (end - addresses.applyAsLong(startOf(i)));
      shares.merge(program.procedures().get(i).name(), size, Integer::sum);
    }
    return shares;
  }

  private static String startOf(int procedure) {
    return "procedure_" + procedure;
  }

  /** Lets a procedure call a primitive that is written for the virtual machine. */
  private void writeBridge(String primitive, int index) {
    DirectProgram.PrimitiveCode definition = program.primitives().get(primitive);
    Code code = new Code();
    code.label(names.routine(primitive).name());
    for (int i = 0; i < definition.parameters(); i++) {
      code.move(Registers.SCRATCH.get(i), Registers.argument(i));
    }
    code.add("call", "primitive_" + index);
    code.jump(definition.uses().contains("x86/wide") ? "wide_result" : "narrow_result");
    text.append(code);
  }

  private void writeData() {
    text.append("\n; ---- Data ----\n\n; The procedures that capture nothing.\n");
    for (int procedure : List.copyOf(names.constantClosures)) {
      text.append("        align 16\n");
      define(names.constantClosure(procedure).name(), "$ + rib_bits");
      text.append("        dq procedure_tag, ").append(names.entry(procedure).name()).append('\n');
    }

    text.append("\n; The roots: symbols, and then variables, each the first field of its name.\n");
    List<String> symbols = program.symbols();
    for (int i = 0; i < symbols.size(); i++) {
      String comment = symbols.get(i).isEmpty() ? "" : "   ; " + asComment(symbols.get(i));
      define(Names.symbol(i).name(), "symbols + rib_bits + rib_size * " + i + comment);
    }
    define("symbols_end", "symbols + rib_size * " + symbols.size());
    List<Value.Fixed> cells = new ArrayList<>();
    IntStream.range(0, program.globals()).mapToObj(Names::global).forEach(cells::add);
    List.copyOf(names.deferring).stream().map(names::fallback).forEach(cells::add);
    for (int i = 0; i < cells.size(); i++) {
      define(cells.get(i).name(), "symbols_end + pair_bits + 8 * " + i);
    }
    define("roots_end", "symbols_end + 8 * " + cells.size());
    define("program", names.procedure(0).name());

    text.append("\n; Each symbol's name, backwards, and then a zero.\nsymbol_names:\n");
    for (String symbol : symbols) {
      text.append("        db ");
      new StringBuilder(symbol).reverse().chars().forEach(code -> text.append(code).append(", "));
      text.append("0\n");
    }
    text.append("image_end:\n");
  }

  private void define(String name, String value) {
    text.append(name).append(" equ ").append(value).append('\n');
  }

  /** A comment ends with its line, unless a backslash joins the next line to it. */
  private static String asComment(String name) {
    return name.replaceAll("[^ -\\[\\]-~]", "?");
  }
}
