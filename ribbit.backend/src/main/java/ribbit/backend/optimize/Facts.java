package ribbit.backend.optimize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import ribbit.api.Position;
import ribbit.api.ir.Datum;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Global;
import ribbit.api.ir.Local;
import ribbit.api.ir.Program;
import ribbit.api.ir.StandardPrimitives;
import ribbit.api.ir.Variable;

/**
 * What is known of the variables in code that {@link Inline} has written: which change, which hold
 * a procedure, and which hold a rib that was made in sight.
 *
 * <p>The fields of such a rib are known until it escapes, by being passed, stored or captured.
 */
final class Facts {
  private final Set<Variable> changing = new HashSet<>();
  private final Map<Variable, Expr.Lambda> procedures = new HashMap<>();
  private final Map<Variable, Expr.Call> ribs = new HashMap<>();

  /** For each rib that has not escaped, how many procedures are around its variable. */
  private final Map<Variable, Integer> confined = new HashMap<>();

  private final Usage usage;

  /** A program that calls primitives itself may change the type of a rib. */
  private final boolean trustsRibs;

  /** The procedures whose only call is still to come. */
  private final Set<Variable> calledOnce = new HashSet<>();

  Facts(Program program, Usage usage, boolean trustsRibs) {
    this.trustsRibs = trustsRibs;
    this.usage = usage;
    program.walk(
        expression -> {
          if (expression instanceof Expr.Store store
              && store.variable() instanceof Local
              && !(usage.isDefinedOnce(store.variable()) && store.value() instanceof Expr.Lambda)) {
            changing.add(store.variable());
          }
        });
  }

  static Expr listOf(List<Expr> items, Position at) {
    Expr list = new Expr.Constant(Datum.Special.EMPTY_LIST, at);
    for (int i = items.size() - 1; i >= 0; i--) {
      list =
          Expr.primitive(
              StandardPrimitives.RIB, at, items.get(i), list, Expr.integer(Tag.PAIR, at));
    }
    return list;
  }

  Local copy(Local variable) {
    Local copy = new Local(variable.name());
    if (changes(variable)) {
      changing.add(copy);
    }
    return copy;
  }

  boolean changes(Variable variable) {
    return variable instanceof Global ? !usage.isFixed(variable) : changing.contains(variable);
  }

  /** Says whether an expression may be written again wherever its value is wanted. */
  boolean isAtom(Expr expression) {
    return expression instanceof Expr.Get get
        ? !changes(get.variable())
        : expression instanceof Expr.Constant;
  }

  void learn(Variable variable, Expr value, int depth) {
    if (value instanceof Expr.Lambda lambda && !changes(variable)) {
      procedures.put(variable, lambda);
    } else if (trustsRibs
        && Tag.madeBy(value) != null
        && ((Expr.Call) value).arguments().stream().allMatch(this::isAtom)) {
      ribs.put(variable, (Expr.Call) value);
      confined.put(variable, depth);
    }
  }

  void learnVariant(Global variant, Expr.Lambda procedure) {
    procedures.put(variant, procedure);
  }

  void expectOneCall(Variable procedure) {
    calledOnce.add(procedure);
  }

  /** Says whether this is the only call of a procedure. */
  boolean takeOneCall(Variable procedure) {
    return calledOnce.remove(procedure);
  }

  Expr.Lambda procedureIn(Variable variable) {
    return procedures.get(variable);
  }

  /** Returns the tag of the rib in a variable, or null. */
  Integer tagOf(Expr atom) {
    if (!(atom instanceof Expr.Get get)) {
      return atom instanceof Expr.Constant constant && Tag.isFloat(constant.value())
          ? Tag.FLOAT
          : null;
    }
    if (procedures.containsKey(get.variable())
        || (get.variable() instanceof Global global
            && (global.isPrimitive() || usage.definitionOf(global) instanceof Expr.Lambda))) {
      return Tag.PROCEDURE;
    }
    return ribs.containsKey(get.variable()) ? Tag.madeBy(ribs.get(get.variable())) : null;
  }

  /** Returns a field of the rib in a variable, or null. */
  Expr fieldOf(Expr atom, int index) {
    return atom instanceof Expr.Get get && confined.containsKey(get.variable())
        ? ribs.get(get.variable()).arguments().get(index)
        : null;
  }

  /** Returns the items of a list whose every pair is known, or null. */
  List<Expr> itemsOf(Expr atom) {
    List<Expr> items = new ArrayList<>();
    Expr rest = atom;
    for (;
        Objects.equals(tagOf(rest), Tag.PAIR) && fieldOf(rest, 0) != null;
        rest = fieldOf(rest, 1)) {
      items.add(fieldOf(rest, 0));
    }
    return rest.is(Datum.Special.EMPTY_LIST) ? items : null;
  }

  /** A procedure may run at any later time, so a rib that it mentions has escaped. */
  void noteMention(Variable variable, int depth) {
    if (confined.getOrDefault(variable, depth) < depth) {
      escape(variable);
    }
  }

  /** Notes that an expression's value goes where it may be changed. */
  void escape(Expr value) {
    if (value instanceof Expr.Get get) {
      escape(get.variable());
    } else if (value instanceof Expr.If choice) {
      escape(choice.then());
      escape(choice.otherwise());
    } else if (value instanceof Expr.Let
        || value instanceof Expr.Letrec
        || value instanceof Expr.Sequence) {
      escape(value.children().get(value.children().size() - 1));
    } else if (value instanceof Expr.Call call && !call.primitive().isEmpty()) {
      call.arguments().forEach(this::escape);
    }
  }

  private void escape(Variable variable) {
    if (confined.remove(variable) != null) {
      ribs.get(variable).arguments().forEach(this::escape);
    }
  }

  /** Returns the value of a call of a primitive if that is known, and else the call. */
  Expr fold(Expr.Call call) {
    Position at = call.position();
    List<Expr> arguments = call.arguments();
    Integer tag = arguments.isEmpty() ? null : tagOf(arguments.get(0));
    boolean isPair = Objects.equals(tag, Tag.PAIR);
    Expr folded =
        switch (arguments.size() == 1 || arguments.size() == 2 ? call.primitive() : "") {
          case StandardPrimitives.FIELD0 -> fieldOf(arguments.get(0), 0);
          case StandardPrimitives.FIELD1 -> fieldOf(arguments.get(0), 1);
          case "##car" -> isPair ? fieldOf(arguments.get(0), 0) : null;
          case "##cdr" -> isPair ? fieldOf(arguments.get(0), 1) : null;
          case "##rib?" -> tag == null ? null : truth(true, at);
          case "##has-tag?" ->
              tag == null || Tag.lastOf(call) == null
                  ? null
                  : truth(tag.equals(Tag.lastOf(call)), at);
          case StandardPrimitives.EQV -> same(call, tag);
          case "##length" ->
              itemsOf(arguments.get(0)) == null
                  ? null
                  : Expr.integer(itemsOf(arguments.get(0)).size(), at);
          default -> null;
        };
    return folded == null ? FoldConstants.call(call) : folded;
  }

  /** No rib that is made, and no procedure, is one of the constants that have an identity. */
  private Expr same(Expr.Call call, Integer tag) {
    Expr other = call.arguments().get(call.arguments().size() - 1);
    if (call.arguments().get(0) instanceof Expr.Get get
        && isAtom(get)
        && other.reads(get.variable())) {
      return truth(true, call.position());
    }
    boolean areMade =
        call.arguments().stream()
            .allMatch(atom -> atom instanceof Expr.Get get && ribs.containsKey(get.variable()));
    return areMade || (tag != null && other instanceof Expr.Constant && other.isImmediate())
        ? truth(false, call.position())
        : null;
  }

  private static Expr truth(boolean value, Position at) {
    return new Expr.Constant(value ? Datum.Special.TRUE : Datum.Special.FALSE, at);
  }
}
