package ribbit.host.js;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import ribbit.api.Position;
import ribbit.api.Source;

/**
 * Turns the marks in a script into a source map of revision 3, which goes at its end with the
 * sources in it. The first line of such a script is left empty, for whatever must come before it.
 */
final class SourceMap {
  private static final Pattern MARK = Pattern.compile("/\\*§(\\d{1,9})\\*/");
  private static final String COMMENT = "//# sourceMappingURL=data:application/json;base64,";
  private static final String DIGITS =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

  private final List<Source> sources = new ArrayList<>();
  private final StringBuilder mappings = new StringBuilder();

  /** The latest segment: its column, and the source, line and column that it stands for. */
  private final int[] latest = new int[4];

  private SourceMap() {}

  static String addTo(String program, List<Position> places) {
    SourceMap map = new SourceMap();
    StringBuilder script = new StringBuilder("\n");
    for (String line : program.stripTrailing().split("\n", -1)) {
      script.append(map.addLine(line, places)).append('\n');
    }
    return script + COMMENT + Base64.getEncoder().encodeToString(map.json().getBytes(UTF_8)) + "\n";
  }

  /** Returns where a script's map starts, or else its length. */
  static int startIn(String script) {
    int last = script.lastIndexOf('\n', script.length() - 2) + 1;
    return script.startsWith(COMMENT, last) ? last : script.length();
  }

  /** Returns a script as it must follow a line that has no end yet. */
  static String afterFirstLine(String script) {
    return startIn(script) < script.length() && script.startsWith("\n") ? script : "\n" + script;
  }

  private String addLine(String line, List<Position> places) {
    mappings.append(';');
    latest[0] = 0;
    StringBuilder plain = new StringBuilder();
    int end = 0;
    for (Matcher mark = MARK.matcher(line); mark.find(); ) {
      int index = Integer.parseInt(mark.group(1));
      if (index <= places.size()) {
        plain.append(line, end, mark.start());
        mappings.append(end > 0 ? "," : "");
        end = mark.end();
        addSegment(plain.length(), index == 0 ? null : places.get(index - 1));
      }
    }
    return plain.append(line, end, line.length()).toString();
  }

  /** A segment with no place has only its column. */
  private void addSegment(int column, Position place) {
    if (place != null && !sources.contains(place.source())) {
      sources.add(place.source());
    }
    int[] fields =
        place == null
            ? new int[] {column}
            : new int[] {
              column, sources.indexOf(place.source()), place.line() - 1, place.column() - 1
            };
    for (int i = 0; i < fields.length; i++) {
      int change = fields[i] - latest[i];
      int rest = change < 0 ? -change * 2 + 1 : change * 2;
      for (; rest >= 32; rest >>= 5) {
        mappings.append(DIGITS.charAt(32 + rest % 32));
      }
      mappings.append(DIGITS.charAt(rest));
      latest[i] = fields[i];
    }
  }

  /** Node misreads a last segment that has no place, unless a separator follows it. */
  private String json() {
    return "{\"version\":3,\"sources\":%s,\"sourcesContent\":%s,\"names\":[],\"mappings\":\"%s;\"}"
        .formatted(ofSources(Source::name), ofSources(Source::text), mappings);
  }

  private String ofSources(Function<Source, String> part) {
    return sources.stream()
        .map(part.andThen(SourceMap::quoted))
        .collect(Collectors.joining(",", "[", "]"));
  }

  private static String quoted(String text) {
    StringBuilder literal = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char character = text.charAt(i);
      if (character < ' ' || character == '"' || character == '\\') {
        literal.append("\\u").append(Integer.toHexString(0x10000 + character).substring(1));
      } else {
        literal.append(character);
      }
    }
    return literal.append('"').toString();
  }
}
