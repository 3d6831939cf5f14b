
; ---- The terminal's modes, and signals, for both engines ----

; @@(feature (and ##terminal x86/faults) (use x86/interrupts))@@

; @@(feature ##terminal
usual_modes     equ constants - 0x180   ; the terminal's settings, while is_raw
is_raw          equ constants - 0x140
is_interrupted  equ constants - 0x13f

get_modes       equ 0x5401              ; TCGETS
set_modes       equ 0x5402              ; TCSETS, which keeps what has been typed
get_size        equ 0x5413              ; TIOCGWINSZ

; Makes the request in edx of standard input, with the structure at r8.
control_terminal:
        xor ecx, ecx
        mov eax, 16                     ; ioctl
        jmp system_call

restore_terminal:
        cmp byte [is_raw], 0
        je .done
        mov edx, set_modes
        mov r8d, usual_modes
        call control_terminal
        mov byte [is_raw], 0
.done:
        ret

; Gives the signal in ecx the handler in eax, with the flags in edx.
handle_signal:
        or edx, 0x04000004              ; SA_RESTORER and SA_SIGINFO
        push 0
        push after_signal
        push rdx
        push rax
        mov rdx, rsp
        xor r8d, r8d
        mov r10d, 8                     ; the size of a set of signals
        mov eax, 13                     ; rt_sigaction
        call system_call
        add rsp, 32
        ret

after_signal:
        mov eax, 15                     ; rt_sigreturn
        syscall

; The signal in edi has its default action again, and gets that once this returns.
on_fatal_signal:
        cmp byte [is_raw], 0
        je .again
        call restore_terminal
        mov ecx, 1
        mov edx, .no_pasting
        mov r8d, 8
        mov eax, 1                      ; write
        call system_call
.again:
        mov eax, 39                     ; getpid
        syscall
        mov ecx, eax
        mov edx, edi
        mov eax, 62                     ; kill
        jmp system_call
.no_pasting:
        db 27, "[?2004l"
; )@@

; @@(feature x86/interrupts
; Where Linux keeps the registers that a signal has interrupted.
saved_r12       equ 72
saved_r13       equ 80
saved_rip       equ 168

; Makes the heap seem full, so that the collector is called and sees the flag. A native procedure may
; loop without allocating, but can be abandoned anywhere.
on_interrupt:
        mov byte [is_interrupted], 1
        and qword [rdx + saved_r12], 0
; @@(feature engine/direct
        or qword [rdx + saved_r13], -1
        cmp qword [rdx + saved_rip], procedure_0
        jb .done
        mov qword [rdx + saved_rip], interrupted
.done:
; )@@
        ret

interrupted:
        mov byte [is_interrupted], 0
        xor eax, eax
        push 2 * 4
        jmp fault
; )@@

; @@(primitives (gen)

; ##terminal ; @@(primitive (##terminal request)
        push rax
        call flush                      ; @@(feature x86/buffered-output)@@
        pop rax
        cmp al, 2 * 1
        je .raw
        cmp al, 2 * 3
        je .catch
        push rax
        call restore_terminal
        pop rax
        test eax, eax
        jz .done
        xor ecx, ecx                    ; this process's group
        mov edx, 20                     ; SIGTSTP
        mov eax, 62                     ; kill
        call system_call
.done:
        mov eax, ebp
        ret
.catch:
; @@(feature x86/interrupts
        mov eax, on_interrupt
        mov ecx, 2                      ; SIGINT
        xor edx, edx
        call handle_signal
; )@@
        mov ecx, 1                      ; SIGHUP
        call .fatal
        mov ecx, 3                      ; SIGQUIT
        call .fatal
        mov ecx, 15                     ; SIGTERM
.fatal:
        mov eax, on_fatal_signal
        mov edx, 0x80000000             ; SA_RESETHAND
        call handle_signal
        jmp .done
.raw:
        call restore_terminal
        mov edx, get_modes
        mov r8d, usual_modes
        call control_terminal
        test eax, eax
        jnz .done
        mov r8d, edi
        call control_terminal
        mov byte [is_raw], 1
        and dword [rdi], ~0x400         ; no IXON
        and dword [rdi + 12], ~0x800b   ; no ISIG, ICANON, ECHO or IEXTEN
        mov word [rdi + 22], 0x0100     ; VTIME is 0, and VMIN 1
        mov edx, set_modes
        mov r8d, edi
        call control_terminal
        and dword [rdi], 0
        mov edx, get_size
        mov r8d, edi
        call control_terminal
        movzx eax, word [rdi + 2]
        add eax, eax
        movzx edx, word [rdi]
        add edx, edx
        xor ecx, ecx
        jmp new_rib
; )@@

; )@@
