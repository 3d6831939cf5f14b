# ---- Start-up ----


def main() -> None:
    # End quietly on Ctrl-C or a closed pipe, as other programs do.
    for name in ("SIGINT", "SIGPIPE"):
        if hasattr(signal, name):
            signal.signal(getattr(signal, name), signal.SIG_DFL)
    # Only cycles need the collector, and looking for them often would take most of the time.
    gc.set_threshold(100000, 20, 5)
    instruction = read_program()
    # @@(feature python/faults
    while True:
        try:
            run(instruction)
        except Fault as raised:
            instruction = raised.args[0]
        except MemoryError:
            stop("out of memory")
    # )@@
    run(instruction)  # @@(feature (not python/faults))@@


# @@(location start)@@
# @@(feature location/end
try:
    main()
except SystemExit as ended:
    ending = ended
# @@(location end)@@
raise ending
# )@@
main()
