package ribbit.frontend.expand;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ribbit.api.Position;
import ribbit.api.ir.Datum;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Global;
import ribbit.api.ir.Local;
import ribbit.api.ir.Program;
import ribbit.api.ir.Variable;

/**
 * Under {@code -g}, makes the user's code note the site of each call. The library's
 * traces/calls.scm keeps the list of them, and says what a site holds.
 */
final class RecordCalls {
  /** What {@link InsertChecks} calls, where the caller's site is the one to blame. */
  private static final Set<String> UNSEEN = Set.of("unbound-marker", "check-optional-count");

  /** The loop of {@code do} has this name, and counts as part of the procedure around it. */
  private static final String DO = "do";

  /** Keeps a site that never enters the list apart from one on the same line that does. */
  private static final List<Datum> UNLISTED = List.of(Datum.Special.FALSE);

  private final Program program;
  private final Unit unit;
  private final KnownProcedures known;
  private final Map<Variable, Boolean> callingBack = new HashMap<>();

  /**
   * Where an expression stands.
   *
   * @param procedure the variable of the nearest procedure that has one, or null
   * @param handed the procedures that a macro has bound to locals, for the call in tail position
   */
  private record Context(Variable procedure, boolean isTail, List<Expr> handed) {
    Context inner() {
      return new Context(procedure, false, List.of());
    }
  }

  private RecordCalls(Program program, Unit unit) {
    this.program = program;
    this.unit = unit;
    this.known = new KnownProcedures(program, unit.primitives);
  }

  static Program apply(Program program, Unit unit) {
    RecordCalls pass = new RecordCalls(program, unit);
    return program.map(form -> pass.rewrite(form, new Context(null, false, List.of())));
  }

  private Expr rewrite(Expr expression, Context context) {
    if (expression instanceof Expr.Store store) {
      return store.map(value -> rewriteValue(value, store.variable(), context));
    }
    if (expression instanceof Expr.Lambda) {
      return expression.map(
          body -> rewrite(body, new Context(context.procedure(), true, List.of())));
    }
    if (expression instanceof Expr.Let let) {
      List<Expr> values = new ArrayList<>();
      let.values().forEach(value -> values.add(rewrite(value, context.inner())));
      Context body = new Context(context.procedure(), context.isTail(), let.values());
      return new Expr.Let(let.variables(), values, rewrite(let.body(), body), let.position());
    }
    if (expression instanceof Expr.Call call) {
      Expr.Call inside = (Expr.Call) call.map(part -> rewrite(part, context.inner()));
      return isSeen(call) ? recorded(inside, context) : inside;
    }
    List<Expr> parts = expression.children();
    int[] index = {0};
    return expression.map(
        part -> {
          int own = index[0]++;
          boolean isLast =
              expression instanceof Expr.If
                  ? own > 0
                  : expression instanceof Expr.IfFeature || own == parts.size() - 1;
          return rewrite(part, isLast ? context : context.inner());
        });
  }

  private Expr rewriteValue(Expr value, Variable variable, Context context) {
    boolean isNamed = value instanceof Expr.Lambda && !variable.name().equals(DO);
    return rewrite(value, isNamed ? new Context(variable, false, List.of()) : context.inner());
  }

  private boolean isSeen(Expr.Call call) {
    if (!unit.isOwn(program, call)) {
      return false;
    }
    if (!call.primitive().isEmpty()) {
      return unit.definitions.has(unit.primitives.global(call.primitive()));
    }
    return !(call.operator() instanceof Expr.Get get
        && (get.variable() instanceof Local
            ? get.variable().name().equals(DO)
            : isLibrary(get) && UNSEEN.contains(get.variable().name())));
  }

  private static boolean isLibrary(Expr operator) {
    return operator instanceof Expr.Get get
        && get.variable() instanceof Global global
        && global.kind() != Global.Kind.PROGRAM;
  }

  /** The site is noted after the arguments, which may note others, and just before the call. */
  private Expr recorded(Expr.Call original, Context context) {
    Position position = original.position();
    List<Local> locals = new ArrayList<>();
    List<Expr> values = new ArrayList<>();
    Expr call =
        original.map(
            part -> {
              if (part instanceof Expr.Constant
                  || part instanceof Expr.Lambda
                  || (part instanceof Expr.Get && part == original.operator())) {
                return part;
              }
              locals.add(new Local("argument"));
              values.add(part);
              return new Expr.Get(locals.get(locals.size() - 1), position);
            });
    return new Expr.Let(locals, values, noted(call, original, context), position);
  }

  private Expr noted(Expr call, Expr.Call original, Context context) {
    Position position = call.position();
    boolean isLeaf = isLibrary(original.operator()) && !callsBack(original);
    if (!isLeaf && !context.isTail()) {
      Expr enter =
          Expr.call(unit.library("enter-call!"), position, site(position, context, List.of()));
      return Expr.call(unit.library("leave-call!"), position, enter, call);
    }
    List<Datum> callees = isLeaf ? List.of() : calleesOf(original, context);
    Expr site = site(position, context, callees.isEmpty() ? UNLISTED : callees);
    Expr note =
        callees.isEmpty()
            ? new Expr.Assign(unit.library("source-place"), site, position)
            : Expr.call(unit.library("note-tail-call!"), position, site);
    return Expr.sequence(List.of(note, call), position);
  }

  /** Says whether a call of the library may lead back to the user's code. */
  private boolean callsBack(Expr.Call call) {
    return call.arguments().stream().anyMatch(Expr.Lambda.class::isInstance)
        || callingBack.computeIfAbsent(
            ((Expr.Get) call.operator()).variable(), this::takesProcedure);
  }

  private boolean takesProcedure(Variable variable) {
    if (!(known.valueOf(variable) instanceof Expr.Lambda lambda)) {
      return false;
    }
    List<String> operators = new ArrayList<>();
    lambda.walk(
        part -> {
          if (part instanceof Expr.Call call && call.operator() instanceof Expr.Get get) {
            boolean isParameter =
                get.variable() instanceof Local local && lambda.parameters().contains(local);
            operators.add(isParameter ? "a-procedure" : get.variable().name());
          }
        });
    return operators.stream()
        .anyMatch(
            Set.of("a-procedure", "checked-apply", "evaluate-in", "load-in", "load-file")
                ::contains);
  }

  /** A procedure's call of itself leaves the list as it is. */
  private List<Datum> calleesOf(Expr.Call call, Context context) {
    List<Expr> candidates = new ArrayList<>(List.of(call.operator()));
    if (isLibrary(call.operator())) {
      candidates.addAll(call.arguments());
      candidates.addAll(context.handed());
    }
    List<Datum> names = new ArrayList<>();
    for (Expr candidate : candidates) {
      if (candidate instanceof Expr.Get get
          && !isLibrary(get)
          && get.variable() != context.procedure()
          && (get.variable() instanceof Global || known.arityOf(get) != null)) {
        names.add(new Datum.Symbol(get.variable().name()));
      }
    }
    return names;
  }

  private static Expr site(Position position, Context context, List<Datum> callees) {
    List<Datum> parts = new ArrayList<>();
    parts.add(Datum.of(position.line()));
    parts.add(new Datum.Symbol(position.source().name()));
    parts.add(
        context.procedure() == null
            ? Datum.Special.FALSE
            : new Datum.Symbol(context.procedure().name()));
    parts.addAll(callees);
    return new Expr.Constant(new Datum.Pairs(parts, Datum.Special.EMPTY_LIST), position);
  }
}
