package ribbit.backend.listing;

import java.util.List;
import java.util.Map;

/** Prints the features that are on, with their values, and then the primitives by index. */
public final class FeatureListing {
  private FeatureListing() {}

  public static String of(Map<String, String> features, List<String> primitives) {
    StringBuilder text = new StringBuilder();
    features.forEach(
        (name, value) -> {
          if (!primitives.contains(name)) {
            text.append(name).append(value.isEmpty() ? "" : " = " + value).append('\n');
          }
        });
    for (int index = 0; index < primitives.size(); index++) {
      text.append("primitive ")
          .append(index)
          .append(' ')
          .append(primitives.get(index))
          .append('\n');
    }
    return text.toString();
  }
}
