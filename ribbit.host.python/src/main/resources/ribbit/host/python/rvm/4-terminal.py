# @@(feature ##terminal
# ---- The terminal ----

# Its settings, while they are changed.
usual_modes: list[Any] = []


def restore_terminal() -> None:
    if usual_modes:
        termios.tcsetattr(0, termios.TCSANOW, usual_modes.pop())


def on_fatal_signal(number: int, _: object) -> None:
    if usual_modes:
        restore_terminal()
        os.write(1, b"\033[?2004l")
    signal.signal(number, signal.SIG_DFL)
    os.kill(os.getpid(), number)


# Nothing would catch a fault in main, between two runs.
def on_interrupt(_: int, frame: Any) -> None:
    if frame.f_code is not main.__code__:
        fault(4)  # @@(feature python/faults)@@
        leave(130)


def control_terminal(request: int) -> Any:
    flush()
    if os.name != "posix":
        return FALSE
    restore_terminal()
    if request == 1:
        usual_modes.append(termios.tcgetattr(0))
        modes = termios.tcgetattr(0)
        modes[0] &= ~termios.IXON
        modes[3] &= ~(termios.ISIG | termios.ICANON | termios.ECHO | termios.IEXTEN)
        modes[6][termios.VMIN] = 1
        modes[6][termios.VTIME] = 0
        termios.tcsetattr(0, termios.TCSANOW, modes)
        return [*os.get_terminal_size(0), 0]
    if request == 2:
        os.kill(0, signal.SIGTSTP)
    if request == 3:
        signal.signal(signal.SIGINT, on_interrupt)
        for number in (signal.SIGHUP, signal.SIGQUIT, signal.SIGTERM):
            signal.signal(number, on_fatal_signal)
    return FALSE
# )@@
