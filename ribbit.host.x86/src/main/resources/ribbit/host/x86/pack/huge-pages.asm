
; The tables are large, so ask for huge pages. Nothing is lost if Linux says no.
first_instruction:
        mov edi, 1 << (table_bits + 3)
        imul esi, edi, model_count
        mov dl, 14                      ; MADV_HUGEPAGE
        mov al, 28                      ; madvise
        syscall
        xor ecx, ecx
        jmp entry
