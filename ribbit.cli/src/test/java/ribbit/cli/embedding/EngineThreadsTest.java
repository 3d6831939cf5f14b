package ribbit.cli.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PipedReader;
import java.io.PipedWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import ribbit.cli.harness.Workspace;

/** Engines and threads. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class EngineThreadsTest {
  private final ScriptEngineManager manager = new ScriptEngineManager();
  private final ScriptEngine engine = manager.getEngineByName("ribbit");

  private static <T> FutureTask<T> start(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    new Thread(task).start();
    return task;
  }

  @Test
  void enginesRunAtOnceAndShareNothing() throws Exception {
    CyclicBarrier barrier = new CyclicBarrier(3);
    List<FutureTask<Object>> tasks = new ArrayList<>();
    for (int step = 1; step <= 3; step++) {
      ScriptEngine own = manager.getEngineByName("ribbit");
      own.put("step", step);
      own.put("meet", (Supplier<Integer>) () -> Workspace.io(barrier::await));
      tasks.add(
          start(
              () ->
                  own.eval(
                      "(define n 0) (set! car step) (meet) (do ((i 0 (+ i 1))) ((= i 50000) (meet) n) (set! n (+ n (call/cc (lambda (k) (k car))))))")));
    }
    for (int step = 1; step <= 3; step++) {
      assertEquals(50000 * step, tasks.get(step - 1).get());
    }
    assertEquals(1, engine.eval("(car '(1))"));
  }

  @Test
  void threadsTakeTurnsAtOneEngine() throws Exception {
    Runnable count =
        (Runnable)
            engine.eval("(define n 0) (java-cast (lambda () (set! n (+ n 1))) \"Runnable\")");
    List<FutureTask<Object>> tasks = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      tasks.add(
          start(
              () -> {
                for (int round = 0; round < 200; round++) {
                  count.run();
                  engine.eval("(set! n (+ n 1))");
                }
                return null;
              }));
    }
    for (FutureTask<Object> task : tasks) {
      task.get();
    }
    assertEquals(1600, engine.get("n"));
  }

  @Test
  void aCallbackThatTheScriptWaitsForIsRefused() {
    String script =
        "(java-call (java-static \"java.util.concurrent.CompletableFuture\" 'supplyAsync list) 'get)";
    String message = assertThrows(ScriptException.class, () -> engine.eval(script)).getMessage();
    assertTrue(message.contains("the engine was busy on another"), message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(do () (#f))",
        "(guard (e (#t 0)) (read-line))",
        "(guard (e (#t 0)) (do () (#f) (display \"full\")))",
        "(any not (circular-list 1))",
        "(let again () (guard (e (#t (again))) (java-static \"Thread\" 'sleep 1000000)))",
        "(dynamic-wind list (lambda () (do () (#f))) (lambda () (do () (#f))))",
        "(java-call (java-static \"java.util.stream.Stream\" 'generate list) 'forEach list)"
      })
  void anInterruptStopsALoopAndLeavesTheEngineWhole(String loop) throws Exception {
    CountDownLatch begun = new CountDownLatch(1);
    engine.put("begin!", (Runnable) begun::countDown);
    engine.getContext().setReader(new PipedReader(new PipedWriter()));
    engine.getContext().setWriter(new PipedWriter(new PipedReader()));
    Thread own = Thread.currentThread();
    FutureTask<Object> stopper =
        start(
            () -> {
              begun.await();
              Thread.sleep(100);
              own.interrupt();
              return null;
            });
    String script = "(define p (make-parameter 1)) (parameterize ((p 2)) (begin!) " + loop + ")";
    ScriptException failure = assertThrows(ScriptException.class, () -> engine.eval(script));
    assertTrue(Thread.interrupted());
    stopper.get();
    assertInstanceOf(InterruptedException.class, failure.getCause());
    assertEquals(1, engine.eval("(p)"));
  }
}
