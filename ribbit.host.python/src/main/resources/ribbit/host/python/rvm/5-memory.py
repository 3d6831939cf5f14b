# @@(feature (or checked heap-size) (use python/memory-limit python/stop)
# ---- Memory ----

memory_limit = 1 << 30
memory_limit = 1 << 62  # @@(feature output/module)@@
# @@(feature heap-size
memory_limit = 1073741824  # @@(replace 1073741824 heap-size)@@
# )@@
baseline = sys.getallocatedblocks()
last_overflow = 0


# Python counts blocks of memory, whatever their size, so large arrays keep a count of their own.
class LargeArray(list[Any]):
    elements = 0

    def __del__(self) -> None:
        LargeArray.elements -= len(self)


def memory_used() -> int:
    return 48 * (sys.getallocatedblocks() - baseline) + 8 * LargeArray.elements


def out_of_memory() -> None:
    fault(2)  # @@(feature python/faults)@@
    stop("out of memory")


# A program that carries on after a fault may still hold its data, and faults again only if it
# takes more.
def check_memory(stack: Any = 0) -> None:
    global last_overflow
    if memory_used() < memory_limit:
        last_overflow = 0
    elif memory_used() > last_overflow + (1 << 20):
        gc.collect()
        if memory_used() > max(memory_limit * 7 // 8, last_overflow + (1 << 20)):
            last_overflow = memory_used()
            check_depth(stack, memory_limit >> 13)  # @@(feature recursion)@@
            out_of_memory()
# @@(feature recursion


# Reports the recursion if more than so many calls are pending, and else says how many more may be.
def check_depth(stack: Any, most: int) -> int:
    most -= count_calls(stack)
    if most < 0:
        fault(8)  # @@(feature python/faults)@@
        stop("the recursion is too deep")
    return most
# )@@
# )@@
