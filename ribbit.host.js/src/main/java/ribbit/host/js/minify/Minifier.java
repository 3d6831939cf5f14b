package ribbit.host.js.minify;

import java.util.List;
import ribbit.api.Position;
import ribbit.api.Source;
import ribbit.host.js.minify.Token.Kind;

/**
 * Shortens JavaScript.
 *
 * <p>One walk over the grammar records the tokens, makes implicit semicolons explicit, removes
 * needless punctuation and notes the scopes. Then variables are renamed, and the tokens are joined.
 * Properties are never renamed, nor is any word that occurs in the user's own code.
 */
public final class Minifier {
  private Minifier() {}

  /**
   * Returns a shorter program that means the same.
   *
   * @param foreign the stretches that the user wrote, in order
   * @throws ribbit.api.CompileException if the program cannot be read as JavaScript
   */
  public static String minify(Source program, List<Position> foreign) {
    Tokens tokens = new Tokens(program);
    Names names = new Names();
    for (Position stretch : foreign) {
      for (String word :
          program.text().substring(stretch.start(), stretch.end()).split("[^\\w$]+", -1)) {
        names.keep(word);
      }
    }
    try {
      new Statements(tokens, names, foreign).program();
    } catch (StackOverflowError e) {
      throw tokens.error(tokens.next.start, "the code is nested too deeply");
    }
    names.shorten();
    return join(tokens.taken);
  }

  private static String join(List<Token> tokens) {
    StringBuilder output = new StringBuilder();
    Token previous = null;
    String marks = "";
    for (Token token : tokens) {
      marks = token.marks.isEmpty() ? marks : token.marks;
      if (token.text.isEmpty()) {
        continue;
      }
      if (previous != null) {
        if (previous.kind == Kind.TERMINATOR && token.text.equals("}")) {
          output.setLength(output.length() - 1);
        } else if (wouldFuse(previous, token.text.charAt(0))) {
          output.append(' ');
        }
      }
      // A mark after a slash would start a comment of the other kind.
      if (previous == null || !previous.text.endsWith("/")) {
        output.append(marks);
        marks = "";
      }
      output.append(token.text);
      previous = token;
    }
    if (previous != null && previous.kind == Kind.TERMINATOR) {
      output.setLength(output.length() - 1);
    }
    return output.toString();
  }

  private static boolean wouldFuse(Token previous, char next) {
    return switch (previous.kind) {
      case WORD, REGEX -> Tokens.isWordPart(next);
      case NUMBER -> Tokens.isWordPart(next) || next == '.';
      case PUNCTUATOR ->
          switch (previous.text) {
            case "+", "-", "/" -> previous.text.charAt(0) == next;
            // `<!--` opens a comment, and `</script` would end the script of a page.
            case "<", "<<" -> next == '!' || next == '/';
            default -> false;
          };
      default -> false;
    };
  }
}
