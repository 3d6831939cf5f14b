package ribbit.frontend.expand;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import ribbit.api.CompileException;
import ribbit.api.Position;
import ribbit.api.feature.Condition;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Global;
import ribbit.api.ir.Local;
import ribbit.api.ir.Variable;
import ribbit.frontend.syntax.Scope;
import ribbit.frontend.syntax.Syntax;
import ribbit.frontend.template.FeatureSyntax;

/**
 * Finds the definitions of a body, or of one top-level form. All of them are bound before any value
 * is expanded, so that they can refer to each other.
 */
final class Scanner {
  private final Expander expander;
  private final Unit unit;
  private final Scope scope;
  private final boolean topLevel;
  private final List<Local> locals = new ArrayList<>();

  Scanner(Expander expander, Scope scope, boolean topLevel) {
    this.expander = expander;
    this.unit = expander.unit;
    this.scope = scope;
    this.topLevel = topLevel;
  }

  Expr body(List<Syntax> forms, Position position) {
    List<Supplier<Expr>> steps = new ArrayList<>();
    scanAll(forms, steps);
    Expr body = finish(steps, position);
    List<Expr> parts = body instanceof Expr.Sequence sequence ? sequence.steps() : List.of(body);
    if (steps.isEmpty() || parts.get(parts.size() - 1) instanceof Expr.Define) {
      throw new CompileException(position, "this body needs an expression after its definitions");
    }
    return locals.isEmpty() ? body : new Expr.Letrec(locals, body, position);
  }

  /** Binds what a form defines, and returns its steps, which expand when they are asked for. */
  List<Supplier<Expr>> scan(Syntax form) {
    List<Supplier<Expr>> steps = new ArrayList<>();
    scan(form, steps);
    return steps;
  }

  private void scanAll(List<Syntax> forms, List<Supplier<Expr>> steps) {
    for (Syntax form : forms) {
      scan(form, steps);
    }
  }

  private void scan(Syntax source, List<Supplier<Expr>> steps) {
    unit.budget.enter(1, source.position());
    Syntax form = expander.rewriteHead(source, scope, false);
    if (!(expander.meaningOf(form, scope) instanceof Keyword keyword
        && scanSpecial(keyword, (Syntax.Pair) form, steps))) {
      steps.add(() -> expander.expand(form, scope));
    }
    unit.budget.leave(1);
  }

  /** Handles a form that is, or may hold, a definition. Returns false for any other. */
  private boolean scanSpecial(Keyword keyword, Syntax.Pair form, List<Supplier<Expr>> steps) {
    switch (keyword) {
      case BEGIN -> scanAll(keyword.operands(form), steps);
      case COND_EXPAND, SPLICE, SPLICE_ONCE, INCLUDE, INCLUDE_CI ->
          scanAll(Directives.splice(form, scope, unit).orElseThrow(), steps);
      case IMPORT, DEFINE_LIBRARY -> {
        if (!topLevel || scope != unit.globals.program()) {
          throw form.error("`" + keyword.word + "` is allowed only at the top level of a program");
        }
        if (keyword == Keyword.DEFINE_LIBRARY) {
          unit.finder.define(form);
        } else {
          unit.libraries
              .importInto(scope, keyword.operands(form))
              .forEach(code -> steps.add(() -> code));
        }
      }
      case SYNTAX_ERROR -> throw Macros.syntaxError(form, unit);
      case DEFINE -> {
        Supplier<Expr> definition = define(form);
        // The library's are expanded only when something reaches them.
        if (!topLevel || unit.globals.kindOf(scope) != Global.Kind.LIBRARY) {
          steps.add(definition);
        }
      }
      case DEFINE_SYNTAX, DEFINE_MACRO, DEFINE_EXPANDER ->
          Macros.define(keyword, form, scope, topLevel, unit);
      case DEFINE_PRIMITIVE, DEFINE_FEATURE, EXPORT, PROVIDE, SHARE -> {
        if (!topLevel) {
          throw form.error("`" + keyword.word + "` is allowed only at top level");
        }
        Directives.declare(keyword, form, scope, unit);
      }
      case PUBLIC, FALLBACK -> {
        if (!topLevel || !scope.isLibrary()) {
          throw form.error("`" + keyword.word + "` is only for the top level of a library");
        }
        List<Syntax> operands = keyword.operands(form);
        if (keyword == Keyword.PUBLIC) {
          unit.globals.publicly(() -> scanAll(operands, steps));
        } else {
          Global primitive =
              unit.primitives.global(operands.get(0).identifier("a primitive").name());
          unit.definitions.define(
              primitive, new Definitions.Definition(phase -> phase.expand(operands.get(1), scope)));
        }
      }
      case IF_FEATURE -> {
        if (!topLevel) {
          return false;
        }
        steps.add(ifFeature(form));
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  private Supplier<Expr> ifFeature(Syntax.Pair form) {
    List<Syntax> operands = Keyword.IF_FEATURE.operands(form);
    Condition condition = FeatureSyntax.condition(operands.get(0));
    List<Supplier<Expr>> then = scan(operands.get(1));
    List<Supplier<Expr>> otherwise = operands.size() > 2 ? scan(operands.get(2)) : List.of();
    Position position = form.position();
    return () ->
        new Expr.IfFeature(
            condition, finish(then, position), finish(otherwise, position), position);
  }

  private Supplier<Expr> define(Syntax.Pair form) {
    List<Syntax> operands = Keyword.DEFINE.operands(form);
    Position position = form.position();
    List<Syntax> rest = operands.subList(1, operands.size());
    Syntax target = operands.get(0);
    Function<Expander, Expr> value;
    if (target instanceof Syntax.Pair signature && !rest.isEmpty()) {
      target = signature.car();
      value = phase -> phase.lambda(signature.cdr(), rest, scope, position);
    } else if (rest.size() == 1) {
      value = phase -> phase.expand(rest.get(0), scope);
    } else {
      throw Keyword.DEFINE.malformed(form);
    }

    Variable variable;
    if (topLevel) {
      Global global = unit.globals.declare(target.identifier("the name of a variable"), scope);
      unit.definitions.define(global, new Definitions.Definition(value));
      unit.evaluator.forget(global);
      variable = global;
    } else {
      Local local = Expander.bind(target, scope);
      locals.add(local);
      variable = local;
    }
    return () -> new Expr.Define(variable, value.apply(expander), position);
  }

  private static Expr finish(List<Supplier<Expr>> steps, Position position) {
    List<Expr> expanded = new ArrayList<>(steps.size());
    for (Supplier<Expr> step : steps) {
      expanded.add(step.get());
    }
    return Expr.sequence(expanded, position);
  }
}
