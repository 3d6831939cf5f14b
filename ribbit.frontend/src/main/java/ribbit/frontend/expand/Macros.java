package ribbit.frontend.expand;

import java.util.List;
import java.util.function.Function;
import ribbit.api.CompileException;
import ribbit.api.ir.Expr;
import ribbit.frontend.macro.SyntaxRules;
import ribbit.frontend.syntax.Binding;
import ribbit.frontend.syntax.Identifier;
import ribbit.frontend.syntax.Quoting;
import ribbit.frontend.syntax.Scope;
import ribbit.frontend.syntax.Syntax;

/** Handles the forms that define macros. */
final class Macros {
  private Macros() {}

  static void define(Keyword keyword, Syntax.Pair form, Scope scope, boolean topLevel, Unit unit) {
    List<Syntax> operands = keyword.operands(form);
    Syntax target = operands.get(0);
    if (keyword == Keyword.DEFINE_SYNTAX) {
      scope.bind(target.identifier("a keyword").key(), transformer(operands.get(1), scope, unit));
      return;
    }
    List<Syntax> rest = operands.subList(1, operands.size());
    Function<Expander, Expr> code;
    if (target instanceof Syntax.Pair signature) {
      target = signature.car();
      code = expander -> expander.lambda(signature.cdr(), rest, scope, form.position());
    } else if (rest.size() == 1) {
      code = expander -> expander.expand(rest.get(0), scope);
    } else {
      throw keyword.malformed(form);
    }
    Identifier name = target.identifier("the name of a macro");
    boolean isExpander = keyword == Keyword.DEFINE_EXPANDER;
    ProcedureMacro macro = new ProcedureMacro(code, isExpander, scope, unit);
    if (isExpander && topLevel) {
      unit.globals.defineExpander(name, scope, macro);
    } else {
      scope.bind(name.key(), macro);
    }
  }

  /** Returns the error that a {@code syntax-error} form asks for. */
  static CompileException syntaxError(Syntax.Pair form, Unit unit) {
    List<Syntax> operands = Keyword.SYNTAX_ERROR.operands(form);
    StringBuilder message = new StringBuilder(operands.get(0).text("a message"));
    for (Syntax culprit : operands.subList(1, operands.size())) {
      message.append(' ').append(Quoting.toDatum(culprit, unit.budget));
    }
    return form.error(message.toString());
  }

  static Binding transformer(Syntax source, Scope scope, Unit unit) {
    Expander expander = new Expander(unit, false);
    Syntax form = expander.rewriteHead(source, scope, false);
    if (expander.meaningOf(form, scope) != Keyword.SYNTAX_RULES) {
      expander.requireImport(form, scope);
      throw form.error("expected `(syntax-rules (LITERAL ...) (PATTERN TEMPLATE) ...)`");
    }
    return new SyntaxRules(form, scope, unit.budget);
  }
}
