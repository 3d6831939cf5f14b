package ribbit.frontend.evaluate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import ribbit.api.ir.Datum;
import ribbit.frontend.syntax.Identifier;
import ribbit.frontend.syntax.Syntax;

/** The built-in procedures on symbols, characters and strings. */
final class TextProcedures {
  static final String NAMES =
      """
      01 gensym
      0* string string-append
      11 symbol? char? string? symbol->string string->symbol char->integer integer->char
      11 char-upcase char-downcase char-alphabetic? char-numeric? char-whitespace?
      11 char-upper-case? char-lower-case? string-length string->list list->string string-copy
      12 make-string
      22 char=? char<? char>? char<=? char>=? char-ci=? char-ci<? char-ci>? char-ci<=? char-ci>=?
      22 string=? string<? string>? string<=? string>=? string-ref string-fill!
      22 string-ci=? string-ci<? string-ci>? string-ci<=? string-ci>=?
      33 substring string-set!
      """;

  private TextProcedures() {}

  static Syntax call(Arguments in) {
    Invocation call = in.call();
    return switch (in.procedure()) {
      case "gensym" -> new Identifier(call.evaluator.freshName(), call.position());
      case "symbol?" -> call.truth(in.get(0) instanceof Identifier);
      case "char?" -> call.truth(in.datum(0) instanceof Datum.Char);
      case "string?" -> call.truth(in.datum(0) instanceof Datum.Text);
      case "symbol->string" -> {
        if (!(in.get(0) instanceof Identifier symbol)) {
          throw in.expected("a symbol", in.get(0));
        }
        yield call.string(symbol.name());
      }
      case "string->symbol" -> call.symbol(in.string(0));
      case "integer->char" -> call.character(in.within(0, 0, Character.MAX_CODE_POINT + 1));
      case "string" -> join(in, in.all());
      case "list->string" -> join(in, in.list(0));
      case "make-string" ->
          join(
              in,
              Collections.nCopies(in.count(0), in.size() > 1 ? in.get(1) : call.character(' ')));
      case "string-append" -> {
        StringBuilder joined = new StringBuilder();
        for (int i = 0; i < in.size(); i++) {
          joined.append(in.string(i));
        }
        yield call.string(joined.toString());
      }
      default -> in.procedure().startsWith("char") ? onCharacter(in) : onString(in);
    };
  }

  private static Syntax onCharacter(Arguments in) {
    Invocation call = in.call();
    int code = in.character(in.get(0));
    return switch (in.procedure()) {
      case "char->integer" -> call.integer(code);
      case "char-upcase" -> call.character(Character.toUpperCase(code));
      case "char-downcase" -> call.character(Character.toLowerCase(code));
      case "char-alphabetic?" -> call.truth(Character.isAlphabetic(code));
      case "char-numeric?" -> call.truth(code >= '0' && code <= '9');
      case "char-whitespace?" -> call.truth(Character.isWhitespace(code));
      case "char-upper-case?" -> call.truth(Character.isUpperCase(code));
      case "char-lower-case?" -> call.truth(Character.isLowerCase(code));
      default -> compare(in, Character.toString(code), Character.toString(in.character(in.get(1))));
    };
  }

  private static Syntax onString(Arguments in) {
    Invocation call = in.call();
    String text = in.string(0);
    List<Syntax> characters = new ArrayList<>();
    call.spend(text.length());
    text.codePoints().forEach(code -> characters.add(call.character(code)));
    return switch (in.procedure()) {
      case "string-length" -> call.integer(characters.size());
      case "string->list" -> call.list(characters);
      case "string-copy" -> call.string(text);
      case "string-ref" -> characters.get(in.within(1, 0, characters.size()));
      case "substring" -> {
        int end = in.within(2, 0, characters.size() + 1L);
        yield join(in, characters.subList(in.within(1, 0, end + 1L), end));
      }
      case "string-set!", "string-fill!" -> {
        if (in.size() == 3) {
          characters.set(in.within(1, 0, characters.size()), in.get(2));
        } else {
          Collections.fill(characters, in.get(1));
        }
        ((Syntax.Atom) in.get(0)).setText(join(in, characters).text("a string"));
        yield call.unspecified();
      }
      default -> compare(in, text, in.string(1));
    };
  }

  private static Syntax compare(Arguments in, String a, String b) {
    int comparison = in.procedure().contains("-ci") ? a.compareToIgnoreCase(b) : a.compareTo(b);
    return in.call().truth(Builtins.ordered(in.procedure(), comparison));
  }

  private static Syntax join(Arguments in, List<Syntax> characters) {
    StringBuilder text = new StringBuilder();
    for (Syntax character : characters) {
      text.appendCodePoint(in.character(character));
    }
    return in.call().string(text.toString());
  }
}
