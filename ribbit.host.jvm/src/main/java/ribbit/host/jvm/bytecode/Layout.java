package ribbit.host.jvm.bytecode;

import java.util.Map;
import java.util.TreeMap;
import ribbit.api.direct.DirectProgram;

/** Which class holds each procedure and global of a program. */
public final class Layout {
  public static final String UNIT_PREFIX = "Code";
  static final int GLOBALS_PER_CLASS = 2000;

  /** How many bytes of methods each top-level definition has. */
  public final Map<String, Integer> shares = new TreeMap<>();

  final DirectProgram program;
  final int proceduresPerUnit;

  public Layout(DirectProgram program, int proceduresPerUnit) {
    this.program = program;
    this.proceduresPerUnit = proceduresPerUnit;
  }

  public int units() {
    return (program.procedures().size() + proceduresPerUnit - 1) / proceduresPerUnit;
  }

  public static String unitName(int unit) {
    return UNIT_PREFIX + unit;
  }

  String unitOf(int procedure) {
    return unitName(procedure / proceduresPerUnit);
  }

  static String holderOf(int global) {
    return global < GLOBALS_PER_CLASS ? MainClass.NAME : "Globals" + global / GLOBALS_PER_CLASS;
  }

  DirectProgram.Routine routine(int procedure) {
    return program.procedures().get(procedure);
  }

  /** Returns how many objects a procedure's method takes before the depth. */
  int inputs(int procedure) {
    return routine(procedure).parameters() + routine(procedure).captures();
  }
}
