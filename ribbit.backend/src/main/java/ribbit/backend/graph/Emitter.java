package ribbit.backend.graph;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import ribbit.api.feature.FeatureNames;
import ribbit.api.ir.Global;
import ribbit.api.ir.Program;
import ribbit.api.ir.StandardPrimitives;
import ribbit.backend.graph.Instruction.Op;
import ribbit.backend.graph.Operand.Symbol;

/** Makes the instructions of one program: it knows their symbols and the calling protocol. */
final class Emitter {
  private final Instruction.Table table = new Instruction.Table();
  private final Set<String> spelled;
  private final boolean namesGlobals;
  private final boolean countsArguments;
  private final boolean countsForPrimitives;
  private final Map<String, Symbol> symbols = new LinkedHashMap<>();
  private final Map<Global, Symbol> globals = new HashMap<>();
  private final Map<String, Symbol> primitives = new HashMap<>();

  /** The code that returns the top of the stack. What it follows is in tail position. */
  final Instruction leave;

  Emitter(Program program, Set<String> spelled, Set<String> features) {
    this.spelled = spelled;
    // Eval takes every symbol with a name for a variable of its own.
    this.namesGlobals =
        features.contains(FeatureNames.DEBUG) && !features.contains(FeatureNames.EVAL);
    this.countsArguments = features.contains(FeatureNames.ARITY_CHECK);
    this.countsForPrimitives = countsArguments && !features.contains(FeatureNames.PRIM_NO_ARITY);
    primitives.put(StandardPrimitives.RIB, Symbol.RIB);
    program.exports().forEach((name, global) -> globals.put(global, symbol(name)));
    Instruction jump = table.make(Op.JUMP, primitive(StandardPrimitives.ID), null);
    this.leave = countsForPrimitives ? number(1, jump) : jump;
  }

  Symbol symbol(String name) {
    return symbols.computeIfAbsent(
        name, key -> spelled.contains(key) ? new Symbol(key, key) : new Symbol("", key));
  }

  Symbol global(Global global) {
    return global.isPrimitive()
        ? primitive(global.name())
        : globals.computeIfAbsent(
            global, key -> new Symbol(nameForTrace("%" + key.name()), key.name()));
  }

  private String nameForTrace(String name) {
    return namesGlobals ? name.replaceAll("[^-!#-+.-:<-Z^-~]", "_") : "";
  }

  Symbol primitive(String name) {
    return primitives.computeIfAbsent(name, key -> new Symbol(nameForTrace(key), key));
  }

  /** Returns the primitives that the code from {@code entry} refers to. */
  Set<String> primitivesIn(Instruction entry) {
    Set<String> used = new TreeSet<>();
    for (Instruction instruction : entry.reachable()) {
      if (instruction.operand() instanceof Symbol symbol
          && primitives.get(symbol.label()) == symbol) {
        used.add(symbol.label());
      }
    }
    return used;
  }

  /** Returns the code that makes the primitive with this index and stores it in its symbol. */
  Instruction create(String name, int index, Instruction next) {
    return number(
        index,
        number(
            0,
            number(
                1, callPrimitive(StandardPrimitives.RIB, 3, make(Op.SET, primitive(name), next)))));
  }

  Instruction make(Op op, Operand operand, Instruction next) {
    return table.make(op, operand, next);
  }

  Instruction number(int value, Instruction next) {
    return make(Op.CONST, new Operand.Index(value), next);
  }

  /** Returns how many slots the count of arguments takes in a call of a procedure. */
  int countSlots() {
    return countsArguments ? 1 : 0;
  }

  Instruction call(Operand procedure, int arguments, Instruction next) {
    return transfer(procedure, countsArguments ? arguments : -1, next);
  }

  Instruction callKnown(Operand procedure, Instruction next) {
    return transfer(procedure, -1, next);
  }

  Instruction callPrimitive(String name, int arguments, Instruction next) {
    return transfer(primitive(name), countsForPrimitives ? arguments : -1, next);
  }

  private Instruction transfer(Operand target, int count, Instruction next) {
    Instruction call = next == leave ? make(Op.JUMP, target, null) : make(Op.CALL, target, next);
    return count < 0 ? call : number(count, call);
  }

  /** Drops the top of the stack. A slot is counted before the pop, so this stores it in itself. */
  Instruction drop(Instruction next) {
    return make(Op.SET, new Operand.Index(0), next);
  }

  /** Drops {@code count} values from under the top of the stack. A return drops them anyway. */
  Instruction dropUnder(int count, Instruction next) {
    Instruction code = next;
    for (int i = 0; i < count && next != leave; i++) {
      code = callPrimitive(StandardPrimitives.ARG2, 2, code);
    }
    return code;
  }
}
