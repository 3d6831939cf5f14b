package ribbit.host.js;

import java.util.List;
import ribbit.api.Position;
import ribbit.api.Source;
import ribbit.api.direct.Syntax;

/** How JavaScript spells generated code. */
final class JavaScriptSyntax implements Syntax {
  @Override
  public Source patterns() {
    return JavaScriptHost.resource("direct/syntax.txt");
  }

  @Override
  public String resolveMarks(String program, List<Position> places) {
    return places.isEmpty() ? program : SourceMap.addTo(program, places);
  }
}
