package ribbit.cli.generated;

import java.util.List;
import java.util.stream.Collectors;

/** A prelude, and cases that need nothing else and print one line each. */
record GeneratedProgram(String prelude, List<String> cases) {
  String source() {
    return prelude
        + cases.stream().map(each -> each + "\n(newline)\n").collect(Collectors.joining());
  }

  GeneratedProgram with(List<String> otherCases) {
    return new GeneratedProgram(prelude, otherCases);
  }
}
