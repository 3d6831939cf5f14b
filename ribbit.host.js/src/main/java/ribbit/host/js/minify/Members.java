package ribbit.host.js.minify;

import java.util.List;
import java.util.Set;
import ribbit.host.js.minify.Names.Extent;
import ribbit.host.js.minify.Token.Kind;

/** Walks the braces of an object or a class, where a word may be a key, a variable or both. */
final class Members {
  private static final Set<String> MODIFIERS = Set.of("get", "set", "async", "static");

  private final Tokens tokens;
  private final Expressions expressions;

  Members(Tokens tokens, Expressions expressions) {
    this.tokens = tokens;
    this.expressions = expressions;
  }

  void read(boolean inClass) {
    tokens.expect("{");
    while (!tokens.accept("}")) {
      if (!inClass) {
        property();
        expressions.separator("}");
      } else if (!tokens.accept(";")) {
        classMember();
      }
    }
  }

  private void property() {
    if (tokens.at("...")) {
      expressions.element();
    } else if (tokens.next.kind == Kind.WORD
        && List.of(",", "}", "=").contains(tokens.peek().text)) {
      tokens.next.isShorthand = true;
      expressions.variable();
      if (tokens.accept("=")) {
        expressions.single();
      }
    } else {
      key();
      if (tokens.accept(":")) {
        expressions.element();
      } else {
        expressions.parametersAndBody(Extent.FUNCTION_BODY);
      }
    }
  }

  private void classMember() {
    if (tokens.at("static") && tokens.peek().text.equals("{")) {
      tokens.take();
    } else {
      key();
    }
    if (tokens.at("(") || tokens.at("{")) {
      expressions.parametersAndBody(Extent.FUNCTION_BODY);
      return;
    }
    if (tokens.accept("=")) {
      expressions.single();
    }
    tokens.terminate();
  }

  private void key() {
    while (MODIFIERS.contains(tokens.next.text)
        && !Expressions.CLOSERS.contains(tokens.peek().text)
        && !tokens.peek().text.equals("(")) {
      tokens.take();
    }
    tokens.accept("*");
    if (tokens.take().text.equals("[")) {
      expressions.single();
      tokens.expect("]");
    }
  }
}
