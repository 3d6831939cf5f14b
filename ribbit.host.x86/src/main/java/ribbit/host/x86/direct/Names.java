package ribbit.host.x86.direct;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import ribbit.api.direct.DirectProgram;

/** The labels of one program. Asking for the label of shared code is what brings that code in. */
final class Names {
  /** What the template gives as the code of a primitive that the generator writes itself. */
  private static final String INLINE = "; inline";

  /** Likewise, for one that is a routine with the convention of a procedure. */
  private static final String ROUTINE = "; routine ";

  final DirectProgram program;

  /** The primitives that are called, in the order of their first mentions. */
  final Set<String> called = new LinkedHashSet<>();

  /** The primitives that have a fallback, or defer to one. */
  final Set<String> deferring = new LinkedHashSet<>();

  /** The procedures that never return. */
  final Set<Integer> endless;

  final Set<Integer> constantClosures = new TreeSet<>();

  /** The features of the run time that the code needs. */
  final Set<String> features = new TreeSet<>();

  private final Map<String, String> shared = new LinkedHashMap<>();

  Names(DirectProgram program) {
    this.program = program;
    this.endless = Endless.in(program);
    if (hasBlocks()) {
      features.add("x86/blocks");
    }
    if (has("x86/floats")) {
      features.add("x86/floats");
    }
  }

  /** Says whether sequences are single objects, whose field 2 holds a length above the tag. */
  boolean hasBlocks() {
    return has(Sequences.MAKE);
  }

  /** Says whether the field 2 of any rib may hold more than its tag. */
  boolean hasHeaders() {
    return hasBlocks() || has("x86/raw-blocks");
  }

  boolean has(String feature) {
    return program.features().containsKey(feature);
  }

  boolean isInline(String primitive) {
    DirectProgram.PrimitiveCode definition = program.primitives().get(primitive);
    return !definition.isForeign()
        && (definition.code().startsWith(INLINE) || Floats.OPERATIONS.contains(primitive));
  }

  boolean isTest(String primitive) {
    return isInline(primitive) && Tests.NAMES.contains(primitive);
  }

  /** Says whether a primitive is the host's code, with the convention of the virtual machine. */
  boolean isHostCode(String primitive) {
    DirectProgram.PrimitiveCode definition = program.primitives().get(primitive);
    return definition.isForeign() || !definition.code().startsWith(ROUTINE);
  }

  static Value.Fixed symbol(int index) {
    return new Value.Fixed("symbol_" + index);
  }

  /** A global is the first field of what this points to. */
  static Value.Fixed global(int index) {
    return new Value.Fixed("global_" + index);
  }

  Value.Fixed fallback(String primitive) {
    deferring.add(primitive);
    return new Value.Fixed("fallback_" + spell(primitive));
  }

  /** Returns the code that calls a primitive's fallback on the scratch registers. */
  String deferral(String primitive) {
    int count = program.primitives().get(primitive).parameters();
    Code code = new Code();
    if (has("x86/quick-floats")) {
      Floats.tryFirst(primitive, code);
    }
    for (int i = 0; i < count; i++) {
      code.move(Registers.argument(i), Registers.SCRATCH.get(i));
    }
    code.move("rcx", Integer.toString(count));
    code.add("mov", "rax", "[" + fallback(primitive).name() + " + field0]");
    code.add("jmp", "[rax + field0]");
    return share("defer_" + spell(primitive), code);
  }

  /** Returns code that does a primitive's work when called as a procedure is. */
  Value.Fixed routine(String primitive) {
    called.add(primitive);
    String code = program.primitives().get(primitive).code();
    return new Value.Fixed(
        isHostCode(primitive)
            ? "call_" + spell(primitive)
            : code.substring(ROUTINE.length()).split("\\s", 2)[0]);
  }

  /** Returns where known calls enter a procedure. */
  Value.Fixed procedure(int index) {
    String name = program.procedures().get(index).name().replaceAll("[^A-Za-z0-9]+", "_");
    return new Value.Fixed("p" + index + "_" + name.substring(0, Math.min(40, name.length())));
  }

  /** Returns where calls of its closures enter a procedure. */
  Value.Fixed entry(int index) {
    return new Value.Fixed("enter_" + procedure(index).name());
  }

  Value.Fixed constantClosure(int index) {
    constantClosures.add(index);
    return new Value.Fixed("closure_" + procedure(index).name());
  }

  /** Returns a label for code that never falls through, which is written once for the program. */
  String share(String stem, Code code) {
    return shared.computeIfAbsent(code.toString(), text -> stem + "_" + shared.size());
  }

  String sharedCode() {
    StringBuilder text = new StringBuilder();
    shared.forEach((code, label) -> text.append(label).append(":\n").append(code));
    return text.toString();
  }

  /** Returns a name with only letters, digits and underscores. No two are spelled alike. */
  static String spell(String primitive) {
    StringBuilder name = new StringBuilder(primitive.startsWith("##") ? "" : "_u_");
    primitive
        .substring(primitive.startsWith("##") ? 2 : 0)
        .chars()
        .forEach(
            c ->
                name.append(
                    c < 128 && Character.isLetterOrDigit(c)
                        ? Character.toString(c)
                        : "_" + (c == '-' ? "" : Integer.toHexString(c)) + "_"));
    return name.toString();
  }
}
