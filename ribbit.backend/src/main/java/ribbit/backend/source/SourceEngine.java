package ribbit.backend.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ribbit.api.CompileException;
import ribbit.api.Position;
import ribbit.api.direct.DirectProgram;
import ribbit.api.feature.FeatureNames;
import ribbit.api.feature.Fragment;
import ribbit.api.feature.Template;
import ribbit.backend.direct.DirectEngine;
import ribbit.backend.direct.Notes;
import ribbit.backend.lower.BuildConstants;

/** Writes a program in a host's language, by its patterns. */
public final class SourceEngine {
  /** The sizes of procedure, in nodes, that are tried until no statement is too deep. */
  private static final int[] SIZES = {600, 150, 40, 16};

  private static final int MOST_DEPTH = 90;

  /**
   * A program as text.
   *
   * @param primitives what the template's table must hold
   * @param features what the text needs of the template
   * @param places what the marks in it stand for
   * @param shares how many characters each top-level definition has
   */
  public record Written(
      String text,
      List<String> primitives,
      Set<String> features,
      List<Position> places,
      Map<String, Integer> shares) {}

  private SourceEngine() {}

  public static Written write(
      BuildConstants.Result lowered,
      Template template,
      Map<String, String> features,
      String table) {
    StringBuilder neighbours = new StringBuilder(features.getOrDefault(FeatureNames.EXPORTS, ""));
    String comment = new Patterns(table).get("comment");
    template.walk(
        fragment -> {
          if (fragment instanceof Fragment.Line line && !line.text().strip().startsWith(comment)) {
            neighbours.append(line.text()).append('\n');
          }
        });
    for (int size : SIZES) {
      Patterns patterns = new Patterns(table);
      Notes notes = new Notes();
      DirectProgram program =
          DirectEngine.apply(lowered, template, features, null, size, patterns.waiting(), notes);
      ProgramWriter writer = new ProgramWriter(program, notes, patterns, neighbours.toString());
      String text = writer.write();
      if (writer.depth <= MOST_DEPTH) {
        return new Written(
            text, writer.primitives.table(), patterns.used, writer.places, writer.shares);
      }
    }
    throw new CompileException("a procedure has too many loops inside each other for this host");
  }

  /** Returns the code by which a module exports values under these names of Scheme's. */
  public static String exports(List<String> names, String table) {
    Patterns patterns = new Patterns(table);
    Identifiers style = new Identifiers(patterns);
    Set<String> keywords = Identifiers.wordsOf(patterns.get("keywords"));
    Map<String, String> owners = new HashMap<>();
    List<String> lines = new ArrayList<>();
    for (String name : names) {
      String spelled = style.spellForExport(name);
      String chosen = keywords.contains(spelled) ? spelled + "_" : spelled;
      String other = owners.put(chosen, name);
      if (other != null) {
        throw new CompileException(
            "`%s` and `%s` would both be exported as `%s`; rename one"
                .formatted(other, name, chosen));
      }
      lines.add(patterns.text("export", chosen, Integer.toString(lines.size())));
    }
    return String.join("\n", lines) + "\n";
  }
}
