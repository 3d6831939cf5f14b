package ribbit.host.js.minify;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import ribbit.host.js.minify.Names.Extent;
import ribbit.host.js.minify.Token.Kind;

/**
 * Walks expressions, to note the variables in them and remove needless commas and parentheses.
 *
 * <p>Nothing is reordered, so precedence does not matter. A pattern is read as an expression, and
 * its variables are those outside defaults and computed keys.
 */
final class Expressions {
  private static final Set<String> PREFIXES = words("! ~ + - ++ -- ... typeof void delete new");
  private static final Set<String> INFIXES =
      words(
          "+ - * / % ** << >> >>> < > <= >= == != === !== & | ^ && || ?? in instanceof += -= *= /= %= **= <<= >>= >>>= &= |= ^= &&= ||= ??=");
  static final Set<String> CLOSERS = words(") ] } , ; : =");

  private final Tokens tokens;
  private final Names names;
  private final Statements statements;
  private final Members members;
  private final List<String> targets = new ArrayList<>();

  Expressions(Tokens tokens, Names names, Statements statements) {
    this.tokens = tokens;
    this.names = names;
    this.statements = statements;
    members = new Members(tokens, this);
  }

  private static Set<String> words(String text) {
    return Set.of(text.split(" "));
  }

  void sequence() {
    do {
      single();
    } while (tokens.accept(","));
  }

  /** Reads an expression that has no comma operator, and binds nothing. */
  void single() {
    int mark = targets.size();
    element();
    targets.subList(mark, targets.size()).clear();
  }

  /** Reads a name or a destructuring pattern, and returns the names that it binds. */
  List<String> pattern() {
    int mark = targets.size();
    if (tokens.next.kind == Kind.WORD) {
      variable();
    } else {
      primary();
    }
    return targetsSince(mark);
  }

  private List<String> targetsSince(int mark) {
    List<String> added = targets.subList(mark, targets.size());
    List<String> copy = List.copyOf(added);
    added.clear();
    return copy;
  }

  void element() {
    while (operand()) {
      if (tokens.accept("?")) {
        single();
        tokens.expect(":");
      } else if (tokens.accept("=")) {
        single();
        return;
      } else if (INFIXES.contains(tokens.next.text)) {
        tokens.take();
      } else {
        return;
      }
    }
  }

  /** Reads an operand, and says whether an operator may follow it. */
  private boolean operand() {
    while (PREFIXES.contains(tokens.next.text) || tokens.at("await") || tokens.at("yield")) {
      String prefix = tokens.take().text;
      if (prefix.equals("yield") || prefix.equals("await")) {
        names.keep(prefix);
        if (CLOSERS.contains(tokens.next.text)
            || (prefix.equals("yield") && tokens.next.startsLine)) {
          return true;
        }
        tokens.accept("*");
      } else if (prefix.equals("new") && tokens.at(".")) {
        suffixes();
        return true;
      }
    }
    if (tokens.at("async")) {
      names.keep("async");
      Token after = tokens.peek();
      if (!after.startsLine
          && (after.text.equals("(")
              || (after.kind == Kind.WORD && !INFIXES.contains(after.text)))) {
        tokens.take();
      }
    }
    if (tokens.at("(")) {
      if (parenthesesOrArrow()) {
        return false;
      }
    } else if (tokens.next.kind == Kind.WORD && tokens.peek().text.equals("=>")) {
      names.enter(Extent.BLOCK);
      names.declare(pattern().get(0));
      arrowBody();
      names.leave();
      return false;
    } else {
      primary();
    }
    suffixes();
    return true;
  }

  private void suffixes() {
    while (true) {
      if (tokens.accept(".") || tokens.accept("?.")) {
        if (tokens.next.kind == Kind.WORD) {
          tokens.take();
        }
      } else if (tokens.accept("(")) {
        list(")");
      } else if (tokens.accept("[")) {
        sequence();
        tokens.expect("]");
      } else if (tokens.at("`")) {
        template();
      } else if (tokens.next.startsLine || !(tokens.accept("++") || tokens.accept("--"))) {
        return;
      }
    }
  }

  private boolean parenthesesOrArrow() {
    int first = tokens.taken.size();
    int mark = targets.size();
    names.enter(Extent.BLOCK);
    Token open = tokens.take();
    list(")");
    List<String> parameters = targetsSince(mark);
    boolean isArrow = tokens.at("=>");
    if (isArrow) {
      declare(parameters);
      if (tokens.taken.size() == first + 3) {
        open.remove();
        tokens.last().remove();
      }
      arrowBody();
    }
    names.leave();
    return isArrow;
  }

  private void arrowBody() {
    tokens.expect("=>");
    if (tokens.at("{")) {
      statements.arrowBlock();
    } else {
      int start = tokens.taken.size();
      single();
      new Condense(tokens.taken).parentheses(start);
    }
  }

  private void primary() {
    if (tokens.accept("[")) {
      List<Token> holes = list("]");
      // flat() skips holes.
      if (tokens.at(".") && tokens.peek().text.equals("flat")) {
        removeHoles(holes);
      }
    } else if (tokens.at("{")) {
      members.read(false);
    } else if (tokens.at("`")) {
      template();
    } else if (tokens.at("/") || tokens.at("/=")) {
      tokens.takeRegex();
    } else if (tokens.at("function") || tokens.at("class")) {
      names.enter(Extent.BLOCK);
      definition(false);
      names.leave();
    } else if (tokens.next.kind == Kind.WORD) {
      variable();
    } else if (tokens.next.kind == Kind.PUNCTUATOR) {
      throw tokens.unexpected();
    } else {
      tokens.take();
    }
  }

  /** Closes up the array that has just been read. */
  private void removeHoles(List<Token> holes) {
    for (Token hole : holes) {
      hole.remove();
    }
    int last = tokens.taken.size() - 2;
    while (tokens.taken.get(last).text.isEmpty()) {
      last--;
    }
    if (tokens.taken.get(last).text.equals(",")) {
      tokens.taken.get(last).remove();
    }
  }

  void variable() {
    targets.add(tokens.next.text);
    names.use(tokens.take());
  }

  /** Reads elements and the closing bracket, and returns the commas that make holes. */
  private List<Token> list(String closer) {
    List<Token> holes = new ArrayList<>();
    while (!tokens.accept(closer)) {
      if (tokens.at(",")) {
        holes.add(tokens.take());
      } else {
        int start = tokens.taken.size();
        element();
        new Condense(tokens.taken).parentheses(start);
        separator(closer);
      }
    }
    return holes;
  }

  void separator(String closer) {
    if (!tokens.at(closer)) {
      Token comma = tokens.expect(",");
      if (tokens.at(closer)) {
        comma.remove();
      }
    }
  }

  private void template() {
    while (tokens.takeTemplatePart()) {
      sequence();
      if (!tokens.at("}")) {
        throw tokens.unexpected();
      }
    }
  }

  /** Reads a function or a class. */
  void definition(boolean isStatement) {
    boolean isClass = tokens.take().text.equals("class");
    tokens.accept("*");
    if (tokens.next.kind == Kind.WORD && !tokens.at("extends")) {
      String name = pattern().get(0);
      if (isStatement && !isClass) {
        names.declareFunction(name);
      } else {
        names.declare(name);
      }
    }
    if (!isClass) {
      parametersAndBody(Extent.FUNCTION_BODY);
      return;
    }
    if (tokens.accept("extends")) {
      single();
    }
    members.read(true);
  }

  void parametersAndBody(Extent extent) {
    int mark = targets.size();
    names.enter(Extent.BLOCK);
    if (tokens.accept("(")) {
      list(")");
    }
    declare(targetsSince(mark));
    statements.block(extent);
    names.leave();
  }

  private void declare(List<String> parameters) {
    for (String parameter : parameters) {
      names.declare(parameter);
    }
  }
}
