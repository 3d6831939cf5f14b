package ribbit.frontend.expand;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import ribbit.api.CompileException;
import ribbit.api.Position;
import ribbit.api.ir.Arity;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Global;
import ribbit.api.ir.Local;
import ribbit.api.ir.Variable;
import ribbit.frontend.syntax.Binding;
import ribbit.frontend.syntax.Cycles;
import ribbit.frontend.syntax.Identifier;
import ribbit.frontend.syntax.Quoting;
import ribbit.frontend.syntax.Scope;
import ribbit.frontend.syntax.Syntax;
import ribbit.frontend.template.FeatureSyntax;

/** Expands expressions into the core language. */
final class Expander {
  /** What one use of a macro costs in steps, beyond the size of its result. */
  private static final int MACRO_COST = 20;

  final Unit unit;

  /** Whether the code is part of a macro, and so will run in the compiler. */
  private final boolean compileTime;

  Expander(Unit unit, boolean compileTime) {
    this.unit = unit;
    this.compileTime = compileTime;
  }

  Expr expand(Syntax source, Scope scope) {
    unit.budget.enter(1, source.position());
    Syntax form = rewriteHead(source, scope, true);
    Expr result;
    if (form instanceof Identifier name) {
      result = new Expr.Get(variable(name, scope), name.position());
    } else if (Cycles.isMarked(form)) {
      result = circular(form);
    } else if (form instanceof Syntax.Pair pair) {
      result =
          meaningOf(pair, scope) instanceof Keyword keyword
              ? special(keyword, pair, scope)
              : call(pair, scope);
    } else if (form.isEmptyList()) {
      throw form.error("`()` is not an expression; write `'()` for the empty list");
    } else {
      result = quote(form);
    }
    unit.budget.leave(1);
    return result;
  }

  List<Expr> expandAll(List<Syntax> forms, Scope scope) {
    List<Expr> expanded = new ArrayList<>(forms.size());
    for (Syntax form : forms) {
      expanded.add(expand(form, scope));
    }
    return expanded;
  }

  Expr sequence(List<Syntax> forms, Scope scope, Position position) {
    return Expr.sequence(expandAll(forms, scope), position);
  }

  /** Expands forms that may start with, or hold, internal definitions. */
  Expr body(List<Syntax> forms, Scope scope, Position position) {
    return new Scanner(this, scope.child(), false).body(forms, position);
  }

  /** Returns what the first item of a form is bound to, or null if that is not an identifier. */
  Binding meaningOf(Syntax form, Scope scope) {
    return form instanceof Syntax.Pair pair && pair.car() instanceof Identifier head
        ? unit.globals.lookup(head, scope)
        : null;
  }

  /**
   * Rewrites a form until it is no longer the use of a macro. The library's expanders only speed up
   * calls, so they wait until {@code inlining}, when the form's scope is certain.
   */
  Syntax rewriteHead(Syntax source, Scope scope, boolean inlining) {
    Syntax form = source;
    while (form instanceof Syntax.Pair pair) {
      Binding meaning = meaningOf(pair, scope);
      Binding.Macro macro = meaning instanceof Binding.Macro keyword ? keyword : null;
      if (macro != null && pair.isExpanded()) {
        String name = ((Identifier) pair.car()).name();
        throw pair.error(
            "an expander returned a use of the macro `"
                + name
                + "` without passing it to `expand`");
      }
      if (meaning instanceof Binding.Value value
          && value.expander() instanceof ProcedureMacro expander
          && !pair.isExpanded()
          && !compileTime
          && (inlining || !expander.isFromLibrary())) {
        macro = expander;
      }
      if (macro == null) {
        break;
      }
      unit.budget.spend(MACRO_COST, pair.position());
      form = macro.rewrite(pair, scope);
    }
    return form;
  }

  private Expr special(Keyword keyword, Syntax.Pair form, Scope scope) {
    List<Syntax> operands = keyword.operands(form);
    Position position = form.position();
    return switch (keyword) {
      case QUOTE -> quote(operands.get(0));
      case QUASIQUOTE -> new Quasiquote(this, scope).expand(operands.get(0), 0);
      case LAMBDA -> lambda(operands.get(0), operands.subList(1, operands.size()), scope, position);
      case IF ->
          new Expr.If(
              expand(operands.get(0), scope),
              expand(operands.get(1), scope),
              alternative(operands, scope, position),
              position);
      case SET -> assign(operands, scope, position);
      case BEGIN -> sequence(operands, scope, position);
      case LET, LET_STAR, LETREC, DO, LET_SYNTAX, LETREC_SYNTAX ->
          new BindingForms(this, keyword, form, scope).expand(operands);
      case COND, CASE, AND, OR -> new Conditionals(this, keyword, form, scope).expand(operands);
      case DELAY -> {
        Expr thunk =
            new Expr.Lambda(
                List.of(), false, Arity.exactly(0), expand(operands.get(0), scope), position);
        yield callLibrary("make-promise", position, List.of(thunk));
      }
      case IF_FEATURE ->
          new Expr.IfFeature(
              FeatureSyntax.condition(operands.get(0)),
              expand(operands.get(1), scope),
              alternative(operands, scope, position),
              position);
      case USE_FEATURE -> {
        List<String> features = FeatureSyntax.names(operands);
        unit.usedFeatures.addAll(features);
        yield new Expr.UseFeature(features, position);
      }
      case COND_EXPAND, SPLICE, SPLICE_ONCE, INCLUDE, INCLUDE_CI ->
          sequence(Directives.splice(form, scope, unit).orElseThrow(), scope, position);
      case CELL -> {
        if (!(variable(operands.get(0).identifier("a name"), scope) instanceof Global global)) {
          throw keyword.malformed(form);
        }
        yield new Expr.Cell(global, position);
      }
      case FLAG_FEATURES -> {
        List<Syntax> names = new ArrayList<>();
        unit.target.flagged().forEach(name -> names.add(new Identifier(name, position)));
        yield quote(Syntax.listOf(names, position));
      }
      case SYNTAX_ERROR -> throw Macros.syntaxError(form, unit);
      case UNQUOTE, UNQUOTE_SPLICING ->
          throw form.error("`" + keyword.word + "` (a comma) is allowed only inside `quasiquote`");
      case SYNTAX_RULES ->
          throw form.error("`syntax-rules` is allowed only where a macro is defined");
      default ->
          throw form.error("`" + keyword.word + "` is not allowed where an expression is expected");
    };
  }

  private Expr alternative(List<Syntax> operands, Scope scope, Position position) {
    return operands.size() > 2 ? expand(operands.get(2), scope) : Expr.unspecified(position);
  }

  Expr quote(Syntax form) {
    return new Expr.Constant(Quoting.toDatum(form, unit.budget), form.position());
  }

  private Expr circular(Syntax form) {
    if (!(form.elements().get(form.elements().size() - 1) instanceof Syntax.Vector)) {
      throw form.error("only a literal can be circular, not code");
    }
    return quote(form);
  }

  Expr.Lambda lambda(Syntax parameters, List<Syntax> body, Scope scope, Position position) {
    return new Parameters(this, scope.child()).lambda(parameters, body, position);
  }

  private Variable variable(Identifier name, Scope scope) {
    if (!(unit.globals.lookup(name, scope) instanceof Binding.Value value)) {
      throw name.error("`" + name.name() + "` is syntax, not a variable");
    }
    return value.variable() instanceof Global global && !compileTime
        ? unit.definitions.reach(global)
        : value.variable();
  }

  private Expr assign(List<Syntax> operands, Scope scope, Position position) {
    Identifier name = operands.get(0).identifier("the name of a variable");
    Variable variable = variable(name, scope);
    if (!compileTime) {
      unit.globals.checkAssignment(name, scope, variable);
    }
    return new Expr.Assign(
        variable,
        expand(operands.get(1), scope),
        variable instanceof Global ? name.position() : position);
  }

  private Expr call(Syntax.Pair form, Scope scope) {
    if (!form.isList()) {
      throw form.error("a call cannot have a dot; use `apply`");
    }
    Expr operator = expand(form.car(), scope);
    List<Expr> arguments;
    try {
      arguments = expandAll(form.cdr().elements(), scope);
    } catch (CompileException e) {
      requireImport(form, scope);
      throw e;
    }
    if (operator instanceof Expr.Lambda lambda
        && !lambda.hasRest()
        && lambda.arity().accepts(arguments.size())) {
      return new Expr.Let(lambda.parameters(), arguments, lambda.body(), form.position());
    }
    return new Expr.Call(operator, arguments, form.position());
  }

  /** Blames a form that makes no sense on its head, if that lacks only an import. */
  void requireImport(Syntax form, Scope scope) {
    if (meaningOf(form, scope) instanceof Binding.Value value
        && value.variable() instanceof Global global
        && !unit.globals.isAnnounced(global)) {
      Optional<String> message = unit.finder.missingImport(global);
      if (message.isPresent()) {
        throw ((Syntax.Pair) form).car().error(message.get());
      }
    }
  }

  Expr callPrimitive(String name, Position position, Expr... arguments) {
    return Expr.call(unit.primitives.global(name), position, arguments);
  }

  /** Calls the library's procedure of this name, whatever the name means to the program. */
  Expr callLibrary(String name, Position position, List<Expr> arguments) {
    Global procedure =
        compileTime
            ? new Global(name, Global.Kind.LIBRARY)
            : unit.definitions.reach(
                unit.offers
                    .variable(name)
                    .orElseThrow(
                        () ->
                            new CompileException(
                                position,
                                "this form needs `"
                                    + name
                                    + "`, which the chosen library does not define")));
    return new Expr.Call(new Expr.Get(procedure, position), arguments, position);
  }

  /** Binds a new local in {@code scope}, which must not have one of that name yet. */
  static Local bind(Syntax form, Scope scope) {
    Identifier name = form.identifier("the name of a variable");
    if (scope.own(name.key()) != null) {
      throw name.error("`" + name.name() + "` is bound twice");
    }
    Local local = new Local(name.name());
    scope.bind(name.key(), new Binding.Value(local, null));
    return local;
  }
}
