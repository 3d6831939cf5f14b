package ribbit.backend.template;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import ribbit.api.CompileException;
import ribbit.api.Position;
import ribbit.api.feature.Fragment;
import ribbit.api.pack.Septets;
import ribbit.backend.ribn.Ribn;

/** Evaluates the expressions of {@code replace} annotations. */
final class Expressions {
  private final Map<String, String> values;
  private final Ribn ribn;

  Expressions(Map<String, String> values, Ribn ribn) {
    this.values = values;
    this.ribn = ribn;
  }

  /** A pattern that takes in the quotes around the RIBN's text gets them back. */
  String replacementFor(Fragment.Replace replace) {
    String text = evaluate(replace.value(), replace.position());
    boolean quoted =
        replace.value() instanceof Fragment.Application call
            && (call.function() == Fragment.Function.ENCODE
                || call.function() == Fragment.Function.ENCODE_WRITABLE_ASCII)
            && replace.pattern().startsWith("\"")
            && replace.pattern().endsWith("\"");
    return quoted ? '"' + text + '"' : text;
  }

  private String evaluate(Fragment.Value value, Position position) {
    if (value instanceof Fragment.Literal literal) {
      return literal.text();
    }
    if (value instanceof Fragment.FeatureValue read) {
      String text = values.getOrDefault(read.feature(), "");
      if (text.isEmpty()) {
        throw new CompileException(
            position,
            "the feature `"
                + read.feature()
                + "` has no value; give it one with `-f= "
                + read.feature()
                + " VALUE`");
      }
      return text;
    }
    Fragment.Application call = (Fragment.Application) value;
    if (ribn == null
        && call.function() != Fragment.Function.CODE_TO_BYTES
        && call.function() != Fragment.Function.LIST_TO_HOST) {
      throw new CompileException(position, "there is no RIBN, since the host generates code");
    }
    List<String> arguments = new ArrayList<>();
    call.arguments().forEach(argument -> arguments.add(evaluate(argument, position)));
    return switch (call.function()) {
      case ENCODE, ENCODE_WRITABLE_ASCII -> new String(ribn.stored(), UTF_8);
      case ENCODE_AS_BYTES ->
          arguments.get(1) + numbers(ribn.stored(), arguments.get(2)) + arguments.get(3);
      case ENCODE_AS_BASE64 -> Base64.getEncoder().encodeToString(ribn.stored());
      case ENCODE_AS_SEPTETS -> septets(ribn.stored());
      case CODE_TO_BYTES -> numbers(arguments.get(0).getBytes(UTF_8), arguments.get(1));
      case LIST_TO_HOST -> {
        String items = arguments.get(0).replace('(', ' ').replace(')', ' ').strip();
        yield arguments.get(1)
            + String.join(arguments.get(2), items.split(" +", -1))
            + arguments.get(3);
      }
    };
  }

  /** Writes 7 bits to a character, with the escapes that a C-like string literal needs. */
  private static String septets(byte[] bytes) {
    return Septets.of(bytes)
        .replace("\\", "\\\\")
        .replace("\"", "\\\"")
        .replace("\n", "\\n")
        .replace("\r", "\\r");
  }

  private static String numbers(byte[] bytes, String separator) {
    StringJoiner text = new StringJoiner(separator);
    for (byte value : bytes) {
      text.add(Integer.toString(value & 0xFF));
    }
    return text.toString();
  }
}
