# ---- Start-up ----


def main() -> None:
    # @@(feature (not output/module)
    # End quietly on Ctrl-C or a closed pipe, as other programs do.
    for name in ("SIGINT", "SIGPIPE"):
        if hasattr(signal, name):
            signal.signal(getattr(signal, name), signal.SIG_DFL)
    # Only cycles need the collector, and looking for them often would take most of the time.
    gc.set_threshold(100000, 20, 5)
    # )@@
    instruction = read_program()
    # @@(feature python/procedures
    threading.excepthook = report_uncaught  # @@(feature (not output/module))@@
    try:
        with machine_lock:
            run_to_end(instruction)
    finally:
        flush()
    # Python itself waits for the threads that may still call back.
    raise SystemExit(0)  # @@(feature (not output/module))@@
    # )@@
    # @@(feature (and python/faults (not python/procedures))
    while True:
        try:
            run(instruction)
        except Fault as raised:
            instruction = raised.args[0]
        except MemoryError:
            stop("out of memory")
        # @@(feature python/host-faults
        except Exception as error:
            instruction = fail_in_host(error)
        # )@@
    # )@@
    # @@(feature (and python/host-faults (not python/faults))
    try:
        run(instruction)
    except Exception as error:
        fail_in_host(error)
    # )@@
    run(instruction)  # @@(feature (not (or python/faults python/host-faults)))@@


# @@(location start)@@
# @@(feature (and location/end (not output/module))
try:
    main()
except SystemExit as ended:
    ending = ended
# @@(location end)@@
raise ending
# )@@
main()
