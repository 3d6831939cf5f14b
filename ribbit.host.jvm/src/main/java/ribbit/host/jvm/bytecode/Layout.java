package ribbit.host.jvm.bytecode;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import ribbit.api.direct.DirectProgram;
import ribbit.api.direct.Node;

/** Which class holds each procedure and global of a program. */
public final class Layout {
  public static final String UNIT_PREFIX = "Code";
  static final int GLOBALS_PER_CLASS = 2000;

  /** How many bytes of methods each top-level definition has. */
  public final Map<String, Integer> shares = new TreeMap<>();

  public final DirectProgram program;

  /** The method for each of the user's primitives that the code calls. */
  public final Map<String, String> javaMethods = new LinkedHashMap<>();

  /** The field of each symbol and integer that the code takes from {@link Constants}. */
  final Map<Node, Integer> constants = new LinkedHashMap<>();

  final int proceduresPerUnit;

  public Layout(DirectProgram program, int proceduresPerUnit) {
    this.program = program;
    this.proceduresPerUnit = proceduresPerUnit;
  }

  public boolean isEmbedded() {
    return program.features().containsKey("embedded");
  }

  /**
   * Says whether speed is worth more classes. Engines share classes, and so no constant symbols.
   */
  public boolean isForSpeed() {
    return program.features().containsKey("optimize/fastest") && !isEmbedded();
  }

  /** Says whether a procedure's closures have a class of their own. */
  boolean hasOwnClass(int procedure) {
    DirectProgram.Routine routine = routine(procedure);
    return isForSpeed() && routine.escapes() && routine.captures() > 0;
  }

  public boolean isInProcess() {
    return program.features().containsKey("in-process");
  }

  public boolean mayCallJava() {
    return program.features().containsKey("foreign")
        || program.features().containsKey("foreign-values");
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
