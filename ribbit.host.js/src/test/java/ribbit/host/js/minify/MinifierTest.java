package ribbit.host.js.minify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import ribbit.api.CompileException;
import ribbit.api.Position;
import ribbit.api.Source;

class MinifierTest {
  private static void check(String expected, String program) {
    assertEquals(expected, Minifier.minify(new Source("test.js", program), List.of()));
  }

  @Test
  void mergesDeclarationsAndReusesNames() {
    check(
        "let a=a=>a,b=(b,c)=>a(b)",
        "const id = (x) => x; // one\n/* two */ let k = (p, q) => id(p);");
  }

  @Test
  void leavesGlobalsAndKeys() {
    check(
        "let b=a.one;f({one:b},name,b=>0)", "let one = a.one; f({ one: one, }, name, (name) => 0)");
  }

  @Test
  void expandsShorthands() {
    check("let{car:a,cdr:b=c}=x;f({car:a,cdr:b})", "const { car, cdr = c } = x; f({ car, cdr });");
    check("try{}catch({code:a}){let b}", "try {} catch ({ code }) { let other; }");
  }

  @Test
  void tellsRegexesFromDivision() {
    check("x&&/[/'] \\//g.test(y/z/ / /)", "if (x) /[/'] \\//g.test(y / z / / /)");
  }

  @Test
  void renamesInsideTemplatesOnly() {
    check(
        "let a;f(`n // ${a+`${{n:a}.n}`} `,'n // ')",
        "let n; f(`n // ${ n + `${ {n}.n }` } `, 'n // ')");
  }

  @Test
  void insertsSemicolons() {
    check("x=1;++y;f(()=>{return;z});p(q)", "x = 1\n++y\nf(() => { return\nz })\np\n(q)");
  }

  @Test
  void keepsTokensApart() {
    check("x+ +y- --z< !w,1 .e,x?.5:1e-3", "x + +y - --z < !w, 1 .e, x ? .5 : 1e-3");
  }

  @Test
  void removesOnlyNeedlessBraces() {
    check("x?(f(),g()):h()", "if (x) { f(); g(); } else { h(); }");
    check(
        "if(x){for(;;)if(y)break}else{let a}",
        "if (x) { for (;;) { if (y) break; } } else { let v; }");
    check("{while(f());}", "{ while (f()); }");
  }

  @Test
  void removesHolesOnlyBeforeFlat() {
    check("[1,2].flat(),[1,,2,,]", "[, 1,, 2,,].flat(), [1,, 2,,]");
  }

  @Test
  void respectsPrecedenceWhenCondensing() {
    check("(x??y)&&f();x&&(y=1);if(x||y)z=1", "if (x ?? y) f(); if (x) y = 1; if (x || y) z = 1");
    check(
        "f(()=>(g(),1),()=>({}),()=>{return})",
        "f(() => { g(); return 1 }, () => { return {} }, () => { return })");
    check("f(x=1,(x,y),(x)(y))", "f((x = 1), (x, y), (x)(y))");
  }

  @Test
  void readsClasses() {
    check(
        "class a extends B{x=1;static #y;get z(){return a}*w(a){yield a}}",
        "class Own extends B { x = 1\n static #y\n get z() { return Own }\n *w(v) { yield v } }");
  }

  @Test
  void keepsNamesThatOthersCanSee() {
    check("let one;eval('one')", "let one; eval('one')");
    check(
        "import{one}from'm';export let two=one", "import { one } from 'm'\nexport const two = one");
  }

  @Test
  void keepsTheWordsOfForeignCode() {
    String own = "let shared, hidden;\n";
    Source source = new Source("test.js", own + "const a = shared");
    Position foreign = new Position(source, own.length(), source.text().length());
    assertEquals("let shared,b;const a=shared", Minifier.minify(source, List.of(foreign)));
  }

  @Test
  void reportsWhereBadCodeIs() {
    for (String bad : List.of("'open", "`open", "/* open", "/open", ")")) {
      CompileException error =
          assertThrows(CompileException.class, () -> check("", "x;\ny = " + bad));
      assertEquals("test.js:2:5", error.diagnostics().get(0).position().orElseThrow().toString());
    }
  }
}
