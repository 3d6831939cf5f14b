# ---- Decoding ----

# @@(feature compression/pack
ribn: Any = b"INFLATED"  # @@(replace "b\"INFLATED\"" "RIBN")@@
# )@@
# @@(feature (not (or encoding/text compression/pack))
ribn = base64.b64decode("BASE64==")  # @@(replace BASE64== (encode-as-base64))@@
# )@@
# @@(feature (and encoding/text (not compression/pack))
# @@(replace "';'lu[#>lvD[#>lvS;[#>lvS0[#>lvS)[#>lvS)[#>lvS0[#>lvRG!':nlkv8y" (encode 92)
ribn = b"';'lu[#>lvD[#>lvS;[#>lvS0[#>lvS)[#>lvS)[#>lvS0[#>lvRG!':nlkv8y"
# )@@
# )@@
stream = iter(ribn)

# @@(feature compression/lzss/2b
# @@(replace 186 compression/lzss/2b/ribn-base
# @@(replace 13 compression/lzss/2b/size-base
ribn = []
for byte in stream:
    if byte < 186:
        ribn.append(byte)
    else:
        distance, size = divmod((byte - 186) * 256 + next(stream), 13)
        for _ in range(size + 3):
            ribn.append(ribn[-distance])
stream = iter(ribn)
# )@@
# )@@
# )@@


def read_code() -> int:
    code: int = next(stream)
    code = 57 if code < 35 else code - 35  # @@(feature encoding/text)@@
    return code


# @@(replace 46 encoding/half-ribn-base
def read_number(number: int) -> int:
    while True:
        code = read_code()
        number = number * 46 + code % 46
        if code < 46:
            return number
# )@@


# @@(feature encoding/incremental
# The indexes of the symbols that the arguments 0 and 1 give next.
# @@(replace 100 encoding/incremental/first-lone
# @@(replace 4 encoding/incremental/first-shared
cursors = [100, 4]
# @@(feature encoding/ordered
# Likewise 2 and 3. The argument 4 gives the symbol of the latest set, which is kept last.
cursors += [50] * 2  # @@(replace 50 encoding/ordered/first-ahead)@@
# )@@
# )@@
# )@@
# )@@


def read_symbols() -> list[Any]:
    symbols: list[Any] = []
    # @@(feature (not encoding/incremental)
    symbols = [[FALSE, [NIL, 0, 3], 2] for _ in range(read_number(0))]
    # )@@
    byte = 0
    while byte != 59:  # The names are separated by commas (44) and end with a semicolon.
        name = [NIL, 0, 3]
        while (byte := next(stream)) not in (44, 59):
            name = [[byte, name[0], 0], name[1] + 1, 3]
        symbols.append([FALSE, name, 2])
    table = NIL
    for symbol in symbols:
        table = [symbol, table, 0]
    symbols.reverse()
    # @@(feature encoding/incremental
    values = [FALSE, TRUE, NIL] + [[index, table, 1] for index in range(cursors[1] - 3)]
    # )@@
    values = [[0, table, 1], FALSE, TRUE, NIL]  # @@(feature (not encoding/incremental))@@
    for symbol, value in zip(symbols, values):
        symbol[0] = value
    return symbols


# Bit 0 of a range's number means long, and bit 1 a symbol or SHARE. The rest is the operation:
# 0 jump, 1 call, 2 set, 3 get, 4 const, 5 procedure, 6 if.
def read_program() -> Any:
    symbols = read_symbols()
    # @@(feature encoding/optimal
    sizes = [0]  # @@(replace [0] (list->host encoding/optimal/start "[" "," "]"))@@
    # )@@
    # @@(feature encoding/original
    sizes = [20, 1, 2, 30, 1, 2, 1, 2, 10, 1, 2, 11, 1, 2, 4, 1, 1]
    # )@@
    stack: list[Any] = []
    while True:
        operand: Any = read_code()
        kind = 0
        while operand >= sizes[kind]:
            operand -= sizes[kind]
            kind += 1
        # @@(feature encoding/original
        kind = [2, 1, 3, 6, 5, 7, 9, 11, 12, 13, 15, 16, 17, 19, 20, 21, 24][kind]
        # )@@
        if kind & 1:
            operand = read_number(operand)
        operation = kind >> 2
        # @@(feature encoding/optimal
        if kind >> 1 == 11:
            stack.append(stack[-1])
            for _ in range(operand):
                stack[-1] = stack[-1][2]
            continue
        # )@@
        if kind & 2:
            # @@(feature encoding/incremental
            index = operand - 2  # @@(feature (not encoding/ordered))@@
            index = operand - 5  # @@(feature encoding/ordered)@@
            if operand < len(cursors):
                index = cursors[operand]
                cursors[operand] += 1
            # )@@
            index = operand  # @@(feature (not encoding/incremental))@@
            operand = symbols[index]
            # @@(feature encoding/ordered
            if operation == 2:
                symbols.append(operand)
            # )@@
        if operation > 4:
            code = stack.pop()
            if not stack:
                return code
            operation -= 1
            head = [operand >> 1, operand & 1, code]  # @@(feature known-no-arity)@@
            head = [operand, 0, code]  # @@(feature (not known-no-arity))@@
            operand = code if operation > 4 else [head, 0, 1]
        stack.append([operation - 1, operand, stack.pop()] if operation else [0, operand, 0])
