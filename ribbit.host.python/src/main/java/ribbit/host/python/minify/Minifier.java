package ribbit.host.python.minify;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import ribbit.api.Position;
import ribbit.api.Source;

/**
 * Shortens Python, by removing types, renaming variables and laying the lines out tightly.
 *
 * <p>The user's own code loses only comments and spacing, and no word that occurs in it is renamed.
 */
public final class Minifier {
  /** The one name that a program uses and does not define: the unpacker does. */
  static final String UNPACKED = "RIBN";

  private static final Set<String> COMPOUND =
      Set.of(
          "@", "async", "case", "class", "def", "elif", "else", "except", "finally", "for", "if",
          "match", "try", "while", "with");

  private Minifier() {}

  /**
   * Returns a shorter program that means the same.
   *
   * @param foreign the stretches that the user wrote, in order
   * @throws ribbit.api.CompileException if the program cannot be cut into Python's tokens
   */
  public static String minify(Source program, List<Position> foreign) {
    List<String> foreignWords = new ArrayList<>();
    for (Position stretch : foreign) {
      foreignWords.addAll(Rename.wordsOf(program.text().substring(stretch.start(), stretch.end())));
    }
    List<Line> lines = RemoveTypes.apply(new Tokeniser(program, foreign).lines());
    Rename.apply(lines, foreignWords);
    return layOut(lines);
  }

  /** Says whether a line may be one that cannot share its line with another statement. */
  static boolean isCompound(Line line) {
    return COMPOUND.contains(line.at(0));
  }

  private static String layOut(List<Line> lines) {
    StringBuilder output = new StringBuilder();
    for (int index = 0; index < lines.size(); index++) {
      if (index > 0) {
        output.append(separatorBefore(lines, index));
      }
      List<String> tokens = lines.get(index).tokens();
      String previous = "";
      for (String token :
          tokens.subList(0, tokens.size() - (tokens.get(tokens.size() - 1).equals(";") ? 1 : 0))) {
        output.append(wouldFuse(previous, token) ? " " : "");
        output.append(
            previous.equals("while") && token.equals("True") && tokens.size() == 3 ? "1" : token);
        previous = token;
      }
    }
    return output.append('\n').toString();
  }

  private static String separatorBefore(List<Line> lines, int index) {
    Line previous = lines.get(index - 1);
    Line line = lines.get(index);
    if (line.depth() == previous.depth() && !isCompound(previous) && !isCompound(line)) {
      return ";";
    }
    boolean followsHeader = line.depth() > previous.depth() && isSimpleBlock(lines, index);
    return followsHeader ? "" : "\n" + " ".repeat(line.depth());
  }

  private static boolean isSimpleBlock(List<Line> lines, int first) {
    int depth = lines.get(first).depth();
    for (int index = first; index < lines.size() && lines.get(index).depth() >= depth; index++) {
      if (isCompound(lines.get(index))) {
        return false;
      }
    }
    return true;
  }

  private static boolean wouldFuse(String previous, String token) {
    if (Line.isString(previous)) {
      return token.charAt(0) == previous.charAt(previous.length() - 1);
    }
    boolean startsWord = Line.isWordPart(token.charAt(0));
    return Line.isNumber(previous)
        ? startsWord || token.equals(".")
        : Line.isWord(previous) && startsWord;
  }
}
