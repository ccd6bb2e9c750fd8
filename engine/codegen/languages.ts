export interface Language {
  /** Starts a comment that runs to the end of the line. */
  readonly comment: string;
  readonly keywords: ReadonlySet<string>;
}

const language = (comment: string, keywords = ''): Language => ({
  comment,
  keywords: new Set(keywords.match(/\w+/g)),
});

/** The facts about each language that identifiers, comments and highlighting depend on. */
export const LANGUAGES = {
  text: language(''),
  coe: language(';', 'radix coefdata'),
  python: language(
    '#',
    `False None True and as assert async await break class continue def del elif else except finally
    for from global if import in is lambda nonlocal not or pass raise return try while with yield`,
  ),
  matlab: language(
    '%',
    `break case catch classdef continue do else elseif end end_try_catch end_unwind_protect
    endarguments endclassdef endenumeration endevents endfor endfunction endif endmethods endparfor
    endproperties endspmd endswitch endwhile for function global if otherwise parfor persistent
    return spmd switch try until unwind_protect unwind_protect_cleanup while`,
  ),
  scilab: language(
    '//',
    `abort arguments break case catch continue do else elseif end endfunction for function global if
    otherwise pause quit resume return select switch then try while`,
  ),
  javascript: language(
    '//',
    `async await break case catch class const continue debugger default delete do else enum export
    extends false finally for from function if import in instanceof let new null of return static
    super switch this throw true try typeof var void while with yield`,
  ),
  c: language(
    '//',
    `alignas alignof and and_eq asm auto bitand bitor bool break case catch char class compl concept
    const const_cast constexpr continue decltype default delete do double dynamic_cast else enum
    explicit export extern false float for friend goto if inline int long mutable namespace new
    noexcept not not_eq nullptr operator or or_eq private protected public register reinterpret_cast
    requires restrict return short signed sizeof static static_assert static_cast struct switch
    template this thread_local throw true try typedef typeid typename typeof union unsigned using
    virtual void volatile wchar_t while xor xor_eq`,
  ),
  verilog: language(
    '//',
    `always and assign automatic begin buf bufif0 bufif1 case casex casez cell cmos config deassign
    default defparam design disable edge else end endcase endconfig endfunction endgenerate endmodule
    endprimitive endspecify endtable endtask event for force forever fork function generate genvar
    highz0 highz1 if ifnone incdir include initial inout input instance integer join large liblist
    library localparam macromodule medium module nand negedge nmos nor noshowcancelled not notif0
    notif1 or output parameter pmos posedge primitive pull0 pull1 pulldown pullup
    pulsestyle_ondetect pulsestyle_onevent rcmos real realtime reg release repeat rnmos rpmos rtran
    rtranif0 rtranif1 scalared showcancelled signed small specify specparam strong0 strong1 supply0
    supply1 table task time tran tranif0 tranif1 tri tri0 tri1 triand trior trireg unsigned use uwire
    vectored wait wand weak0 weak1 while wire wor xnor xor`,
  ),
} satisfies Record<string, Language>;

export type LanguageId = keyof typeof LANGUAGES;
