# ---- The interpreter. It is one function, since a call costs Python as much as an instruction ----

arities = [primitive.__code__.co_argcount for primitive in primitives]
unlock_foreign()  # @@(feature python/procedures)@@


# @@(feature debug (use python/from-list)
# As the file stands, nothing is traced.
TRACING = False


# Prints an instruction: its operation, and its operand if that is an integer or a named symbol.
def trace(operation: int, operand: Any) -> None:
    line = [b"call", b"set", b"get", b"const", b"if", b"halt"][operation]
    if operation < 4 and type(operand) is int:
        line += b" %d" % operand
    elif operation < 4 and operand[2] == 2 and operand[1][1]:
        line += b" " + bytes(from_list(operand[1][0]))
    os.write(2, line + b"\n")
# )@@


# @@(feature python/faults
# Returns what `run` takes to make a call.
def call_of(procedure: Any, *arguments: Any) -> Any:
    call = [0, [procedure], 0]
    call = [3, len(arguments), call]  # @@(feature arity-check)@@
    for argument in reversed(arguments):
        call = [3, argument, call]
    return call
# )@@


# @@(feature recursion
def count_calls(stack: Any) -> int:
    count = 0
    while stack:
        if stack[2]:
            count += 1
            stack = stack[0]
        else:
            stack = stack[1]
    return count
# )@@


def run(instruction: Any) -> Any:
    stack: Any = [0, 0, FALSE]
    calls = 0  # @@(feature python/memory-limit)@@
    next_walk = 1250000  # @@(feature (and recursion (not heap-size)))@@
    while True:
        operation, operand, instruction = instruction
        # @@(feature debug
        if TRACING:  # @@(replace TRACING "True")@@
            trace(operation, operand)
        # )@@
        if operation > 2:
            if operation == 3:
                stack = [operand, stack, 0]
                continue
            if operation > 4:
                return stack[0]  # @@(feature python/procedures)@@
                leave(0)  # @@(feature (not python/procedures))@@
            value, stack, _ = stack
            if value is not FALSE:
                instruction = operand
            continue

        if type(operand) is int:
            cell = stack
            while operand:
                cell = cell[1]
                operand -= 1
            operand = cell
        if operation == 2:
            stack = [operand[0], stack, 0]
            continue
        if operation:
            operand[0], stack, _ = stack
            continue

        procedure = operand[0]
        # @@(feature python/faults
        if type(procedure) is not list or procedure[2] != 1:
            fault(0, procedure)
        # )@@
        code = procedure[0]
        if type(code) is int:
            before = stack  # @@(feature python/deferral)@@
            stack = stack[1]  # @@(feature (and arity-check (not prim-no-arity)))@@
            count = arities[code]
            if count == 2:
                second, (first, stack, _), _ = stack
                value = primitives[code](first, second)
            elif count == 1:
                first, stack, _ = stack
                value = primitives[code](first)
            else:
                arguments = [0] * count
                while count:
                    count -= 1
                    arguments[count], stack, _ = stack
                value = primitives[code](*arguments)
            if type(value) is tuple:
                # @@(feature python/deferral
                if not value:
                    stack = before
                    stack = [arities[code], stack, 0]  # @@(feature (and arity-check prim-no-arity))@@
                    instruction = [0, [procedure[1]], instruction]
                    continue
                # )@@
                # @@(feature ##apply
                if len(value) == 2:
                    for argument in value[1]:
                        stack = [argument, stack, 0]
                    stack = [len(value[1]), stack, 0]  # @@(feature arity-check)@@
                    instruction = [0, value, instruction]
                    continue
                # )@@
                value = [value[0], stack, 1]
            if not instruction:
                while not stack[2]:
                    stack = stack[1]
                stack, _, instruction = stack
            stack = [FALSE if value is None else value, stack, 0]
            continue

        frame = continuation = [0, procedure, 0]
        count = code[0] >> 1
        # @@(feature arity-check (use python/stop)
        if not code[1]:  # Field 1 says that the call passed no count.
            given, stack, _ = stack
            if given != count and (given < count or not code[0] & 1):
                fault(1, procedure, given)  # @@(feature python/faults)@@
                stop("wrong number of arguments")
        # )@@
        # @@(feature rest-param
        if code[0] & 1:
            rest = NIL
            for _ in range(given - count):
                rest = [stack[0], rest, 0]
                stack = stack[1]
            frame = [rest, frame, 0]
        # )@@
        while count:
            frame = [stack[0], frame, 0]
            stack = stack[1]
            count -= 1
        if not instruction:
            while not stack[2]:
                stack = stack[1]
            stack, _, instruction = stack
        continuation[0] = stack
        continuation[2] = instruction
        stack = frame
        instruction = code[2]
        # @@(feature python/memory-limit
        calls += 1
        if not calls & 8191:
            check_memory(stack)
            # @@(feature (and recursion (not heap-size))
            if calls > next_walk:
                next_walk = calls + max(check_depth(stack, 1250000), 150000)
            # )@@
        # )@@
