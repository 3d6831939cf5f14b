package ribbit.frontend.expand;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ribbit.api.CompileException;
import ribbit.frontend.syntax.Binding;
import ribbit.frontend.syntax.Syntax;

/** The syntax that is built into the expander. Each keyword knows how its forms must look. */
enum Keyword implements Binding {
  QUOTE("quote", 1, 1, "DATUM"),
  QUASIQUOTE("quasiquote", 1, 1, "TEMPLATE"),
  LAMBDA("lambda", 2, "PARAMETERS BODY ..."),
  IF("if", 2, 3, "TEST THEN [ELSE]"),
  SET("set!", 2, 2, "NAME VALUE"),
  BEGIN("begin", 0, "FORM ..."),
  LET("let", 2, "[NAME] ((NAME VALUE) ...) BODY ..."),
  LET_STAR("let*", 2, "((NAME VALUE) ...) BODY ..."),
  LETREC("letrec", 2, "((NAME VALUE) ...) BODY ..."),
  DO("do", 2, "((NAME FIRST [NEXT]) ...) (TEST RESULT ...) COMMAND ..."),
  COND("cond", 1, "(TEST EXPRESSION ...) ..."),
  CASE("case", 2, "KEY ((DATUM ...) EXPRESSION ...) ..."),
  AND("and", 0, "TEST ..."),
  OR("or", 0, "TEST ..."),
  DELAY("delay", 1, 1, "EXPRESSION"),
  LET_SYNTAX("let-syntax", 2, "((KEYWORD RULES) ...) BODY ..."),
  LETREC_SYNTAX("letrec-syntax", 2, "((KEYWORD RULES) ...) BODY ..."),
  IF_FEATURE("if-feature", 2, 3, "CONDITION THEN [ELSE]"),
  USE_FEATURE("use-feature", 0, "FEATURE ..."),
  COND_EXPAND("cond-expand", 0, "(REQUIREMENT FORM ...) ..."),
  SPLICE("##include", 1, 1, "\"FILE\""),
  SPLICE_ONCE("##include-once", 1, 1, "\"FILE\""),
  CELL("##cell", 1, 1, "GLOBAL"),
  DEFINE("define", 1, "NAME VALUE) or (define (NAME PARAMETER ...) BODY ..."),
  DEFINE_SYNTAX("define-syntax", 2, 2, "KEYWORD RULES"),
  DEFINE_MACRO("define-macro", 2, "(NAME PARAMETER ...) BODY ..."),
  DEFINE_EXPANDER("define-expander", 2, "(NAME form expand) BODY ..."),
  DEFINE_PRIMITIVE("define-primitive", 2, "(NAME PARAMETER ...) [(use FEATURE ...)] \"CODE\""),
  DEFINE_FEATURE("define-feature", 1, "CONDITION [(use FEATURE ...)] (LOCATION \"CODE\") ..."),
  EXPORT("export", 0, "NAME ..."),
  PROVIDE("##provide", 0, "NAME ..."),
  SHARE("##share", 0, "NAME ..."),
  PUBLIC("##public", 0, "DEFINITION ..."),
  FALLBACK("##fallback", 2, 2, "PRIMITIVE PROCEDURE"),
  SYNTAX_RULES("syntax-rules", 1, "(LITERAL ...) (PATTERN TEMPLATE) ..."),
  UNQUOTE("unquote", 1, 1, "EXPRESSION"),
  UNQUOTE_SPLICING("unquote-splicing", 1, 1, "EXPRESSION"),
  FLAG_FEATURES("##flag-features", 0, 0, ""),

  // Only with the R7RS library.
  IMPORT("import", 1, "LIBRARY ..."),
  DEFINE_LIBRARY("define-library", 1, "NAME DECLARATION ..."),
  INCLUDE("include", 1, "\"FILE\" ..."),
  INCLUDE_CI("include-ci", 1, "\"FILE\" ..."),
  SYNTAX_ERROR("syntax-error", 1, "\"MESSAGE\" FORM ..."),

  // Words, which head no form. They have a binding only so that they can be imported.
  ELSE("else", 0, ""),
  ARROW("=>", 0, ""),
  ELLIPSIS("...", 0, ""),
  WILDCARD("_", 0, "");

  private static final Map<String, Keyword> BY_NAME = byName();

  final String word;
  private final int least;
  private final int most;
  private final String shape;

  Keyword(String word, int least, int most, String shape) {
    this.word = word;
    this.least = least;
    this.most = most;
    this.shape = shape;
  }

  Keyword(String word, int least, String shape) {
    this(word, least, Integer.MAX_VALUE, shape);
  }

  private static Map<String, Keyword> byName() {
    Map<String, Keyword> keywords = new HashMap<>();
    for (Keyword keyword : values()) {
      keywords.put(keyword.word, keyword);
    }
    return Collections.unmodifiableMap(keywords);
  }

  /** Returns the keyword with this name, or null. */
  static Keyword named(String name) {
    return BY_NAME.get(name);
  }

  static boolean startsR7rsProgram(String word) {
    return word.equals(IMPORT.word) || word.equals(DEFINE_LIBRARY.word);
  }

  boolean isFromR7rs() {
    return compareTo(IMPORT) >= 0;
  }

  boolean isWord() {
    return compareTo(ELSE) >= 0;
  }

  static Set<String> names() {
    return BY_NAME.keySet();
  }

  /** Returns what follows the keyword in {@code form}, having checked how many items that is. */
  List<Syntax> operands(Syntax.Pair form) {
    List<Syntax> operands = form.cdr().elements();
    if (!form.isList() || operands.size() < least || operands.size() > most) {
      throw malformed(form);
    }
    return operands;
  }

  CompileException malformed(Syntax place) {
    return place.error("malformed `" + word + "`; expected (" + word + " " + shape + ")");
  }
}
