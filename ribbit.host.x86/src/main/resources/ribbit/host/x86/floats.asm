
; ---- Floats, for both engines ----
;
; A float holds its double as it is. The virtual machine's collector scans word by word, so there
; raw_marker comes before the double, and tells it to step over that. No value is raw_marker.

; @@(feature (and x86/floats ieee-float (not optimize/smallest)) (use x86/quick-floats))@@

; @@(feature x86/floats (use tag/50)
; Makes a float of the double in xmm0.
to_float:
; @@(feature engine/direct (use x86/raw-blocks)
        mov rax, float_header
        mov [rdi], rax
        movq [rdi + float_value + rib_bits], xmm0
        lea eax, [rdi + rib_bits]
        add edi, 16
; )@@
; @@(feature (not engine/direct)
        movups [rdi + float_value + 1], xmm0
        push raw_marker
        pop rax
        cdq
        push float_tag
        pop rcx
        call new_rib
        scasq                           ; steps over the double
; )@@
        ret

; @@(feature (or foreign (not optimize/smallest))
; Gives the float or integer in rax as a double in xmm0.
from_float:
        test al, 1
        jz .integer
        movq xmm0, [rax + float_value]
        ret
.integer:
        mov rcx, rax                    ; @@(feature engine/direct)@@
        movsxd rcx, eax                 ; @@(feature (not engine/direct))@@
        sar rcx, 1
        cvtsi2sd xmm0, rcx
        ret
; )@@
; )@@

; @@(feature x86/quick-floats
; Puts the numbers in rax and rdx in xmm0 and xmm1, and keeps them. Sets the zero flag if each is a
; float, or an integer that a double holds exactly.
load_floats:
        test dl, 1
        jz .second_integer
        test dl, rib_bits - pair_bits   ; @@(feature engine/direct)@@
        jz .refuse                      ; @@(feature engine/direct)@@
        cmp dword [rdx + field2], float_tag
        jne .done
        movq xmm1, [rdx + float_value]
.first:
        test al, 1
        jz .first_integer
        test al, rib_bits - pair_bits   ; @@(feature engine/direct)@@
        jz .refuse                      ; @@(feature engine/direct)@@
        cmp dword [rax + field2], float_tag
        movq xmm0, [rax + float_value]
.done:
        ret
.second_integer:
        xchg rax, rdx
        call .first_integer
        xchg rax, rdx
        movups xmm1, xmm0
        je .first
        ret
.first_integer:
        test dl, 1
        jz .refuse
        call from_float
; @@(feature engine/direct
        cvttsd2si rcx, xmm0
        add rcx, rcx
        cmp rcx, rax
; )@@
        cmp eax, eax                    ; @@(feature (not engine/direct))@@
        ret
.refuse:
        or ecx, -1
        ret
; )@@

; @@(primitives (gen)

; ##integer->float ; @@(primitive (##integer->float integer) (use x86/floats)
; @@(feature engine/direct
        sar rax, 1
        cvtsi2sd xmm0, rax
; )@@
; @@(feature (not engine/direct)
        sar eax, 1
        cvtsi2sd xmm0, eax
; )@@
        jmp to_float
; )@@

; ##float->integer ; @@(primitive (##float->integer float)
        cvttsd2si eax, [rax + float_value]
        add eax, eax
        ret
; )@@

; ##float-add ; @@(primitive (##float-add first second) (use x86/floats)
        movq xmm0, [rax + float_value]
        addsd xmm0, [rdx + float_value]
        jmp to_float
; )@@

; ##float-subtract ; @@(primitive (##float-subtract first second) (use x86/floats)
        movq xmm0, [rax + float_value]
        subsd xmm0, [rdx + float_value]
        jmp to_float
; )@@

; ##float-multiply ; @@(primitive (##float-multiply first second) (use x86/floats)
        movq xmm0, [rax + float_value]
        mulsd xmm0, [rdx + float_value]
        jmp to_float
; )@@

; ##float-divide ; @@(primitive (##float-divide first second) (use x86/floats)
        movq xmm0, [rax + float_value]
        divsd xmm0, [rdx + float_value]
        jmp to_float
; )@@

; ##float-sqrt ; @@(primitive (##float-sqrt float) (use x86/floats)
        movq xmm0, [rax + float_value]
        sqrtsd xmm0, xmm0
        jmp to_float
; )@@

; ##float-compare ; @@(primitive (##float-compare first second)
        movq xmm0, [rax + float_value]
        ucomisd xmm0, [rdx + float_value]
        mov eax, ebp
        jp .done
        seta al
        sbb al, 0
        movsx eax, al
        add eax, eax
.done:
        ret
; )@@

; )@@
