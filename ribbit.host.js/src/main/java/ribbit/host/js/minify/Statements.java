package ribbit.host.js.minify;

import java.util.ArrayList;
import java.util.List;
import ribbit.api.Position;
import ribbit.host.js.minify.Names.Extent;
import ribbit.host.js.minify.Token.Kind;

/** Walks statements, to note their scopes, merge declarations and remove needless braces. */
final class Statements {
  /** What decides whether a statement can be merged with its neighbour, or do without braces. */
  enum Shape {
    EXPRESSION,
    LET,
    DECLARATION,
    /** Ends in an {@code if} that would capture a following {@code else}. */
    OPEN,
    CLOSED
  }

  record Statement(Shape shape, Token first, Token last) {}

  private final Tokens tokens;
  private final Names names;
  private final Expressions expressions;
  private final List<Position> foreign;
  private int nextForeign;

  Statements(Tokens tokens, Names names, List<Position> foreign) {
    this.tokens = tokens;
    this.names = names;
    this.foreign = foreign;
    expressions = new Expressions(tokens, names, this);
  }

  void program() {
    statements();
    if (tokens.next.kind != Kind.END) {
      throw tokens.unexpected();
    }
  }

  List<Statement> block(Extent extent) {
    names.enter(extent);
    tokens.expect("{");
    List<Statement> statements = statements();
    tokens.expect("}");
    names.leave();
    return statements;
  }

  private List<Statement> statements() {
    List<Statement> statements = new ArrayList<>();
    Statement previous = null;
    while (!tokens.at("}") && tokens.next.kind != Kind.END) {
      Token first = tokens.next;
      Statement statement = new Statement(statement(), first, tokens.last());
      if (previous != null && previous.shape == Shape.LET && statement.shape == Shape.LET) {
        previous.last.text = ",";
        first.remove();
      }
      statements.add(statement);
      previous = statement;
    }
    return statements;
  }

  /** Reads what a loop or a conditional governs. */
  private Shape body() {
    if (!tokens.at("{")) {
      return statement();
    }
    Token open = tokens.next;
    List<Statement> statements = block(Extent.BLOCK);
    if (statements.isEmpty()) {
      return Shape.CLOSED;
    }
    Shape shape = statements.get(0).shape;
    for (Statement statement : statements) {
      if (statement.shape != Shape.EXPRESSION && statements.size() > 1) {
        return Shape.CLOSED;
      }
    }
    if (shape == Shape.LET
        || shape == Shape.DECLARATION
        || (shape == Shape.OPEN && tokens.at("else"))) {
      return Shape.CLOSED;
    }
    for (Statement statement : statements.subList(0, statements.size() - 1)) {
      statement.last.text = ",";
    }
    open.remove();
    tokens.last().remove();
    return shape;
  }

  /** Returns the shape of a statement that ends in another. */
  private static Shape enclosing(Shape inner) {
    return inner == Shape.OPEN ? Shape.OPEN : Shape.CLOSED;
  }

  private Shape conditional() {
    int start = tokens.taken.size();
    condition();
    int consequent = tokens.taken.size();
    boolean isExpression = body() == Shape.EXPRESSION;
    int alternative = tokens.accept("else") ? tokens.taken.size() : -1;
    Shape last = alternative < 0 ? Shape.OPEN : body();
    isExpression &= alternative < 0 || last == Shape.EXPRESSION;
    return isExpression && new Condense(tokens.taken).conditional(start, consequent, alternative)
        ? Shape.EXPRESSION
        : enclosing(last);
  }

  /** Reads an arrow's block, which expressions and a final {@code return} do not need. */
  void arrowBlock() {
    int start = tokens.taken.size();
    List<Statement> statements = block(Extent.FUNCTION_BODY);
    if (statements.isEmpty()) {
      return;
    }
    Token keyword = statements.remove(statements.size() - 1).first;
    if (!keyword.text.equals("return")
        || tokens.taken.get(tokens.taken.size() - 3).start == keyword.start) {
      return;
    }
    for (Statement statement : statements) {
      // A string here may be a directive.
      if (statement.shape != Shape.EXPRESSION || statement.first.kind == Kind.STRING) {
        return;
      }
    }
    for (Statement statement : statements) {
      statement.last.text = ",";
    }
    keyword.remove();
    new Condense(tokens.taken).arrowBlock(start);
  }

  private Shape statement() {
    if (atDeclaration()) {
      Token keyword = tokens.next;
      declaration();
      tokens.terminate();
      return keyword.text.equals("let") ? Shape.LET : Shape.DECLARATION;
    }
    if (tokens.at("async") && tokens.peek().text.equals("function") && !tokens.peek().startsLine) {
      tokens.take();
    }
    switch (tokens.next.text) {
      case "{" -> block(Extent.BLOCK);
      case ";" -> tokens.take();
      case "function", "class" -> {
        expressions.definition(true);
        return Shape.DECLARATION;
      }
      case "if" -> {
        return conditional();
      }
      case "while", "with" -> {
        if (tokens.at("with")) {
          names.keepAll();
        }
        condition();
        return enclosing(body());
      }
      case "for" -> {
        return forLoop();
      }
      case "do" -> {
        tokens.take();
        body();
        condition();
        tokens.accept(";");
      }
      case "switch" -> {
        condition();
        block(Extent.BLOCK);
      }
      case "case" -> {
        tokens.take();
        expressions.sequence();
        tokens.expect(":");
      }
      case "try" -> tryStatement();
      case "return", "throw", "break", "continue", "debugger" -> jump();
      default -> {
        return otherStatement();
      }
    }
    return Shape.CLOSED;
  }

  private Shape otherStatement() {
    String after = tokens.next.kind == Kind.WORD ? tokens.peek().text : "";
    if (after.equals(":")) {
      tokens.take();
      tokens.take();
      if (tokens.at("}")) {
        return Shape.CLOSED;
      }
      return enclosing(statement());
    }
    if (tokens.at("export") || (tokens.at("import") && !after.equals("(") && !after.equals("."))) {
      moduleDeclaration();
      return Shape.DECLARATION;
    }
    expressions.sequence();
    tokens.terminate();
    return Shape.EXPRESSION;
  }

  /** Reads an import or an export, whose names belong to other modules too. */
  private void moduleDeclaration() {
    int first = tokens.taken.size();
    if (tokens.take().text.equals("export") && tokens.next.kind == Kind.WORD) {
      if (tokens.accept("default")
          && !List.of("function", "class", "async").contains(tokens.next.text)) {
        expressions.single();
        tokens.terminate();
      } else {
        statement();
      }
    } else {
      while (tokens.next.kind != Kind.STRING && !tokens.at("}")) {
        tokens.take();
      }
      tokens.take();
      if (tokens.accept("from")) {
        tokens.take();
      }
      if (tokens.accept("with")) {
        expressions.single();
      }
      tokens.terminate();
    }
    for (Token token : tokens.taken.subList(first, tokens.taken.size())) {
      names.keep(token.text);
    }
  }

  private void jump() {
    String keyword = tokens.take().text;
    if (!tokens.next.startsLine
        && !tokens.at(";")
        && !tokens.at("}")
        && tokens.next.kind != Kind.END) {
      if (keyword.equals("return") || keyword.equals("throw")) {
        expressions.sequence();
      } else {
        tokens.take();
      }
    }
    tokens.terminate();
  }

  private void tryStatement() {
    tokens.take();
    block(Extent.BLOCK);
    if (tokens.accept("catch")) {
      expressions.parametersAndBody(Extent.CATCH_BODY);
    }
    if (tokens.accept("finally")) {
      block(Extent.BLOCK);
    }
  }

  private void condition() {
    tokens.take();
    tokens.expect("(");
    expressions.sequence();
    tokens.expect(")");
  }

  private Shape forLoop() {
    tokens.take();
    tokens.accept("await");
    tokens.expect("(");
    names.enter(Extent.BLOCK);
    if (atDeclaration()) {
      declaration();
    } else if (!tokens.at(";")) {
      expressions.sequence();
    }
    while (tokens.accept(";") || tokens.accept("of") || tokens.accept("in")) {
      if (!tokens.at(";") && !tokens.at(")")) {
        expressions.sequence();
      }
    }
    tokens.expect(")");
    Shape shape = body();
    names.leave();
    return enclosing(shape);
  }

  private boolean atDeclaration() {
    if (!tokens.at("let")) {
      return tokens.at("const") || tokens.at("var");
    }
    Token after = tokens.peek();
    return after.kind == Kind.WORD || after.text.equals("[") || after.text.equals("{");
  }

  private void declaration() {
    Token keyword = tokens.take();
    if (keyword.text.equals("const") && !isForeign(keyword)) {
      keyword.text = "let";
    }
    do {
      for (String name : expressions.pattern()) {
        if (keyword.text.equals("var")) {
          names.declareHoisted(name);
        } else {
          names.declare(name);
        }
      }
      if (tokens.accept("=")) {
        expressions.single();
      }
    } while (tokens.accept(","));
  }

  /** Says whether the user wrote a token. Tokens must be asked about in order. */
  private boolean isForeign(Token token) {
    while (nextForeign < foreign.size() && foreign.get(nextForeign).end() <= token.start) {
      nextForeign++;
    }
    return nextForeign < foreign.size() && foreign.get(nextForeign).start() <= token.start;
  }
}
